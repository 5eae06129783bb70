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

// BenchmarkScale does the same work among 100,000 and among 1,000,000 domains and
// stored messages. It runs on loopback, so that no wire hides the database's cost.
func BenchmarkScale(b *testing.B) {
	var small map[string]measured
	for _, portfolio := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(portfolio), func(b *testing.B) {
			results, works := figures{}, workAmong(b, portfolio)
			for name, work := range works {
				results[name+"/s"], results[name+"-worker-MB"] = work.rate, work.peakMB
				if small != nil {
					results[name+"-cost-ratio"] = small[name].rate / work.rate
				}
			}
			small = works
			report(b, results)
		})
	}
}

func workAmong(b *testing.B, portfolio int) map[string]measured {
	const messages, due = 20_000, 5000
	s := newSite(b, 1, 0)
	s.configure(rigtest.Settings{"sessions": 8, "renewal": rigtest.Settings{"max_per_run": due}})
	s.importPortfolio(portfolio, portfolio/due)
	works := map[string]measured{"audit": s.audit(30 * time.Second)}
	s.drain(2, portfolio, true)
	s.copyFirstMessage(portfolio)
	works["drain"] = s.drain(messages, portfolio, true)
	works["renew"] = s.renewDue(due)
	return works
}

// importPortfolio registers domains at the sandbox and imports them with auto_renew
// on. Every so many, one expires in 20 days.
func (s *site) importPortfolio(domains, dueEvery int) {
	account := s.accounts[0]
	var list strings.Builder
	list.WriteString("domain,expires,auto_renew\n")
	for i := 1; i <= domains; i++ {
		name, expires := domainName(account, i), time.Now().UTC().AddDate(0, 0, 60+i%300)
		if i%dueEvery == 0 {
			expires = time.Now().UTC().AddDate(0, 0, 20)
		}
		s.seed(account, name, expires)
		fmt.Fprintf(&list, "%s,%s,yes\n", name, expires.Format(time.DateOnly))
	}
	path := filepath.Join(s.b.TempDir(), "domains.csv")
	s.Must(os.WriteFile(path, []byte(list.String()), 0o600))
	s.Run("import", path, "--registry", account)
}

// copyFirstMessage fills the inbox with copies of a real message, each with an
// identity and an event of its own. Draining so many would take an hour.
func (s *site) copyFirstMessage(copies int) {
	_, err := s.DB.Exec(`
		WITH copies AS (
			INSERT INTO messages (registry, message_id, identity, substance, status, type, understood, legal, interpreter, interpretation, frame)
			SELECT registry, 'old-' || n, sha256(int4send(n)), substance, status, type, understood, legal, interpreter, interpretation, frame
			FROM messages, generate_series(1, $1) n WHERE number = 1 RETURNING number)
		INSERT INTO events (message, position, registry, kind, object_type, object_name, object_id, action, side, at, pair_key)
		SELECT number, 0, registry, kind, object_type, object_name, number * 7919 % $1 + 1, action, side, at, md5(number::text)::uuid
		FROM copies, events WHERE message = 1`, copies)
	s.Must(err)
	// As on a server that has stored them over months.
	for _, chore := range []string{"VACUUM ANALYZE", "CHECKPOINT"} {
		_, err := s.DB.Exec(chore)
		s.Must(err)
	}
}
