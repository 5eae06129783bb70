package ops

import (
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// stuckAfter is how long automatic work may wait before it is a concern.
const stuckAfter = 5 * time.Minute

// Concern is something that needs a person.
type Concern struct {
	Registry registrar.Registry `json:"registry,omitzero"`
	Text     string             `json:"text"`
	// Command is what to run next, if a command shows more.
	Command string `json:"command,omitzero"`
}

// concerns takes the accounts in the order of s.Registries, in which the removed ones come last.
func (s Status) concerns(accounts []*config.Registry) []Concern {
	concerns := []Concern{}
	for i, account := range s.Registries {
		if account.Removed {
			concerns = append(concerns, account.removalConcerns()...)
			continue
		}
		for _, concern := range slices.Concat(account.connectionConcerns(s.At, accounts[i].PollInterval), account.workConcerns(s.At), account.auditConcerns()) {
			concern.Registry = account.Registry
			if concern.Command != "" {
				concern.Command += " --registry " + string(account.Registry)
			}
			concerns = append(concerns, concern)
		}
	}
	for _, backlog := range s.Outbox {
		concerns = append(concerns, backlogConcerns(backlog)...)
	}
	return concerns
}

func (a AccountStatus) connectionConcerns(now time.Time, pollInterval time.Duration) []Concern {
	switch {
	case !a.MaintenanceUntil.IsZero():
		return nil
	case a.Reachable != nil && !*a.Reachable:
		return []Concern{{Text: "unreachable since " + registrar.TimeText(a.Since) + ": " + a.LastError, Command: "eppflow check"}}
	case a.LastErrorAt.After(a.LastPollAt) && now.Sub(a.LastPollAt) > pollInterval+stuckAfter:
		return []Concern{{Text: "polling fails: " + a.LastError, Command: "eppflow check"}}
	case a.LastPollAt.IsZero():
		return []Concern{{Text: "never polled: is a worker running?"}}
	case now.Sub(a.LastPollAt) > pollInterval+stuckAfter:
		return []Concern{{Text: "not polled since " + registrar.TimeText(a.LastPollAt) + ": is a worker running?"}}
	}
	return nil
}

func (a AccountStatus) workConcerns(now time.Time) (concerns []Concern) {
	for _, work := range []struct {
		store.Tally
		grace         time.Duration
		what, command string
	}{
		{a.UnacknowledgedCases, 0, "legal cases that nobody has acknowledged", "eppflow case list"},
		{a.UnsetLocks, stuckAfter, "registrar locks that are not set", "eppflow case list"},
		{a.DecisionsDue, 0, "transfers that wait for a decision", "eppflow transfer list --open"},
		{a.UnsentDecisions, stuckAfter, "transfer decisions that have not taken effect", "eppflow transfer list --open"},
		{a.FailedMessages, 0, "messages that could not be applied", "eppflow messages list --flagged"},
		{a.UnappliedMessages, stuckAfter, "messages that wait to be applied", "eppflow poll drain"},
		{a.UnsettledCommands, stuckAfter, "commands of unknown outcome", ""},
		{a.OverdueActions, 0, "pending actions past their deadline", "eppflow pending list"},
		{a.StuckRenewals, 0, "renewals that are stuck", "eppflow renew list --open"},
	} {
		if work.Count > 0 && (work.grace == 0 || now.Sub(work.Since) > work.grace) {
			text := fmt.Sprintf("%s: %d, since %s", work.what, work.Count, registrar.TimeText(work.Since))
			concerns = append(concerns, Concern{Text: text, Command: work.command})
		}
	}
	return concerns
}

// removalConcerns lists all open work, because nothing ends by itself at a registry that is not in the config.
func (a AccountStatus) removalConcerns() (concerns []Concern) {
	for _, work := range []struct {
		store.Tally
		what, command string
	}{
		{a.OpenCases, "open legal cases", "eppflow case list"},
		{a.OpenTransfers, "open transfers", "eppflow transfer list --open"},
		{a.OpenActions, "pending actions", "eppflow pending list"},
		{a.StuckRenewals, "renewals that are stuck", "eppflow renew list --open"},
		{a.UnappliedMessages, "messages that wait until it is put back", ""},
	} {
		if work.Count > 0 {
			text := fmt.Sprintf("not in the config, but has %s: %d, since %s", work.what, work.Count, registrar.TimeText(work.Since))
			concerns = append(concerns, Concern{Registry: a.Registry, Text: text, Command: work.command})
		}
	}
	return concerns
}

func backlogConcerns(b store.Backlog) (concerns []Concern) {
	if b.Pending > 0 && (b.OldestSeconds > stuckAfter.Seconds() || b.LastError != "") {
		concern := Concern{Text: fmt.Sprintf("%s not delivered to %s: %d", b.Queue, b.Destination, b.Pending), Command: "eppflow check"}
		if b.LastError != "" {
			concern.Text += " (" + b.LastError + ")"
		}
		switch b.Queue {
		case store.AlertQueue:
			concern.Command = "eppflow alerts list --undelivered"
		case store.WebhookQueue:
			concern.Command = "eppflow webhooks list --pending --endpoint " + b.Destination
		case store.WakeQueue:
		}
		concerns = append(concerns, concern)
	}
	if b.Failed > 0 {
		concerns = append(concerns, Concern{
			Text:    fmt.Sprintf("webhooks to %s given up: %d", b.Destination, b.Failed),
			Command: "eppflow webhooks list --failed --endpoint " + b.Destination,
		})
	}
	return concerns
}
