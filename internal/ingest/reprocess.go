package ingest

import (
	"context"
	"errors"
	"reflect"
	"slices"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Reprocess reads a stored frame with the current interpreter, applies the events that
// are new, and returns their number. Events that were applied before add no history
// and raise no alert.
func (in *Ingester) Reprocess(ctx context.Context, account registrar.Account, number registrar.MessageNumber) (news int, err error) {
	frame, err := in.Original(ctx, number)
	if err != nil {
		return 0, err
	}
	delivery := in.Read(account, frame, nil)
	if delivery.Message.Type == typeUnread {
		return 0, errors.New(delivery.Message.Problem)
	}
	err = in.store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.LockInbox(ctx, account.Registry); err != nil {
			return err
		}
		old, err := tx.Message(ctx, number)
		if err != nil {
			return err
		}
		if old.Type == typeUnread {
			news, err = readmit(ctx, tx, account, in.rowOf(account, store.Arrival{Number: number, ReceivedAt: old.ReceivedAt}, delivery))
			return err
		}
		message := old
		message.Message, message.Interpreter = delivery.Message, interpret.Version
		if err := tx.SaveInterpretation(ctx, message); err != nil {
			return err
		}
		// A newer interpreter may find a secret that the old one missed.
		if err := tx.SaveFrame(ctx, number, in.storedForm(delivery)); err != nil {
			return err
		}
		news, err = replay(ctx, tx, account, old, &message)
		return err
	})
	return news, err
}

// readmit replaces the row of a message that had not been read, and so had no true identity.
func readmit(ctx context.Context, tx *store.Tx, account registrar.Account, row store.NewMessage) (news int, _ error) {
	if err := tx.DeleteMessage(ctx, row.Number); err != nil {
		return 0, err
	}
	redelivered, err := admit(ctx, tx, account, []store.NewMessage{row})
	if err != nil || len(redelivered) > 0 {
		return 0, err
	}
	return len(row.Events), nil
}

func replay(ctx context.Context, tx *store.Tx, account registrar.Account, old store.Message, message *store.Message) (news int, err error) {
	facts := factsOf(account, message)
	for _, fact := range facts {
		fact.reprocessed = true
		if old.Status == store.MessageApplied {
			fact.compareWithApplied(old.Events)
		}
	}
	if err := tx.DeleteEvents(ctx, message.Number); err != nil {
		return 0, err
	}
	if err := applyEvents(ctx, tx, account, facts); err != nil {
		return 0, err
	}
	for _, fact := range facts {
		if !fact.Repeat {
			news++
		}
	}
	return news, tx.MarkApplied(ctx, message.Number)
}

// compareWithApplied marks how much of the fact was applied when its message was first read.
func (f *Fact) compareWithApplied(applied []registrar.Event) {
	f.Replayed = true
	i := slices.IndexFunc(applied, func(e registrar.Event) bool {
		return e.Kind == f.Event.Kind && e.Object == f.Event.Object && e.Action() == f.Event.Action() && e.Side == f.Event.Side
	})
	if i < 0 {
		return
	}
	earlier := applied[i]
	f.merged = true
	f.refresh = !reflect.DeepEqual(valueOf(earlier.Snapshot).Normalized(), valueOf(f.Event.Snapshot).Normalized())
	if f.Event.Legal == "" {
		// The event stays legal, because it is the reason for a case.
		f.Event.Legal, f.Event.LegalRule = earlier.Legal, earlier.LegalRule
	}
	f.Repeat = f.Event.Legal == earlier.Legal
}
