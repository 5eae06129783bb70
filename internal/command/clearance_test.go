package command

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// partings are the commands that let a domain go.
func partings(name string) []Command {
	domain := registrar.Ref{Type: registrar.Domain, Name: name}
	code := rekey().Transform
	code.Object, code.Values.AuthInfo = domain, registrar.AuthInfoGiven
	unlock := profile.Transform{Verb: profile.Update, Object: domain}
	unlock.Values.UnlockFirst, unlock.Values.Remove.Statuses = true, registrar.Statuses{registrar.ClientUpdateProhibited}

	var commands []Command
	for i, t := range []profile.Transform{{Verb: profile.TransferApprove, Object: domain}, {Verb: profile.Delete, Object: domain}, code, unlock} {
		c := rekey()
		c.Transform, c.Key = t, fmt.Sprintf("%s/%d", name, i)
		c.ReadBack = func(context.Context, sessions.Reader) (Finding, error) { return Shown(true), nil }
		commands = append(commands, c)
	}
	return commands
}

func (r *rig) approval() Command {
	r.registry.Must(r.registry.RequestTransfer(sandbox.DomainRef(shop), sandboxtest.ClientY))
	return partings(shop)[0]
}

func (r *rig) notify(text string) { r.registry.Must(r.registry.Notify(sandboxtest.ClientX, text)) }

// startPoller polls as another process would.
func (r *rig) startPoller() {
	other := r.replica()
	ctx, stop := context.WithCancel(context.Background())
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		poll.New(other.Store, other.Ingester, poll.Options{Logger: testenv.Logger(r.t)}).Run(ctx, []*sessions.Pool{other.Pool})
	}()
	r.t.Cleanup(func() { stop(); <-stopped })
	testenv.Eventually(r.t, "the first poll", func() bool { return len(r.registry.Commands("poll")) > 0 })
}

func (r *rig) wantDoubt(guard *Guard, c Command, cause string) {
	r.t.Helper()
	if outcome, err := guard.Send(r.t.Context(), c); outcome.State != TryAgain || !strings.Contains(fmt.Sprint(err), cause) {
		r.t.Errorf("got %+v and %v, want to try again because of %q", outcome, err, cause)
	}
	testenv.Want(r.t, "approvals", len(r.registry.Commands("transfer:approve")), 0)
}

// The orders set no status, so only the queue tells of them.
func TestNothingLeavesAheadOfAQueuedOrder(t *testing.T) {
	for seed, test := range []struct {
		name                   string
		sessions               int
		poller, readingRemoves bool
	}{
		{"a poller in another process, and one session", 1, true, false},
		{"reading a message removes it", 2, true, true},
		{"no poller", 1, false, false},
	} {
		t.Run(test.name, func(t *testing.T) {
			r, random := newRig(t), rand.New(rand.NewPCG(uint64(seed), 0))
			r.account.Sessions, r.account.PollInterval = test.sessions, time.Hour
			if test.readingRemoves {
				r.registry.ChangePolicy(func(p *sandbox.Policy) { p.MessageIDs = sandbox.IDsAbsent })
			}
			if test.poller {
				r.startPoller()
			}
			guard := r.replica()
			const kinds = 4
			for _, round := range random.Perm(kinds + 1) {
				name, held := fmt.Sprintf("d%d.example", round), round < kinds
				c := partings(name)[round%kinds]
				r.registry.SeedDomains(sandboxtest.ClientX, name)
				if c.Verb == profile.TransferApprove {
					r.registry.Must(r.registry.RequestTransfer(sandbox.DomainRef(name), sandboxtest.ClientY))
				}
				for i := range random.IntN(5) {
					r.notify(fmt.Sprintf("Newsletter %d of round %d", i, round))
				}
				if !held {
					r.send(guard, c, Done)
					continue
				}
				r.notify(name + " is suspended by court order")
				if outcome := r.send(guard, c, Withheld); !strings.Contains(outcome.Reason, "legal hold") {
					t.Errorf("%s is withheld because %s", c.Key, outcome.Reason)
				}
			}
			testenv.Want(t, "approvals", len(r.registry.Commands("transfer:approve")), 1)
			testenv.Want(t, "deletions and updates", len(r.registry.Commands("delete"))+len(r.registry.Commands("update")), 0)
		})
	}
}

func TestQueueThatNeverEmptiesStopsAnApprovalButNoRejection(t *testing.T) {
	r := newRig(t)
	r.registry.ChangePolicy(func(p *sandbox.Policy) { p.Ack = sandbox.AckIgnored })
	c, guard := r.approval(), r.replica()
	r.startPoller()
	guard.queuePatience = 2 * time.Second
	r.wantDoubt(guard, c, "a legal hold cannot be ruled out")
	c.Verb, c.Key = profile.TransferReject, "reject"
	r.send(guard, c, Done)
}

func TestServerLockWithoutAMessageStopsWhatLetsADomainGo(t *testing.T) {
	r := newRig(t)
	c, guard := r.approval(), r.replica()
	r.registry.Must(r.registry.Legal(sandbox.UDRPLock, sandbox.Cause{Silent: true}, shop))
	r.wantDoubt(guard, c, "serverTransferProhibited")
	for _, c := range partings(shop)[1:] {
		r.send(guard, c, Withheld)
	}
}

func TestUnreadFrameStopsAnApprovalUntilItIsRead(t *testing.T) {
	r := newRig(t)
	c, guard, ctx := r.approval(), r.replica(), t.Context()
	otherKey, err := secret.NewKeyring(secret.GenerateKey())
	r.registry.Must(err)
	other := ingest.New(r.store, otherKey, nil)
	number, err := other.Receive(ctx, guard.Account(), []byte(`<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1301"/>
		<msgQ count="1" id="news"><msg>Newsletter</msg></msgQ></response></epp>`))
	r.registry.Must(err)
	_, err = guard.Ingester.ApplyPending(ctx, guard.Account(), nil) // a poller flags it, and goes on
	r.registry.Must(err)
	r.wantDoubt(guard, c, "could not be read")

	_, err = other.Reprocess(ctx, guard.Account(), number)
	r.registry.Must(err)
	r.send(guard, c, Done)
}

func TestLapsedClearanceLetsNoFrameThrough(t *testing.T) {
	late := &turn{guard: &Guard{sendWindow: time.Hour}, began: time.Now(), cleared: clearance{at: time.Now().Add(-2 * clearanceLife)}}
	testenv.Want(t, "refused", errors.Is(late.admit(t.Context()), errClearanceLapsed), true)
	testenv.Want(t, "frames", late.frames, 0)
}
