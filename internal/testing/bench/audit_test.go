package bench

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// BenchmarkAudit audits a freshly imported portfolio, where every answer changes the
// database. The rate limit is once above what the sessions allow, and once below.
func BenchmarkAudit(b *testing.B) {
	const sessions, domains = 8, 8000
	for _, limit := range []struct {
		name      string
		perSecond float64
	}{{"sessions-bound", 100_000}, {"rate-bound", 200}} {
		b.Run(limit.name, func(b *testing.B) {
			s := newSite(b, 1, distant)
			s.configure(rigtest.Settings{"sessions": sessions, "commands_per_second": limit.perSecond, "poll_interval": "30s"})
			s.importPortfolio(domains, domains)
			result := s.audit(time.Hour)
			allowed := min(sessions/distant.Seconds(), limit.perSecond)
			report(b, figures{
				"objects/s": result.rate, "%-of-allowed": 100 * result.rate / allowed, "worker-µs/object": result.processor, "worker-MB": result.peakMB,
			})
		})
	}
}

// audit times the whole command, with its logins, its workflow and its report.
func (s *site) audit(budget time.Duration) measured {
	const countFilled = `SELECT count(roid) FROM domains`
	before := s.Count(countFilled)
	worker := s.StartWorker()
	defer worker.Shutdown()
	result := s.measure(worker, 1, func() (began, ended time.Time) {
		began = time.Now()
		s.Run("audit", "--wait", "--time-budget", budget.String())
		return began, time.Now()
	})
	// How many it reaches is known only afterwards.
	filled := float64(s.Count(countFilled) - before)
	if filled == 0 {
		s.b.Fatal("the audit filled in no domain")
	}
	return measured{rate: result.rate * filled, processor: result.processor / filled, peakMB: result.peakMB}
}
