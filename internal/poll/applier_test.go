package poll

import (
	"context"
	"log/slog"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
)

// stopwatch is an ingester that notes when each message is applied, and reads frames as the real one does.
type stopwatch struct {
	*ingest.Ingester
	applied map[registrar.MessageNumber]time.Time
	batches int
}

func (s *stopwatch) ApplyPending(_ context.Context, _ registrar.Account, readings ingest.Readings) (ingest.Progress, error) {
	s.batches++
	for number := range readings {
		s.applied[number] = time.Now()
	}
	return ingest.Progress{}, nil
}

// The clock is synctest's, so these are the schedule's own delays.
func TestRoutineMessagesGatherAndLegalOnesDoNot(t *testing.T) {
	for name, test := range map[string]struct {
		text          string
		pace, longest time.Duration
		mostBatches   int
	}{
		"routine":              {"Hello", 20 * time.Millisecond, gather + 2*glance, 6},
		"legal":                {"shop.example is suspended by court order", 20 * time.Millisecond, 3 * glance, 25},
		"from a slow registry": {"shop.example is suspended by court order", time.Minute, headStart, 101},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				watch := &stopwatch{Ingester: ingest.New(nil, nil, nil), applied: map[registrar.MessageNumber]time.Time{}}
				worker := New(nil, watch, Options{Logger: slog.New(slog.DiscardHandler)})
				a := newApplier(newBacklog(watch, registrar.Account{}, newStatus(worker, "example", worker.log), slog.LevelInfo))
				employed, dismiss := context.WithCancel(t.Context())
				var running sync.WaitGroup
				running.Go(func() { a.run(employed, t.Context()) })
				synctest.Wait()

				added := map[registrar.MessageNumber]time.Time{}
				for number := range registrar.MessageNumber(100) {
					added[number] = time.Now()
					a.add(stored{number, &eppclient.Message{Response: &eppclient.Response{Raw: notice("1", test.text).Frame}}})
					time.Sleep(test.pace)
				}
				time.Sleep(time.Minute)
				dismiss()
				running.Wait()

				for number, at := range added {
					if applied, ok := watch.applied[number]; !ok || applied.Sub(at) > test.longest {
						t.Fatalf("message %d was applied after %v (%t)", number, applied.Sub(at), ok)
					}
				}
				if watch.batches > test.mostBatches {
					t.Errorf("%d batches, want at most %d", watch.batches, test.mostBatches)
				}
			})
		})
	}
}
