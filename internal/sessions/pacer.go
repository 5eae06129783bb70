package sessions

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// headroom keeps the pace a little under the limit, since the network bunches commands up.
	headroom = 1.02
	// bookingSpan is the most time that a process books at once, at rates that fit
	// several commands into it. It is also how long a turn may lie unused.
	bookingSpan = 50 * time.Millisecond
	// bookingLead is ample time for a booking.
	bookingLead = 5 * time.Millisecond
	// negligible is a wait that is skipped, since the shortest sleep takes ten times as long.
	negligible = 100 * time.Microsecond
	// maxOversleep is how late a command may wake and still use its turn.
	maxOversleep = 100 * time.Millisecond
)

// pacer spaces an account's commands evenly, in turns booked in the database.
type pacer struct {
	store    *store.Store
	registry registrar.Registry
	interval time.Duration // between commands; zero is no limit

	booking chan struct{} // a mutex that a context can interrupt
	next    time.Time     // of the first unused turn
	left    int           // unused turns
	used    int           // turns of the last booking that were used
}

func newPacer(db *store.Store, registry registrar.Registry, perSecond float64) *pacer {
	p := &pacer{store: db, registry: registry, booking: make(chan struct{}, 1)}
	if perSecond > 0 {
		p.interval = time.Duration(min(headroom/perSecond, 24*60*60) * float64(time.Second))
	}
	return p
}

// wait returns when one command may be sent.
func (p *pacer) wait(ctx context.Context) error {
	for p.interval > 0 {
		turn, err := p.take(ctx)
		if early := time.Until(turn); err == nil && early > negligible {
			err = retry.Sleep(ctx, early)
		}
		// A process that was frozen must not send in what is now others' time.
		if err != nil || time.Since(turn) <= maxOversleep {
			return err
		}
	}
	return nil
}

func (p *pacer) take(ctx context.Context) (time.Time, error) {
	select {
	case p.booking <- struct{}{}:
		defer func() { <-p.booking }()
	case <-ctx.Done():
		return time.Time{}, context.Cause(ctx)
	}
	if p.exhaustedAt(time.Now()) {
		if err := p.book(ctx); err != nil {
			return time.Time{}, err
		}
	}
	turn := p.next
	p.next, p.left, p.used = turn.Add(p.interval), p.left-1, p.used+1
	return turn, nil
}

// exhaustedAt drops the turns that will have lain unused for too long by then, and reports whether none is left.
func (p *pacer) exhaustedAt(then time.Time) bool {
	if stale := then.Sub(p.next) - bookingSpan; p.left > 0 && stale > 0 {
		missed := int(stale/p.interval) + 1
		p.next, p.left = p.next.Add(time.Duration(missed)*p.interval), p.left-missed
	}
	return p.left <= 0
}

// book follows demand, since unused turns are lost to every process.
func (p *pacer) book(ctx context.Context) error {
	turns := max(1, min(p.used+p.used/4+1, int(bookingSpan/p.interval)))
	wait, err := p.store.BookAirtime(ctx, p.registry, time.Duration(turns)*p.interval)
	if err == nil {
		p.next, p.left, p.used = time.Now().Add(wait), turns, 0
	}
	return err
}

// ExpectCommand says that a command will be ready in about so long. Its turn is
// booked shortly before, in the background.
func (p *Pool) ExpectCommand(ctx context.Context, in time.Duration) {
	if in > bookingLead {
		time.AfterFunc(in-bookingLead, func() { p.pacer.bookAhead(ctx) })
	} else {
		p.pacer.bookAhead(ctx)
	}
}

func (p *pacer) bookAhead(ctx context.Context) {
	select {
	case p.booking <- struct{}{}:
	default:
		return // someone is booking already
	}
	if p.interval == 0 || !p.exhaustedAt(time.Now().Add(2*bookingLead)) {
		<-p.booking
		return
	}
	go func() {
		defer func() { <-p.booking }()
		_ = p.book(ctx) // the command books again, and reports the error
	}()
}
