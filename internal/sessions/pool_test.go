package sessions

import (
	"context"
	"errors"
	"log/slog"
	"net/netip"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestPoolConnectsLazilyReusesItsSessionAndLogsOut(t *testing.T) {
	r := newRig(t)
	r.account.Sessions = 3
	unused, pool := r.replica(), r.replica()
	for range 5 {
		r.mustWork(pool)
	}
	unused.set.Close()
	pool.set.Close()
	if usage, logouts := r.usage(), len(r.registry.Commands(sandbox.KindLogout)); usage.Logins != 1 || logouts != 1 {
		t.Errorf("got %d logins and %d logouts, want one of each", usage.Logins, logouts)
	}
	err := r.try(pool, Urgent)
	wantOutcome(t, err, eppclient.OutcomeNotSent)
	if !errors.Is(err, ErrClosed) {
		t.Errorf("after Close: %v", err)
	}
	if _, err := pool.set.Pool("nowhere"); err == nil {
		t.Error("got a pool for an unknown registry")
	}
}

func TestCloseLetsACommandFinish(t *testing.T) {
	r := newRig(t)
	pool := r.replica()
	var closing sync.WaitGroup
	defer closing.Wait()
	err := pool.Do(t.Context(), Bulk, func(ctx context.Context, session Reader) error {
		closing.Go(pool.set.Close)
		testenv.Eventually(t, "Close to begin", func() bool { return Wanted(ctx) })
		return info(ctx, session)
	})
	wantOutcome(t, err, eppclient.OutcomeSucceeded)
}

func TestLoggedOutSessionsAreReplaced(t *testing.T) {
	r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{Latency: 10 * time.Millisecond}))
	r.account.Sessions = 3
	pool := r.replica()
	stop := r.sweep(pool, Bulk, 6)
	testenv.Eventually(t, "three sessions", func() bool { return r.usage().Sessions == 3 })
	stop()
	r.registry.ExpireSessions()
	r.mustWork(pool)
	r.wantPeak(3)
}

func TestLateReplyIsNeverTakenForTheNextOne(t *testing.T) {
	r := newRig(t)
	pool := r.replica()
	r.inject(sandbox.Fault{Kind: "info", Delay: time.Hour})
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan error)
	go func() { done <- pool.Do(ctx, Urgent, info) }()
	testenv.Eventually(t, "the command to arrive", func() bool { return len(r.registry.Commands("info")) == 1 })
	cancel()
	wantOutcome(t, <-done, eppclient.OutcomeUnknown)

	r.mustWork(pool)
	if logins := r.usage().Logins; logins != 2 {
		t.Errorf("got %d logins, want a new one after the cancelled command", logins)
	}
}

func TestRefusalCancellationAndPanicKeepTheSession(t *testing.T) {
	r := newRig(t)
	pool := r.replica()
	r.inject(sandbox.Fault{Kind: "info", Code: 2303})
	wantOutcome(t, r.try(pool, Urgent), eppclient.OutcomeRefused)
	func() {
		defer func() { _ = recover() }()
		_ = pool.Do(t.Context(), Urgent, func(ctx context.Context, _ Reader) error {
			impatient, cancel := context.WithTimeout(ctx, time.Millisecond)
			defer cancel()
			wantOutcome(t, pool.Do(impatient, Urgent, info), eppclient.OutcomeNotSent)
			panic("bug")
		})
	}()
	r.mustWork(pool)
	if logins := r.usage().Logins; logins != 1 {
		t.Errorf("got %d logins, want 1", logins)
	}
}

func TestKeepAliveHoldsOneSessionAndGivesUpSpares(t *testing.T) {
	testenv.Slow(t, "waits for sessions to become idle")
	r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{Latency: 10 * time.Millisecond}))
	r.account.Sessions, r.account.KeepAlive = 2, 200*time.Millisecond
	stop := r.sweep(r.replica(), Bulk, 4)
	testenv.Eventually(t, "two sessions", func() bool { return r.usage().Sessions == 2 })
	stop()
	testenv.Eventually(t, "one session that says hello", func() bool {
		return r.usage().Sessions == 1 && len(r.registry.Commands(sandbox.KindHello)) >= 3
	})
}

func TestAwkwardRegistriesAreReached(t *testing.T) {
	source := netip.MustParseAddr("127.0.0.1")
	r := newRig(t,
		sandboxtest.WithFaults(sandbox.Faults{DropPieces: true, UnlistedIssuer: true, AllowFrom: []netip.Addr{source}}),
		sandboxtest.WithPolicy(sandbox.Policy{HostAttrOnly: true}))
	r.account.Password = "é<p&w>ü-1"
	r.registry.Must(r.registry.SetPassword(sandboxtest.ClientX, r.account.Password.Reveal()))
	r.account.TLS.CertFile, r.account.TLS.KeyFile = r.registry.CertFile, r.registry.KeyFile
	r.account.SourceAddress, r.account.HostAttributes = source, true
	err := r.replica().LendForTransform(t.Context(), Urgent, nil, func(ctx context.Context, session profile.Session) error {
		_, err := session.UpdateDomain(ctx, eppclient.DomainUpdate{
			Name: shop, Add: eppclient.DomainValues{Nameservers: eppclient.Nameservers("ns3.example.net")},
			AuthInfo: eppclient.NewSecret("n3w<&>Auth-Code-0123456789"),
		})
		return err
	})
	wantOutcome(t, err, eppclient.OutcomeSucceeded)
}

func TestFailureToConnectNamesItsStage(t *testing.T) {
	for name, tt := range map[string]struct {
		spoil func(*rig)
		want  string
	}{
		"source address of another family": {func(r *rig) { r.account.SourceAddress = netip.IPv6Loopback() }, "TCP stage"},
		"private CA":                       {func(r *rig) { r.account.TLS.CAFile = "" }, "CA file"},
		"missing file":                     {func(r *rig) { r.account.TLS.CertFile = "nowhere.pem" }, "nowhere.pem"},
		"wrong server name":                {func(r *rig) { r.account.TLS.ServerName = "other.example" }, "TLS stage"},
		"plain-text refusal": {
			func(r *rig) { r.registry.ChangeFaults(func(f *sandbox.Faults) { f.Refusal = "Access denied" }) }, "plain text",
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			tt.spoil(r)
			err := r.try(r.replica(), Urgent)
			wantOutcome(t, err, eppclient.OutcomeNotSent)
			if !strings.Contains(err.Error(), tt.want) {
				t.Errorf("error %q does not mention %q", err, tt.want)
			}
		})
	}
}

func TestTraceIsMaskedAndCommandsAreCounted(t *testing.T) {
	r := newRig(t)
	var trace strings.Builder
	metrics := prometheus.NewPedanticRegistry()
	r.log.EPPTrace, r.options = true, Options{Logger: slog.New(slog.NewTextHandler(&trace, nil)), Metrics: metrics}
	pool := r.replica()
	wantOutcome(t, pool.LendForTransform(t.Context(), Urgent, nil, func(ctx context.Context, session profile.Session) error {
		_, err := session.UpdateDomain(ctx, eppclient.DomainUpdate{Name: shop, AuthInfo: eppclient.NewSecret("n3w<&>Auth-Code-0123456789")})
		return err
	}), eppclient.OutcomeSucceeded)
	r.mustWork(pool)
	pool.set.Close()

	for text, want := range map[string]bool{
		"<login>": true, "registry=example": true, "authInfo": true, sandboxtest.PasswordX: false, "Auth-Code": false,
	} {
		if strings.Contains(trace.String(), text) != want {
			t.Errorf("the log holds %q: %v", text, !want)
		}
	}
	families, err := metrics.Gather()
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]float64{}
	for _, family := range families {
		metric := family.GetMetric()[0]
		got[family.GetName()] = metric.GetCounter().GetValue() + metric.GetGauge().GetValue()
	}
	for name, want := range map[string]float64{
		"eppflow_commands_sent_total": 4, "eppflow_command_results_total": 2, "eppflow_registry_up": 1, "eppflow_sessions_open": 0,
	} {
		if value, ok := got[name]; !ok || value != want {
			t.Errorf("%s is %v, want %v", name, value, want)
		}
	}
}
