package sessions

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// rekey is a command that the registry would carry out twice if it were sent twice.
func rekey() Command {
	return Command{
		Key: "rekey/" + shop, Kind: "update", Object: registrar.Ref{Type: registrar.Domain, Name: shop}, Actor: "cli:test",
		Send: func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
			return session.UpdateDomain(ctx, eppclient.DomainUpdate{Name: shop, AuthInfo: eppclient.NewSecret(newCode)}, clTRID)
		},
		Probe: func(ctx context.Context, session *eppclient.Session, _ store.Attempt) (Finding, error) {
			domain, err := session.DomainInfo(ctx, eppclient.DomainQuery{Name: shop})
			if err != nil || domain.UpdatedAt.IsZero() {
				return NoEffect, err
			}
			return TookEffect, nil
		},
	}
}

const newCode = "n3w<&>Auth-Code-0123456789"

// wantUpdates checks the result of each update that the registry saw, and that each was journalled.
func (r *rig) wantUpdates(codes ...int) {
	r.t.Helper()
	var got []int
	clTRIDs := map[string]bool{}
	for _, command := range r.registry.Commands("update") {
		got = append(got, command.Code)
		if _, err := r.store.AttemptByTransaction(r.t.Context(), "example", command.ClTRID, ""); err != nil || clTRIDs[command.ClTRID] {
			r.t.Errorf("clTRID %q is repeated or not in the journal: %v", command.ClTRID, err)
		}
		clTRIDs[command.ClTRID] = true
	}
	if diff := cmp.Diff(codes, got); diff != "" {
		r.t.Errorf("updates at the registry (-want +got):\n%s", diff)
	}
}

func (r *rig) transform(pool *Pool, c Command, want eppclient.Outcome) Receipt {
	r.t.Helper()
	receipt, err := pool.Transform(r.t.Context(), c)
	wantOutcome(r.t, err, want)
	return receipt
}

func TestCommandIsJournalledBeforeItIsSentAndNotRepeated(t *testing.T) {
	r := newRig(t)
	c := rekey()
	c.Send = func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
		if a, err := r.store.LastAttempt(ctx, "example", c.Key); err != nil || a.State != store.AttemptSending {
			t.Errorf("before sending, the journal has %+v (%v)", a, err)
		}
		return rekey().Send(ctx, session, clTRID)
	}
	first := r.transform(r.replica(), c, eppclient.OutcomeSucceeded)
	again := r.transform(r.replica(), c, eppclient.OutcomeSucceeded)
	r.wantUpdates(1000)

	sent := r.registry.Commands("update")[0]
	want := Receipt{ClTRID: sent.ClTRID, SvTRID: sent.SvTRID, Code: eppclient.CodeOK}
	if again != want {
		t.Errorf("the repeat got %+v, want %+v", again, want)
	}
	want.Answered = true
	if first != want {
		t.Errorf("the first call got %+v, want %+v", first, want)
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
			if receipt := r.transform(r.replica(), rekey(), eppclient.OutcomeSucceeded); receipt.Answered != tt.answered {
				t.Errorf("Answered is %v", receipt.Answered)
			}
			r.wantUpdates(tt.updates...)
		})
	}
}

func TestNothingIsResentWhileTheProbeFails(t *testing.T) {
	r := newRig(t)
	pool := r.replica()
	r.inject(sandbox.Fault{Kind: "update", Cut: sandbox.CutAfter})
	r.inject(sandbox.Fault{Kind: "info", Code: 2303, Times: 2})
	for range 2 {
		_, err := pool.Transform(t.Context(), rekey())
		wantOutcome(t, err, eppclient.OutcomeUnknown)
		if code := eppclient.CodeOf(err); code != 0 {
			t.Errorf("the probe's refusal %d passes for the command's", code)
		}
	}
	c := rekey()
	c.Probe = func(context.Context, *eppclient.Session, store.Attempt) (Finding, error) { return 0, nil }
	r.transform(pool, c, eppclient.OutcomeUnknown)
	c.Probe = func(context.Context, *eppclient.Session, store.Attempt) (Finding, error) { return ActionPending, nil }
	if receipt := r.transform(pool, c, eppclient.OutcomeSucceeded); !receipt.Pending() {
		t.Errorf("got %+v, want a pending action", receipt)
	}
	r.wantUpdates(1000)
}

func TestRefusalStandsUnlessItIsPassing(t *testing.T) {
	r := newRig(t)
	pool := r.replica()
	r.inject(sandbox.Fault{Kind: "update", Code: 2400})
	r.inject(sandbox.Fault{Kind: "update", Code: 2306, Reason: "too weak: " + newCode})
	r.transform(pool, rekey(), eppclient.OutcomeRefused)
	_, first := pool.Transform(t.Context(), rekey())
	_, again := pool.Transform(t.Context(), rekey())
	if !errors.Is(again, eppclient.CodeParameterPolicy) || again.Error() != first.Error() || !strings.Contains(again.Error(), "too weak") {
		t.Errorf("the refusal %q was replayed as %q", first, again)
	}
	if a, err := r.store.LastAttempt(t.Context(), "example", rekey().Key); err != nil || strings.Contains(fmt.Sprint(a), "Auth-Code") {
		t.Errorf("the journal holds %+v (%v)", a, err)
	}
	r.wantUpdates(2400, 2306)

	c := rekey()
	c.RetryRefused = true
	r.transform(pool, c, eppclient.OutcomeSucceeded)
	r.wantUpdates(2400, 2306, 1000)
}

func TestRacingCallersSendOnce(t *testing.T) {
	r := newRig(t)
	r.account.Sessions = 4
	r.inject(sandbox.Fault{Kind: "update", Cut: sandbox.CutBefore})
	var callers sync.WaitGroup
	for _, pool := range []*Pool{r.replica(), r.replica()} {
		for range 4 {
			callers.Go(func() {
				if _, err := pool.Transform(t.Context(), rekey()); err != nil {
					t.Error(err)
				}
			})
		}
	}
	callers.Wait()
	r.wantUpdates(0, 1000)
}

func TestCallerFrozenPastItsTurnDoesNotSend(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	r := newRig(t)
	r.account.Sessions = 2
	r.account.CommandTimeout = 3 * time.Second
	r.timing.sendWindow = time.Second
	frozen, other := r.replica(), r.replica()
	c := rekey()
	c.Send = func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
		r.transform(other, rekey(), eppclient.OutcomeSucceeded)
		return rekey().Send(ctx, session, clTRID)
	}
	if receipt := r.transform(frozen, c, eppclient.OutcomeSucceeded); receipt.Answered {
		t.Error("the frozen caller claims a reply of its own")
	}
	r.wantUpdates(1000)
}

func TestLateCallerRenewsItsTurnAndVoidsStaleFindings(t *testing.T) {
	r := newRig(t)
	r.timing.sendWindow = 500 * time.Millisecond
	var seen store.Attempt
	c := rekey()
	c.Send = func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
		seen, _ = r.store.LastAttempt(ctx, "example", c.Key)
		called := time.Now()
		testenv.Eventually(t, "the window to close", func() bool { return time.Since(called) > r.timing.sendWindow })
		reply, sendErr := rekey().Send(ctx, session, clTRID)
		if err := r.store.SettleAttempt(ctx, seen, store.AttemptNoEffect, 0); err != nil {
			t.Error(err)
		}
		if a, err := r.store.LastAttempt(ctx, "example", c.Key); err != nil || a.State != store.AttemptSending {
			t.Errorf("a finding from before the command was sent left it %q (%v)", a.State, err)
		}
		return reply, sendErr
	}
	r.transform(r.replica(), c, eppclient.OutcomeSucceeded)
	r.wantUpdates(1000)
}

func TestNothingIsSentWithoutTheJournal(t *testing.T) {
	r := newRig(t)
	proxy, throughProxy := testenv.ProxyDatabase(t, r.database)
	pool := r.replicaAt(throughProxy)
	r.mustWork(pool)
	proxy.Cut()
	r.transform(pool, rekey(), eppclient.OutcomeNotSent)
	r.wantUpdates()
}

func TestMisuseIsRefused(t *testing.T) {
	r := newRig(t)
	pool := r.replica()
	twice := rekey()
	twice.Send = func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
		_, _ = rekey().Send(ctx, session, clTRID)
		return rekey().Send(ctx, session, clTRID)
	}
	r.transform(pool, twice, eppclient.OutcomeSucceeded)

	for name, spoil := range map[string]func(*Command){
		"no key":               func(c *Command) { c.Key = "" },
		"no probe":             func(c *Command) { c.Probe = nil },
		"no actor":             func(c *Command) { c.Actor = "" },
		"another object's key": func(c *Command) { c.Object.Name = "other.example" },
		"drops the clTRID": func(c *Command) {
			c.Key = "unlabelled"
			c.Send = func(ctx context.Context, session *eppclient.Session, _ eppclient.Option) (*eppclient.Response, error) {
				return rekey().Send(ctx, session, eppclient.WithClTRID("my-own"))
			}
		},
		"sends nothing": func(c *Command) {
			c.Key = "another"
			c.Send = func(context.Context, *eppclient.Session, eppclient.Option) (*eppclient.Response, error) {
				return &eppclient.Response{Code: eppclient.CodeOK}, nil
			}
		},
	} {
		c := rekey()
		spoil(&c)
		if _, err := pool.Transform(t.Context(), c); eppclient.OutcomeOf(err) != eppclient.OutcomeNotSent {
			t.Errorf("%s: got %v, want a command that is not sent", name, err)
		}
	}
	r.wantUpdates(1000)
}
