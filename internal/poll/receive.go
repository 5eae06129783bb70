package poll

import (
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

// head is a stored message as it stood at the head of the queue.
type head struct {
	id        string
	count     int
	substance registrar.Digest
	number    registrar.MessageNumber
}

// repeats reports whether the queue has not moved since previous. The id alone
// does not tell, as registries reuse ids; and the date may be that of delivery.
func (h head) repeats(previous head) bool {
	return h.id == previous.id && h.substance == previous.substance && h.count >= previous.count
}

// stuckError reports a message that is stored but has not left the queue.
type stuckError struct{ head }

func (e *stuckError) Error() string {
	if e.id == "" {
		return fmt.Sprintf("the message stored as number %d has no id, so it cannot be acknowledged", e.number)
	}
	return fmt.Sprintf("message %q is still at the head of the queue after its ack", e.id)
}

// receive stores a message durably.
func (p *poller) receive(ctx context.Context, message *eppclient.Message) (head, error) {
	p.pool.ExpectCommand(ctx) // the ack
	delivery := p.read(message)
	receipt, err := p.worker.ledger.Receive(ctx, p.account.Account(), delivery)
	if err != nil {
		return head{}, fmt.Errorf("store message %q: %w", message.ID, err)
	}
	if receipt.New {
		p.result.Stored++
	} else {
		p.result.Redelivered++
	}
	p.applier.add()
	p.status.received(message.Count, receipt.New)
	p.log.Log(ctx, p.receiptLevel, "stored a message", "message_id", message.ID, "number", receipt.Number, "new", receipt.New, "cl_trid", message.ClTRID)
	return head{id: message.ID, count: message.Count, substance: delivery.Substance, number: receipt.Number}, nil
}

// read interprets a message. One that trips a bug must not block the queue.
func (p *poller) read(message *eppclient.Message) (delivery registrar.Delivery) {
	tree := message.Root
	if message.ParseError != nil {
		tree = nil
	}
	err := shield(p.log, func() error {
		delivery = interpret.ReadTree(message.Raw, tree, interpret.Options{Zone: p.account.TimeZone, Classifier: p.worker.classifier})
		return nil
	})
	if err == nil {
		return delivery
	}
	digest := sha256.Sum256(message.Raw)
	return registrar.Delivery{
		Frame: message.Raw, Identity: digest, Substance: digest,
		Masked: []byte(secret.Mask), // nothing has searched the frame for secrets
		Message: registrar.Message{
			ID: message.ID, Type: "unreadable", Problem: "reading the frame caused an internal error",
			Events: []registrar.Event{{Kind: registrar.KindUnknown}},
		},
	}
}
