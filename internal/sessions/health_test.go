package sessions

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) wantAlerts(kind registrar.AlertKind, want int) {
	r.t.Helper()
	if got := r.alerts(kind); got != want {
		r.t.Errorf("got %d %s alerts, want %d", got, kind, want)
	}
}

func (r *rig) wantReachable(want bool) store.RegistryStatus {
	r.t.Helper()
	statuses, err := r.store.RegistryStatuses(r.t.Context())
	if err != nil || len(statuses) != 1 || *statuses[0].Reachable != want || statuses[0].Since.IsZero() {
		r.t.Fatalf("status is %+v (%v), want reachable %v", statuses, err, want)
	}
	return statuses[0]
}

func TestSessionLimitCodesCauseABackoff(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	for _, code := range []int{2500, 2501, 2502} {
		for _, kind := range []sandbox.Kind{sandbox.KindLogin, "info"} {
			t.Run(fmt.Sprint(code, " to ", kind), func(t *testing.T) {
				r := newRig(t)
				r.timing.firstBackoff = time.Hour
				r.inject(sandbox.Fault{Kind: kind, Code: code})
				pool := r.replica()
				for range 5 {
					if err := r.try(pool, Urgent); !strings.Contains(fmt.Sprint(err), fmt.Sprint("refused: ", code)) {
						t.Fatalf("got %v, want %d", err, code)
					}
				}
				wantOutcome(t, r.try(pool, Urgent), eppclient.OutcomeNotSent)
				if logins := len(r.registry.Commands(sandbox.KindLogin)); logins != 1 {
					t.Errorf("got %d logins during the backoff, want 1", logins)
				}
			})
		}
	}
}

func TestWorkGoesOnWhenTheRegistryAllowsFewerSessions(t *testing.T) {
	r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{MaxSessions: 1, Latency: 5 * time.Millisecond}))
	r.account.Sessions = 3
	stop := r.sweep(r.replica(), Bulk, 6)
	testenv.Eventually(t, "several refused sessions", func() bool { return r.usage().SessionRefusals >= 3 })
	stop()
	r.wantReachable(true)
}

func TestRefusedLoginIsTriedOnceAcrossReplicas(t *testing.T) {
	r := newRig(t)
	r.account.Sessions, r.account.Password = 8, "wrong-password"
	first := r.replica()
	failures := make(chan error)
	for range 8 {
		go func() { failures <- r.try(first, Bulk) }()
	}
	for range 8 {
		wantOutcome(t, <-failures, eppclient.OutcomeNotSent)
	}
	if err := r.try(r.replica(), Urgent); !errors.Is(err, ErrLoginRefused) || !strings.Contains(err.Error(), "2200") {
		t.Errorf("another replica got %v", err)
	}
	if failed := r.usage().FailedLogins; failed != 1 {
		t.Errorf("got %d failed logins, want 1", failed)
	}

	r.wantAlerts(AlertLoginRefused, 1)
	r.wantAlerts(AlertUnreachable, 0)

	r.account.Password = sandboxtest.PasswordX
	r.mustWork(r.replica())
	r.wantAlerts(AlertReachable, 1)
}

func TestFailedLoginIsNoVerdictOnTheCommand(t *testing.T) {
	check := func(t *testing.T, r *rig, code eppclient.Code, says string) {
		err := r.try(r.replica(), Urgent)
		wantOutcome(t, err, eppclient.OutcomeNotSent)
		_, unfit := errors.AsType[*eppclient.FieldError](err)
		if unfit || eppclient.CodeOf(err) != 0 || errors.Is(err, code) {
			t.Errorf("%q passes for the command's own fault", err)
		}
		if dial, ok := errors.AsType[*eppclient.DialError](err); !ok || dial.Stage != eppclient.StageLogin || !strings.Contains(err.Error(), says) {
			t.Errorf("%q does not tell of the login and %s", err, says)
		}
	}
	for _, code := range []int{2200, 2201, 2202, 2303, 2306} {
		t.Run(fmt.Sprint(code), func(t *testing.T) {
			r := newRig(t)
			r.inject(sandbox.Fault{Kind: sandbox.KindLogin, Code: code})
			check(t, r, eppclient.Code(code), fmt.Sprint(code))
		})
	}
	t.Run("unfit password", func(t *testing.T) {
		r := newRig(t)
		r.account.Password = "short"
		check(t, r, 0, "Password")
	})
}

func TestRefusedLoginIsRetriedInTime(t *testing.T) {
	testenv.Slow(t, "waits between tries")
	r := newRig(t)
	r.timing.loginRetry = 500 * time.Millisecond
	r.inject(sandbox.Fault{Kind: sandbox.KindLogin, Code: 2200})
	pool := r.replica()
	wantOutcome(t, r.try(pool, Urgent), eppclient.OutcomeNotSent)
	testenv.Eventually(t, "a login", func() bool { return r.try(pool, Urgent) == nil })
	r.mustWork(r.replica())
}

func TestLastingOutageAlertsOnceAndAgainWhenOver(t *testing.T) {
	r := newRig(t)
	r.timing.firstBackoff = time.Millisecond
	fail := func() { wantOutcome(t, r.try(r.replica(), Urgent), eppclient.OutcomeNotSent) }
	maintain := func(end time.Time) {
		window := registrar.Maintenance{ID: "m1", Start: time.Now().Add(-time.Hour), End: end}
		if err := r.store.SaveMaintenance(t.Context(), "example", window, time.Now()); err != nil {
			t.Fatal(err)
		}
	}
	r.registry.ChangeFaults(func(f *sandbox.Faults) { f.Refusal = "Down for now" })
	fail()
	r.wantAlerts(AlertUnreachable, 0)
	began := r.wantReachable(false).Since

	r.timing.outageAlert = 0
	maintain(time.Now().Add(time.Hour))
	fail()
	r.wantAlerts(AlertUnreachable, 0)

	maintain(time.Now().Add(-time.Minute))
	fail()
	fail()
	r.wantAlerts(AlertUnreachable, 1)
	if status := r.wantReachable(false); !status.Since.Equal(began) || !strings.Contains(status.LastError, "greeting") {
		t.Errorf("status is %+v, want an outage since %v", status, began)
	}

	r.registry.ChangeFaults(func(f *sandbox.Faults) { f.Refusal = "" })
	r.mustWork(r.replica())
	r.mustWork(r.replica())
	r.wantAlerts(AlertReachable, 1)
	r.wantReachable(true)
}

func TestBriefOutageIsNotAnnounced(t *testing.T) {
	r := newRig(t)
	r.inject(sandbox.Fault{Kind: sandbox.KindLogin, Cut: sandbox.CutBefore})
	pool := r.replica()
	wantOutcome(t, r.try(pool, Urgent), eppclient.OutcomeNotSent)
	r.mustWork(pool)
	r.wantAlerts(AlertReachable, 0)
}

func TestExpiringPasswordWarnsOnce(t *testing.T) {
	r := newRig(t, func(c *sandbox.Config) { c.Accounts[0].PasswordExpires = time.Now().Add(48 * time.Hour) })
	r.mustWork(r.replica())
	r.mustWork(r.replica())
	r.wantAlerts(AlertCredentialWarning, 1)
}

func TestCertificateWithoutClientUsageWarns(t *testing.T) {
	r := newRig(t)
	r.account.TLS.CertFile = writeServerCertificate(t)
	r.mustWork(r.replica())
	r.wantAlerts(AlertCredentialWarning, 2) // its usage, and its near expiry
}

func writeServerCertificate(t *testing.T) string {
	t.Helper()
	public, private, keyErr := ed25519.GenerateKey(nil)
	template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth}}
	cert, certErr := x509.CreateCertificate(rand.Reader, template, template, public, private)
	key, encodeErr := x509.MarshalPKCS8PrivateKey(private)
	path := filepath.Join(t.TempDir(), "client.pem")
	both := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})...)
	if err := errors.Join(keyErr, certErr, encodeErr, os.WriteFile(path, both, 0o600)); err != nil {
		t.Fatal(err)
	}
	return path
}
