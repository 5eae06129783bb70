package poll

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// receive stores a message durably. All else is left to the applier.
func (p *poller) receive(ctx context.Context, message *eppclient.Message) error {
	now := time.Now()
	if p.previous != nil && p.failures == 0 && message.Count != 1 {
		p.pool.ExpectCommand(ctx, now.Sub(p.receivedAt)) // the next message's ack, at the pace so far
	}
	p.receivedAt = now

	number, err := p.worker.ingester.Receive(ctx, p.account.Account(), message.Raw)
	if err != nil {
		return fmt.Errorf("message %q: %w", message.ID, err)
	}
	p.received++
	p.status.polled(max(message.Count, 1))
	p.applier.add(stored{number, message})
	return nil
}

// repeats reports whether the queue has not moved since the previous message. The id
// alone does not tell, as registries reuse ids; and the date may be that of delivery.
func (p *poller) repeats(message *eppclient.Message) bool {
	return p.previous != nil && message.ID == p.previous.ID && message.Count >= p.previous.Count &&
		p.applier.interpret(message).Substance == p.applier.interpret(p.previous).Substance
}

// stuckError reports a message that is stored but has not left the queue.
type stuckError struct {
	id     string
	count  int
	number registrar.MessageNumber
}

func (e *stuckError) Error() string {
	if e.id == "" {
		return fmt.Sprintf("the message stored as number %d has no id, so it cannot be acknowledged", e.number)
	}
	return fmt.Sprintf("message %q is still at the head of the queue after its ack", e.id)
}

// describeStuck returns a stuckError, or why it cannot find the message in the inbox.
func (p *poller) describeStuck(ctx context.Context, message *eppclient.Message) error {
	if err := p.applier.flush(ctx); err != nil {
		return err
	}
	identity := p.applier.interpret(message).Identity
	numbers, err := p.worker.store.MessageNumbers(ctx, p.account.Name, identity)
	if err != nil {
		return err
	}
	return &stuckError{id: message.ID, count: message.Count, number: numbers[identity]}
}
