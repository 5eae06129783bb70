package chaos

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

// cutChances lists the commands that the run causes, each with the chance that its
// connection is cut before it takes effect, and again that it is cut after.
var cutChances = []struct {
	kind   sandbox.Kind
	chance float64
}{
	{"login", 0.02}, {"logout", 0.02}, {"poll:req", 0.002}, {"poll:ack", 0.002},
	{"domain:info", 0.005}, {"domain:renew", 0.02}, {"domain:update", 0.1},
	{"transfer:request", 0.1}, {"transfer:query", 0.05}, {"transfer:approve", 0.1}, {"transfer:reject", 0.1},
}

var cutMoments = []sandbox.Cut{sandbox.CutBefore, sandbox.CutAfter}

// armCuts cuts the first two commands of each kind for certain, and later ones by chance.
func (s *site) armCuts(dice *rand.Rand) {
	for _, r := range s.registries {
		for _, command := range cutChances {
			for _, moment := range cutMoments {
				r.Must(r.Inject(sandbox.Fault{Kind: command.kind, Cut: moment}))
			}
			for _, moment := range cutMoments {
				r.Must(r.Inject(sandbox.Fault{Kind: command.kind, Cut: moment, Probability: command.chance, Seed: dice.Uint64()}))
			}
		}
	}
}

func missedCuts(e evidence) (missed []string) {
	for _, command := range cutChances {
		for _, moment := range cutMoments {
			if !slices.ContainsFunc(e.Ledger.Commands, func(c sandbox.CommandRecord) bool { return c.Cut == moment && command.kind.Matches(c.Kind) }) {
				missed = append(missed, fmt.Sprintf("no connection was cut %s %s", moment, command.kind))
			}
		}
	}
	return missed
}

// slackFaults are the ways in which Slack fails.
var slackFaults = []slacktest.Fault{
	{Status: http.StatusServiceUnavailable}, {RetryAfter: time.Second}, {Error: "internal_error"}, {Hang: true},
}

// armSlackFaults fails the next posts to the legal channel, once in each way.
func (s *site) armSlackFaults() {
	for _, fault := range slackFaults {
		fault.Method, fault.Channel, fault.Times = "chat.postMessage", slacktest.LegalChannel, 1
		s.Slack.Fail(fault)
	}
}

func missedSlackFaults(calls []slacktest.Call) []string {
	refusals := map[string]bool{}
	for _, call := range calls {
		if call.Error != "" {
			refusals[call.Error] = true
		}
	}
	if len(refusals) < len(slackFaults) {
		return []string{fmt.Sprintf("it failed in %d of %d: %v", len(refusals), len(slackFaults), refusals)}
	}
	return nil
}

// heal ends the faults, once every message has been exposed to them and the certain
// ones have struck. The checks name any that never did.
func (s *site) heal() {
	s.eventually(func() bool {
		return s.backlog() == 0 && len(missedSlackFaults(s.Slack.Calls(""))) == 0 &&
			!slices.ContainsFunc(s.registries, func(r *registry) bool { return len(missedCuts(evidence{Ledger: r.Ledger()})) > 0 })
	})
	for _, r := range s.registries {
		r.ClearInjected()
	}
	s.Slack.Heal()
}
