package legalcase_test

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

var noLock time.Time

// rig has two domains of ours, and no case yet.
type rig struct {
	*enginetest.Rig
	shop, blog registrar.Ref
}

func newRig(t *testing.T) rig {
	t.Helper()
	t.Parallel()
	r := enginetest.New(t, sandboxtest.Start(t))
	return rig{Rig: r, shop: r.AddDomain("shop.example"), blog: r.AddDomain("blog.example")}
}

func (r rig) caseOf(id registrar.CaseID) registrar.Case {
	r.T.Helper()
	row, err := r.Store.Case(r.T.Context(), id)
	r.Must(err)
	return row.Case
}

// wantHolds checks the references of the cases that hold a domain.
func (r rig) wantHolds(domain registrar.Ref, references ...string) {
	r.T.Helper()
	holds, err := r.Store.HoldsByName(r.T.Context(), r.Account.Name, domain)
	r.Must(err)
	var got []string
	for _, hold := range holds {
		got = append(got, hold.Reference)
	}
	testenv.Want(r.T, "cases that hold "+domain.Name, registrar.SortedSet(got), references)
}

// wantTimeline checks a case's entries, each as its action and its object's name.
func (r rig) wantTimeline(id registrar.CaseID, want ...string) {
	r.T.Helper()
	entries, err := r.Store.CaseTimeline(r.T.Context(), id)
	r.Must(err)
	var got []string
	for _, entry := range entries {
		got = append(got, strings.TrimSpace(entry.Action+" "+entry.Object.Name))
	}
	testenv.Want(r.T, "timeline", got, want)
}

func (r rig) acknowledge(id registrar.CaseID, actor registrar.Actor) {
	r.T.Helper()
	r.InCase(id, func(ctx context.Context, c *legalcase.LockedCase) error { return c.Acknowledge(ctx, actor) })
}

// notice is a registry's message that a legal action has left a domain with some statuses.
type notice struct {
	kind      registrar.LegalKind
	reference string
	domain    registrar.Ref
	at        time.Time // now, if it is zero
	statuses  registrar.Statuses
}

var (
	serverLock   = registrar.Statuses{registrar.ServerDeleteProhibited, registrar.ServerTransferProhibited, registrar.ServerUpdateProhibited}
	serverHold   = registrar.Statuses{registrar.ServerHold}
	unrestricted = registrar.Statuses{"ok"}
)

// record files a notice, and returns the newest case of its domain.
func (r rig) record(n notice) registrar.CaseID {
	r.T.Helper()
	ctx, at := r.T.Context(), registrar.Instant(cmp.Or(n.at, time.Now()))
	action := legalcase.Action{
		Registry: r.Account.Name, ObjectID: r.Object(n.domain).ID, Substance: fmt.Sprint(n.domain, at),
		Event: registrar.Event{Kind: registrar.KindChange, Operation: registrar.OperationUpdate, Object: n.domain, At: at, Legal: n.kind},
		Entry: registrar.CaseEntry{At: at, Object: n.domain, Source: registrar.SourcePoll, Action: "update", Messages: []registrar.MessageNumber{1}, After: &registrar.Snapshot{Statuses: n.statuses}},
	}
	if n.reference != "" {
		action.Event.Case = &registrar.CaseRef{ID: n.reference}
	}
	r.Must(r.Store.InTx(ctx, func(tx *store.Tx) error { return legalcase.Record(ctx, tx, action) }))
	cases, err := r.Store.Cases(ctx, store.CaseFilter{Object: n.domain.Name})
	r.Must(err)
	if len(cases) == 0 {
		r.T.Fatalf("no case has %s", n.domain)
	}
	return cases[0].ID
}

func namesIn(alert store.StoredAlert) (names []string) {
	for _, item := range alert.Items {
		names = append(names, item.Object.Name)
	}
	return registrar.SortedSet(names)
}
