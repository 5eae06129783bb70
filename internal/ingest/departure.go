package ingest

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// SyncAction marks a sync's own observations. They do not wake the sync, or each sync
// would start the next.
const SyncAction = "sync"

// followDeparture notices that an object no longer has its desired state, or that a
// blocked sync may now continue. A message may be out of date, so it only asks for a
// new check.
func followDeparture(ctx context.Context, tx *store.Tx, fact *Fact) error {
	object := &fact.Object
	if object.Type != registrar.Host && object.Type != registrar.Network || len(fact.Changes) == 0 {
		return nil
	}
	if fact.Message == nil && fact.Cause.Action == SyncAction {
		return nil
	}
	wishes, err := tx.WishesAbout(ctx, object.Registry, object.Type, object.Name, fact.Prior.Name)
	if err != nil {
		return err
	}
	if object.State == registrar.Purged {
		object = nil
	}
	for _, stated := range wishes {
		if stated.State == registrar.SyncMet && len(stated.Wish.Departures(object)) == 0 {
			continue
		}
		if err := tx.DoubtWish(ctx, stated); err != nil {
			return err
		}
	}
	return nil
}
