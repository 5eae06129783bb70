package ops

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// maxForgetReason is the length in bytes of the longest reason.
const maxForgetReason = 2000

// Forget marks an object that is no longer ours as purged, and sends nothing. A legal hold
// refuses it. It ends the object's open work only at a registry that is not in the config:
// at any other, a transfer that eppflow stopped following would be approved unseen.
func (o *Operator) Forget(ctx context.Context, target Target, reason string, actor registrar.Actor) (Object, error) {
	reason = strings.TrimSpace(reason)
	if reason == "" || len(reason) > maxForgetReason || strings.ContainsRune(reason, 0) {
		return Object{}, failf(ErrInvalid, "give a reason, as text of at most %d bytes", maxForgetReason)
	}
	object, err := o.findToForget(ctx, target)
	if err != nil {
		return Object{}, err
	}
	if err := o.catchUp(ctx, object.Registry); err != nil {
		return Object{}, err
	}
	if err := refuseIfHeld(ctx, o.store.Queries, object); err != nil {
		return Object{}, err
	}
	if err := o.endOrders(ctx, object, reason, actor); err != nil {
		return Object{}, err
	}
	var tombstone registrar.Object
	err = o.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if tombstone, err = ingest.Forget(ctx, tx, object.Registry, object.Ref, reason, actor); err != nil {
			return err
		}
		// Again, now that the row is locked: a message may have started a hold meanwhile.
		if err := refuseIfHeld(ctx, tx.Queries, object); err != nil {
			return err
		}
		if err := o.endTransfers(ctx, tx, object, fmt.Sprintf("forgotten by %s: %s", actor, reason)); err != nil {
			return err
		}
		return forgetWishes(ctx, tx, object)
	})
	if tombstone.ID == 0 {
		tombstone = object
		tombstone.State = registrar.Purged
	}
	return reported(tombstone), err
}

// findToForget also finds a name that has only an open transfer or action, and no row yet.
func (o *Operator) findToForget(ctx context.Context, target Target) (registrar.Object, error) {
	object, notFound := o.find(ctx, target)
	if !errors.Is(notFound, ErrNotFound) {
		return object, notFound
	}
	ref, err := target.ref()
	if err != nil {
		return object, err
	}
	transfers, err := o.store.Transfers(ctx, store.TransferFilter{Registry: target.Registry, Object: ref, OnlyOpen: true})
	if err != nil {
		return object, err
	}
	actions, err := o.store.Actions(ctx, store.ActionFilter{Registry: target.Registry, Object: ref, OnlyOpen: true})
	if err != nil {
		return object, err
	}
	registries := registrar.SortedSet(slices.Concat(
		registrar.Map(transfers, func(t store.Transfer) registrar.Registry { return t.Registry }),
		registrar.Map(actions, func(a store.Action) registrar.Registry { return a.Registry }),
	))
	switch len(registries) {
	case 0:
		return object, notFound
	case 1:
		return registrar.Object{Registry: registries[0], Ref: ref}, nil
	}
	return object, failf(ErrInvalid, "%s is at both %s and %s: name the registry", ref, registries[0], registries[1])
}

func refuseIfHeld(ctx context.Context, q store.Queries, object registrar.Object) error {
	holds, err := q.HoldsByName(ctx, object.Registry, object.Ref)
	if err != nil || len(holds) == 0 {
		return err
	}
	return failf(ErrRefused, "%s is under a legal hold (%s): release it from the case first", object.Ref, holds[0])
}

// refuseIfConfigured is for open work, which can end in the usual way while its registry is in the config.
func (o *Operator) refuseIfConfigured(object registrar.Object, work string) error {
	if o.config.Registries[object.Registry] == nil {
		return nil
	}
	return failf(ErrRefused, "the %s is open: end it first", work)
}

// endOrders gives up an object's open renewals and actions.
func (o *Operator) endOrders(ctx context.Context, object registrar.Object, reason string, actor registrar.Actor) error {
	orders, err := o.store.OpenRenewals(ctx, object.ID)
	if err != nil {
		return err
	}
	for _, order := range orders {
		if err := o.refuseIfConfigured(object, order.Title()); err != nil {
			return err
		}
		if err := renewal.Cancel(ctx, o.store, o.config, order.ID, actor); errors.Is(err, renewal.ErrUnsettled) {
			return failf(ErrRefused, "the %s cannot be given up: %w. Put %s back in the config until it is", order.Title(), err, object.Registry)
		} else if err != nil {
			return err
		}
	}
	actions, err := o.store.Actions(ctx, store.ActionFilter{Registry: object.Registry, Object: object.Ref, OnlyOpen: true})
	if err != nil {
		return err
	}
	for _, open := range actions {
		if err := o.refuseIfConfigured(object, open.Title()); err != nil {
			return err
		}
		if _, err := o.AbandonAction(ctx, open.ID, reason, actor); err != nil {
			return err
		}
	}
	return nil
}

func (o *Operator) endTransfers(ctx context.Context, tx *store.Tx, object registrar.Object, reason string) error {
	transfers, err := tx.LockTransfersOf(ctx, object.Registry, object.Ref)
	if err != nil {
		return err
	}
	for _, t := range transfers {
		if !t.State.Open() {
			continue
		}
		if err := o.refuseIfConfigured(object, t.Title()); err != nil {
			return err
		}
		if err := tracking.Abandon(ctx, tx, t.Transfer, reason); err != nil {
			return err
		}
	}
	return nil
}

// forgetWishes keeps a sync from bringing the object back.
func forgetWishes(ctx context.Context, tx *store.Tx, object registrar.Object) error {
	if object.Type != registrar.Host && object.Type != registrar.Network {
		return nil
	}
	wishes, err := tx.WishesAbout(ctx, object.Registry, object.Type, object.Name)
	if err != nil {
		return err
	}
	ids := make([]registrar.WishID, len(wishes))
	for i, stated := range wishes {
		ids[i] = stated.ID
	}
	return tx.ForgetWishes(ctx, ids...)
}
