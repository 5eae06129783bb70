package chaos

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

// size is how much traffic there is, over all registries.
type size struct{ messages, renewals, transfers int }

// plan is what must have happened at a registry by the end.
type plan struct {
	Changes  []string          // the reason of each routine change
	Due      []string          // domains to renew
	Arriving []string          // domains that we ask for, and get
	Denied   []string          // domains that we ask for in vain
	Leaving  []string          // domains that the rival asks for, and gets
	Held     []string          // domains that the rival asks for while a case holds them
	Cases    map[string]string // the domain of each legal case
}

// A wave is the traffic that comes just before one outage.
type wave struct {
	events []func()
	due    map[*registry][]string
}

// planner seeds one registry, and deals its traffic out over the waves.
type planner struct {
	*site
	*registry
	dice      *rand.Rand
	waves     []wave
	dealt     int
	portfolio []string
}

func (s *site) planTraffic(dice *rand.Rand, total size, waveCount int) []wave {
	waves := make([]wave, waveCount)
	for i := range waves {
		waves[i].due = map[*registry][]string{}
	}
	n := len(s.registries)
	for _, r := range s.registries {
		r.plan.Cases = map[string]string{}
		p := &planner{site: s, registry: r, dice: dice, waves: waves}
		p.planRenewals(total.renewals / n)
		p.planChanges(total.messages / n / 2)
		p.planLegalActions(max(total.messages/n/250, 4))
		p.planArrivals(total.transfers / n / 2)
		p.planDepartures(total.transfers / n / 2)
		s.Must(s.office.insist(r, "domain,expires\n"+strings.Join(p.portfolio, "\n"), "import", "-"))
	}
	for _, w := range waves {
		shuffle(dice, w.events)
	}
	return waves
}

func shuffle[T any](dice *rand.Rand, items []T) {
	dice.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
}

// release lets a wave's events happen, and has its due domains swept.
func (s *site) release(w wave) {
	for _, happen := range w.events {
		happen()
	}
	for r, due := range w.due {
		s.office.start(func() error { return s.office.sweep(r, due) })
	}
}

func (p *planner) deal(event func()) {
	w := &p.waves[p.dealt%len(p.waves)]
	w.events = append(w.events, event)
	p.dealt++
}

// register seeds a domain that expires in so many days.
func (p *planner) register(sponsor, role string, number, days int) string {
	name := fmt.Sprintf("%s-%05d-%s.example", role, number, p.name)
	expires := time.Now().UTC().AddDate(0, 0, days)
	p.site.Must(p.Seed(&sandbox.Domain{
		Name: name, Common: sandbox.Common{Sponsor: sponsor, Expires: expires, AuthInfo: sandboxtest.AuthInfo},
		Delegation: sandbox.Delegation{NameServers: []string{"ns1.example.net"}},
	}))
	if sponsor == us {
		p.portfolio = append(p.portfolio, name+","+expires.Format(time.DateOnly))
	}
	return name
}

func (p *planner) planRenewals(count int) {
	for i := range count {
		name, w := p.register(us, "due", i, 20), p.waves[i%len(p.waves)]
		w.due[p.registry] = append(w.due[p.registry], name)
		p.plan.Due = append(p.plan.Due, name)
	}
}

// planChanges has the staff change name servers, which makes two messages each
// time. Domains change many times, and half of the changes race with a renewal.
func (p *planner) planChanges(count int) {
	var busy []string
	for i := range max(count/20, 1) {
		busy = append(busy, p.register(us, "busy", i, 300))
	}
	for i := range count {
		name := busy[i/2%len(busy)]
		if due := p.waves[p.dealt%len(p.waves)].due[p.registry]; i%2 == 1 {
			name = due[p.dice.IntN(len(due))]
		}
		p.deal(p.change(name))
	}
}

func (p *planner) change(name string) func() {
	number := len(p.plan.Changes)
	reason := fmt.Sprintf("Ticket %d", number)
	p.plan.Changes = append(p.plan.Changes, reason)
	return func() {
		p.site.Must(p.Edit(sandbox.Edit{
			Object: sandbox.DomainRef(name), Cause: sandbox.Cause{Who: "Support desk", Reason: reason},
			NameServers: []string{"ns1.example.net", fmt.Sprintf("ns%d.example.org", number)},
		}))
	}
}

func (p *planner) openCase(name string) (id string) {
	id = fmt.Sprintf("case-%s-%04d", p.name, len(p.plan.Cases))
	p.plan.Cases[id] = name
	return id
}

// planLegalActions also locks domains that are due: renewal must go on.
func (p *planner) planLegalActions(count int) {
	actions := []sandbox.LegalAction{sandbox.URSLock, sandbox.CourtHold, sandbox.URSSuspend, sandbox.CourtPurge, sandbox.UDRPLock}
	for i := range count {
		var name string
		action := actions[i%len(actions)]
		if action == sandbox.URSLock && i < len(p.plan.Due) {
			name = p.plan.Due[i]
		} else {
			name = p.register(us, "disputed", i, 300)
		}
		cause := sandbox.Cause{CaseID: p.openCase(name)}
		p.deal(func() { p.site.Must(p.Legal(action, cause, name)) })
	}
}

func (p *planner) planArrivals(count int) {
	for i := range count {
		name, answer := p.register(rival, "wanted", i, 300), sandbox.ClientApproved
		if i%4 == 3 {
			answer, p.plan.Denied = sandbox.ClientRejected, append(p.plan.Denied, name)
		} else {
			p.plan.Arriving = append(p.plan.Arriving, name)
		}
		p.deal(func() {
			p.office.start(func() error { return p.office.requestTransfer(p.registry, name) })
			// The rival answers at once, so its answer races with eppflow's recovery from a lost reply.
			p.office.start(func() error {
				return p.office.retry(100*time.Millisecond, func() error { return p.EndTransfer(sandbox.DomainRef(name), answer) })
			})
		})
	}
}

// planDepartures holds half of the domains that the rival asks for. The registry
// sets no status against the transfer, so only eppflow stands in its way.
func (p *planner) planDepartures(count int) {
	for i := range count {
		name := p.register(us, "sought", i, 300)
		ask := func() error { return p.RequestTransfer(sandbox.DomainRef(name), rival) }
		switch i % 4 {
		case 0, 2:
			p.plan.Leaving = append(p.plan.Leaving, name)
			p.deal(func() { p.site.Must(ask()) })
		case 1: // the notice is just ahead of the request in the queue
			p.plan.Held = append(p.plan.Held, name)
			notice := sandbox.Edit{
				Object: sandbox.DomainRef(name), AddStatuses: []string{"serverDeleteProhibited"},
				Cause: sandbox.Cause{Who: "UDRP Admin", Reason: "Complaint filed", CaseType: "udrp", CaseID: p.openCase(name)},
			}
			p.deal(func() {
				p.site.Must(p.Edit(notice))
				p.site.Must(ask())
			})
		case 3: // a person enters the case
			p.plan.Held = append(p.plan.Held, name)
			change, id := p.change(name), p.openCase(name)
			p.deal(func() {
				change() // or the database would know nothing but the name
				p.office.start(func() error {
					if err := p.office.insist(p.registry, "", "case", "open", "--kind", "court", id, name); err != nil {
						return err
					}
					return ask()
				})
			})
		}
	}
}

// transfers lists every domain that one registrar asked the other for.
func (p plan) transfers() []string { return slices.Concat(p.Arriving, p.Denied, p.Leaving, p.Held) }
