package bench

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// BenchmarkLegalAlert times URS locks from the fetch of their first message to
// their post on Slack, in a queue of routine messages that never lets up.
func BenchmarkLegalAlert(b *testing.B) {
	const (
		backlog = 10_000
		locks   = 100
		// between keeps the locks over a second apart, which is Slack's rate.
		between = 1500
	)
	s := newSite(b, 1, 0)
	account := s.accounts[0]
	s.configure(rigtest.Settings{"pipelining": true})
	s.queueRoutine(account, backlog-between, smallPortfolio)
	var names []string
	for i := range locks {
		s.queueRoutine(account, between, smallPortfolio)
		names = append(names, fmt.Sprintf("locked%03d.example", i))
		s.seed(account, names[i], time.Time{})
		s.Must(s.registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: fmt.Sprint("urs", i)}, names[i]))
	}
	worker := s.StartWorker()
	s.awaitDrained()
	s.await("alerts to post", func() int { return locks - len(s.Slack.Calls("chat.postMessage")) })
	worker.Shutdown()

	fetched := s.fetchTimes()
	var delays []float64
	for _, name := range names {
		delays = append(delays, s.postTime(name).Sub(fetched[name]).Seconds()*1000)
	}
	slices.Sort(delays)
	report(b, figures{"p50-ms": delays[locks/2-1], "p99-ms": delays[locks*99/100-1], "max-ms": delays[locks-1]})
}

// fetchTimes returns when each object's first message was asked for.
func (s *site) fetchTimes() map[string]time.Time {
	ledger := s.registry.Ledger()
	deliveries := slices.DeleteFunc(ledger.Commands, func(c sandbox.CommandRecord) bool { return c.Code != 1301 })
	if len(deliveries) != len(ledger.Messages) {
		s.b.Fatalf("%d messages took %d deliveries", len(ledger.Messages), len(deliveries))
	}
	times := map[string]time.Time{}
	for i, message := range slices.Backward(ledger.Messages) {
		times[message.Object.Name] = deliveries[i].At
	}
	return times
}

func (s *site) postTime(domain string) time.Time {
	label, _, _ := strings.Cut(domain, ".") // Slack gets the name in a form that it does not link
	for _, call := range s.Slack.Calls("chat.postMessage") {
		if call.Error == "" && strings.Contains(call.Form.Get("blocks"), label) {
			return call.At
		}
	}
	s.b.Fatalf("no alert names %s", domain)
	return time.Time{}
}
