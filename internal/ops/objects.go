package ops

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Object is an object as it is reported. Scripts can count on the statuses being
// an array, and on the expiry being there, if only as null.
type Object struct {
	registrar.Object
	Statuses  registrar.Statuses `json:"statuses"`
	ExpiresAt *time.Time         `json:"expires_at"`
}

func reported(object registrar.Object) Object {
	report := Object{Object: object, Statuses: append(registrar.Statuses{}, object.Statuses...)}
	if !object.ExpiresAt.IsZero() {
		report.ExpiresAt = &object.ExpiresAt
	}
	return report
}

// Object returns a name's current registration, or its tombstone.
func (o *Operator) Object(ctx context.Context, target Target) (Object, error) {
	object, err := o.find(ctx, target)
	return reported(object), err
}

// Objects returns one page of objects.
func (o *Operator) Objects(ctx context.Context, objectType registrar.ObjectType, filter store.ObjectFilter) ([]Object, error) {
	switch filter.State {
	case "", registrar.Active, registrar.Deleted, registrar.Purged, registrar.TransferredAway:
	default:
		return nil, failf(ErrInvalid, "%q is not a state: use active, deleted, purged or transferred_away", filter.State)
	}
	objects, err := o.store.Objects(ctx, objectType, filter)
	return convertAll(objects, reported), err
}

// History returns all that happened to a name, over all its registrations.
func (o *Operator) History(ctx context.Context, target Target) ([]registrar.HistoryEntry, error) {
	all, err := o.registrations(ctx, target)
	if err != nil {
		return nil, err
	}
	ids := convertAll(all, func(object registrar.Object) registrar.ObjectID { return object.ID })
	return o.store.History(ctx, ids...)
}

// SetAutoRenew records whether a domain or network is to be renewed. Nil leaves
// it undecided.
func (o *Operator) SetAutoRenew(ctx context.Context, target Target, choice *bool, actor registrar.Actor) (Object, error) {
	if target.Type != registrar.Domain && target.Type != registrar.Network {
		return Object{}, failf(ErrInvalid, "only domains and networks are renewed")
	}
	object, _, err := o.findOurs(ctx, target)
	if err != nil {
		return Object{}, err
	}
	registry, ref := object.Registry, object.Ref
	err = o.store.InTx(ctx, func(tx *store.Tx) (err error) {
		object, err = ingest.SetAutoRenew(ctx, tx, registry, ref, choice, actor)
		return err
	})
	return reported(object), err
}
