package daemon

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	// probeWait is the longest that a scrape or a health check waits.
	probeWait = 2 * time.Second
	// probeLimit ends a request that its callers no longer wait for.
	probeLimit = 10 * time.Second
)

var errNoAnswer = errors.New("no answer within " + probeWait.String())

// A probe asks another service for callers that must not hang, however many they
// are and even if the service hangs. One request runs at a time, and its answer
// is reused for a while.
type probe[T any] struct {
	ask   func(context.Context) (T, error)
	reuse time.Duration

	mu     sync.Mutex
	latest *answer[T]
}

type answer[T any] struct {
	arrived chan struct{} // closed once the rest is set
	at      time.Time
	value   T
	err     error
}

func (p *probe[T]) get() (T, error) {
	a := p.current()
	select {
	case <-a.arrived:
		return a.value, a.err
	case <-time.After(probeWait):
		var none T
		return none, errNoAnswer
	}
}

func (p *probe[T]) current() *answer[T] {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.latest == nil || p.latest.olderThan(p.reuse) {
		a := &answer[T]{arrived: make(chan struct{})}
		p.latest = a
		go func() {
			defer close(a.arrived)
			ctx, cancel := context.WithTimeout(context.Background(), probeLimit)
			defer cancel()
			a.value, a.err = p.ask(ctx)
			a.at = time.Now()
		}()
	}
	return p.latest
}

func (a *answer[T]) olderThan(age time.Duration) bool {
	select {
	case <-a.arrived:
		return time.Since(a.at) >= age
	default:
		return false
	}
}

// reachability probes a service that only has to answer.
func reachability(reuse time.Duration, ping func(context.Context) error) func() error {
	p := &probe[struct{}]{reuse: reuse, ask: func(ctx context.Context) (struct{}, error) { return struct{}{}, ping(ctx) }}
	return func() error {
		_, err := p.get()
		return err
	}
}
