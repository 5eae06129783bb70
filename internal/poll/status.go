package poll

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// saveEvery is how often a status that has changed is written.
const saveEvery = 2 * time.Second

// status keeps an account's metrics and its row in the database, which is
// written on the side so that no message waits for it.
type status struct {
	store   *store.Store
	log     *slog.Logger
	metrics queueMetrics

	mu      sync.Mutex
	current store.RegistryStatus
}

func newStatus(w *Worker, registry registrar.Registry, log *slog.Logger) *status {
	return &status{store: w.store, log: log, metrics: w.metrics.of(registry), current: store.RegistryStatus{Registry: registry}}
}

func (s *status) polled(queued int) {
	s.update(func(current *store.RegistryStatus) { current.LastPollAt, current.QueueCount = time.Now(), queued })
}

func (s *status) applied(fresh, repeated int) {
	s.metrics.fresh.Add(float64(fresh))
	s.metrics.repeated.Add(float64(repeated))
	if fresh > 0 {
		s.update(func(current *store.RegistryStatus) { current.LastMessageAt = time.Now() })
	}
}

func (s *status) failed(err error) {
	s.metrics.failures.Inc()
	s.update(func(current *store.RegistryStatus) { current.LastErrorAt, current.LastError = time.Now(), err.Error() })
}

func (s *status) update(change func(*store.RegistryStatus)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change(&s.current)
	s.metrics.show(s.current)
}

// run saves the status until it is dismissed, and once more then.
func (s *status) run(ctx context.Context, dismissed <-chan struct{}) {
	defer s.metrics.hide()
	s.resume(ctx)
	var saved store.RegistryStatus
	for last := false; !last; {
		select {
		case <-time.After(saveEvery):
		case <-dismissed:
			last = true
		}
		s.mu.Lock()
		current := s.current
		s.mu.Unlock()
		if current == saved {
			continue
		}
		if err := s.store.RecordPolling(ctx, current); err != nil {
			s.log.Debug("cannot save the poller's status", "error", err)
			continue
		}
		saved = current
	}
}

// resume takes over the times that earlier pollers saved, so that a restart does not hide a silent queue.
func (s *status) resume(ctx context.Context) {
	earlier, err := s.store.RegistryStatuses(ctx)
	if err != nil {
		s.log.Debug("cannot read the poller's status", "error", err)
	}
	s.update(func(current *store.RegistryStatus) {
		for _, before := range earlier {
			if before.Registry != current.Registry {
				continue
			}
			if current.LastMessageAt.IsZero() {
				current.LastMessageAt = before.LastMessageAt
			}
			if current.LastPollAt.IsZero() {
				current.LastPollAt, current.QueueCount = before.LastPollAt, before.QueueCount
			}
		}
	})
}
