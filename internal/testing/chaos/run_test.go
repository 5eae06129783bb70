// The workers are built without the race detector, so it would watch only the test.
//go:build !race

package chaos

import (
	"flag"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// The defaults are the short run. "make chaos" sets the full size.
var (
	seed      = flag.Uint64("chaos.seed", 1, "fixes the traffic, the order of the faults and the dice of the cuts")
	messages  = flag.Int("chaos.messages", 1000, "routine poll messages")
	renewals  = flag.Int("chaos.renewals", 100, "domains that are due")
	transfers = flag.Int("chaos.transfers", 16, "transfers, half in each direction")
	laps      = flag.Int("chaos.laps", 1, "how often each outage strikes")
)

func TestFaultRun(t *testing.T) {
	testenv.Slow(t, "takes minutes")
	size := size{messages: *messages, renewals: *renewals, transfers: *transfers}
	if *laps < 1 || size.transfers < 16 || min(size.messages/20, size.renewals/4) < *laps*len(outages) {
		t.Fatal("too small for every fault to strike: give each outage 20 messages and 4 renewals, and the run 16 transfers")
	}
	t.Logf("seed %d, %+v, laps %d", *seed, size, *laps)
	dice := rand.New(rand.NewPCG(*seed, 0))
	schedule := scheduleOutages(dice, *laps)

	s := newSite(t)
	waves := s.planTraffic(dice, size, 1+len(schedule))
	unanswered := s.withholdRenewalReply(waves[0])
	s.armCuts(dice)
	s.startWorkers()
	began := time.Now()

	s.armSlackFaults()
	s.release(waves[0])
	s.killAllBeforeReply(unanswered)
	for i, outage := range schedule {
		poller := s.releaseAndAwaitPoller(dice, waves[1+i])
		t.Logf("%4.0fs %s", time.Since(began).Seconds(), outage.name)
		outage.strike(s, poller)
		if (i+1)%len(outages) == 0 && i+1 < len(schedule) {
			s.armSlackFaults() // for the next lap
		}
	}

	s.office.awaitDone()
	s.heal()
	t.Logf("%4.0fs healed", time.Since(began).Seconds())
	s.awaitQuiet()
	t.Logf("%4.0fs quiet", time.Since(began).Seconds())
	s.stopWorkers()

	for _, e := range s.gather() {
		t.Log(e.figures())
		for _, check := range checks {
			report(t, e.Name+": "+check.promise, check.breaches(e))
		}
	}
	t.Log(s.slackFigures())
	report(t, "Slack failed in every way", missedSlackFaults(s.Slack.Calls("")))
}

func report(t *testing.T, promise string, breaches []string) {
	t.Helper()
	const shown = 10
	for _, breach := range breaches[:min(len(breaches), shown)] {
		t.Errorf("%s: %s", promise, breach)
	}
	if len(breaches) > shown {
		t.Errorf("%s: and %d more", promise, len(breaches)-shown)
	}
}
