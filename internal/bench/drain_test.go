package bench

import (
	"net"
	"net/url"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/rigtest"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testenv"
)

// smallPortfolio has each domain change several times in a long drain.
const smallPortfolio = 5000

// BenchmarkDrain empties the same kind of queue with Net::EPP, and then with
// eppflow in turn and pipelined.
func BenchmarkDrain(b *testing.B) {
	for _, wire := range []struct {
		name     string
		latency  time.Duration
		messages int
	}{{"20ms", distant, 600}, {"loopback", 0, 10_000}} {
		b.Run(wire.name, func(b *testing.B) {
			s := newSite(b, 1, wire.latency)
			baseline := s.drainWithNetEPP(wire.messages)
			inTurn := s.drain(wire.messages, smallPortfolio, false).rate
			pipelined := s.drain(wire.messages, smallPortfolio, true).rate
			report(b, figures{
				"baseline-msg/s": baseline, "in-turn-msg/s": inTurn, "pipelined-msg/s": pipelined,
				"in-turn/baseline": inTurn / baseline, "pipelined/baseline": pipelined / baseline,
			})
		})
	}
}

// BenchmarkFiftyRegistries compares fifty queues drained at once with one.
func BenchmarkFiftyRegistries(b *testing.B) {
	for name, pipelining := range map[string]bool{"in-turn": false, "pipelined": true} {
		b.Run(name, func(b *testing.B) {
			const accounts, messages = 50, 600
			one := newSite(b, 1, distant).drain(messages, smallPortfolio, pipelining)
			all := newSite(b, accounts, distant).drain(messages, smallPortfolio, pipelining)
			report(b, figures{
				"one-msg/s": one.rate, "fifty-msg/s": all.rate, "%-of-fifty-times-one": 100 * all.rate / (accounts * one.rate),
				"worker-µs/msg": all.processor, "worker-MB": all.peakMB, "%-machine-idle": all.idle,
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

// drainWithNetEPP returns the baseline's rate, from the first delivery to the last ack.
func (s *site) drainWithNetEPP(messages int) float64 {
	account := s.accounts[0]
	s.queueRoutine(account, messages, smallPortfolio)
	host, port, err := net.SplitHostPort(s.registry.Addr())
	s.Must(err)
	started := time.Now()
	script := exec.Command(testenv.Tool(s.b, "perl"), "testdata/drain.pl", host, port, s.registry.CAFile, account, sandboxtest.PasswordX, s.dataSource())
	if output, err := script.CombinedOutput(); err != nil {
		s.b.Fatalf("the baseline needs libnet-epp-perl and libdbd-pg-perl: %v\n%s", err, output)
	}
	if stored := s.Count(`SELECT count(*) FROM baseline`); stored != messages {
		s.b.Fatalf("the baseline stored %d of %d messages", stored, messages)
	}
	acks := s.registry.Commands("poll:ack")
	return float64(messages) / acks[len(acks)-1].At.Sub(s.firstDelivery(started)).Seconds()
}

// dataSource spells the database's URL for DBD::Pg.
func (s *site) dataSource() string {
	u, err := url.Parse(s.DatabaseURL)
	s.Must(err)
	password, _ := u.User.Password()
	return strings.Join([]string{
		"host=" + u.Hostname(), "port=" + u.Port(), "dbname=" + u.Path[1:], "user=" + u.User.Username(), "password=" + password, "sslmode=disable",
	}, ";")
}
