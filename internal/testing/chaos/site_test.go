package chaos

import (
	"maps"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// The two registrars at each registry.
const (
	us    = sandboxtest.ClientX
	rival = sandboxtest.ClientY
)

// patience is how long nothing may move before the run gives up. It outlasts every
// back-off that the faults can cause, and costs time only when the run fails.
const patience = 4 * time.Minute

// limits are what eppflow is told to keep. The sandbox does not enforce them, so
// that a breach shows in its ledger.
type limits struct{ Sessions, CommandsPerSecond int }

// registry is a sandbox, and what was asked of eppflow there.
type registry struct {
	*sandboxtest.Server
	name   string
	limits limits
	plan   plan
}

// site is an installation with its registries and the people around it.
type site struct {
	*rigtest.Rig
	t          *testing.T
	registries []*registry
	office     *office
	receiver   *receiver
	workers    []*rigtest.Worker
	launched   int
}

func newSite(t *testing.T) *site {
	s := &site{t: t, registries: []*registry{
		{name: "north", limits: limits{Sessions: 4, CommandsPerSecond: 150}},
		{name: "south", limits: limits{Sessions: 2, CommandsPerSecond: 100}},
	}}
	accounts := rigtest.Settings{}
	for _, r := range s.registries {
		r.Server = sandboxtest.Start(t, sandboxtest.WithFaults(sandbox.Faults{Latency: 2 * time.Millisecond}))
		never := rigtest.Settings{"schedule": "off"}
		accounts[r.name] = rigtest.Account(r.Server).With(rigtest.Settings{
			"sessions": r.limits.Sessions, "commands_per_second": r.limits.CommandsPerSecond,
			"pipelining": r.name == "north", "command_timeout": "5s", "keep_alive": "5s",
			"transfers": rigtest.Settings{"outgoing": "approve"},
			"renewal":   never.With(rigtest.Settings{"max_per_run": 1_000_000}),
			// An audit would mend the very differences that the run looks for.
			"audit": never, "sync": never,
		})
	}
	s.Rig = rigtest.New(t, accounts)
	s.office, s.receiver = newOffice(t, s.Rig), newReceiver(t)
	s.Configure(s.receiver.settings())
	return s
}

// eventually reports whether done came true before patience ran out.
func (s *site) eventually(done func() bool) bool {
	for deadline := time.Now().Add(patience); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			return false
		}
	}
	return true
}

// await waits for something that the run cannot go on without.
func (s *site) await(what string, done func() bool) {
	s.t.Helper()
	if !s.eventually(done) {
		s.t.Fatalf("waited %s for %s; unfinished: %v", patience, what, s.unfinished())
	}
}

// awaitQuiet waits until no work is left. If some is stuck it fails the test but
// returns, as the checks will say more.
func (s *site) awaitQuiet() {
	s.t.Helper()
	var last map[string]int
	moved := time.Now()
	for deadline := moved.Add(10 * patience); ; time.Sleep(500 * time.Millisecond) {
		left := s.unfinished()
		switch {
		case len(left) == 0 && len(last) == 0 && last != nil:
			return // twice in a row, since the counts are not taken at one instant
		case !maps.Equal(left, last) || last == nil:
			last, moved = left, time.Now()
		case time.Since(moved) > patience:
			deadline = moved
		}
		if time.Now().After(deadline) {
			s.t.Errorf("work is stuck: %v", left)
			return
		}
	}
}

// backlog counts the messages in the registries' queues.
func (s *site) backlog() (messages int) {
	for _, r := range s.registries {
		messages += r.Usage(us).Waiting
	}
	return messages
}

// unfinished counts the work that is left, by kind.
func (s *site) unfinished() map[string]int {
	left := map[string]int{"backlog": s.backlog()}
	for kind, rows := range map[string]string{
		"messages":  `arrivals`,
		"refreshes": `refreshes`,
		"sweeps":    `renewal_runs WHERE finished_at IS NULL`,
		"renewals":  `renewals WHERE ended_at IS NULL`,
		"transfers": `transfers WHERE ended_at IS NULL OR settling`,
		"commands":  `commands WHERE state IN ('sending', 'unknown')`,
		"events":    `notifications WHERE NOT fanned_out`,
		"webhooks":  `webhook_deliveries WHERE state <> 'delivered'`,
		"wake-ups":  `wakes`,
		"alerts":    `alert_states WHERE due_at IS NOT NULL`,
	} {
		left[kind] = s.Count(`SELECT count(*) FROM ` + rows)
	}
	maps.DeleteFunc(left, func(_ string, count int) bool { return count == 0 })
	return left
}
