package ops

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/eppflow/eppflow/internal/lifecycle/objectsync/spec"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// SyncRequest sets the desired state of hosts and networks. Each one replaces the
// earlier one for its object. Repeating a request sends nothing twice, so it
// needs no idempotency key.
type SyncRequest struct {
	spec.List
	// Registry is for the entries that name none, if a name could be at several.
	Registry registrar.Registry `json:"registry,omitzero"`
	// DryRun only plans: no desired state is stored, and no change is sent.
	DryRun bool `json:"dry_run,omitzero"`
}

// Sync stores all the desired states or none, and starts the workflow that syncs them. Its
// result is a [registrar.SyncReport], which [Operator.CompleteSyncReport] completes.
func (o *Operator) Sync(ctx context.Context, request SyncRequest, actor registrar.Actor) (Run, error) {
	if err := o.fillInRanges(ctx, &request); err != nil {
		return Run{}, err
	}
	wishes, err := request.Wishes(o.config, request.Registry)
	if err != nil {
		return Run{}, failf(ErrInvalid, "%w", err)
	}
	if len(wishes) == 0 {
		return Run{}, failf(ErrInvalid, "the request lists no host and no network")
	}
	wake, err := recordRequest(ctx, o, func(tx *store.Tx) (registrar.Wake, error) {
		wake, err := recordWishes(ctx, tx, wishes, request.DryRun, actor)
		if err != nil {
			return wake, err
		}
		return wake, tx.Wake(ctx, wake)
	})
	if err != nil {
		return Run{}, err
	}
	return o.wakeNow(ctx, wake), nil
}

// fillInRanges completes the networks that are named only by their ROID.
func (o *Operator) fillInRanges(ctx context.Context, request *SyncRequest) error {
	request.Networks = slices.Clone(request.Networks)
	for i := range request.Networks {
		network := &request.Networks[i]
		if network.ROID == "" || network.Range != "" {
			continue
		}
		registry := cmp.Or(network.Registry, request.Registry)
		known, err := o.find(ctx, Target{Type: registrar.Network, Name: network.ROID, Registry: registry})
		if err == nil {
			network.Range, network.Registry = known.Range().String(), known.Registry
		} else if !errors.Is(err, ErrNotFound) {
			return err
		}
	}
	return nil
}

func recordWishes(ctx context.Context, tx *store.Tx, wishes []store.PlacedWish, dry bool, actor registrar.Actor) (registrar.Wake, error) {
	if dry {
		run, err := tx.OpenDrySyncRun(ctx, wishes, actor)
		return syncRunWake(run, dry, wishes), err
	}
	ids, err := tx.StateWishes(ctx, wishes, actor)
	if err != nil {
		return registrar.Wake{}, err
	}
	if len(ids) == 1 {
		stated, err := tx.Wish(ctx, ids[0])
		return stated.Wake(), err
	}
	run, err := tx.OpenSyncRun(ctx, ids, actor)
	return syncRunWake(run, dry, wishes), err
}

func syncRunWake(run registrar.SyncRunID, dry bool, wishes []store.PlacedWish) registrar.Wake {
	start := registrar.SyncRunStart{Run: run, Dry: dry, Count: len(wishes)}
	if !slices.ContainsFunc(wishes, func(w store.PlacedWish) bool { return w.Registry != wishes[0].Registry }) {
		start.Registry = wishes[0].Registry
	}
	return start.Wake()
}

// CompleteSyncReport adds the outcomes that a workflow's result leaves in the database.
func (o *Operator) CompleteSyncReport(ctx context.Context, report registrar.SyncReport) (_ registrar.SyncReport, err error) {
	if report.Run != 0 {
		report.Outcomes, err = o.store.SyncOutcomes(ctx, report.Run)
	}
	return report, err
}

// Wishes lists a page of the desired states.
func (o *Operator) Wishes(ctx context.Context, filter store.WishFilter) ([]registrar.StatedWish, error) {
	states := []registrar.SyncState{
		registrar.SyncQueued, registrar.SyncMet, registrar.SyncWaiting, registrar.SyncBlocked, registrar.SyncFailed, registrar.SyncDrifted,
	}
	if filter.Type != registrar.Host && filter.Type != registrar.Network {
		return nil, failf(ErrInvalid, "only hosts and networks have a desired state")
	}
	if err := checkChoice(filter.State, "a state", states); err != nil {
		return nil, err
	}
	if _, err := o.registries(filter.Registry); err != nil {
		return nil, err
	}
	wishes, err := o.store.Wishes(ctx, filter)
	for i := range wishes {
		wishes[i].StatedAt, wishes[i].CheckedAt = wishes[i].StatedAt.UTC(), wishes[i].CheckedAt.UTC()
	}
	return wishes, err
}

// ForgetWish removes an object's desired state, at every registry unless the target
// names one, and returns what it removed. The object stays as it is, but a lock
// that a sync has lifted is still restored.
func (o *Operator) ForgetWish(ctx context.Context, target Target) ([]registrar.StatedWish, error) {
	ref, err := target.ref()
	if err != nil {
		return nil, err
	}
	if span, err := registrar.ParseRange(ref.Name); err == nil {
		ref.Name = span.String()
	}
	wishes, err := o.Wishes(ctx, store.WishFilter{Type: ref.Type, Registry: target.Registry, Name: ref.Name})
	if err != nil {
		return nil, err
	}
	if exact := slices.DeleteFunc(slices.Clone(wishes), func(w registrar.StatedWish) bool { return w.Name != ref.Name }); len(exact) > 0 {
		wishes = exact
	}
	if len(wishes) == 0 {
		return nil, failf(ErrNotFound, "no desired state is set for %s", ref)
	}
	ids := make([]registrar.WishID, len(wishes))
	for i, stated := range wishes {
		if stated.Name != wishes[0].Name {
			return nil, failf(ErrInvalid, "%s and %s share the range: name one", wishes[0].Name, stated.Name)
		}
		ids[i], wishes[i].State, wishes[i].Detail = stated.ID, registrar.SyncForgotten, ""
	}
	return wishes, o.store.InTx(ctx, func(tx *store.Tx) error { return tx.ForgetWishes(ctx, ids...) })
}
