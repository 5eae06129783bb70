package poll

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"sort"
	"sync"
	"sync/atomic"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
)

// stored is a message whose frame is in the database.
type stored struct {
	number  registrar.MessageNumber
	message *eppclient.Message
}

// weight is one for an ordinary message, and more for one that takes more memory.
func (s stored) weight() int64 { return 1 + int64(len(s.message.Raw))/(4<<10) }

// backlog is the messages that a poller has stored and that wait to be applied.
// The database has them too: this saves fetching and parsing them again.
type backlog struct {
	ingester Ingester
	account  registrar.Account
	status   *status
	log      *slog.Logger
	// receiptLevel is that of the line for each message. A drain reports totals instead.
	receiptLevel slog.Level

	weight atomic.Int64

	arriving sync.Mutex // never held for long, as the poller takes it
	unread   []stored

	working     sync.Mutex // held for a whole batch, and guards the rest
	waiting     []stored
	readings    ingest.Readings
	dropped     map[registrar.MessageNumber]bool
	redelivered int
}

func newBacklog(inbox Ingester, account registrar.Account, status *status, receiptLevel slog.Level) *backlog {
	return &backlog{
		ingester: inbox, account: account, status: status, log: status.log, receiptLevel: receiptLevel,
		readings: ingest.Readings{}, dropped: map[registrar.MessageNumber]bool{},
	}
}

func (b *backlog) push(message stored) {
	b.arriving.Lock()
	defer b.arriving.Unlock()
	b.unread = append(b.unread, message)
	b.weight.Add(message.weight())
}

// lag is the weight of all that waits: in effect, how many messages.
func (b *backlog) lag() int64 { return b.weight.Load() }

// read interprets what has come since it last did, and reports whether any of that may start a hold.
func (b *backlog) read() (legal bool) {
	b.working.Lock()
	defer b.working.Unlock()
	b.arriving.Lock()
	unread := b.unread
	b.unread = nil
	b.arriving.Unlock()

	for _, next := range unread {
		b.log.Log(context.Background(), b.receiptLevel, "stored a message", "message_id", next.message.ID, "cl_trid", next.message.ClTRID)
		delivery := b.interpret(next.message)
		b.readings[next.number] = delivery
		legal = legal || delivery.Message.MayStartHold()
	}
	b.waiting = append(b.waiting, unread...)
	return legal
}

func (b *backlog) interpret(message *eppclient.Message) registrar.Delivery {
	if message.ParseError != nil {
		return b.ingester.Read(b.account, message.Raw, nil)
	}
	return b.ingester.Read(b.account, message.Raw, message.Root)
}

// apply applies one batch, and reports whether it may have left some.
func (b *backlog) apply(ctx context.Context) (more bool, err error) {
	b.read()
	b.working.Lock()
	defer b.working.Unlock()

	var progress ingest.Progress
	err = shield(b.log, func() (err error) {
		progress, err = b.ingester.ApplyPending(ctx, b.account, b.readings)
		return err
	})
	for _, number := range progress.Redelivered {
		b.dropped[number] = true // perhaps before we have read it
	}
	// After a whole, short batch nothing is left in the database, whoever applied it.
	done := len(b.waiting)
	if err != nil || progress.More {
		done = sort.Search(done, func(i int) bool { return b.waiting[i].number > progress.Through })
	}
	b.settle(done)
	if err != nil {
		return false, fmt.Errorf("apply stored messages: %w", err)
	}
	return progress.More, nil
}

// settle forgets the oldest so many. Those that someone else has applied, ahead
// of a decision, count as new.
func (b *backlog) settle(count int) {
	repeats := 0
	for _, done := range b.waiting[:count] {
		if b.dropped[done.number] {
			repeats++
			b.log.Info("dropped a message that was stored before", "message_id", done.message.ID)
		}
		delete(b.dropped, done.number)
		delete(b.readings, done.number)
		b.weight.Add(-done.weight())
	}
	b.waiting = slices.Delete(b.waiting, 0, count)
	b.redelivered += repeats
	b.status.applied(count-repeats, repeats)
}

// flush applies all that waits.
func (b *backlog) flush(ctx context.Context) error {
	for {
		if more, err := b.apply(ctx); err != nil || !more {
			return err
		}
	}
}
