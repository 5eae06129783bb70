package bench

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// BenchmarkScale does the same work among 100,000 and among 1,000,000 domains and
// stored messages. It runs on loopback, so that no wire hides the database's cost.
func BenchmarkScale(b *testing.B) {
	const (
		smallSize, largeSize = 100_000, 1_000_000
		rounds               = 5
		auditFor             = 4 * time.Second // so that the small portfolio lasts for every round
		messages, renewals   = 6000, 2000
	)
	small, large := newSettledSite(b, smallSize, rounds, renewals), newSettledSite(b, largeSize, rounds, renewals)
	results := figures{}
	compare := func(name string, work func(s *site, portfolio int) measured) {
		maps.Copy(results, medians(rounds, func() figures {
			few, many := work(small, smallSize), work(large, largeSize)
			return figures{
				name + "-small/s": few.rate, name + "-large/s": many.rate, name + "-cost-ratio": few.rate / many.rate, name + "-worker-MB": many.peakMB,
			}
		}))
	}
	compare("audit", func(s *site, _ int) measured { return s.audit(auditFor) })
	compare("drain", func(s *site, portfolio int) measured { return s.drain(messages, portfolio, true) })
	compare("renew", func(s *site, _ int) measured { return s.renewDue(renewals) })
	report(b, results)
}

// newSettledSite has as many stored messages as domains, and enough due for so many sweeps.
func newSettledSite(b *testing.B, portfolio, sweeps, renewalsEach int) *site {
	s := newSite(b, 1, 0)
	s.configure(rigtest.Settings{"sessions": 8, "renewal": rigtest.Settings{"max_per_run": renewalsEach}})
	s.importPortfolio(portfolio, portfolio/(sweeps*renewalsEach))
	s.drain(2, portfolio, true)
	s.copyFirstMessage(portfolio)
	// As on a server that has filled up over months.
	for _, chore := range []string{"VACUUM ANALYZE", "CHECKPOINT"} {
		_, err := s.DB.Exec(chore)
		s.Must(err)
	}
	return s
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
}
