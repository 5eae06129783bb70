package ledger

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
)

// Receive stores a frame durably, so that its message may be acknowledged. It
// then waits for [Ledger.ApplyPending]. Nothing has searched it for secrets yet,
// so it is sealed.
func (l *Ledger) Receive(ctx context.Context, account registrar.Account, frame []byte) (registrar.MessageNumber, error) {
	return l.store.InsertArrival(ctx, account.Registry, l.keys.Seal(frame))
}

// Read interprets a frame. The tree saves parsing it again, and may be nil.
func (l *Ledger) Read(account registrar.Account, frame []byte, tree *eppclient.Element) (delivery registrar.Delivery) {
	defer func() {
		// A frame that trips a bug must not block the queue.
		if cause := recover(); cause != nil {
			delivery = unread(frame, "reading the frame caused an internal error: "+panicText(cause))
		}
	}()
	return interpret.ReadTree(frame, tree, interpret.Options{Zone: account.Zone, Classifier: l.classifier})
}

// panicText quotes only the runtime's panics, as another might quote a secret.
func panicText(cause any) string {
	if fault, ok := cause.(runtime.Error); ok {
		return fault.Error()
	}
	return fmt.Sprintf("%T", cause)
}

// unread stands for a frame of which nothing is known, not even whether it holds a secret.
func unread(frame []byte, problem string) registrar.Delivery {
	digest := sha256.Sum256(frame)
	return registrar.Delivery{
		Frame: frame, Masked: []byte(secret.Mask), Identity: digest, Substance: digest,
		Message: registrar.Message{Type: "unreadable", Problem: problem, Events: []registrar.Event{{Kind: registrar.KindUnknown}}},
	}
}

// Readings are what [Ledger.Read] made of frames that wait, by the numbers that
// [Ledger.Receive] gave them. They only save reading those frames again.
type Readings map[registrar.MessageNumber]registrar.Delivery

// open makes an arrival into its row in the inbox. If its key is gone, that row
// is a failure which keeps the frame as it was sealed.
func (l *Ledger) open(account registrar.Account, arrival store.Arrival, readings Readings) store.NewMessage {
	row := store.NewMessage{Message: store.Message{
		Number: arrival.Number, Registry: account.Registry, ReceivedAt: arrival.ReceivedAt.UTC(),
		Status: store.MessageApplied, Interpreter: interpret.Version,
	}}
	delivery, known := readings[arrival.Number]
	if known {
		row.Frame = l.storedForm(delivery)
	} else if frame, err := l.keys.Open(arrival.Sealed); err == nil {
		delivery = l.Read(account, frame, nil)
		row.Frame = l.storedForm(delivery)
	} else {
		delivery = unread(arrival.Sealed, "the frame cannot be opened")
		row.Frame = store.Frame{Shown: delivery.Masked, Sealed: arrival.Sealed}
		row.Status, row.Failure = store.MessageFailed, "open the frame: "+err.Error()
	}
	row.Message.Message, row.Identity, row.Substance = delivery.Message, delivery.Identity, delivery.Substance
	row.Events = slices.Clone(row.Events) // applying marks them, and may be rolled back
	return row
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
