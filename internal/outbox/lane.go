package outbox

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/store"
)

// A turn's sending and recording end before its lease does. The clock runs on in
// a frozen process, so one that thaws finds its turn over and sends nothing.
const (
	sendTimeout   = 10 * time.Second
	recordTimeout = 4 * time.Second
	leaseTerm     = sendTimeout + recordTimeout + time.Second
	// shutdownGrace lets a message in flight arrive, so that it is not sent again.
	shutdownGrace = 3 * time.Second
	// maxPause bounds what a Retry-After header can ask for.
	maxPause = time.Hour
)

// A courier delivers to one destination.
type courier interface {
	// due reports whether anything waits. It spares an idle lane the lease.
	due(context.Context) (bool, error)
	// deliver sends a few things and records how each went.
	deliver(context.Context) (store.LaneRest, error)
}

// lane gives a courier its turns.
type lane struct {
	name    string
	courier courier
	store   *store.Store
	poll    time.Duration
	nudged  chan struct{}
	trouble troubleLog
}

func (o *Outbox) newLane(name string, courier courier) *lane {
	return &lane{
		name: name, courier: courier, store: o.options.Store, poll: o.options.PollInterval,
		nudged:  make(chan struct{}, 1),
		trouble: troubleLog{log: o.options.Logger.With("destination", name)},
	}
}

// nudge makes lanes look for work now.
func nudge(lanes []*lane) {
	for _, lane := range lanes {
		select {
		case lane.nudged <- struct{}{}:
		default:
		}
	}
}

func (l *lane) run(ctx context.Context) {
	for ctx.Err() == nil {
		wait, idle, err := l.turn(ctx)
		l.trouble.report(ctx, err)
		if idle {
			sleep(ctx, l.poll, l.nudged)
		} else {
			sleep(ctx, wait, nil)
		}
	}
}

func (l *lane) flush(ctx context.Context) error {
	for ctx.Err() == nil {
		wait, idle, err := l.turn(ctx)
		if idle || err != nil && pauseAskedBy(err) == 0 {
			return err
		}
		sleep(ctx, wait, nil)
	}
	return ctx.Err()
}

// turn delivers once if it can, and says how long to wait before the next turn.
func (l *lane) turn(ctx context.Context) (wait time.Duration, idle bool, _ error) {
	// Another replica may end its turn long before its lease.
	const busyPoll = 200 * time.Millisecond

	if due, err := l.courier.due(ctx); err != nil || !due {
		return 0, true, err
	}
	sending, cancel := context.WithTimeout(context.WithoutCancel(ctx), sendTimeout)
	defer cancel()
	defer context.AfterFunc(ctx, func() { time.AfterFunc(shutdownGrace, cancel) })()

	lease, busyFor, err := l.store.LeaseLane(sending, l.name, leaseTerm)
	if err != nil || busyFor > 0 {
		return min(busyFor, busyPoll), err != nil, err
	}
	rest, err := l.courier.deliver(sending)
	rest.Pause = max(rest.Pause, pauseAskedBy(err))
	if err != nil {
		wait = busyPoll
	}
	return wait, false, errors.Join(err, record(ctx, func(ctx context.Context) error {
		return l.store.ReleaseLane(ctx, lease, rest)
	}))
}

// record writes down what has happened, even if the turn's time is up.
func record(ctx context.Context, write func(context.Context) error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), recordTimeout)
	defer cancel()
	return write(ctx)
}

// pauseAskedBy returns zero unless err is a rate limit.
func pauseAskedBy(err error) time.Duration {
	if limited, ok := errors.AsType[*destination.RateLimitError](err); ok {
		return min(max(limited.RetryAfter, time.Second), maxPause)
	}
	return 0
}

func sleep(ctx context.Context, duration time.Duration, nudged <-chan struct{}) {
	select {
	case <-ctx.Done():
	case <-nudged:
	case <-time.After(duration):
	}
}

// troubleLog keeps an outage from flooding the log.
type troubleLog struct {
	log      *slog.Logger
	loggedAt time.Time
}

func (t *troubleLog) report(ctx context.Context, err error) {
	if err != nil && ctx.Err() == nil && time.Since(t.loggedAt) > 30*time.Second {
		t.loggedAt = time.Now()
		t.log.WarnContext(ctx, "delivery failed and will be tried again", "error", err)
	}
}
