package command

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestCommandIsJournalledBeforeItIsSentAndNotRepeated(t *testing.T) {
	r := newRig(t)
	c := whileInHand(rekey(), func(ctx context.Context) {
		if a, err := r.store.LastAttempt(ctx, "example", rekey().Key); err != nil || a.State != store.AttemptSending {
			t.Errorf("before sending, the journal has %+v (%v)", a, err)
		}
	})
	first, again := r.send(r.replica(), c, Done), r.send(r.replica(), c, Done)
	r.wantUpdates(1000)
	sent := r.registry.Commands("update")[0]
	for _, outcome := range []Outcome{first, again} {
		if outcome.ClTRID != sent.ClTRID || outcome.SvTRID != sent.SvTRID || outcome.Code != eppclient.CodeOK {
			t.Errorf("got %+v for %+v", outcome, sent)
		}
	}
	if first.Reply == nil || again.Reply != nil {
		t.Errorf("the first call's reply is %v, and the repeat's %v", first.Reply, again.Reply)
	}
	a, err := r.store.AttemptByTransaction(t.Context(), "example", "", sent.SvTRID)
	if err != nil || a.Key != c.Key || a.Object != c.Object || a.Kind != c.Kind || a.Actor != c.Actor {
		t.Errorf("look-up by svTRID gave %+v (%v)", a, err)
	}
	if _, err := r.store.AttemptByTransaction(t.Context(), "other", sent.ClTRID, sent.SvTRID); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("look-up at another registry gave %v", err)
	}
}

func TestCommandTakesEffectOnceThroughFaults(t *testing.T) {
	for name, tt := range map[string]struct {
		fault    sandbox.Fault
		updates  []int
		answered bool
	}{
		"reply lost":   {sandbox.Fault{Cut: sandbox.CutAfter}, []int{1000}, false},
		"command lost": {sandbox.Fault{Cut: sandbox.CutBefore}, []int{0, 1000}, true},
		"logged out":   {sandbox.Fault{Code: 2002}, []int{2002, 1000}, true},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			tt.fault.Kind = "update"
			r.inject(tt.fault)
			testenv.Want(t, "answered", r.send(r.replica(), rekey(), Done).Reply != nil, tt.answered)
			r.wantUpdates(tt.updates...)
		})
	}
}

func TestNothingIsResentWhileTheReadBackFails(t *testing.T) {
	r := newRig(t)
	guard := r.replica()
	r.inject(sandbox.Fault{Kind: "update", Cut: sandbox.CutAfter})
	r.inject(sandbox.Fault{Kind: "info", Code: 2303, Times: 2})
	for range 2 {
		if outcome, err := guard.Send(t.Context(), rekey()); outcome.State != Unknown || err == nil || eppclient.CodeOf(err) != 0 {
			t.Errorf("got %+v and %v, want an unknown outcome without the code of info", outcome, err)
		}
	}
	c := rekey()
	c.ReadBack = func(context.Context, sessions.Reader) (Finding, error) { return Finding{}, nil }
	r.send(guard, c, Unknown)
	c.ReadBack = func(context.Context, sessions.Reader) (Finding, error) { return Finding{Evidence: UnderWay}, nil }
	r.send(guard, c, UnderReview)
	r.wantUpdates(1000)
}

func TestRefusalStandsUnlessItIsPassing(t *testing.T) {
	r := newRig(t)
	guard := r.replica()
	r.inject(sandbox.Fault{Kind: "update", Code: 2400})
	r.inject(sandbox.Fault{Kind: "update", Code: 2306, Reason: "too weak: " + newCode})
	r.send(guard, rekey(), TryAgain)
	first, again := r.send(guard, rekey(), Refused), r.send(guard, rekey(), Refused)
	if again.Code != eppclient.CodeParameterPolicy || again.Reason != first.Reason || !strings.Contains(again.Reason, "too weak") {
		t.Errorf("the refusal %+v was replayed as %+v", first, again)
	}
	if a, err := r.store.LastAttempt(t.Context(), "example", rekey().Key); err != nil || strings.Contains(fmt.Sprint(a, first), "Auth-Code") {
		t.Errorf("the journal holds %+v (%v)", a, err)
	}
	r.wantUpdates(2400, 2306)

	c := rekey()
	c.RetryRefused = true
	r.send(guard, c, Done)
	r.wantUpdates(2400, 2306, 1000)
}

func TestRacingCallersSendOnce(t *testing.T) {
	r := newRig(t)
	r.account.Sessions = 4
	r.inject(sandbox.Fault{Kind: "update", Cut: sandbox.CutBefore})
	var callers sync.WaitGroup
	for _, guard := range []*Guard{r.replica(), r.replica()} {
		for range 4 {
			callers.Go(func() {
				if outcome, err := guard.Send(t.Context(), rekey()); outcome.State != Done {
					t.Errorf("got %+v: %v", outcome, err)
				}
			})
		}
	}
	callers.Wait()
	r.wantUpdates(0, 1000)
}

func TestCallerFrozenPastItsTurnDoesNotSend(t *testing.T) {
	r := newRig(t)
	r.account.Sessions, r.account.CommandTimeout = 2, 3*time.Second
	frozen, other := r.replica(), r.replica()
	frozen.sendWindow = time.Second
	if r.send(frozen, whileInHand(rekey(), func(context.Context) { r.send(other, rekey(), Done) }), Done).Reply != nil {
		t.Error("the frozen caller claims a reply of its own")
	}
	r.wantUpdates(1000)
}

func TestLateCallerRenewsItsTurnAndVoidsStaleFindings(t *testing.T) {
	r := newRig(t)
	guard := r.replica()
	guard.sendWindow = 100 * time.Millisecond
	first := &turn{guard: guard, clTRID: "EF-late", began: time.Now().Add(-time.Second)}
	c := rekey()
	_, err := r.store.BeginAttempt(t.Context(), store.Attempt{
		ClTRID: first.clTRID, Registry: "example", Key: c.Key, Number: 1, Kind: c.Kind, Object: c.Object, Actor: c.Actor,
	}, 0)
	r.registry.Must(err)
	seen, err := r.store.LastAttempt(t.Context(), "example", c.Key)
	r.registry.Must(err)

	r.registry.Must(first.admit(t.Context()))
	r.registry.Must(r.store.SettleAttempt(t.Context(), seen, store.AttemptNoEffect, 0))
	if a, err := r.store.LastAttempt(t.Context(), "example", c.Key); err != nil || a.State != store.AttemptSending || a.Overdue {
		t.Errorf("a finding from before the command was sent left %+v (%v)", a, err)
	}
	if err := first.admit(t.Context()); !errors.Is(err, errOneCommand) {
		t.Errorf("a second frame in one turn gave %v", err)
	}
}

func TestNothingIsSentWithoutTheJournal(t *testing.T) {
	r := newRig(t)
	proxy, throughProxy := testenv.ProxyDatabase(t, r.database)
	guard := r.replicaAt(throughProxy)
	_, err := guard.readBack(t.Context(), rekey()) // opens a session
	r.registry.Must(err)
	proxy.Cut()
	r.send(guard, rekey(), TryAgain)
	r.wantUpdates()
}

func TestMisuseIsRefused(t *testing.T) {
	r := newRig(t)
	guard := r.replica()
	r.send(guard, rekey(), Done)
	for name, spoil := range map[string]func(*Command){
		"no key":               func(c *Command) { c.Key = "" },
		"no permit":            func(c *Command) { c.Key, c.Permit = "new", nil },
		"no read back":         func(c *Command) { c.Key, c.ReadBack = "new", nil },
		"no actor":             func(c *Command) { c.Key, c.Actor = "new", "" },
		"another object's key": func(c *Command) { c.Object.Name = "other.example" },
	} {
		c := rekey()
		spoil(&c)
		if _, err := guard.Send(t.Context(), c); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
	r.wantUpdates(1000)
}
