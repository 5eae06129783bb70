package ingest

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// batchSize bounds how long a legal message can wait for the inbox's lock.
	batchSize = 200
	// maxFailures is how often a message must fail, while the database is up, before it is
	// flagged as failed.
	maxFailures = 3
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

// ApplyPending moves the next batch of stored frames into the inbox and applies them,
// in order. It is for the account's poller. A message that cannot be decrypted or
// applied is flagged and skipped, so an error means a problem with the database.
func (in *Ingester) ApplyPending(ctx context.Context, account registrar.Account, readings Readings) (Progress, error) {
	batch := intake{Ingester: in, account: account, readings: readings, forPoller: true}
	err := batch.run(ctx)
	return batch.progress, err
}

// ApplyAllPending applies every frame that is stored by now, so that its legal holds
// and verdicts take effect. A frame that cannot be decrypted might contain a legal
// hold, so it fails on one, and leaves it to the poller, which may have the key.
func (in *Ingester) ApplyAllPending(ctx context.Context, account registrar.Account) error {
	for {
		batch := intake{Ingester: in, account: account}
		if err := batch.run(ctx); err != nil || !batch.progress.More {
			return err
		}
	}
}

// intake moves one batch of arrivals into the inbox.
type intake struct {
	*Ingester
	account   registrar.Account
	readings  Readings
	forPoller bool
	progress  Progress
}

var errUnopened = errors.New("a stored message that waits to be applied cannot be decrypted")

func (b *intake) run(ctx context.Context) error {
	taken, err := b.attempt(ctx, batchSize, blame{})
	b.progress.More = len(taken) == batchSize
	if err == nil || len(taken) == 0 || errors.Is(err, errUnopened) {
		return err
	}
	for range taken {
		if err := b.applyOrFlag(ctx); err != nil {
			return err
		}
	}
	return nil
}

// blame names the message to store as failed. The zero value names none.
type blame struct {
	number registrar.MessageNumber
	cause  error
	// bare drops the interpretation, which cannot be stored. The frame can be read again.
	bare bool
}

// applyOrFlag deals with the oldest frame alone.
func (b *intake) applyOrFlag(ctx context.Context) error {
	const flagFailed, bareFlagFailed = maxFailures + 1, maxFailures + 2
	var blamed blame
	failures := map[registrar.MessageNumber]int{}
	for {
		if err := b.store.Ping(ctx); err != nil {
			return fmt.Errorf("reach the database: %w", err)
		}
		taken, err := b.attempt(ctx, 1, blamed)
		if err == nil || len(taken) == 0 || errors.Is(err, errUnopened) {
			return err
		}
		number := taken[0].Number
		failures[number]++
		switch failures[number] {
		case maxFailures:
			blamed = blame{number: number, cause: err}
		case flagFailed:
			blamed.bare = true
		case bareFlagFailed:
			return err
		}
	}
}

// attempt applies frames in one transaction. It returns those that it tried, even if it fails.
func (b *intake) attempt(ctx context.Context, limit int, blamed blame) (taken []store.Arrival, err error) {
	var redelivered []registrar.MessageNumber
	err = b.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if err := tx.LockInbox(ctx, b.account.Registry); err != nil {
			return err
		}
		if taken, err = tx.TakeArrivals(ctx, b.account.Registry, limit, slices.Collect(maps.Keys(b.readings))); err != nil || len(taken) == 0 {
			return err
		}
		rows := make([]store.NewMessage, len(taken))
		for i, arrival := range taken {
			if rows[i], err = b.open(arrival); err != nil {
				return err
			}
			if arrival.Number == blamed.number {
				blamed.mark(&rows[i].Message)
			}
		}
		redelivered, err = admit(ctx, tx, b.account, rows)
		return err
	})
	if err == nil && len(taken) > 0 {
		b.progress.Through = taken[len(taken)-1].Number
		b.progress.Redelivered = append(b.progress.Redelivered, redelivered...)
	}
	return taken, err
}

// open makes an arrival into its row in the inbox.
func (b *intake) open(arrival store.Arrival) (store.NewMessage, error) {
	if delivery, known := b.readings[arrival.Number]; known {
		return b.rowOf(b.account, arrival, delivery), nil
	}
	frame, err := b.keys.Open(arrival.Sealed)
	switch {
	case err == nil:
		return b.rowOf(b.account, arrival, b.Read(b.account, frame, nil)), nil
	case !b.forPoller:
		return store.NewMessage{}, fmt.Errorf("%w: %w", errUnopened, err)
	}
	row := b.rowOf(b.account, arrival, unread(arrival.Sealed, "open the frame: "+err.Error()))
	row.Frame.Sealed = arrival.Sealed // to reprocess once its key is configured
	return row, nil
}

// admit puts messages into the inbox and applies them. It skips those that are in the
// inbox already, or that appear earlier in rows.
func admit(ctx context.Context, tx *store.Tx, account registrar.Account, rows []store.NewMessage) (redelivered []registrar.MessageNumber, _ error) {
	identities := make([]registrar.Digest, len(rows))
	for i := range rows {
		identities[i] = rows[i].Identity
	}
	known, err := tx.MessageNumbers(ctx, account.Registry, identities...)
	if err != nil {
		return nil, err
	}
	fresh := make([]store.NewMessage, 0, len(rows))
	for _, row := range rows {
		if _, repeated := known[row.Identity]; repeated {
			redelivered = append(redelivered, row.Number)
			continue
		}
		known[row.Identity] = row.Number
		fresh = append(fresh, row)
	}
	if err := tx.InsertMessages(ctx, fresh...); err != nil {
		return nil, err
	}
	return redelivered, applyMessages(ctx, tx, account, fresh)
}

func (b blame) mark(message *store.Message) {
	message.Status, message.Failure = store.MessageFailed, b.cause.Error()
	if b.bare {
		message.Message = unreadMessage(message.Failure)
	}
}
