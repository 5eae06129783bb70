package poll

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// head is a stored message as it stood at the head of the queue.
type head struct {
	id                  string
	count               int
	identity, substance registrar.Digest
}

// repeats reports whether the queue has not moved since previous. The id alone
// does not tell, as registries reuse ids; and the date may be that of delivery.
func (h head) repeats(previous head) bool {
	return h.id == previous.id && h.substance == previous.substance && h.count >= previous.count
}

// stuckError reports a message that is stored but has not left the queue.
type stuckError struct {
	head
	number registrar.MessageNumber
}

func (e *stuckError) Error() string {
	if e.id == "" {
		return fmt.Sprintf("the message stored as number %d has no id, so it cannot be acknowledged", e.number)
	}
	return fmt.Sprintf("message %q is still at the head of the queue after its ack", e.id)
}

// stuck returns a stuckError, unless the message cannot be found in the inbox.
func (p *poller) stuck(ctx context.Context, taken head) error {
	if err := p.applier.flush(ctx); err != nil {
		return err
	}
	numbers, err := p.worker.store.MessageNumbers(ctx, p.account.Name, taken.identity)
	if err != nil {
		return err
	}
	return &stuckError{head: taken, number: numbers[taken.identity]}
}

// bulky is the size above which a frame is not kept waiting in memory.
const bulky = 32 << 10

// receive stores a message durably. One that may start a legal hold is also
// applied, so that no decision falls between its ack and its hold.
func (p *poller) receive(ctx context.Context, message *eppclient.Message) (head, error) {
	p.pool.ExpectCommand(ctx) // the ack

	// The reading fills the wait for the disk.
	reading := make(chan registrar.Delivery, 1)
	go func() { reading <- p.read(ctx, message) }()
	number, err := p.worker.ledger.Receive(ctx, p.account.Account(), message.Raw)
	delivery := <-reading
	if err != nil {
		return head{}, fmt.Errorf("message %q: %w", message.ID, err)
	}
	p.received++
	p.applier.add(number, delivery)
	if delivery.Message.MayStartHold() || len(message.Raw) > bulky {
		err = p.applier.flush(ctx)
	}
	return head{id: message.ID, count: message.Count, identity: delivery.Identity, substance: delivery.Substance}, err
}

func (p *poller) read(ctx context.Context, message *eppclient.Message) registrar.Delivery {
	p.status.polled(max(message.Count, 1))
	p.log.Log(ctx, p.receiptLevel, "received a message", "message_id", message.ID, "cl_trid", message.ClTRID)
	tree := message.Root
	if message.ParseError != nil {
		tree = nil
	}
	return p.worker.ledger.Read(p.account.Account(), message.Raw, tree)
}
