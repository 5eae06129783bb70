package ingest

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
)

// Receive stores a frame durably, so that its message may be acknowledged.
// [Ingester.ApplyPending] applies it later. It is encrypted, because it has not been
// searched for secrets yet.
func (in *Ingester) Receive(ctx context.Context, account registrar.Account, frame []byte) (registrar.MessageNumber, error) {
	return in.store.InsertArrival(ctx, account.Registry, in.keys.Seal(frame))
}

// Read interprets a frame. The tree saves parsing it again, and may be nil.
func (in *Ingester) Read(account registrar.Account, frame []byte, tree *eppclient.Element) (delivery registrar.Delivery) {
	defer func() {
		// A frame that causes a panic must not block the queue.
		if recover() != nil {
			// The panic's value might quote a secret, and its stack cannot.
			delivery = unread(frame, "internal error while reading the frame: "+string(debug.Stack()))
		}
	}()
	return interpret.ReadTree(frame, tree, interpret.Options{Dialects: catalog.Dialects, Zone: account.Zone, Classifier: in.classifier})
}

// typeUnread marks a message of which nothing is known, not even whether it is a legal action.
const typeUnread = "unread"

// unread returns the delivery for a frame that could not be read, and so may contain secrets.
func unread(frame []byte, problem string) registrar.Delivery {
	digest := sha256.Sum256(frame)
	return registrar.Delivery{Frame: frame, Masked: []byte(secret.Mask), Identity: digest, Substance: digest, Message: unreadMessage(problem)}
}

func unreadMessage(problem string) registrar.Message {
	return registrar.Message{Type: typeUnread, Problem: problem, Events: []registrar.Event{{Kind: registrar.KindUnknown}}}
}

// Readings are what [Ingester.Read] made of frames that wait, by the numbers that
// [Ingester.Receive] gave them. They only save reading those frames again.
type Readings map[registrar.MessageNumber]registrar.Delivery

// rowOf returns a delivery's row in the inbox, as it will be once it is applied.
func (in *Ingester) rowOf(account registrar.Account, arrival store.Arrival, delivery registrar.Delivery) store.NewMessage {
	row := store.NewMessage{Identity: delivery.Identity, Frame: in.storedForm(delivery), Message: store.Message{
		Number: arrival.Number, Registry: account.Registry, ReceivedAt: arrival.ReceivedAt.UTC(),
		Message: delivery.Message, Substance: delivery.Substance, Status: store.MessageApplied, Interpreter: interpret.Version,
	}}
	row.Events = slices.Clone(row.Events) // applying marks them, and may be rolled back
	if row.Type == typeUnread {
		row.Status, row.Failure = store.MessageFailed, row.Problem
	}
	return row
}

func (in *Ingester) storedForm(delivery registrar.Delivery) store.Frame {
	if delivery.Masked == nil {
		return store.Frame{Shown: delivery.Frame}
	}
	return store.Frame{Shown: delivery.Masked, Sealed: in.keys.Seal(delivery.Frame)}
}

// ErrFramePruned means that retention has removed a message's frame.
var ErrFramePruned = errors.New("retention has removed the frame")

// Original returns a message's frame as it was received, secrets included.
func (in *Ingester) Original(ctx context.Context, number registrar.MessageNumber) ([]byte, error) {
	frame, err := in.store.Frame(ctx, number)
	switch {
	case err != nil:
		return nil, err
	case frame.Shown == nil:
		return nil, fmt.Errorf("message %d: %w", number, ErrFramePruned)
	case frame.Sealed == nil:
		return frame.Shown, nil
	}
	original, err := in.keys.Open(frame.Sealed)
	if err != nil {
		return nil, fmt.Errorf("unseal message %d: %w", number, err)
	}
	return original, nil
}
