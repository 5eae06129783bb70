package chaos

import (
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

// figures says how hard a registry's share of the run was.
func (e evidence) figures() string {
	redelivered := 0
	for _, message := range e.Ledger.Messages {
		redelivered += max(message.Deliveries-1, 0)
	}
	usage := e.Ledger.Usage[us]
	return fmt.Sprintf(`%s:
	messages %d, redeliveries %d, legal cases %d
	renewals %d, transfers %d, of which held %d, domains %d
	commands %d, cuts %v, journal %v
	webhook events %d, in %d deliveries
	logins %d, most sessions %d of %d
	most commands in 1 s %d, in 10 s %d, at a limit of %d a second; furthest ahead of it %.0f`,
		e.Name, len(e.Ledger.Messages), redelivered, len(e.Plan.Cases),
		len(e.Plan.Due), len(e.Plan.transfers()), len(e.Plan.Held), len(e.Domains),
		len(e.Ledger.Commands), tally(e.Ledger.Commands, func(c sandbox.CommandRecord) string { return string(c.Cut) }),
		tally(e.Attempts, func(a attemptRow) string { return a.State }),
		len(e.events()), len(e.Deliveries), usage.Logins, usage.PeakSessions, e.Limits.Sessions,
		e.busiest(time.Second), e.busiest(10*time.Second), e.Limits.CommandsPerSecond, e.burst())
}

// busiest returns the most commands that arrived within a window.
func (e evidence) busiest(window time.Duration) (most int) {
	times, first := e.arrivals(), 0
	for last, at := range times {
		for at.Sub(times[first]) >= window {
			first++
		}
		most = max(most, last-first+1)
	}
	return most
}

func (s *site) slackFigures() string {
	posts := s.Slack.Messages(slacktest.LegalChannel)
	return fmt.Sprintf("Slack: %d legal posts for %d alerts, %d operations posts, refused calls %v",
		len(posts), s.Count(`SELECT count(*) FROM alerts WHERE channel = 'legal'`), len(s.Slack.Messages(slacktest.OperationsChannel)),
		tally(s.Slack.Calls(""), func(c slacktest.Call) string { return c.Error }))
}
