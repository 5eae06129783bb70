package bench

import (
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// distant is the round trip to a registry in another region.
const distant = 20 * time.Millisecond

// site is an installation whose accounts all live at one sandbox.
type site struct {
	*rigtest.Rig
	b        *testing.B
	registry *sandboxtest.Server
	accounts []string // each is both a client id and a registry's name
	changes  int      // made so far, so that each is different
}

func newSite(b *testing.B, accounts int, latency time.Duration) *site {
	s := &site{b: b}
	var logins []sandbox.Account
	for i := range accounts {
		s.accounts = append(s.accounts, fmt.Sprintf("registry%02d", i))
		logins = append(logins, sandbox.Account{ID: s.accounts[i], Password: sandboxtest.PasswordX})
	}
	s.registry = sandboxtest.Start(b, func(c *sandbox.Config) { c.Accounts, c.Faults.Latency = logins, latency })

	registries := rigtest.Settings{}
	for _, account := range s.accounts {
		never := rigtest.Settings{"schedule": "off"}
		registries[account] = rigtest.Account(s.registry).With(rigtest.Settings{
			"client_id": account, "sessions": 1, "commands_per_second": 100_000, "renewal": never, "audit": never, "sync": never,
		})
	}
	s.Rig = rigtest.New(b, registries)
	return s
}

// configure changes every account's settings.
func (s *site) configure(settings rigtest.Settings) {
	for _, account := range s.accounts {
		s.Configure(rigtest.Settings{"registries": rigtest.Settings{account: settings}})
	}
}

func domainName(account string, number int) string {
	return fmt.Sprintf("d%07d-%s.example", number, account)
}

// seed registers a domain at the sandbox, with what a typical one has.
func (s *site) seed(account, name string, expires time.Time) {
	s.Must(s.registry.Seed(&sandbox.Domain{
		Name: name, Registrant: "holder-" + account[len("registry"):],
		Common:     sandbox.Common{Sponsor: account, Expires: expires, Statuses: []string{"clientTransferProhibited"}},
		Delegation: sandbox.Delegation{NameServers: []string{"ns1.example.net", "ns2.example.net"}},
	}))
}

// queueRoutine queues so many change poll messages: for each domain, the states
// before and after a change of name servers. The domains are spread evenly over
// a portfolio of the given size.
func (s *site) queueRoutine(account string, messages, portfolio int) {
	const stride = 7919 // a prime, so that the walk visits every domain
	for range messages / 2 {
		s.changes++
		name := domainName(account, s.changes*stride%portfolio+1)
		if _, exists := s.registry.Domain(name); !exists {
			s.seed(account, name, time.Time{})
		}
		s.Must(s.registry.Edit(sandbox.Edit{
			Object: sandbox.DomainRef(name), Cause: sandbox.Cause{Who: "Support desk", Reason: "Delegation corrected"},
			NameServers: []string{"ns1.example.net", fmt.Sprintf("ns%d.example.org", s.changes%97)},
		}))
	}
}

// holdQueues makes the queues look empty, or lets their messages out.
func (s *site) holdQueues(held bool) {
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.PollingOff = held })
}

// await looks often, since its delay counts against eppflow, and fails if there is no progress.
func (s *site) await(what string, remaining func() int) {
	progressed, least := time.Now(), remaining()
	for ; least > 0; time.Sleep(5 * time.Millisecond) {
		if left := remaining(); left < least {
			progressed, least = time.Now(), left
		} else if time.Since(progressed) > time.Minute {
			s.b.Fatalf("stuck with %d %s", left, what)
		}
	}
}

// awaitDrained returns once every message is acknowledged and applied.
func (s *site) awaitDrained() {
	for _, account := range s.accounts {
		s.await("messages in the queue", func() int { return s.registry.Usage(account).Waiting })
	}
	s.await("messages to apply", func() int { return s.Count(`SELECT count(*) FROM arrivals`) })
}

// firstDelivery returns when the sandbox first handed out a message after a time.
func (s *site) firstDelivery(after time.Time) time.Time {
	for _, command := range s.registry.Commands("poll:req") {
		if command.Code == 1301 && command.At.After(after) {
			return command.At
		}
	}
	s.b.Fatal("no message was delivered")
	return time.Time{}
}
