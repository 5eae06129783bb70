package sessions

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
)

// fairTurn is how long a borrower who watches [Wanted] may keep others waiting.
const fairTurn = 100 * time.Millisecond

// loan is one use of a session.
type loan struct {
	slot  *slot
	began time.Time
	admit func(context.Context) error
}

type loanKey struct{}

// LendForTransform lends a session that can change objects. Only package command may
// call it, which a lint rule checks. Admit, if set, can stop each frame just before it is written.
func (p *Pool) LendForTransform(ctx context.Context, priority Priority, admit func(context.Context) error,
	work func(context.Context, profile.Session) error,
) error {
	return p.lend(ctx, priority, admit, func(ctx context.Context, s *slot) error {
		return work(ctx, profile.Session{Session: s.session, Setup: s.setup})
	})
}

func (p *Pool) lend(ctx context.Context, priority Priority, admit func(context.Context) error, work func(context.Context, *slot) error) (err error) {
	asked := time.Now()
	s, err := p.acquire(ctx, priority)
	if err != nil {
		return notSent(unavailableError{err})
	}
	l := &loan{slot: s, began: time.Now(), admit: admit}
	p.metrics.waited(priority, l.began.Sub(asked))
	s.loan.Store(l)
	defer func() { p.takeBack(l, err) }() // even after a panic
	return work(context.WithValue(ctx, loanKey{}, l), s)
}

func (p *Pool) takeBack(l *loan, err error) {
	s := l.slot
	s.loan.Store(nil)
	if sent := s.lastSent.Load(); sent.After(l.began) {
		p.metrics.answered(err, time.Since(*sent))
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	switch {
	case eppclient.CodeOf(err) >= eppclient.CodeCommandFailedClosing && !s.session.Usable():
		p.backOff(err)
	case !s.proven && s.session.Usable():
		s.proven, p.failures = true, 0
	}
	p.shelve(s)
}

// Wanted reports whether the work that got ctx from [Pool.Do] should return,
// because someone in this process or another waits for its session.
func Wanted(ctx context.Context) bool {
	l, ok := ctx.Value(loanKey{}).(*loan)
	if !ok {
		return false
	}
	p := l.slot.pool
	p.mu.Lock()
	defer p.mu.Unlock()
	highest, waiting := p.line.highest()
	return p.closed || l.slot.recalled || waiting && (highest == Urgent || time.Since(l.began) > fairTurn)
}
