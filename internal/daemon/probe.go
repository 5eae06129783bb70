package daemon

import (
	"context"
	"errors"
	"time"

	"golang.org/x/sync/singleflight"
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

	flight singleflight.Group
	// The latest answer. Only the call in flight touches it.
	at    time.Time
	value T
	err   error
}

func (p *probe[T]) get() (none T, _ error) {
	select {
	case answer := <-p.flight.DoChan("", p.answer):
		return answer.Val.(T), answer.Err
	case <-time.After(probeWait):
		return none, errNoAnswer
	}
}

func (p *probe[T]) answer() (any, error) {
	if time.Since(p.at) >= p.reuse {
		ctx, cancel := context.WithTimeout(context.Background(), probeLimit)
		defer cancel()
		p.value, p.err = p.ask(ctx)
		p.at = time.Now()
	}
	return p.value, p.err
}

// reachability probes a service that only has to answer.
func reachability(reuse time.Duration, ping func(context.Context) error) func() error {
	p := &probe[struct{}]{reuse: reuse, ask: func(ctx context.Context) (struct{}, error) { return struct{}{}, ping(ctx) }}
	return func() error {
		_, err := p.get()
		return err
	}
}
