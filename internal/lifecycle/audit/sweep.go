package audit

import (
	"context"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	pageSize = 500
	// Answers are recorded in batches of at most batchSize, gathered for at most batchWait.
	batchSize = 200
	batchWait = 500 * time.Millisecond
	// maintenanceRecheck is how often a sweep checks whether a maintenance window has begun.
	maintenanceRecheck = time.Second
	// troubleStreak is how many lookups in a row may fail with a temporary error before
	// the audit pauses.
	troubleStreak = 50
)

// halt says why a sweep ended. The zero value means that it ran out of time.
type halt struct {
	exhausted bool // the pass has no object left
	obstacle  string
}

// sweep looks objects up while it records the earlier answers, so that no session
// waits for the database. Answers are recorded in the order of the lookups, which
// lets one bookmark say what is done.
func (s *shift) sweep(ctx context.Context, length time.Duration) (halt, error) {
	// When the shift ends, running lookups may finish: cancelling one would close its session.
	open, closeShift := context.WithTimeout(ctx, length)
	defer closeShift()
	var (
		visits  = make(chan *visit, 2*batchSize)
		audit   = s.audit
		end     halt
		sending errgroup.Group
	)
	sending.Go(func() (err error) {
		defer close(visits)
		end, err = s.send(ctx, open.Done(), audit, visits)
		return err
	})
	early, err := s.receive(ctx, visits)
	closeShift()
	if sendErr := sending.Wait(); err == nil {
		err = sendErr
	}
	if early != nil {
		end = *early
	}
	return end, err
}

// send starts a lookup for each object that the audit has left, until closed is closed.
func (e *Engine) send(ctx context.Context, closed <-chan struct{}, audit store.Audit, visits chan<- *visit) (halt, error) {
	nextPage := e.store.UncheckedObjects
	if audit.State == registrar.AuditConfirming {
		nextPage = e.store.SeeminglyGoneObjects
	}
	var lookups errgroup.Group
	lookups.SetLimit(2 * e.pool.Size())   // so that each session has its next lookup waiting
	defer func() { _ = lookups.Wait() }() // each visit keeps its own error

	var recheckAt time.Time
	for after := audit.Bookmark; ; {
		page, err := nextPage(ctx, audit, after, pageSize)
		if err != nil || len(page) == 0 {
			return halt{exhausted: err == nil}, err
		}
		for _, object := range page {
			if time.Now().After(recheckAt) {
				if window, err := e.maintenance(ctx); err != nil || window != "" {
					return halt{obstacle: window}, err
				}
				recheckAt = time.Now().Add(maintenanceRecheck)
			}
			v := &visit{object: object, done: make(chan struct{})}
			if isClosed(closed) {
				return halt{}, nil
			}
			select {
			case visits <- v:
				lookups.Go(func() error { e.lookUp(ctx, v); return nil })
			case <-closed:
				return halt{}, nil
			}
			after.CheckedAt, after.ObjectID = object.CheckedAt, object.ID
		}
	}
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// receive records visits as they finish. It returns a halt if it stopped before the last.
func (s *shift) receive(ctx context.Context, visits <-chan *visit) (*halt, error) {
	var (
		batch  []*visit
		began  = time.Now()
		streak int
	)
	for v := range visits {
		<-v.done
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if v.unreachable() {
			return &halt{obstacle: v.failure()}, s.record(ctx, batch)
		}
		batch = append(batch, v)
		streak++
		if !v.worthRepeating() {
			streak = 0
		} else if streak == troubleStreak {
			return &halt{obstacle: fmt.Sprintf("%d lookups in a row failed, the last with: %s", streak, v.failure())}, s.record(ctx, batch)
		}
		if len(batch) < batchSize && time.Since(began) < batchWait {
			continue
		}
		if err := s.record(ctx, batch); err != nil || s.doomed() {
			return &halt{}, err
		}
		batch, began = nil, time.Now()
	}
	return nil, s.record(ctx, batch)
}
