package doctor

import (
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/youmark/pkcs8"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/sandbox"

	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const clientAuth, serverAuth = x509.ExtKeyUsageClientAuth, x509.ExtKeyUsageServerAuth

// issue gives the account a self-signed certificate.
func (r *rig) issue(validFor time.Duration, usage x509.ExtKeyUsage) {
	public, private, err := ed25519.GenerateKey(rand.Reader)
	r.must(err)
	template := &x509.Certificate{NotBefore: time.Now().AddDate(-1, 0, 0), NotAfter: time.Now().Add(validFor), ExtKeyUsage: []x509.ExtKeyUsage{usage}}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	r.must(err)
	key, err := x509.MarshalPKCS8PrivateKey(private)
	r.must(err)
	path := filepath.Join(r.t.TempDir(), "client.pem")
	r.must(os.WriteFile(path, append(
		pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}),
		pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})...), 0o600))
	r.account.TLS.CertFile, r.account.TLS.KeyFile = path, path
}

// worker returns a function that uses a session as a running worker would.
func (r *rig) worker() func() error {
	set := sessions.New(r.config, r.store(), sessions.Options{Logger: testenv.Logger(r.t)})
	r.t.Cleanup(set.Close)
	return func() error {
		return set.Pools()[0].Do(r.t.Context(), sessions.Poll, func(ctx context.Context, session sessions.Reader) error {
			_, err := session.Hello(ctx)
			return err
		})
	}
}

func (r *rig) wantFailedLogins(want int) {
	r.t.Helper()
	if got := r.registry.Usage(sandboxtest.ClientX).FailedLogins; got != want {
		r.t.Errorf("the registry counts %d failed logins, want %d", got, want)
	}
}

func TestTheOnlySessionIsBorrowedFromTheWorker(t *testing.T) {
	r := newRig(t)
	r.must(r.registry.SetFaults(sandbox.Faults{MaxSessions: 1}))
	work := r.worker()
	r.must(work())
	r.want(r.run(), Login, Passed, sandboxtest.ClientX)
	r.must(work())
	if usage := r.registry.Usage(sandboxtest.ClientX); usage.SessionRefusals > 0 || usage.Logins != 3 {
		t.Errorf("%+v", usage)
	}
}

func TestRepeatedChecksDoNotLockTheAccount(t *testing.T) {
	r := newRig(t)
	r.must(r.registry.SetFaults(sandbox.Faults{LockAfter: 3}))
	r.account.Password = "wrong-password"
	r.want(r.run(), Login, Failed, "2200")
	for range 3 {
		report := r.run()
		r.want(report, Login, Failed, "--retry-login")
		r.want(report, ChangePoll, Passed, "")
	}
	r.wantFailedLogins(1)

	r.account.Password = sandboxtest.PasswordX
	r.want(r.run(), Login, Passed, "")
}

func TestWorkerStillAlertsOnARefusalThatACheckMetFirst(t *testing.T) {
	r := newRig(t)
	r.account.Password = "wrong-password"
	r.want(r.run(), Login, Failed, "2200")
	if err := r.worker()(); !errors.Is(err, sessions.ErrLoginRefused) {
		t.Fatal(err)
	}
	if alerts := sessionstest.Alerts(t, r.store(), sessions.AlertLoginRefused); len(alerts) != 1 {
		t.Errorf("got %d alerts, want 1", len(alerts))
	}
}

func TestRetryLoginFreesTheWorker(t *testing.T) {
	r := newRig(t)
	r.account.Password = "new-password"
	if err := r.worker()(); !errors.Is(err, sessions.ErrLoginRefused) {
		t.Fatal(err)
	}
	r.want(r.run(), Login, Failed, "--retry-login")
	r.wantFailedLogins(1)

	r.must(r.registry.SetPassword(sandboxtest.ClientX, "new-password"))
	r.options.RetryLogin = true
	r.want(r.run(), Login, Passed, "")
	r.must(r.worker()())
}

func TestOddClocksAndLoginWarnings(t *testing.T) {
	r, now := &rig{t: t}, time.Now()
	report := newReport([]Finding{
		clock(now.Add(-time.Hour), now), clock(time.Time{}, now),
		login(nil, []eppclient.SecurityEvent{{Type: "password", ExpiresAt: time.Date(2030, 1, 2, 0, 0, 0, 0, time.UTC)}}),
	})
	r.want(report, Clock, Failed, "1h0m0s behind")
	r.want(report, Clock, Warning, "no readable time")
	r.want(report, Login, Warning, "the password expires on 2030-01-02")
}

func TestCheckAndInfoAreSentInTheRegistrysForm(t *testing.T) {
	r := newRig(t, sandboxtest.WithMode(sandbox.ModeVerisign))
	r.want(r.run(), DomainInfo, Skipped, "import")
	r.registry.SeedDomains(sandboxtest.ClientX, "shop.com")
	r.storeDomain("shop.com")
	report := r.run()
	r.want(report, Profile, Passed, "verisign")
	r.want(report, DomainCheck, Passed, "shop.com")
	r.want(report, DomainInfo, Passed, "shop.com is ours")

	r.account.Profile = "ietf"
	report = r.run()
	r.want(report, Profile, Warning, "that of verisign")
	r.want(report, DomainCheck, Failed, "2003")
	r.want(report, DomainInfo, Failed, "2003")
}

func TestKeyWithAPassphrase(t *testing.T) {
	for name, encrypt := range map[string]func(der []byte) (*pem.Block, error){
		"Proc-Type": func(der []byte) (*pem.Block, error) {
			return x509.EncryptPEMBlock(rand.Reader, "PRIVATE KEY", der, []byte("open sesame"), x509.PEMCipherAES128) //nolint:staticcheck // registries still issue such keys
		},
		"PKCS 8": func(der []byte) (*pem.Block, error) {
			key, _ := x509.ParsePKCS8PrivateKey(der)
			encrypted, err := pkcs8.MarshalPrivateKey(key, []byte("open sesame"), nil)
			return &pem.Block{Type: "ENCRYPTED PRIVATE KEY", Bytes: encrypted}, err
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{RequireClientCert: true}))
			text, err := os.ReadFile(r.registry.KeyFile)
			r.must(err)
			plain, _ := pem.Decode(text)
			block, err := encrypt(plain.Bytes)
			r.must(err)
			r.must(os.WriteFile(r.registry.KeyFile, pem.EncodeToMemory(block), 0o600))
			r.want(r.run(), Certificate, Failed, "tls.key_passphrase")
			r.account.TLS.KeyPassphrase = "open sesame"
			r.want(r.run(), Login, Passed, "")
		})
	}
}

func TestOldTLSNeedsAnOptIn(t *testing.T) {
	for _, old := range []sandbox.OldTLS{sandbox.OldVersions, sandbox.OldCiphers} {
		t.Run(string(old), func(t *testing.T) {
			r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{OldTLS: old}))
			r.want(r.run(), TLS, Failed, "tls.allow_legacy")
			r.account.TLS.AllowLegacy = true
			report := r.run()
			r.want(report, TLS, Warning, "not safe")
			r.want(report, Login, Passed, "")
		})
	}
}

func (r *rig) storeDomain(name string) {
	db := sqlx.MustOpen("postgres", r.config.Database.URL.Reveal())
	defer db.Close()
	db.MustExec(`INSERT INTO domains (registry, name) VALUES ('example', $1)`, name)
}
