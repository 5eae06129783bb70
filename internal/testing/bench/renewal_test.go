package bench

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// BenchmarkRenewalSweep renews a portfolio over eight sessions to a distant
// registry, with the sessions and then the rate limit as the bound.
func BenchmarkRenewalSweep(b *testing.B) {
	const sessions = 8
	for _, limit := range []struct {
		name          string
		rate, domains int
	}{{"sessions", 100_000, 4000}, {"rate-limit", 100, 1000}} {
		b.Run(limit.name, func(b *testing.B) {
			s := newSite(b, 1, distant)
			s.configure(rigtest.Settings{
				"sessions": sessions, "commands_per_second": limit.rate, "poll_interval": "30s", "renewal": rigtest.Settings{"max_per_run": limit.domains},
			})
			s.importPortfolio(limit.domains, 1)
			result := s.renewDue(limit.domains)
			commands := float64(len(s.registry.Commands("domain"))) / float64(limit.domains)
			allowed := min(sessions/distant.Seconds(), float64(limit.rate))
			report(b, figures{
				"renewals/s": result.rate, "commands/renewal": commands, "%-of-allowed": 100 * result.rate * commands / allowed,
				"worker-µs/renewal": result.processor, "worker-MB": result.peakMB, "%-machine-idle": result.idle,
			})
		})
	}
}

// renewDue times the whole command, with its logins and its workflow.
func (s *site) renewDue(due int) measured {
	before := len(s.registry.Ledger().Charges)
	worker := s.StartWorker()
	defer worker.Shutdown()
	result := s.measure(worker, due, func() (began, ended time.Time) {
		began = time.Now()
		s.Run("renew", "--due", "--wait")
		return began, time.Now()
	})
	if paid := len(s.registry.Ledger().Charges) - before; paid != due {
		s.b.Fatalf("%d of %d renewals were paid", paid, due)
	}
	return result
}
