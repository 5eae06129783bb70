package enginetest

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
)

// Lawyer is the person who enters and closes the tests' legal cases.
const Lawyer registrar.Actor = "lawyer"

// AddDomain registers a domain for us with these statuses, and stores it in the database.
func (r *Rig) AddDomain(name string, statuses ...string) registrar.Ref {
	r.T.Helper()
	r.Registry.SeedDomains(sandboxtest.ClientX, name)
	r.SetStatuses(name, statuses...)
	ref := registrar.Ref{Type: registrar.Domain, Name: name}
	r.Observe(registrar.Object{Ref: ref})
	return ref
}

// SetStatuses replaces a domain's statuses at the registry, which sends no message about it.
func (r *Rig) SetStatuses(name string, statuses ...string) {
	r.T.Helper()
	r.Must(r.Registry.ChangeDomain(name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Statuses = statuses }))
}

// OpenCase puts stored domains under a legal hold, in a new case or in the one with
// the reference. It asks for the registrar lock unless lockDue is zero.
func (r *Rig) OpenCase(kind registrar.LegalKind, reference string, lockDue time.Time, domains ...registrar.Ref) (id registrar.CaseID) {
	r.T.Helper()
	ctx, entry := r.T.Context(), legalcase.ManualEntry{LockDueAt: lockDue, Actor: Lawyer}
	for _, domain := range domains {
		entry.Domains = append(entry.Domains, r.Object(domain))
	}
	r.Must(r.Store.InTx(ctx, func(tx *store.Tx) error {
		c, err := legalcase.Open(ctx, tx, registrar.Case{Registry: r.Account.Name, Reference: reference, Kind: kind, OpenedBy: Lawyer})
		if err != nil {
			return err
		}
		id = c.ID
		return c.AddDomains(ctx, entry)
	}))
	return id
}

// InCase does some work on a locked case, in one transaction.
func (r *Rig) InCase(id registrar.CaseID, work func(context.Context, *legalcase.LockedCase) error) {
	r.T.Helper()
	ctx := r.T.Context()
	r.Must(r.Store.InTx(ctx, func(tx *store.Tx) error {
		c, err := legalcase.Lock(ctx, tx, id)
		if err != nil {
			return err
		}
		return work(ctx, c)
	}))
}

// EndHold releases a domain from a case.
func (r *Rig) EndHold(id registrar.CaseID, domain registrar.Ref) {
	r.T.Helper()
	members := []registrar.CaseObject{r.CaseObject(id, domain)}
	r.InCase(id, func(ctx context.Context, c *legalcase.LockedCase) error {
		return c.Release(ctx, members, Lawyer, "settled")
	})
}

// CaseObject returns how a domain stands in a case.
func (r *Rig) CaseObject(id registrar.CaseID, domain registrar.Ref) registrar.CaseObject {
	r.T.Helper()
	member, err := r.Store.CaseObject(r.T.Context(), id, domain)
	r.Must(err)
	return member
}
