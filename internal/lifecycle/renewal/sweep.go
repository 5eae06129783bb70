package renewal

import (
	"cmp"
	"context"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// pageSize is large, since sessions idle while one page ends and the next begins.
	pageSize = 10_000
	// maxBatch is how many objects share a pair of transactions.
	maxBatch = 12
	// shiftLength is how long one call goes on taking up new batches.
	shiftLength = 5 * time.Minute
)

// sweep is one shift of a run.
type sweep struct {
	*Engine
	id     registrar.RenewalRunID
	dry    bool
	ends   time.Time
	report func(registrar.Progress)

	mu     sync.Mutex
	run    store.RenewalRun
	losses losses
}

// WorkOn carries a run forward for some minutes. Outcomes are committed batch by
// batch, so that another call resumes where this one stopped.
func (e Engine) WorkOn(ctx context.Context, id registrar.RenewalRunID, report func(registrar.Progress)) (registrar.Shift, error) {
	run, err := e.Store.RenewalRun(ctx, id)
	if err == nil {
		e.policy, err = policyOf(ctx, e.Store, e.registry)
	}
	if err != nil {
		return registrar.Shift{}, err
	}
	s := &sweep{Engine: &e, id: id, dry: run.DryRun, ends: time.Now().Add(shiftLength), report: report, run: run}
	shift, err := s.workOnPages(ctx)
	if err == nil && shift.MaintenanceUntil.IsZero() {
		err = s.settleLosses(ctx)
	}
	return shift, err
}

func (s *sweep) workOnPages(ctx context.Context) (registrar.Shift, error) {
	for after := 0; time.Now().Before(s.ends); {
		// No page is larger than what is left of the cap, so the soonest expiries get it.
		room := min(s.registry.Renewal.MaxPerRun-s.run.Counted, pageSize)
		if room <= 0 || s.stopped() {
			return registrar.Shift{Finished: true}, nil
		}
		page, err := s.Store.OpenRenewalItems(ctx, s.id, after, room)
		if err != nil || len(page) == 0 {
			return registrar.Shift{Finished: err == nil}, err
		}
		if until, err := s.workOnPage(ctx, page); err != nil || !until.IsZero() {
			return registrar.Shift{MaintenanceUntil: until}, err
		}
		after = page[len(page)-1].Position
	}
	return registrar.Shift{}, nil
}

// workOnPage works on batches side by side. A failure starts no more of them and
// cuts none short: that would lose replies.
func (s *sweep) workOnPage(ctx context.Context, page []registrar.RenewalItem) (maintenanceUntil time.Time, _ error) {
	// Twice the sessions, as the database is written without one in hand.
	width := 2 * s.Pool.Size()
	batches, failed := errgroup.WithContext(ctx)
	batches.SetLimit(width)
	for started := 0; len(page) > 0 && failed.Err() == nil && !s.stopped() && time.Now().Before(s.ends); started++ {
		until, ongoing, err := s.Store.InMaintenance(ctx, s.registry.Name)
		if err != nil || ongoing && !s.dry {
			return until, cmp.Or(batches.Wait(), err)
		}
		batch := page[:batchSize(started, len(page), width, s.registry.CommandsPerSecond)]
		page = page[len(batch):]
		batches.Go(func() error {
			if err := failed.Err(); err != nil {
				return err
			}
			return s.workOnBatch(ctx, batch)
		})
	}
	return time.Time{}, cmp.Or(batches.Wait(), ctx.Err())
}

// batchSize returns how many of the objects left in a page the next batch takes,
// when so many batches have started and width of them run side by side.
func batchSize(started, left, width int, commandsPerSecond float64) int {
	// Smaller towards the page's end, so that no session idles there.
	size := min(left/(2*width), maxBatch)
	if commandsPerSecond > 0 {
		// No look may be more than seconds old at its command.
		size = min(size, int(2*commandsPerSecond)/width)
	}
	// Batches that began alike would all turn to the database at once, and leave every session idle.
	size = min(size, 1+started*size/width)
	return max(size, 1)
}

func (s *sweep) stopped() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.run.Stopped != ""
}

func (s *sweep) stop(why string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.run.Stopped = why
}

// count takes note of items whose outcomes are committed.
func (s *sweep) count(items []registrar.RenewalItem) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, item := range items {
		s.run.Done++
		if item.Counted {
			s.run.Counted++
		}
	}
	s.report(s.run.Progress)
}
