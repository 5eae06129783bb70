package tracking

import (
	"context"
	"errors"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// refreshStatuses has an object looked up when a request to take it away begins or
// fails. No report tells its statuses, nor whether its hosts share pendingTransfer.
func refreshStatuses(ctx context.Context, tx *store.Tx, t registrar.Transfer) error {
	if t.Direction != registrar.Outgoing || t.Object.Type == registrar.Network {
		return nil
	}
	object, err := tx.Object(ctx, t.Registry, t.Object)
	if errors.Is(err, store.ErrNotFound) {
		return nil
	} else if err != nil {
		return err
	}
	objects := []registrar.Object{object}
	if object.Type == registrar.Domain {
		hosts, err := tx.SubordinateHosts(ctx, t.Registry, object.Name)
		if err != nil {
			return err
		}
		objects = append(objects, hosts...)
	}
	for _, o := range objects {
		if o.State == registrar.Active {
			if err := tx.RequestRefresh(ctx, o); err != nil {
				return err
			}
		}
	}
	return nil
}

// refreshAfterEnd asks once for each request. A registry that goes on showing
// pendingTransfer would otherwise have it noticed and ended again without end.
func refreshAfterEnd(ctx context.Context, tx *store.Tx, t registrar.Transfer) error {
	if t.Direction != registrar.Outgoing || t.State == registrar.TransferCompleted {
		return nil
	}
	known, err := tx.LockTransfersOf(ctx, t.Registry, t.Object)
	if err != nil || slices.ContainsFunc(known, func(other store.Transfer) bool { return other.ID != t.ID && other.RequestedAt.Equal(t.RequestedAt) }) {
		return err
	}
	return refreshStatuses(ctx, tx, t)
}
