package chaos

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

var noon = time.Date(2026, 12, 1, 12, 0, 0, 0, time.UTC)

// cleanEvidence is a tiny run in which all went well.
func cleanEvidence() evidence {
	e := evidence{
		Limits: limits{Sessions: 2, CommandsPerSecond: 100},
		Plan: plan{
			Changes: []string{"Ticket 0"}, Due: []string{"due"}, Cases: map[string]string{"case-1": "held"},
			Arriving: []string{"arriving"}, Denied: []string{"denied"}, Leaving: []string{"leaving"}, Held: []string{"held"},
		},
		Ledger: sandbox.Ledger{
			Messages: []sandbox.MessageRecord{{ID: "1", Acked: noon}},
			Charges: []sandbox.Charge{
				{Account: us, Operation: sandbox.OpRenew, Object: sandbox.DomainRef("due")},
				{Account: us, Operation: sandbox.OpTransfer, Object: sandbox.DomainRef("arriving")},
				{Account: rival, Operation: sandbox.OpTransfer, Object: sandbox.DomainRef("leaving")},
			},
			Usage: map[string]sandbox.Usage{us: {PeakSessions: 2}},
		},
		Registered: map[string]*sandbox.Domain{},
		LegalPosts: []string{"UDRP case case-1: held", "case-1: a transfer of domain held is being rejected"},
		Deliveries: []delivery{
			{ID: "a", Name: "due", Type: "renewal.renewed"}, {ID: "a", Name: "due", Type: "renewal.renewed"},
			{ID: "b", Name: "arriving", Type: "transfer.completed"}, {ID: "c", Name: "leaving", Type: "transfer.completed"},
			{ID: "d", Name: "denied", Type: "transfer.rejected"}, {ID: "e", Name: "held", Type: "transfer.rejected"},
		},
		Messages:  []messageRow{{ID: "1", Status: "applied"}},
		Changes:   []string{"Ticket 0", "URS Lock"},
		Renewals:  []outcomeRow{{"due", "renewed"}},
		Transfers: []outcomeRow{{"arriving", "completed"}, {"denied", "rejected"}, {"leaving", "completed"}, {"held", "rejected"}},
	}
	for _, name := range []string{"due", "held", "arriving"} {
		e.Registered[name] = &sandbox.Domain{Name: name, Common: sandbox.Common{Sponsor: us, Expires: noon, Statuses: []string{"ok"}}}
		e.Domains = append(e.Domains, domainRow{Name: name, State: registrar.Active, Sponsor: us, Expires: noon, Statuses: []string{"ok"}})
	}
	e.Registered["leaving"] = &sandbox.Domain{Name: "leaving", Common: sandbox.Common{Sponsor: rival}}
	e.Domains = append(e.Domains, domainRow{Name: "leaving", State: registrar.TransferredAway}, domainRow{Name: "seized", State: registrar.Purged})

	e.send("domain:renew", "due", 1000, "")
	e.send("domain:transfer:reject", "held", 1000, "")
	e.send("domain:transfer:approve", "leaving", 1000, "")
	e.send("domain:transfer:request", "arriving", 1001, "")
	e.send("domain:transfer:request", "denied", 1001, "")
	for _, command := range cutChances {
		for _, moment := range cutMoments {
			e.send(command.kind, "other", 0, moment)
		}
	}
	return e
}

// send adds a journalled command, at exactly the rate limit.
func (e *evidence) send(kind sandbox.Kind, object string, code int, cut sandbox.Cut) {
	at := noon.Add(time.Duration(len(e.Ledger.Commands)) * time.Second / time.Duration(e.Limits.CommandsPerSecond))
	command := sandbox.CommandRecord{At: at, Kind: kind, Object: object, Code: code, Cut: cut, ClTRID: at.String()}
	e.Ledger.Commands = append(e.Ledger.Commands, command)
	e.Attempts = append(e.Attempts, attemptRow{ClTRID: command.ClTRID, State: "succeeded"})
}

// poll adds polls at a steady rate.
func (e *evidence) poll(perSecond, seconds int) {
	for i := range perSecond * seconds {
		at := noon.Add(time.Minute + time.Duration(i)*time.Second/time.Duration(perSecond))
		e.Ledger.Commands = append(e.Ledger.Commands, sandbox.CommandRecord{At: at, Kind: sandbox.KindPollReq})
	}
}

func breachesOf(e evidence) (all []string) {
	for _, check := range checks {
		for _, breach := range check.breaches(e) {
			all = append(all, check.promise+": "+breach)
		}
	}
	return all
}

func TestCleanEvidencePasses(t *testing.T) {
	e := cleanEvidence()
	e.poll(e.Limits.CommandsPerSecond, 60)
	if breaches := breachesOf(e); len(breaches) > 0 {
		t.Errorf("breaches: %q", breaches)
	}
}

func TestDoctoredEvidenceTripsEachCheck(t *testing.T) {
	tripped := map[string]bool{}
	for finding, doctor := range map[string]func(*evidence){
		"no message is lost: message 1 was stored 0":           func(e *evidence) { e.Messages = nil },
		"no message is lost: message 1 was stored 2":           func(e *evidence) { e.Messages = slices.Repeat(e.Messages, 2) },
		"no message is lost: message 1 is failed":              func(e *evidence) { e.Messages[0].Status = "failed" },
		"no message is lost: message 1 was never acknowledged": func(e *evidence) { e.Ledger.Messages[0].Acked = time.Time{} },

		"a change is applied once: Ticket 0 was applied 0": func(e *evidence) { e.Changes = nil },
		"a change is applied once: Ticket 0 was applied 2": func(e *evidence) { e.Changes = slices.Repeat(e.Changes, 2) },

		"a renewal is paid once: due was paid for 0":            func(e *evidence) { e.Ledger.Charges = nil },
		"a renewal is paid once: due was paid for 2":            func(e *evidence) { e.Ledger.Charges = slices.Repeat(e.Ledger.Charges, 2) },
		"a renewal is paid once: due was paid for 1":            func(e *evidence) { e.Plan.Due = nil },
		"a renewal is paid once: due as renewed was recorded 0": func(e *evidence) { e.Renewals[0].State = "blocked" },

		"a transfer is made once: arriving was paid for 0":           func(e *evidence) { e.Ledger.Charges = nil },
		"a transfer is made once: arriving was paid for 2":           func(e *evidence) { e.Ledger.Charges = slices.Repeat(e.Ledger.Charges, 2) },
		"a transfer is made once: denied was requested 2":            func(e *evidence) { e.send("domain:transfer:request", "denied", 1001, "") },
		"a transfer is made once: leaving was approved 0":            func(e *evidence) { e.Ledger.Commands[2].Code = 2304 },
		"a transfer is made once: held was approved 1":               func(e *evidence) { e.send("domain:transfer:approve", "held", 1000, "") },
		"a transfer is made once: arriving as failed was recorded 1": func(e *evidence) { e.Transfers[0].State = "failed" },

		"the journal is true: domain:renew of due was sent again":    func(e *evidence) { e.send("domain:renew", "due", 2306, "") },
		"the journal is true: domain:renew of due arrived":           func(e *evidence) { e.Attempts = e.Attempts[1:] },
		"the journal is true: domain:transfer:reject of held arrive": func(e *evidence) { e.Attempts[1].State = "not_sent" },

		"no held domain is let go: held is no longer ours": func(e *evidence) { e.Registered["held"].Sponsor = rival },
		"no held domain is let go: held was rejected 0":    func(e *evidence) { e.Ledger.Commands[1].Code = 0 },

		"every outcome is one event: due as renewal.renewed was announced 0": func(e *evidence) { e.Deliveries = e.Deliveries[2:] },
		"every outcome is one event: due as renewal.renewed was announced 2": func(e *evidence) { e.Deliveries[0].ID = "z" },
		"every outcome is one event: no delivery was repeated":               func(e *evidence) { e.Deliveries = e.Deliveries[1:] },

		"every legal alert is delivered: Slack was not told of case-1": func(e *evidence) { e.LegalPosts = e.LegalPosts[1:] },
		"the session limit is kept: 3 sessions":                        func(e *evidence) { e.Ledger.Usage[us] = sandbox.Usage{PeakSessions: 3} },
		"the rate limit is kept: commands ran 200 ahead":               func(e *evidence) { e.poll(300, 1) },
		"the rate limit is kept: commands ran 61 ahead":                func(e *evidence) { e.poll(101, 60) },
		"every cut struck: no connection was cut after transfer:reject": func(e *evidence) {
			e.Ledger.Commands = e.Ledger.Commands[:len(e.Ledger.Commands)-1]
		},

		"the database equals the registry: an audit ran":                        func(e *evidence) { e.Audits = 1 },
		"the database equals the registry: due has 0 rows":                      func(e *evidence) { e.Domains = e.Domains[1:] },
		"the database equals the registry: due is stored as ClientX's until 20": func(e *evidence) { e.Domains[0].Expires = noon.AddDate(-1, 0, 0) },
		"the database equals the registry: held is stored as":                   func(e *evidence) { e.Registered["held"].Statuses = []string{"serverHold"} },
		"the database equals the registry: arriving is stored as":               func(e *evidence) { e.Domains[2].NameServers = []string{"ns1.example"} },
		"the database equals the registry: leaving is stored as":                func(e *evidence) { e.Domains[3].State = registrar.Active },
		"the database equals the registry: seized is stored as":                 func(e *evidence) { e.Domains[4].State = registrar.Active },
	} {
		e := cleanEvidence()
		doctor(&e)
		if breaches := breachesOf(e); !slices.ContainsFunc(breaches, func(breach string) bool { return strings.HasPrefix(breach, finding) }) {
			t.Errorf("want %q among %q", finding, breaches)
		}
		promise, _, _ := strings.Cut(finding, ":")
		tripped[promise] = true
	}
	for _, check := range checks {
		if !tripped[check.promise] {
			t.Errorf("nothing shows that %q can fail", check.promise)
		}
	}
}

func TestSlackMustHaveFailedInEveryWay(t *testing.T) {
	calls := []slacktest.Call{{}, {Error: "HTTP 503"}, {Error: "HTTP 503"}, {Error: "ratelimited"}, {Error: "internal_error"}}
	if len(missedSlackFaults(calls)) == 0 {
		t.Error("a run in which Slack never hung passes")
	}
	if missed := missedSlackFaults(append(calls, slacktest.Call{Error: "timeout"})); len(missed) > 0 {
		t.Error(missed)
	}
}
