package ops

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Case is a legal case with its workflow.
type Case struct {
	registrar.Case
	registrar.CaseSummary
	Workflow string `json:"workflow_id"`
	// URL opens the workflow in the Temporal UI.
	URL string `json:"workflow_url"`
}

// CaseRequest enters a case that did not come through a registry's queue, or adds domains to one.
type CaseRequest struct {
	Kind      registrar.LegalKind `json:"kind"`
	Reference string              `json:"reference"`
	Domains   []string            `json:"domains"`
	Registry  registrar.Registry  `json:"registry,omitzero"`
	// Lock sets the registrar lock. By default, only a UDRP case does.
	Lock *bool `json:"lock,omitzero"`
	// ReceivedAt starts the two business days for the lock. It defaults to now.
	ReceivedAt time.Time       `json:"received_at,omitzero"`
	Note       string          `json:"note,omitzero"`
	Actor      registrar.Actor `json:"-"`
}

// CaseName names a case as a person knows it.
type CaseName struct {
	Reference string
	// Registry is needed only if several have a case with the reference.
	Registry registrar.Registry
}

func (o *Operator) reportedCase(ctx context.Context, row registrar.Case) (Case, error) {
	const names = 5
	summary, err := o.store.CaseSummary(ctx, row.ID, names)
	return Case{Case: row, CaseSummary: summary, Workflow: row.WorkflowID(), URL: o.run(row.WorkflowID()).URL}, err
}

// Case returns one case.
func (o *Operator) Case(ctx context.Context, id registrar.CaseID) (Case, error) {
	row, err := o.store.Case(ctx, id)
	if err != nil {
		return Case{}, orNotFound(err, "case", id)
	}
	return o.reportedCase(ctx, row.Case)
}

// Cases lists a page of cases, newest first.
func (o *Operator) Cases(ctx context.Context, filter store.CaseFilter) ([]Case, error) {
	if filter.Object != "" {
		filter.Object = eppclient.CanonicalName(filter.Object)
	}
	rows, err := o.store.Cases(ctx, filter)
	cases := make([]Case, len(rows))
	for i := 0; err == nil && i < len(rows); i++ {
		cases[i], err = o.reportedCase(ctx, rows[i].Case)
	}
	return cases, err
}

// FindCase returns the id of the case that a person means.
func (o *Operator) FindCase(ctx context.Context, name CaseName) (registrar.CaseID, error) {
	reference := legalcase.Reference(name.Reference)
	if reference == "" {
		return 0, failf(ErrInvalid, "the case needs a reference")
	}
	found, err := o.store.Cases(ctx, store.CaseFilter{Registry: name.Registry, Reference: reference})
	switch {
	case err != nil:
		return 0, err
	case len(found) == 0:
		return 0, suggestf(failf(ErrNotFound, "there is no case %q", reference), "eppflow case list --all")
	case len(found) > 1:
		return 0, failf(ErrInvalid, "case %q is at both %s and %s: name the registry", reference, found[1].Registry, found[0].Registry)
	}
	return found[0].ID, nil
}

// OpenCase puts domains under a legal hold, in one case for each registry. It does not
// need Temporal, because a hold must not wait: the lock is set when Temporal is back.
func (o *Operator) OpenCase(ctx context.Context, request CaseRequest) ([]Case, error) {
	reference := legalcase.Reference(request.Reference)
	switch {
	case !slices.Contains([]registrar.LegalKind{registrar.LegalUDRP, registrar.LegalCourt, registrar.LegalURS}, request.Kind):
		return nil, failf(ErrInvalid, "%q is not a kind of case: use udrp, court or urs", request.Kind)
	case reference == "" || len(request.Reference) > legalcase.MaxReference:
		return nil, failf(ErrInvalid, "the case needs a reference of at most %d bytes, such as the provider's case number", legalcase.MaxReference)
	case len(request.Domains) == 0:
		return nil, failf(ErrInvalid, "the case needs at least one domain")
	case request.ReceivedAt.After(time.Now().Add(time.Minute)):
		return nil, failf(ErrInvalid, "the case cannot have been received in the future")
	}
	domains, err := o.domainsToHold(ctx, request)
	if err != nil {
		return nil, err
	}
	manual := legalcase.ManualEntry{Note: request.Note, Actor: request.Actor}
	if *cmp.Or(request.Lock, new(request.Kind == registrar.LegalUDRP)) {
		received := cmp.Or(request.ReceivedAt, time.Now()).In(o.config.Legal.TimeZone)
		manual.LockDueAt = legalcase.AddBusinessDays(received, legalcase.LockDays, o.config.Legal.Holidays)
	}
	var opened []registrar.Case
	err = o.store.InTx(ctx, func(tx *store.Tx) error {
		opened = nil
		for _, registry := range slices.Sorted(maps.Keys(domains)) {
			locked, err := legalcase.Open(ctx, tx, registrar.Case{Registry: registry, Reference: reference, Kind: request.Kind, OpenedBy: request.Actor})
			if err != nil {
				return err
			}
			manual.Domains = domains[registry]
			if err := locked.AddDomains(ctx, manual); err != nil {
				return err
			}
			opened = append(opened, locked.Case.Case)
		}
		return nil
	})
	cases := make([]Case, len(opened))
	for i := 0; err == nil && i < len(opened); i++ {
		cases[i], err = o.Case(ctx, opened[i].ID)
	}
	return cases, err
}

// domainsToHold groups domains by registry. One that was never imported is held by its name.
func (o *Operator) domainsToHold(ctx context.Context, request CaseRequest) (map[registrar.Registry][]registrar.Object, error) {
	domains := map[registrar.Registry][]registrar.Object{}
	for _, name := range request.Domains {
		domain, _, err := o.oursOrUnknown(ctx, Target{Type: registrar.Domain, Name: name, Registry: request.Registry})
		if err != nil {
			return nil, err
		}
		domains[domain.Registry] = append(domains[domain.Registry], domain)
	}
	return domains, nil
}

func (o *Operator) inCase(ctx context.Context, id registrar.CaseID, work func(*store.Tx, *legalcase.LockedCase) error) (Case, error) {
	err := o.store.InTx(ctx, func(tx *store.Tx) error {
		locked, err := legalcase.Lock(ctx, tx, id)
		if err != nil {
			return orNotFound(err, "case", id)
		}
		return work(tx, locked)
	})
	if err != nil {
		return Case{}, err
	}
	return o.Case(ctx, id)
}

// AcknowledgeCase stops a case's reminders, until it gets another message.
func (o *Operator) AcknowledgeCase(ctx context.Context, id registrar.CaseID, actor registrar.Actor) (Case, error) {
	return o.inCase(ctx, id, func(_ *store.Tx, locked *legalcase.LockedCase) error { return locked.Acknowledge(ctx, actor) })
}

// CloseRequest ends a case's holds.
type CloseRequest struct {
	// Domains releases only these. The case closes with its last one.
	Domains []string        `json:"domains,omitempty"`
	Reason  string          `json:"reason,omitzero"`
	Actor   registrar.Actor `json:"-"`
}

// CloseCase releases a case's objects. Its workflow then removes the statuses that it added.
func (o *Operator) CloseCase(ctx context.Context, id registrar.CaseID, request CloseRequest) (Case, error) {
	return o.inCase(ctx, id, func(tx *store.Tx, locked *legalcase.LockedCase) error {
		if !locked.Open() {
			return failf(ErrRefused, "%s was closed by %s at %s", locked.Title(), locked.ClosedBy, registrar.TimeText(locked.ClosedAt))
		}
		parts, err := tx.CaseObjects(ctx, id)
		if err != nil {
			return err
		}
		var named []registrar.CaseObject
		for _, name := range request.Domains {
			ref := registrar.Ref{Type: registrar.Domain, Name: eppclient.CanonicalName(strings.TrimSpace(name))}
			i := slices.IndexFunc(parts, func(part registrar.CaseObject) bool { return part.Object == ref })
			if i < 0 {
				return failf(ErrNotFound, "%s is not part of %s", ref, locked.Title())
			}
			named = append(named, parts[i])
		}
		if len(named) > 0 {
			parts = named
		}
		return locked.Release(ctx, parts, request.Actor, request.Reason)
	})
}

// AwaitLocks waits until each of a case's registrar locks is set or lifted, or is blocked.
func (o *Operator) AwaitLocks(ctx context.Context, id registrar.CaseID) error {
	for {
		parts, err := o.store.UnsettledLocks(ctx, id, "", 0)
		if err != nil || len(parts) == 0 {
			return err
		}
		if !slices.ContainsFunc(parts, func(part registrar.CaseObject) bool { return part.LockProblem == "" }) {
			return failf(ErrRefused, "the registrar lock of %s cannot be changed yet, and the workflow keeps trying: %s", parts[0].Object, parts[0].LockProblem)
		}
		if err := pause(ctx); err != nil {
			return err
		}
	}
}

// SetRegistryLock records whether a domain's server lock is a service that the
// customer ordered, and therefore not a sign of a legal action.
func (o *Operator) SetRegistryLock(ctx context.Context, target Target, locked bool, actor registrar.Actor) (Object, error) {
	domain, _, err := o.findOurs(ctx, target)
	if err != nil {
		return Object{}, err
	}
	err = o.store.InTx(ctx, func(tx *store.Tx) error {
		changed, err := tx.SetRegistryLocked(ctx, domain.ID, locked, actor)
		if err == nil && changed {
			err = tx.AppendHistory(ctx, registrar.HistoryEntry{
				ObjectID: domain.ID, Registry: domain.Registry, Object: domain.Ref,
				Cause:   registrar.Cause{At: time.Now(), Source: registrar.SourceOperator, Action: "set registry_lock", Who: string(actor)},
				Changes: []registrar.Change{{Field: "registry_lock", From: strconv.FormatBool(!locked), To: strconv.FormatBool(locked)}},
			})
		}
		if err != nil || !locked || domain.Statuses.Has(registrar.ServerHold) {
			return err
		}
		return legalcase.ReleaseSuspected(ctx, tx, domain.ID, domain.Ref, actor, "it is a registry lock")
	})
	return reported(domain), err
}
