package bench

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/rigtest"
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
			result := s.audit(domains)
			allowed := min(sessions/distant.Seconds(), limit.perSecond)
			report(b, figures{
				"objects/s": result.rate, "%-of-allowed": 100 * result.rate / allowed, "worker-µs/object": result.processor, "worker-MB": result.peakMB,
			})
		})
	}
}

// audit times the whole command, with its logins, its workflow and its report.
func (s *site) audit(objects int) measured {
	worker := s.StartWorker()
	defer worker.Shutdown()
	result := s.measure(worker, objects, func() (began, ended time.Time) {
		began = time.Now()
		s.Run("audit", "--wait")
		return began, time.Now()
	})
	if filled := s.Count(`SELECT count(roid) FROM domains`); filled != objects {
		s.b.Fatalf("the audit filled in %d of %d domains", filled, objects)
	}
	return result
}
