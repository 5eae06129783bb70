package sessions

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// shortBackoff is the longest backoff that a caller sits out instead of failing.
	shortBackoff = 2 * time.Second
	// longWait is when a wait for a session is worth a line in the log.
	longWait = 20 * time.Second
)

// Pool lends the sessions of one account. It is safe for concurrent use.
type Pool struct {
	set     *Set
	account *config.Registry
	login   store.Login
	trace   bool
	log     *slog.Logger
	metrics poolMetrics
	pacer   *pacer
	prober  *prober // if set, it connects in the pool's place

	warned sync.Map // of the warnings given

	mu       sync.Mutex
	slots    []*slot // held by this process, in any state
	line     line
	queued   bool // another process has been asked for a session
	closed   bool
	failures int // to connect, in a row
	failure  error
	retryAt  time.Time
	// refusedUntil stands in for the record of a refused login that the database could not take.
	refusedUntil time.Time
}

// Config returns the account's settings, which must not be changed.
func (p *Pool) Config() *config.Registry { return p.account }

// Logger returns a logger that names the registry.
func (p *Pool) Logger() *slog.Logger { return p.log }

// Size returns how many sessions the account may have, in all processes together.
func (p *Pool) Size() int { return p.account.Sessions }

// Do lends work a session that is logged in, and returns work's error. If there
// is no session to be had, [eppclient.OutcomeOf] the error is "not sent", and
// it has no result code, even if a login was refused.
//
// Work is run again on another session if its own turns out to be logged out or
// closed, so it must be safe to repeat: it can only ask.
// Others wait for the session, so work should deal with one object, or watch
// [Wanted]. It must not keep the session, nor call the pool.
func (p *Pool) Do(ctx context.Context, priority Priority, work func(context.Context, Reader) error) error {
	read := func(ctx context.Context, s *slot) error { return work(ctx, Reader{queries: s.session, slot: s}) }
	for attempt := 1; ; attempt++ {
		// Every idle session may have expired together.
		if err := p.lend(ctx, priority, nil, read); !WasGone(err) || attempt > p.Size() {
			return err
		}
	}
}

// WasGone reports whether a command failed only for its session, without any effect.
func WasGone(err error) bool {
	switch eppclient.OutcomeOf(err) {
	case eppclient.OutcomeRefused:
		return eppclient.CodeOf(err) == eppclient.CodeUseError
	case eppclient.OutcomeNotSent:
		return errors.Is(err, eppclient.ErrClosed)
	default:
		return false
	}
}

func notSent(err error) error { return &eppclient.CommandError{Command: "command", Err: err} }

func (p *Pool) acquire(ctx context.Context, priority Priority) (*slot, error) {
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	w := &waiter{priority: priority, granted: make(chan grant, 1)}
	p.enqueue(w)
	warning := time.AfterFunc(longWait, func() {
		p.log.Warn("still waiting for a session: all are busy, here or in another process", "priority", priority, "sessions", p.Size())
	})
	defer warning.Stop()
	select {
	case g := <-w.granted:
		return g.slot, g.err
	case <-ctx.Done():
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.line.leave(w) {
		if g := <-w.granted; g.slot != nil {
			p.shelve(g.slot)
		}
	}
	return nil, context.Cause(ctx)
}

func (p *Pool) enqueue(w *waiter) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.line.join(w)
	p.dispatch()
}

// dispatch serves the line as far as it can. Like the methods below, it needs p.mu.
func (p *Pool) dispatch() {
	// The oldest slots come first, so that spare ones stay idle and are given up.
	for _, s := range p.slots {
		if s.state != idle {
			continue
		}
		if !s.session.Usable() {
			s.retire()
		} else if w := p.line.next(); w != nil {
			s.state = lent
			w.granted <- grant{slot: s}
		}
	}
	switch {
	case p.line.len() == 0:
	case p.closed:
		p.line.failAll(ErrClosed)
	case p.count(connecting, lent) == 0 && time.Until(p.retryAt) > shortBackoff:
		p.line.failAll(p.failure)
	case len(p.slots) < p.Size() && !p.queued:
		p.set.wakeBroker()
	}
}

// shelve takes back a slot that was lent or has just connected.
func (p *Pool) shelve(s *slot) {
	s.state, s.idleSince = idle, time.Now()
	if p.closed || s.recalled {
		s.retire()
	}
	p.dispatch()
}

func (p *Pool) count(states ...slotState) (n int) {
	for _, s := range p.slots {
		if slices.Contains(states, s.state) {
			n++
		}
	}
	return n
}

// backOff holds back new connections after a failure.
func (p *Pool) backOff(err error) {
	limit := time.Minute
	if eppclient.CodeOf(err) == eppclient.CodeAuthenticationErrorClosing {
		limit = 10 * time.Minute // it may mean a wrong password
	}
	p.failures++
	p.failure, p.retryAt = err, time.Now().Add(retry.Backoff(p.failures, p.set.timing.firstBackoff, limit))
}

// failUnlessServed tells the waiters of a failure, unless an open session will get to them.
func (p *Pool) failUnlessServed(err error) {
	if p.count(connecting, idle, lent) == 0 {
		p.line.failAll(err)
	}
}

func (p *Pool) close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.closed = true
	for _, s := range p.slots {
		switch s.state {
		case idle:
			s.retire()
		case connecting:
			s.giveUp(ErrClosed)
		case lent, retiring:
		}
	}
	p.dispatch()
}
