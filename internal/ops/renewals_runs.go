package ops

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// RenewDueRequest asks for a sweep now. It needs no idempotency key: what is
// renewed is no longer due.
type RenewDueRequest struct {
	// Registry is empty for all.
	Registry registrar.Registry `json:"registry,omitzero"`
	// DryRun asks the registries, but orders nothing and changes no object.
	DryRun bool            `json:"dry_run,omitzero"`
	Actor  registrar.Actor `json:"-"`
}

// RenewDue starts a sweep at each registry, or joins the one that an earlier
// request started there. The result of each is a [registrar.RenewalReport].
func (o *Operator) RenewDue(ctx context.Context, request RenewDueRequest) ([]Run, error) {
	registries, err := o.registries(request.Registry)
	if err != nil {
		return nil, err
	}
	runs := make([]Run, len(registries))
	for i, registry := range registries {
		id, summary := fmt.Sprintf("renewal-sweep/%s", registry.Name), fmt.Sprintf("Renew what is due at %s", registry.Name)
		if request.DryRun {
			id, summary = fmt.Sprintf("renewal-plan/%s/%s", registry.Name, rand.Text()[:8]), fmt.Sprintf("Plan the renewals at %s", registry.Name)
		}
		sweep := registrar.RenewalSweep{Registry: registry.Name, DryRun: request.DryRun, Actor: request.Actor}
		runs[i], err = start(ctx, o, registrar.RenewalSweepWorkflow, id, summary, sweep)
		if running := errors.Is(err, ErrRefused); err != nil && !running {
			return runs[:i], err
		}
	}
	return runs, nil
}

// RenewalItems returns the page of a run's objects that follows a position.
func (o *Operator) RenewalItems(ctx context.Context, run registrar.RenewalRunID, after, limit int) ([]registrar.RenewalItem, error) {
	items, err := o.store.RenewalItems(ctx, run, after, limit)
	if err != nil || len(items) > 0 || after > 0 {
		return items, err
	}
	_, err = o.store.RenewalRun(ctx, run)
	if errors.Is(err, store.ErrNotFound) {
		return nil, failf(ErrNotFound, "there is no renewal run %d: runs are kept for a week", run)
	}
	return items, err
}
