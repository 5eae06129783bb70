package sessions

import (
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestRateLimitCoversEveryCommandOfEveryReplica(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	for rate, commands := range map[float64]int{2.5: 8, 20: 40, 200: 300} {
		t.Run(fmt.Sprint(rate), func(t *testing.T) {
			r := newRig(t)
			r.account.Sessions, r.account.CommandsPerSecond = 3, rate
			began := time.Now()
			for _, pool := range []*Pool{r.replica(), r.replica(), r.replica()} {
				r.sweep(pool, Bulk, 2)
			}
			testenv.Eventually(t, "the commands", func() bool { return r.usage().Commands >= commands })
			// A slow machine only makes commands later, so this cannot fail by chance.
			for i, command := range r.registry.Ledger().Commands {
				if earliest := time.Duration(float64(i) / rate * float64(time.Second)); command.At.Sub(began) < earliest {
					t.Fatalf("command %d (%s) came after %v, want %v at least", i, command.Kind, command.At.Sub(began), earliest)
				}
			}
		})
	}
}

func TestQuietTimeEarnsNoBurst(t *testing.T) {
	t.Parallel()
	p := newPacer(storetest.New(t), "example", 100)
	p.next, p.left = time.Now().Add(-time.Minute), 5
	began := time.Now()
	for i := range 10 {
		turn, err := p.take(t.Context())
		if err != nil || turn.Sub(began) < time.Duration(i)*10*time.Millisecond {
			t.Fatalf("turn %d is after %v (%v)", i, turn.Sub(began), err)
		}
	}
}

func TestExpectedCommandIsBookedAhead(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	pool := &Pool{pacer: newPacer(db, "example", 1.0/3600)}
	pool.ExpectCommand(t.Context(), 4*bookingLead)
	testenv.Eventually(t, "the booking", func() bool {
		pool.pacer.booking <- struct{}{}
		defer func() { <-pool.pacer.booking }()
		return pool.pacer.left > 0
	})
	next, err := db.BookAirtime(t.Context(), "example", 0)
	if err != nil || pool.pacer.left != 1 || next.Round(time.Hour) != time.Hour {
		t.Errorf("%d turns are in hand and the next is in %v (%v), want one and in an hour", pool.pacer.left, next, err)
	}
}

// BenchmarkSweep reports the share of the rate limit that eight sessions reach at a 20 ms round trip.
func BenchmarkSweep(b *testing.B) {
	for _, rate := range []float64{20, 200} {
		b.Run(fmt.Sprint(rate, "_per_second"), func(b *testing.B) {
			registry := sandboxtest.Start(b, sandboxtest.WithFaults(sandbox.Faults{Latency: 20 * time.Millisecond}))
			registry.SeedDomains(sandboxtest.ClientX, shop)
			account := sessionstest.Account(registry, "example")
			account.Sessions, account.CommandsPerSecond = 8, rate
			set := New(sessionstest.Config(account), storetest.New(b), Options{})
			defer set.Close()
			pool := set.Pools()[0]

			b.ResetTimer()
			var taken atomic.Int64
			var workers sync.WaitGroup
			for range 2 * pool.Size() {
				workers.Go(func() {
					for taken.Add(1) <= int64(b.N) {
						if err := pool.Do(b.Context(), Bulk, info); err != nil {
							b.Error(err)
						}
					}
				})
			}
			workers.Wait()
			b.StopTimer()
			b.ReportMetric(100*float64(registry.Usage(sandboxtest.ClientX).Commands)/b.Elapsed().Seconds()/rate, "%limit")
		})
	}
}
