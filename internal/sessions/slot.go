package sessions

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

// hangUpDelay lets a registry notice a connection that was dropped without a
// logout, before the slot's next login is counted beside it.
const hangUpDelay = 100 * time.Millisecond

type slotState int

const (
	connecting slotState = iota
	idle
	lent
	retiring
)

// slot is one session, from the claim of its slot to the release.
type slot struct {
	pool    *Pool
	claim   store.SlotClaim
	lock    *store.Lock
	giveUp  context.CancelCauseFunc // stops connecting
	retired chan struct{}

	// These are set before the state first becomes idle.
	session    *eppclient.Session
	setup      *profile.Setup
	loginReply *eppclient.Response

	loan     atomic.Pointer[loan]
	lastSent atomic.Pointer[time.Time]

	// The pool's mutex guards the rest.
	state     slotState
	openedAt  time.Time
	idleSince time.Time
	proven    bool // it has survived a loan
	recalled  bool // another process gets the slot after this loan
}

// open starts a session in a slot whose lock has been taken.
func (p *Pool) open(claim store.SlotClaim, lock *store.Lock) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed {
		return false
	}
	held, lose := context.WithCancelCause(p.set.running)
	unwatch := context.AfterFunc(lock.Context(), func() { lose(context.Cause(lock.Context())) })
	opening, giveUp := context.WithCancelCause(held)
	s := &slot{pool: p, claim: claim, lock: lock, giveUp: giveUp, retired: make(chan struct{})}
	p.slots = append(p.slots, s)
	p.set.slots.Go(func() {
		defer lose(nil)
		defer unwatch()
		defer s.release()
		if s.start(opening) {
			s.serve(held)
		}
	})
	return true
}

// start connects, and tells the pool how that went.
func (s *slot) start(ctx context.Context) bool {
	p := s.pool
	err := s.occupy(ctx)
	if err == nil {
		err = s.connect(ctx)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if err == nil {
		s.openedAt = time.Now()
		p.shelve(s)
		return true
	}
	s.retire()
	if _, atRegistry := errors.AsType[*eppclient.DialError](err); atRegistry && ctx.Err() == nil {
		p.backOff(err)
	}
	p.failUnlessServed(err)
	return false
}

// occupy waits until the slot's previous socket must be closed.
func (s *slot) occupy(ctx context.Context) error {
	set := s.pool.set
	for locked := time.Now(); ; {
		ours, err := set.store.OccupySlot(ctx, s.claim, time.Since(locked) >= set.timing.grace, set.timing.restartGrace)
		if ours || err != nil {
			return err
		}
		if err := retry.Sleep(ctx, holdingRound); err != nil {
			return err
		}
	}
}

// serve keeps the session alive until it retires or ctx ends.
func (s *slot) serve(ctx context.Context) {
	p := s.pool
	p.metrics.open.Inc()
	defer p.metrics.open.Dec()
	// Once the lock is lost someone else may log in, so not even a command under way can finish.
	defer context.AfterFunc(ctx, func() { _ = s.session.Close() })()

	timer := time.NewTimer(p.account.KeepAlive)
	defer timer.Stop()
	for {
		select {
		case <-timer.C:
			timer.Reset(s.keepAlive(ctx))
		case <-s.retired:
			s.logOut(ctx)
			return
		case <-ctx.Done():
			p.log.Warn("closed a session without logging out", "error", context.Cause(ctx))
			return
		}
	}
}

// keepAlive says hello if the session has been silent for long, and returns when to look again.
func (s *slot) keepAlive(ctx context.Context) time.Duration {
	p := s.pool
	if s.takeIfSilent() {
		if _, err := s.session.Hello(ctx); err != nil {
			p.log.Info("an idle session did not answer hello", "error", err)
		}
		p.mu.Lock()
		p.shelve(s)
		p.mu.Unlock()
	}
	if s.session.Usable() {
		// Ends an outage that another process recorded because it was refused a session.
		p.noteReachable(ctx)
	}
	if left := p.account.KeepAlive - time.Since(*s.lastSent.Load()); left > 0 {
		return left
	}
	return p.account.KeepAlive / 4
}

// takeIfSilent borrows the session for a hello. A silent spare one is retired
// instead: it would only keep other processes waiting if this one froze.
func (s *slot) takeIfSilent() bool {
	p := s.pool
	p.mu.Lock()
	defer p.mu.Unlock()
	if s.state != idle || time.Since(*s.lastSent.Load()) < p.account.KeepAlive {
		return false
	}
	if p.count(idle, lent) > 1 {
		s.retire()
		return false
	}
	s.state = lent
	return true
}

// retire needs the pool's mutex.
func (s *slot) retire() {
	s.state = retiring
	select {
	case <-s.retired:
	default:
		close(s.retired)
	}
}

func (s *slot) logOut(ctx context.Context) {
	if err := s.session.Logout(ctx); err != nil {
		s.pool.log.Debug("session ended without a logout", "error", err)
		_ = retry.Sleep(ctx, hangUpDelay)
	}
}

// release frees the slot for any process.
func (s *slot) release() {
	p := s.pool
	if s.session != nil {
		_ = s.session.Close()
	}
	p.mu.Lock()
	s.retire()
	s.recalled = true // a borrower may still hand it back
	p.mu.Unlock()

	if !s.vacate() {
		// The next holder waits out a grace unless it hears that the socket is closed.
		p.set.chores.Go(func() {
			for retry.Sleep(p.set.running, holdingRound) == nil && !s.vacate() {
			}
		})
	}
	s.lock.Release()

	p.mu.Lock()
	defer p.mu.Unlock()
	p.slots = slices.DeleteFunc(p.slots, func(other *slot) bool { return other == s })
	p.dispatch()
}

func (s *slot) vacate() bool {
	ctx, cancel := context.WithTimeout(context.Background(), bookkeepingTimeout)
	defer cancel()
	return s.pool.set.store.VacateSlot(ctx, s.claim) == nil
}

// beforeCommand runs before each frame that the session writes.
func (s *slot) beforeCommand(ctx context.Context) error {
	if err := s.pool.pacer.wait(ctx); err != nil {
		return err
	}
	if l := s.loan.Load(); l != nil && l.admit != nil {
		if err := l.admit(ctx); err != nil {
			return err
		}
	}
	s.lastSent.Store(new(time.Now()))
	s.pool.metrics.sent.Inc()
	return nil
}
