package action

import (
	"slices"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const newCode = "n3w-Code"

var locks = []string{"clientTransferProhibited", "clientUpdateProhibited"}

// release locks shop.example, and asks for what ops.Release does.
func (r *rig) release() registrar.ActionID {
	r.T.Helper()
	r.SetStatuses("shop.example", locks...)
	row := store.Action{Fingerprint: []byte{1}, SealedAuthInfo: r.Keys.Seal([]byte(newCode))}
	row.Action = onDomain(registrar.ActionUpdate, "shop.example", registrar.ActionSpec{
		UnlockFirst: true, AuthInfo: registrar.AuthInfoGiven,
		Remove: registrar.ActionValues{Statuses: []registrar.Status{registrar.ClientUpdateProhibited, registrar.ClientTransferProhibited}},
	})
	row.Registry, row.Actor = "example", "cli:ada"
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) (err error) {
		row, err = tx.InsertAction(r.T.Context(), row, time.Hour)
		return err
	}))
	return row.ID
}

// interrupted takes a step that must ask to be tried again.
func (r *rig) interrupted(id registrar.ActionID) {
	r.T.Helper()
	if r.runner.Advance(r.T.Context(), id) == nil {
		r.T.Fatal("the step was not interrupted")
	}
}

// halfReleased returns a release that has removed clientUpdateProhibited, and not yet sent the rest.
func (r *rig) halfReleased() registrar.ActionID {
	r.T.Helper()
	id := r.release()
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "info", Skip: 2, Code: 2400}))
	r.interrupted(id)
	r.wantShop(false, "clientTransferProhibited")
	return id
}

// relockOf returns the action that puts a release's locks back, whose workflow must have been woken.
func (r *rig) relockOf(id registrar.ActionID) registrar.ActionID {
	r.T.Helper()
	relock, err := r.Store.ActionByKey(r.T.Context(), relockKey(id))
	r.Must(err)
	if woken := r.TakeWakes(); !slices.Contains(woken, relock.WorkflowID()) {
		r.T.Errorf("only %v are woken", woken)
	}
	return relock.ID
}

func (r *rig) wantShop(hasNewCode bool, statuses ...string) {
	r.T.Helper()
	shop := r.shop()
	testenv.Want(r.T, "the new authInfo is set", shop.AuthInfo == newCode, hasNewCode)
	testenv.Want(r.T, "locks", slices.DeleteFunc(registrar.SortedSet(shop.Statuses), func(s string) bool { return !slices.Contains(locks, s) }), statuses)
}

func TestReleaseUnlocksAndSetsTheAuthInfo(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.advance(r.release(), registrar.ActionDone)
	r.wantShop(true)
	r.wantAccepted("update", 2)
}

func TestReleaseFinishesAfterACrashBetweenItsSteps(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.halfReleased()
	_, err := r.Store.BeginAttempt(t.Context(), store.Attempt{
		ClTRID: "EF-DEAD", Registry: "example", Key: journalKey(id), Number: 1, Kind: "update", Object: suspendShop.Object, Actor: "cli:ada",
	}, 0)
	r.Must(err)
	r.advance(id, registrar.ActionDone)
	r.wantShop(true)
	testenv.Want(t, "updates", len(r.Registry.Commands("update")), 2)
}

func TestReleasePutsTheLocksBackIfItsSecondStepIsRefused(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Skip: 1, Code: 2306}))
	r.wantText(r.advance(r.release(), registrar.ActionRefused).Reason, "2306", "puts the locks back")
	r.wantShop(false, locks...)
	r.wantClaim(false)
}

func TestReleasePutsTheLocksBackIfALegalHoldComesBetweenItsSteps(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.halfReleased()
	enginetest.StoreCourtOrder(t, r.Ingester, "shop.example")
	r.wantText(r.advance(id, registrar.ActionRefused).Reason, "legal hold", "puts the locks back")
	r.wantShop(false, locks...)
}

func TestReleasePutsTheLocksBackIfItIsAbandonedBetweenItsSteps(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.halfReleased()
	r.Must(Abandon(t.Context(), r.Store, id, "cli:bob", ""))
	r.advance(id, registrar.ActionAbandoned)
	r.advance(r.relockOf(id), registrar.ActionDone)
	r.wantShop(false, locks...)
}

func TestReleasePutsTheLocksBackAfterTheReviewOfItsUnlock(t *testing.T) {
	r := newRig(t, reviewing("update"))
	id := r.release()
	r.interrupted(id)
	r.Must(Abandon(t.Context(), r.Store, id, "cli:bob", ""))
	relock := r.relockOf(id)
	r.interrupted(relock) // the locks still show, but the review may yet remove one
	r.decide(true)
	r.Must(r.Registry.SetPolicy(sandbox.Policy{}))
	r.advance(relock, registrar.ActionDone)
	r.wantShop(false, locks...)
}

func TestReleasePutsTheLocksBackIfARefusedUnlockTookEffect(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.release()
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Code: 2400}))
	r.interrupted(id)
	r.SetStatuses("shop.example", "clientTransferProhibited") // the registry carries it out late
	r.Must(Abandon(t.Context(), r.Store, id, "cli:bob", ""))
	r.advance(r.relockOf(id), registrar.ActionDone)
	r.wantShop(false, locks...)
}

func TestReleaseWhoseUnlockIsRefusedChangesNothing(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Code: 2306}))
	r.advance(r.release(), registrar.ActionRefused)
	r.wantShop(false, locks...)
	r.wantClaim(true)
}
