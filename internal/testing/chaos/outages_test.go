package chaos

import (
	"math/rand/v2"
	"slices"
	"syscall"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
)

// An outage strikes while a worker is storing messages, and fails the test unless
// it sees its own effect. It ends before the next begins, but recovery does not.
type outage struct {
	name   string
	strike func(s *site, poller int)
}

var outages = []outage{
	{"kill -9 a poller", func(s *site, poller int) { s.replace(poller) }},
	{"freeze a poller until another takes over", (*site).freeze},
	{"crash PostgreSQL", func(s *site, _ int) { s.interruptPostgres(s.Postgres.Crash) }},
	{"restart PostgreSQL", func(s *site, _ int) { s.interruptPostgres(s.Postgres.Stop) }},
	{"kill -9 Temporal, and a poller while it is down", (*site).interruptTemporal},
}

// downtime is how long a server stays away.
const downtime = 2 * time.Second

// scheduleOutages returns each outage once for each lap, in an order of the dice's.
func scheduleOutages(dice *rand.Rand, laps int) []outage {
	schedule := slices.Repeat(outages, laps)
	shuffle(dice, schedule)
	return schedule
}

// releaseAndAwaitPoller releases a wave, and returns a worker that has stored a part
// of it. The dice say how large a part, so that outages meet the work at every stage.
func (s *site) releaseAndAwaitPoller(dice *rand.Rand, w wave) int {
	// Or a slow machine would be done with the outages long before the messages.
	s.await("the backlog to shrink", func() bool { return s.backlog() <= 2*len(w.events) })
	before, part := s.logged(logStored), dice.IntN(len(w.events)/replicas)
	for i := range before {
		before[i] += part
	}
	s.release(w)
	return s.nextToLog("a worker to store a message", logStored, before)
}

// freeze thaws the poller only once it has a successor, so that for a moment
// two believe that the queue is theirs.
func (s *site) freeze(poller int) {
	// Its steps are given to others after 20 seconds without a heartbeat.
	const pastHeartbeats = 22 * time.Second
	before, frozen := s.logged(logPolling), time.Now()
	s.signal(poller, syscall.SIGSTOP)
	s.nextToLog("another worker to take over polling", logPolling, before)
	time.Sleep(pastHeartbeats - time.Since(frozen))
	s.signal(poller, syscall.SIGCONT)
}

func (s *site) interruptPostgres(stop func() error) {
	s.Must(stop())
	if s.DB.Ping() == nil {
		s.t.Fatal("PostgreSQL still answers")
	}
	time.Sleep(downtime)
	// Every lock is gone, so whoever polls from now on has had to say so anew.
	before := s.logged(logPolling)
	s.restartPostgres()
	s.nextToLog("polling to resume", logPolling, before)
}

// restartPostgres also drops the test's own connections to the old server.
func (s *site) restartPostgres() {
	s.DB.SetMaxIdleConns(0)
	defer s.DB.SetMaxIdleConns(2)
	s.Must(s.Postgres.Restart(s.t.Context()))
}

func (s *site) interruptTemporal(poller int) {
	s.Must(s.Temporal.Kill())
	s.replace(poller)
	s.await("the new worker to miss Temporal", func() bool { return s.logged("waiting for Temporal")[poller] > 0 })
	time.Sleep(downtime)
	s.Must(s.Temporal.Restart())
}

// withholdRenewalReply has the first registry renew one of a wave's domains and
// never say so.
func (s *site) withholdRenewalReply(w wave) (domain string) {
	r := s.registries[0]
	domain = w.due[r][0]
	r.Must(r.Inject(sandbox.Fault{Kind: "renew", Object: domain, Delay: time.Hour}))
	return domain
}

// killAllBeforeReply leaves nobody alive who knows that a renewal has been paid.
func (s *site) killAllBeforeReply(domain string) {
	s.await("the renewal of "+domain, func() bool {
		return slices.ContainsFunc(s.registries[0].Commands("renew"), func(c sandbox.CommandRecord) bool { return c.Object == domain })
	})
	s.replace(0, 1, 2)
}
