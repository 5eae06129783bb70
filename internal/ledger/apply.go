package ledger

import (
	"cmp"
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// batchSize bounds how long a legal message can wait for the inbox's lock.
	batchSize = 200
	// strikes is how often a message must fail, with the database answering
	// before each try, until it is the message that is blamed.
	strikes = 3
)

// ApplyPending applies the next batch of stored messages, in order, and returns
// how many it dealt with. A message that cannot be applied is flagged and
// passed over, so an error means that the database is in trouble.
func (l *Ledger) ApplyPending(ctx context.Context, account registrar.Account) (int, error) {
	batch, err := l.applyBatch(ctx, account, batchSize)
	if err == nil || len(batch) == 0 {
		return len(batch), err
	}
	for done := range batch {
		if err := l.applyOrFlag(ctx, account); err != nil {
			return done, err
		}
	}
	return len(batch), nil
}

// ApplyAllPending applies every stored message, so that its holds and verdicts count.
func (l *Ledger) ApplyAllPending(ctx context.Context, account registrar.Account) error {
	for {
		if applied, err := l.ApplyPending(ctx, account); err != nil || applied == 0 {
			return err
		}
	}
}

// applyOrFlag deals with the oldest pending message alone.
func (l *Ledger) applyOrFlag(ctx context.Context, account registrar.Account) error {
	failures := map[registrar.MessageNumber]int{}
	for {
		if err := l.store.Ping(ctx); err != nil {
			return fmt.Errorf("reach the database: %w", err)
		}
		batch, err := l.applyBatch(ctx, account, 1)
		if err == nil || len(batch) == 0 {
			return err
		}
		message := batch[0]
		if failures[message.Number]++; failures[message.Number] < strikes {
			continue
		}
		return l.store.InTx(ctx, func(tx *store.Tx) error {
			if err := tx.SetMessageStatus(ctx, store.MessageFailed, err.Error(), message.Number); err != nil {
				return err
			}
			return tx.Alert(ctx, failedMessageAlert(message, err))
		})
	}
}

// applyBatch returns the messages that it tried, even if it fails.
func (l *Ledger) applyBatch(ctx context.Context, account registrar.Account, limit int) (batch []store.Message, err error) {
	err = l.store.InTx(ctx, func(tx *store.Tx) (err error) {
		batch, err = applyNext(ctx, tx, account, limit)
		return err
	})
	return batch, err
}

func applyNext(ctx context.Context, tx *store.Tx, account registrar.Account, limit int) ([]store.Message, error) {
	if err := tx.LockInbox(ctx, account.Registry); err != nil {
		return nil, err
	}
	batch, err := tx.PendingMessages(ctx, account.Registry, limit)
	if err != nil || len(batch) == 0 {
		return nil, err
	}
	var facts []*Fact
	numbers := make([]registrar.MessageNumber, len(batch))
	for i := range batch {
		facts = append(facts, factsOf(account, &batch[i])...)
		numbers[i] = batch[i].Number
	}
	if err := applyEvents(ctx, tx, account, facts); err != nil {
		return batch, err
	}
	return batch, tx.SetMessageStatus(ctx, store.MessageApplied, "", numbers...)
}

func factsOf(account registrar.Account, message *store.Message) []*Fact {
	facts := make([]*Fact, len(message.Events))
	for i, event := range message.Events {
		event.At = registrar.Instant(cmp.Or(event.At, message.QueuedAt, message.ReceivedAt))
		facts[i] = &Fact{
			Account: account, Message: message, Event: event, position: i,
			Cause: registrar.Cause{
				At: event.At, Source: registrar.SourcePoll, Action: event.Action(),
				Who: event.Who, Reason: cmp.Or(event.Reason, message.Text), Message: message.Number,
			},
		}
	}
	return facts
}

// applyEvents takes the facts of poll messages all the way.
func applyEvents(ctx context.Context, tx *store.Tx, account registrar.Account, facts []*Fact) (err error) {
	defer func() {
		// A message that trips a bug must be flagged, not crash every replica in turn.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	if err := pairUp(ctx, tx, account.Registry, facts); err != nil {
		return err
	}
	objects, err := lockWorkingSet(ctx, tx, account.Registry, facts)
	if err != nil {
		return err
	}
	for _, fact := range facts {
		if err := objects.takeEvent(ctx, fact); err != nil {
			return err
		}
	}
	if err := objects.flush(ctx); err != nil {
		return err
	}
	if err := react(ctx, tx, facts); err != nil {
		return err
	}
	return indexEvents(ctx, tx, facts)
}

// indexEvents runs last, because a reaction may find an event to be legal.
func indexEvents(ctx context.Context, tx *store.Tx, facts []*Fact) error {
	rows := make([]store.EventRow, len(facts))
	for i, fact := range facts {
		event, registry := fact.Event, fact.Account.Registry
		rows[i] = store.EventRow{
			Message: fact.Message.Number, Position: fact.position, Registry: registry, Kind: event.Kind,
			ObjectType: event.Object.Type, ObjectName: event.Object.Name, ObjectID: fact.Object.ID,
			Action: event.Action(), Side: event.Side, At: event.At, Legal: event.Legal,
			PairKey: event.PairKey(registry), Paired: fact.Partner != nil,
		}
		if stored := &fact.Message.Events[fact.position]; stored.Legal != event.Legal {
			stored.Legal, stored.LegalRule = event.Legal, event.LegalRule
			if err := tx.SaveInterpretation(ctx, *fact.Message); err != nil {
				return err
			}
		}
	}
	return tx.InsertEvents(ctx, rows)
}
