package chaos

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

// evidence is all that the checks know of one registry. It is plain data, so that
// a test can doctor it.
type evidence struct {
	Name   string
	Limits limits
	Plan   plan

	// What the registry, Slack and the webhook saw. The ingester's messages are only ours.
	Ledger     sandbox.Ledger
	Registered map[string]*sandbox.Domain
	LegalPosts []string
	Deliveries []delivery

	// What the database holds, read without eppflow's own code.
	Messages  []messageRow
	Changes   []string // the reason of each change in the history that an "after" message made
	Domains   []domainRow
	Renewals  []outcomeRow
	Transfers []outcomeRow
	Attempts  []attemptRow
	Audits    int
}

type messageRow struct{ ID, Status string }

type domainRow struct {
	Name        string
	State       registrar.ObjectState
	Sponsor     string
	Expires     time.Time
	Statuses    pq.StringArray
	NameServers pq.StringArray `db:"name_servers"`
}

// outcomeRow is a renewal order, a transfer, or the event that tells of one.
type outcomeRow struct{ Name, State string }

type attemptRow struct {
	ClTRID string `db:"cl_trid"`
	State  string
}

// gather collects the evidence, which "go test -artifacts" keeps.
func (s *site) gather() (all []evidence) {
	for _, r := range s.registries {
		e := s.evidenceOf(r)
		data, err := json.Marshal(e)
		s.Must(err)
		s.Must(os.WriteFile(filepath.Join(s.t.ArtifactDir(), r.name+".json"), data, 0o600))
		all = append(all, e)
	}
	return all
}

func (s *site) evidenceOf(r *registry) evidence {
	e := evidence{Name: r.name, Limits: r.limits, Plan: r.plan, Ledger: r.Ledger(), Registered: map[string]*sandbox.Domain{}}
	e.Ledger.Messages = slices.DeleteFunc(e.Ledger.Messages, func(m sandbox.MessageRecord) bool { return m.Account != us })
	for _, domain := range r.Domains() {
		e.Registered[domain.Name] = domain
	}
	for _, post := range s.Slack.Messages(slacktest.LegalChannel) {
		e.LegalPosts = append(e.LegalPosts, post.String())
	}
	e.Deliveries = s.receiver.deliveriesFor(r.name)

	read := func(rows any, query string) { s.Must(s.DB.Select(rows, query, r.name)) }
	read(&e.Messages, `SELECT message_id AS id, status FROM messages WHERE registry = $1`)
	read(&e.Changes, `
		SELECT reason FROM history JOIN events USING (registry, message) WHERE registry = $1 AND side = 'after' AND changes <> '[]'`)
	read(&e.Domains, `
		SELECT name, state, coalesce(sponsor, '') AS sponsor, coalesce(expires_at, 'epoch') AS expires, statuses, name_servers
		FROM domains WHERE registry = $1`)
	read(&e.Renewals, `SELECT object_name AS name, state FROM renewals WHERE registry = $1`)
	read(&e.Transfers, `SELECT object_name AS name, state FROM transfers WHERE registry = $1`)
	read(&e.Attempts, `SELECT cl_trid, state FROM commands WHERE registry = $1`)
	e.Audits = s.Count(`SELECT count(*) FROM audits WHERE registry = $1`, r.name)
	return e
}

// tally counts items by a key. An empty key leaves an item out.
func tally[T any](items []T, key func(T) string) map[string]int {
	counts := map[string]int{}
	for _, item := range items {
		counts[key(item)]++
	}
	delete(counts, "")
	return counts
}

func itself(text string) string { return text }

// charges counts what we paid for one operation, by domain.
func (e evidence) charges(operation sandbox.Operation) map[string]int {
	return tally(e.Ledger.Charges, func(c sandbox.Charge) string {
		if c.Account != us || c.Operation != operation {
			return ""
		}
		return c.Object.Name
	})
}

// accepted counts the commands of one kind that the registry carried out, by domain.
func (e evidence) accepted(kind sandbox.Kind) map[string]int {
	return tally(e.Ledger.Commands, func(c sandbox.CommandRecord) string {
		if !kind.Matches(c.Kind) || !tookEffect(c) {
			return ""
		}
		return c.Object
	})
}

func tookEffect(c sandbox.CommandRecord) bool { return c.Code >= 1000 && c.Code < 2000 }
