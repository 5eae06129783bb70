package chaos

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
)

// checks are the promises, each with the search for its breaches.
var checks = []struct {
	promise  string
	breaches func(evidence) []string
}{
	{"no message is lost", lostMessages},
	{"a change is applied once", misappliedChanges},
	{"a renewal is paid once", wrongRenewals},
	{"a transfer is made once", wrongTransfers},
	{"the journal is true", wrongAttempts},
	{"no held domain is let go", releasedHolds},
	{"every legal alert is delivered", missingAlerts},
	{"every outcome is one event", wrongEvents},
	{"the session limit is kept", excessSessions},
	{"the rate limit is kept", excessRate},
	{"the database equals the registry", differences},
	{"every cut struck", missedCuts},
}

// onceEach wants a count of one for each of the keys, and for nothing else.
func onceEach(what string, keys []string, counts map[string]int) (breaches []string) {
	wanted := tally(keys, itself)
	all := slices.Concat(keys, slices.Collect(maps.Keys(counts)))
	for _, key := range slices.Compact(slices.Sorted(slices.Values(all))) {
		if counts[key] != wanted[key] {
			breaches = append(breaches, fmt.Sprintf("%s was %s %d times, want %d", key, what, counts[key], wanted[key]))
		}
	}
	return breaches
}

func lostMessages(e evidence) (breaches []string) {
	var queued []string
	for _, message := range e.Ledger.Messages {
		queued = append(queued, "message "+message.ID)
		if message.Acked.IsZero() {
			breaches = append(breaches, fmt.Sprintf("message %s was never acknowledged", message.ID))
		}
	}
	for _, row := range e.Messages {
		if row.Status != "applied" {
			breaches = append(breaches, fmt.Sprintf("message %s is %s", row.ID, row.Status))
		}
	}
	return append(breaches, onceEach("stored", queued, tally(e.Messages, func(row messageRow) string { return "message " + row.ID }))...)
}

func misappliedChanges(e evidence) []string {
	applied := tally(e.Changes, itself)
	maps.DeleteFunc(applied, func(reason string, _ int) bool { return !strings.HasPrefix(reason, "Ticket ") })
	return onceEach("applied", e.Plan.Changes, applied)
}

// outcomes describes rows as ended does.
func outcomes(rows []outcomeRow) map[string]int {
	return tally(rows, func(row outcomeRow) string { return row.Name + " as " + row.State })
}

func ended(state string, names ...[]string) (described []string) {
	for _, name := range slices.Concat(names...) {
		described = append(described, name+" as "+state)
	}
	return described
}

func wrongRenewals(e evidence) []string {
	return slices.Concat(
		onceEach("paid for", e.Plan.Due, e.charges(sandbox.OpRenew)),
		onceEach("recorded", ended("renewed", e.Plan.Due), outcomes(e.Renewals)))
}

func wrongTransfers(e evidence) []string {
	p := e.Plan
	return slices.Concat(
		onceEach("requested", slices.Concat(p.Arriving, p.Denied), e.accepted("transfer:request")),
		onceEach("paid for", p.Arriving, e.charges(sandbox.OpTransfer)),
		onceEach("approved", p.Leaving, e.accepted("transfer:approve")),
		onceEach("recorded", slices.Concat(ended("completed", p.Arriving, p.Leaving), ended("rejected", p.Denied, p.Held)), outcomes(e.Transfers)))
}

// wrongAttempts wants every transform that reached the registry in the journal,
// and none of them sent again after it had taken effect.
func wrongAttempts(e evidence) (breaches []string) {
	states := map[string]string{}
	for _, attempt := range e.Attempts {
		states[attempt.ClTRID] = attempt.State
	}
	transforms := []sandbox.Kind{"renew", "update", "transfer:request", "transfer:approve", "transfer:reject"}
	done := map[string]bool{}
	for _, c := range e.Ledger.Commands {
		if !slices.ContainsFunc(transforms, func(kind sandbox.Kind) bool { return kind.Matches(c.Kind) }) {
			continue
		}
		command := fmt.Sprintf("%s of %s", c.Kind, c.Object)
		// The only update voids an authInfo, which is repeated without asking.
		if done[command] && c.Kind != "domain:update" {
			breaches = append(breaches, command+" was sent again after it had taken effect")
		}
		if state := states[c.ClTRID]; state == "" || state == "not_sent" {
			breaches = append(breaches, fmt.Sprintf("%s arrived, and the journal has %s as %q", command, c.ClTRID, state))
		}
		done[command] = done[command] || tookEffect(c)
	}
	return breaches
}

// releasedHolds wants a rejection, since silence would approve.
func releasedHolds(e evidence) []string {
	breaches := onceEach("rejected", e.Plan.Held, e.accepted("transfer:reject"))
	for _, name := range e.Plan.Held {
		if domain := e.Registered[name]; domain == nil || domain.Sponsor != us {
			breaches = append(breaches, name+" is no longer ours")
		}
	}
	return breaches
}

func missingAlerts(e evidence) (breaches []string) {
	for id, domain := range e.Plan.Cases {
		// The rejection of a transfer names both too, but does not stand in for the case's own alert.
		if !slices.ContainsFunc(e.LegalPosts, func(post string) bool {
			return strings.Contains(post, id) && strings.Contains(post, domain) && !strings.Contains(post, "is being rejected")
		}) {
			breaches = append(breaches, fmt.Sprintf("Slack was not told of %s, about %s", id, domain))
		}
	}
	return breaches
}

func excessSessions(e evidence) []string {
	if peak := e.Ledger.Usage[us].PeakSessions; peak > e.Limits.Sessions {
		return []string{fmt.Sprintf("%d sessions were open at once, and %d are allowed", peak, e.Limits.Sessions)}
	}
	return nil
}

// bunching is how far commands may run ahead of the rate. One may leave 100 ms
// after its turn, and each replica may start 50 ms of turns late, twice over when a
// crash of PostgreSQL loses the timetable. A slower machine does not add to that.
const bunching = 100*time.Millisecond + 2*replicas*50*time.Millisecond

func excessRate(e evidence) []string {
	// Each session can also have two commands on their way.
	allowed := bunching.Seconds()*float64(e.Limits.CommandsPerSecond) + float64(2*e.Limits.Sessions)
	if burst := e.burst(); burst > allowed {
		return []string{fmt.Sprintf("commands ran %.0f ahead of %d a second, and %.0f are allowed", burst, e.Limits.CommandsPerSecond, allowed)}
	}
	return nil
}

// burst is the most by which the commands in any stretch of time exceed the rate.
func (e evidence) burst() (peak float64) {
	var ahead float64
	var previous time.Time
	for _, at := range e.arrivals() {
		ahead = max(0, ahead-at.Sub(previous).Seconds()*float64(e.Limits.CommandsPerSecond)) + 1
		peak, previous = max(peak, ahead), at
	}
	return peak
}

func (e evidence) arrivals() (times []time.Time) {
	for _, command := range e.Ledger.Commands {
		times = append(times, command.At)
	}
	slices.SortFunc(times, time.Time.Compare)
	return times
}

func differences(e evidence) (breaches []string) {
	if e.Audits > 0 {
		breaches = append(breaches, "an audit ran, and may have mended differences")
	}
	rows := tally(e.Domains, func(row domainRow) string { return row.Name })
	for name, domain := range e.Registered {
		if domain.Sponsor == us && rows[name] != 1 {
			breaches = append(breaches, fmt.Sprintf("%s has %d rows", name, rows[name]))
		}
	}
	for _, row := range e.Domains {
		if stored, actual := row.String(), rowFor(e.Registered[row.Name]).String(); stored != actual {
			breaches = append(breaches, fmt.Sprintf("%s is stored as %s; the registry has %s", row.Name, stored, actual))
		}
	}
	return breaches
}

// rowFor returns the row that a domain should have. A purged one is nil.
func rowFor(domain *sandbox.Domain) domainRow {
	switch {
	case domain == nil:
		return domainRow{State: registrar.Purged}
	case domain.Sponsor != us:
		return domainRow{State: registrar.TransferredAway}
	}
	return domainRow{
		Name: domain.Name, State: registrar.Active, Sponsor: us, Expires: domain.Expires, Statuses: domain.Statuses, NameServers: domain.NameServers,
	}
}

// String has what is compared. Of a domain that has gone, only that is kept up to date.
func (row domainRow) String() string {
	if row.State != registrar.Active {
		return string(row.State)
	}
	return fmt.Sprintf("%s's until %s, %v, on %v", row.Sponsor, row.Expires.UTC().Format(time.RFC3339),
		slices.Sorted(slices.Values(row.Statuses)), slices.Sorted(slices.Values(row.NameServers)))
}
