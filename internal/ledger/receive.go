package ledger

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Receipt proves that a message is stored, and so may be acknowledged.
type Receipt struct {
	Number registrar.MessageNumber
	// New is false for a redelivery.
	New bool
}

// Receive stores a delivery durably. Routine messages wait for [Ledger.ApplyPending],
// so that only one insert delays their ack. One that may start a legal hold is
// applied in the same transaction: no decision can fall between the two.
func (l *Ledger) Receive(ctx context.Context, account registrar.Account, delivery registrar.Delivery) (Receipt, error) {
	message := store.NewMessage{
		Registry: account.Registry, Message: delivery.Message, Identity: delivery.Identity, Substance: delivery.Substance,
		Interpreter: interpret.Version, Frame: l.storedForm(delivery),
	}
	if delivery.Message.MayStartHold() {
		if receipt, err := l.receiveAndApply(ctx, account, message); err == nil {
			return receipt, nil
		}
		// An earlier message may be at fault: have it set aside, and try again.
		if err := l.ApplyAllPending(ctx, account); err != nil {
			return Receipt{}, err
		}
		if receipt, err := l.receiveAndApply(ctx, account, message); err == nil {
			return receipt, nil
		}
		// This one cannot be applied. Stored as pending, it will be flagged.
	}
	number, isNew, err := l.store.InsertMessage(ctx, message)
	if store.IsBadData(err) {
		// The frame is what must not be lost; it can be interpreted again.
		message.Message = registrar.Message{
			Type: "unstorable", Problem: err.Error(), Events: []registrar.Event{{Kind: registrar.KindUnknown}},
		}
		number, isNew, err = l.store.InsertMessage(ctx, message)
	}
	return Receipt{Number: number, New: isNew}, err
}

func (l *Ledger) receiveAndApply(ctx context.Context, account registrar.Account, message store.NewMessage) (receipt Receipt, err error) {
	err = l.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if receipt.Number, receipt.New, err = tx.InsertMessage(ctx, message); err != nil {
			return err
		}
		for {
			if applied, err := applyNext(ctx, tx, account, batchSize); err != nil || len(applied) < batchSize {
				return err
			}
		}
	})
	return receipt, err
}

func (l *Ledger) storedForm(delivery registrar.Delivery) store.Frame {
	if delivery.Masked == nil {
		return store.Frame{Shown: delivery.Frame}
	}
	return store.Frame{Shown: delivery.Masked, Sealed: l.keys.Seal(delivery.Frame)}
}

// ErrFramePruned means that retention has removed a message's frame.
var ErrFramePruned = errors.New("retention has removed the frame")

// Original returns a message's frame as it was received, secrets included.
func (l *Ledger) Original(ctx context.Context, number registrar.MessageNumber) ([]byte, error) {
	frame, err := l.store.Frame(ctx, number)
	switch {
	case err != nil:
		return nil, err
	case frame.Shown == nil:
		return nil, fmt.Errorf("message %d: %w", number, ErrFramePruned)
	case frame.Sealed == nil:
		return frame.Shown, nil
	}
	original, err := l.keys.Open(frame.Sealed)
	if err != nil {
		return nil, fmt.Errorf("unseal message %d: %w", number, err)
	}
	return original, nil
}
