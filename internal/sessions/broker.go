package sessions

import (
	"context"
	"crypto/rand"
	"errors"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/store"
)

const (
	// askingRound and holdingRound are the times between rounds while the set
	// waits for a session, and while it only has some that others may want.
	askingRound  = 50 * time.Millisecond
	holdingRound = 200 * time.Millisecond
	// requestLifetime is how long a request outlives a process that died or froze.
	requestLifetime = 2 * time.Second
	// linger tells an idle session from one that is between two commands of a sweep.
	linger = 100 * time.Millisecond
)

// broker moves slots between this process and the others. A round costs one or
// two queries, however many accounts there are.
type broker struct {
	*Set
	published bool // the database may hold requests of ours
}

func (b *broker) run() {
	for b.running.Err() == nil {
		var next <-chan time.Time
		if holding, asking := b.activity(); holding || asking || b.published {
			b.round(b.running)
			next = time.After(holdingRound)
			if asking {
				next = time.After(askingRound)
			}
		}
		select {
		case <-next:
		case <-b.wake:
		case <-b.running.Done():
		}
	}
	if b.published {
		b.round(context.Background()) // withdraws them
	}
}

func (b *broker) activity() (holding, asking bool) {
	for _, p := range b.pools {
		p.mu.Lock()
		holding = holding || len(p.slots) > 0
		asking = asking || p.line.len() > 0 && len(p.slots) < p.Size()
		p.mu.Unlock()
	}
	return holding, asking
}

func (b *broker) round(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, bookkeepingTimeout)
	defer cancel()
	all, err := b.store.SessionRequests(ctx)
	var ours []store.SessionRequest
	for name, p := range b.pools {
		var request *store.SessionRequest
		if err == nil {
			requests := slices.DeleteFunc(slices.Clone(all), func(r store.SessionRequest) bool { return r.Registry != name })
			p.makeRoom(requests)
			request, err = p.grow(ctx, requests)
		}
		p.mu.Lock()
		p.queued = request != nil
		if p.queued {
			ours = append(ours, *request)
		} else if err != nil {
			p.failUnlessServed(err)
		}
		p.mu.Unlock()
	}
	if err == nil && (len(ours) > 0 || b.published) {
		err = b.store.RequestSessions(ctx, b.process, ours, requestLifetime)
	}
	b.published = len(ours) > 0
	if err != nil && b.running.Err() == nil {
		b.log.Debug("cannot share sessions with other processes", "error", err)
	}
}

// makeRoom gives up one session if another process has a better claim to it.
func (p *Pool) makeRoom(requests []store.SessionRequest) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if slices.ContainsFunc(p.slots, func(s *slot) bool { return s.recalled || s.state == retiring }) {
		return // room is being made
	}
	for _, request := range requests {
		if request.Process == p.set.process {
			continue
		}
		if s := p.spare(request); s != nil {
			p.log.Debug("handing a session to another process")
			s.recalled = true
			if s.state == idle {
				s.retire()
			}
			return
		}
	}
}

// spare returns the slot to give up for a request: an idle one, or else a busy
// one that has had its turn, if the asker has none or far fewer.
func (p *Pool) spare(request store.SessionRequest) *slot {
	priority := min(max(Priority(request.Priority), Urgent), Bulk)
	deserved := request.Held == 0 || request.Held+1 < len(p.slots)
	var busy *slot
	for _, s := range p.slots {
		switch {
		case s.state == idle && time.Since(s.idleSince) >= linger:
			return s
		case s.state != connecting && deserved && time.Since(s.openedAt) >= priority.patience():
			busy = s
		}
	}
	return busy
}

// grow claims free slots for those who wait. If that is not enough, it returns
// the request to put to the other processes.
func (p *Pool) grow(ctx context.Context, requests []store.SessionRequest) (*store.SessionRequest, error) {
	for number := 0; ; number++ {
		request := p.need()
		if request == nil || number == p.Size() || !p.firstInLine(*request, requests) {
			return request, nil
		}
		claim := store.SlotClaim{Registry: p.account.Name, Slot: number, ID: rand.Text()}
		lock, err := p.set.locker.TryLock(ctx, claim.LockName())
		switch {
		case errors.Is(err, store.ErrLocked):
		case err != nil:
			return nil, err
		case !p.open(claim, lock):
			lock.Release()
		}
	}
}

// need returns the pool's wish for one more session, or nil.
func (p *Pool) need() *store.SessionRequest {
	p.mu.Lock()
	defer p.mu.Unlock()
	opening := p.count(connecting)
	// Until one login has worked there is no second: wrong passwords lock accounts.
	unproven := opening > 0 && p.count(idle, lent) == 0
	if p.line.len() <= opening || len(p.slots) >= p.Size() || unproven || time.Now().Before(p.retryAt) {
		return nil
	}
	highest, _ := p.line.highest()
	return &store.SessionRequest{Registry: p.account.Name, Priority: int(highest), Held: len(p.slots)}
}

// firstInLine reports whether a free slot is ours to take. It goes to the process
// that has the fewest, and among equals to the one that asked first.
func (p *Pool) firstInLine(ours store.SessionRequest, oldestFirst []store.SessionRequest) bool {
	older := true
	for _, other := range oldestFirst {
		switch {
		case other.Process == p.set.process:
			older = other.Held != ours.Held
		case other.Held < ours.Held, other.Held == ours.Held && older:
			return false
		}
	}
	return true
}
