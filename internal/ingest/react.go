package ingest

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// A reaction does what follows from a fact, in the fact's transaction. All reactions
// run for every fact, so each must return without a query if the fact does not concern
// it. They run after the whole batch was merged.
type reaction func(context.Context, *store.Tx, *Fact) error

func react(ctx context.Context, tx *store.Tx, facts []*Fact) error {
	// Legal comes first, so that its holds are there for the others to see.
	reactions := []reaction{followLegal, followFlags, followTransfer, followVerdict, followDeparture, followRename, reportDates, announce}
	for _, fact := range facts {
		if fact.needsRefresh() {
			if err := tx.RequestRefresh(ctx, fact.Object); err != nil {
				return err
			}
		}
		if fact.Repeat {
			continue
		}
		for _, follow := range reactions {
			if err := follow(ctx, tx, fact); err != nil {
				return fmt.Errorf("%s of %s: %w", fact.Event.Action(), fact.Event.Object, err)
			}
		}
	}
	return nil
}

// needsRefresh reports whether only an info command can tell how one of our
// objects now stands.
func (f *Fact) needsRefresh() bool {
	switch {
	case !f.Ours() || f.Object.State == registrar.Purged:
		return false
	case f.refresh:
		return true
	case f.Repeat || f.Object.State == registrar.TransferredAway:
		return false
	}
	arrived := f.Event.Kind == registrar.KindTransfer && f.Direction == registrar.Incoming && f.Event.Transfer.Status.Approved()
	unplaced := f.Event.Kind == registrar.KindTransfer && f.Direction == ""
	staying := f.Event.Kind == registrar.KindTransfer && f.Direction == registrar.Outgoing && f.Object.Type != registrar.Network
	return f.Event.Refresh || arrived || staying || unplaced || f.Event.Kind == registrar.KindUnknown || f.Event.Kind == registrar.KindPendingAction
}
