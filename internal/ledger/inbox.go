package ledger

import (
	"context"
	"fmt"
	"maps"
	"slices"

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

// Progress is what applying has dealt with.
type Progress struct {
	// Through is the number of the last frame.
	Through registrar.MessageNumber
	// Redelivered are the frames that were dropped, as the inbox has their messages.
	Redelivered []registrar.MessageNumber
	// More says that frames may be left which were waiting at the start.
	More bool
}

// ApplyPending moves the next batch of stored frames into the inbox and applies
// them, in order. A message that cannot be applied is flagged and passed over,
// so an error means that the database is in trouble.
func (l *Ledger) ApplyPending(ctx context.Context, account registrar.Account, readings Readings) (Progress, error) {
	batch := intake{Ledger: l, account: account, readings: readings}
	taken, err := batch.attempt(ctx, batchSize)
	if err != nil && len(taken) > 0 {
		for range taken {
			if err = batch.applyOrFlag(ctx); err != nil {
				break
			}
		}
	}
	batch.progress.More = len(taken) == batchSize
	return batch.progress, err
}

// ApplyAllPending applies every frame that is stored by now, so that its holds and verdicts count.
func (l *Ledger) ApplyAllPending(ctx context.Context, account registrar.Account) error {
	for {
		if progress, err := l.ApplyPending(ctx, account, nil); err != nil || !progress.More {
			return err
		}
	}
}

// intake is one batch on its way from the arrivals into the inbox.
type intake struct {
	*Ledger
	account  registrar.Account
	readings Readings
	progress Progress
	// blame, if set, has its message stored as a failure.
	blame *blame
}

type blame struct {
	number registrar.MessageNumber
	cause  error
	// bare drops the interpretation, which cannot be stored. The frame can be read again.
	bare bool
}

// applyOrFlag deals with the oldest frame alone.
func (b *intake) applyOrFlag(ctx context.Context) error {
	b.blame = nil
	failures := map[registrar.MessageNumber]int{}
	for {
		if err := b.store.Ping(ctx); err != nil {
			return fmt.Errorf("reach the database: %w", err)
		}
		taken, err := b.attempt(ctx, 1)
		if err == nil || len(taken) == 0 {
			return err
		}
		number := taken[0].Number
		switch failures[number]++; {
		case failures[number] == strikes:
			b.blame = &blame{number: number, cause: err}
		case failures[number] == strikes+1:
			b.blame.bare = true
		case failures[number] > strikes:
			return err
		}
	}
}

// attempt applies frames in one transaction. It returns those that it tried, even if it fails.
func (b *intake) attempt(ctx context.Context, limit int) (taken []store.Arrival, err error) {
	var redelivered []registrar.MessageNumber
	err = b.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if err := tx.LockInbox(ctx, b.account.Registry); err != nil {
			return err
		}
		if taken, err = tx.TakeArrivals(ctx, b.account.Registry, limit, slices.Collect(maps.Keys(b.readings))); err != nil || len(taken) == 0 {
			return err
		}
		var fresh []store.NewMessage
		if fresh, redelivered, err = b.sift(ctx, tx, taken); err != nil {
			return err
		}
		if err := tx.InsertMessages(ctx, fresh...); err != nil {
			return err
		}
		return applyMessages(ctx, tx, b.account, fresh)
	})
	if err == nil && len(taken) > 0 {
		b.progress.Through = taken[len(taken)-1].Number
		b.progress.Redelivered = append(b.progress.Redelivered, redelivered...)
	}
	return taken, err
}

// sift tells new messages from those that came before, in the inbox or in this batch.
func (b *intake) sift(ctx context.Context, tx *store.Tx, taken []store.Arrival) (fresh []store.NewMessage, redelivered []registrar.MessageNumber, _ error) {
	messages, identities := make([]store.NewMessage, len(taken)), make([]registrar.Digest, len(taken))
	for i, arrival := range taken {
		messages[i] = b.open(b.account, arrival, b.readings)
		identities[i] = messages[i].Identity
		if b.blame != nil && b.blame.number == arrival.Number {
			b.blame.mark(&messages[i].Message)
		}
	}
	known, err := tx.MessageNumbers(ctx, b.account.Registry, identities...)
	if err != nil {
		return nil, nil, err
	}
	fresh = messages[:0]
	for _, message := range messages {
		if _, repeated := known[message.Identity]; repeated {
			redelivered = append(redelivered, message.Number)
		} else {
			fresh, known[message.Identity] = append(fresh, message), message.Number
		}
	}
	return fresh, redelivered, nil
}

func (b *blame) mark(message *store.Message) {
	message.Status, message.Failure = store.MessageFailed, b.cause.Error()
	if !b.bare {
		return
	}
	event := registrar.Event{Kind: registrar.KindUnknown}
	if message.MayStartHold() {
		event.Legal = registrar.LegalSuspected // so that the legal team hears of the failure
	}
	message.Message = registrar.Message{Type: "unstorable", Problem: message.Failure, Events: []registrar.Event{event}}
}
