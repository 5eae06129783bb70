package ingest

import (
	"cmp"
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// applyMessages applies messages that are in the inbox, and alerts for those that failed.
func applyMessages(ctx context.Context, tx *store.Tx, account registrar.Account, messages []store.NewMessage) error {
	var facts []*Fact
	for i := range messages {
		message := &messages[i].Message
		if message.Status == store.MessageApplied {
			facts = append(facts, factsOf(account, message)...)
		} else if err := tx.Alert(ctx, failedMessageAlert(*message)); err != nil {
			return err
		}
	}
	return applyEvents(ctx, tx, account, facts)
}

func factsOf(account registrar.Account, message *store.Message) []*Fact {
	facts := make([]*Fact, len(message.Events))
	for i, event := range message.Events {
		stated := cmp.Or(event.At, message.QueuedAt, message.ReceivedAt)
		event.At = registrar.Instant(believedDate(stated, message))
		facts[i] = &Fact{
			Account: account, Message: message, Event: event, position: i,
			Cause: registrar.Cause{
				At: event.At, Source: registrar.SourcePoll, Action: event.Action(),
				Who: event.Who, Reason: cmp.Or(event.Reason, message.Text), Message: message.Number,
			},
		}
		if registrar.InFuture(stated, message.ReceivedAt) {
			facts[i].futureDate = stated
		}
	}
	return facts
}

// applyEvents merges the events of poll messages into their objects, reacts to them
// and indexes them.
func applyEvents(ctx context.Context, tx *store.Tx, account registrar.Account, facts []*Fact) (err error) {
	defer func() {
		// If a message causes a panic, flag it. Otherwise it would crash every replica in turn.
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
