package bench

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// smallPortfolio has each domain change several times in a long drain.
const smallPortfolio = 5000

// BenchmarkDrain empties the same kind of queue with Net::EPP, with eppflow in turn
// and pipelined, and with a bare loop.
func BenchmarkDrain(b *testing.B) {
	const rounds = 3
	for _, wire := range []struct {
		name     string
		latency  time.Duration
		messages int
	}{{"20ms", distant, 1000}, {"loopback", 0, 5000}} {
		b.Run(wire.name, func(b *testing.B) {
			s := newSite(b, 1, wire.latency)
			report(b, medians(rounds, func() figures {
				baseline := s.drainWithNetEPP(wire.messages)
				round := figures{"baseline-msg/s": baseline}
				for name, rate := range map[string]float64{
					"in-turn":   s.drain(wire.messages, smallPortfolio, false).rate,
					"pipelined": s.drain(wire.messages, smallPortfolio, true).rate,
					"bare":      s.drainBare(wire.messages),
				} {
					round[name+"-msg/s"], round[name+"/baseline"] = rate, rate/baseline
				}
				return round
			}))
		})
	}
}

// BenchmarkFiftyRegistries compares fifty queues drained at once with one.
func BenchmarkFiftyRegistries(b *testing.B) {
	for name, pipelining := range map[string]bool{"in-turn": false, "pipelined": true} {
		b.Run(name, func(b *testing.B) {
			const accounts, messages = 50, 400
			one := newSite(b, 1, distant).drain(messages, smallPortfolio, pipelining)
			all := newSite(b, accounts, distant).drain(messages, smallPortfolio, pipelining)
			report(b, figures{
				"one-msg/s": one.rate, "fifty-msg/s": all.rate, "%-of-fifty-times-one": 100 * all.rate / (accounts * one.rate),
				"worker-µs/msg": all.processor, "sandbox-µs/msg": all.sandbox, "postgres-and-rest-µs/msg": all.rest,
				"worker-MB": all.peakMB, "%-machine-idle": all.idle,
			})
		})
	}
}

// drain times a whole worker, from the first message's delivery until the last is applied.
func (s *site) drain(messages, portfolio int, pipelining bool) measured {
	s.configure(rigtest.Settings{"pipelining": pipelining})
	s.holdQueues(true)
	for _, account := range s.accounts {
		s.queueRoutine(account, messages, portfolio)
	}
	worker := s.StartWorker()
	defer worker.Shutdown()
	for _, account := range s.accounts {
		testenv.Eventually(s.b, "a login", func() bool { return s.registry.Usage(account).Sessions > 0 })
	}

	total := messages * len(s.accounts)
	last := s.Count(`SELECT coalesce(max(number), 0) FROM messages`)
	result := s.measure(worker, total, func() (began, ended time.Time) {
		opened := time.Now()
		s.holdQueues(false)
		s.awaitDrained()
		ended = time.Now()
		return s.firstDelivery(opened), ended
	})
	if recorded := s.Count(`SELECT count(*) FROM history WHERE message > $1`, last); recorded < total {
		s.b.Fatalf("%d messages left only %d entries in the history", total, recorded)
	}
	return result
}
