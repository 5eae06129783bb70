package bench

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/rigtest"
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
			s.importDue(limit.domains)
			worker := s.StartWorker()
			defer worker.Shutdown()

			result := s.measure(worker, limit.domains, func() (began, ended time.Time) {
				s.Run("renew", "--due", "--wait")
				return s.registry.Commands("info")[0].At, time.Now()
			})
			if paid := len(s.registry.Ledger().Charges); paid != limit.domains {
				b.Fatalf("%d of %d renewals were paid", paid, limit.domains)
			}
			commands := float64(len(s.registry.Commands("domain"))) / float64(limit.domains)
			allowed := min(sessions/distant.Seconds(), float64(limit.rate))
			report(b, figures{
				"renewals/s": result.rate, "commands/renewal": commands, "%-of-allowed": 100 * result.rate * commands / allowed,
				"worker-µs/renewal": result.processor, "worker-MB": result.peakMB, "%-machine-idle": result.idle,
			})
		})
	}
}

// importDue gives the first account domains that expire in 20 days, with auto_renew on.
func (s *site) importDue(domains int) {
	account, expires := s.accounts[0], time.Now().UTC().AddDate(0, 0, 20)
	var list strings.Builder
	list.WriteString("domain,expires,auto_renew\n")
	for i := range domains {
		name := domainName(account, i)
		s.seed(account, name, expires)
		fmt.Fprintf(&list, "%s,%s,yes\n", name, expires.Format(time.DateOnly))
	}
	path := filepath.Join(s.b.TempDir(), "due.csv")
	s.Must(os.WriteFile(path, []byte(list.String()), 0o600))
	s.Run("import", path, "--registry", account)
}
