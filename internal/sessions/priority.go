package sessions

import (
	"slices"
	"time"
)

// Priority orders those who wait for a session. None of them starves.
type Priority int

// The priorities, highest first.
const (
	// Urgent is for a single command that a person or a deadline waits for.
	Urgent Priority = iota
	// Poll is the poller's.
	Poll
	// Bulk is for sweeps.
	Bulk

	priorities = iota
)

func (p Priority) String() string { return [priorities]string{"urgent", "poll", "bulk"}[p] }

// patience is how long another process may keep a busy session that is wanted at
// this priority. A hand-over costs a logout and a login, so each must be worth it.
func (p Priority) patience() time.Duration {
	return [priorities]time.Duration{200 * time.Millisecond, time.Second, 3 * time.Second}[p]
}

// maxPassedOver is how often a priority gives way to others before it is served.
const maxPassedOver = 4

type waiter struct {
	priority Priority
	granted  chan grant // has room for its one grant
}

type grant struct {
	slot *slot
	err  error
}

// line holds the waiters of one pool.
type line struct {
	waiting    [priorities][]*waiter
	passedOver [priorities]int
}

func (l *line) join(w *waiter) { l.waiting[w.priority] = append(l.waiting[w.priority], w) }

// leave reports whether w was still waiting.
func (l *line) leave(w *waiter) bool {
	i := slices.Index(l.waiting[w.priority], w)
	if i >= 0 {
		l.waiting[w.priority] = slices.Delete(l.waiting[w.priority], i, i+1)
	}
	return i >= 0
}

func (l *line) len() (n int) {
	for _, waiters := range l.waiting {
		n += len(waiters)
	}
	return n
}

// highest returns the highest priority that waits, if any does.
func (l *line) highest() (Priority, bool) {
	i := slices.IndexFunc(l.waiting[:], func(waiters []*waiter) bool { return len(waiters) > 0 })
	return Priority(i), i >= 0
}

// next removes and returns the waiter whose turn it is, or nil.
func (l *line) next() *waiter {
	turn, ok := l.highest()
	if !ok {
		return nil
	}
	for p, highest := turn+1, turn; p < priorities; p++ {
		if len(l.waiting[p]) == 0 {
			continue
		}
		l.passedOver[p]++
		if l.passedOver[p] > maxPassedOver && turn == highest {
			turn = p
		}
	}
	l.passedOver[turn] = 0
	w := l.waiting[turn][0]
	l.leave(w)
	return w
}

func (l *line) failAll(err error) {
	for w := l.next(); w != nil; w = l.next() {
		w.granted <- grant{err: err}
	}
}
