package cli

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func statusCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "status",
		Short: "Show what needs attention",
		Long: `Show what needs attention, and then each registry's queue and the outbox.

It reads only the database, and the exit code is 0 whatever it finds. With --json,
"attention" is an array that is empty when all is well, and each registry has its
"last_audit". --registry narrows everything except the outbox.`,
		Example: "  eppflow status\n  eppflow status --json | jq -e '.attention == []'",
		Args:    cobra.NoArgs,
		RunE: reporting(a, describeStatus, func(ctx context.Context, operator *ops.Operator, _ []string) (ops.Status, error) {
			return operator.Status(ctx, a.registry)
		}),
	}
}

func describeStatus(p *page, status ops.Status) {
	describeConcerns(p, status.Attention)
	describeAccounts(p, status)
	describeBacklogs(p, status)
}

func describeConcerns(p *page, concerns []ops.Concern) {
	if len(concerns) == 0 {
		p.linef("Nothing needs attention.")
	}
	for _, concern := range concerns {
		if concern.Registry != "" {
			concern.Text = string(concern.Registry) + ": " + concern.Text
		}
		p.linef("! %s", concern.Text)
		if concern.Command != "" {
			p.linef("  → %s", concern.Command)
		}
	}
}

func describeAccounts(p *page, status ops.Status) {
	age := func(t time.Time) string {
		if t.IsZero() {
			return "-"
		}
		return statusAge(status.At.Sub(t))
	}
	p.row()
	p.row("REGISTRY", "REACHABLE", "QUEUE", "QUEUE AGE", "SINCE POLL", "SINCE MESSAGE", "FAILED MESSAGES", "PENDING ACTIONS", "OPEN CASES", "DECISIONS DUE")
	for _, account := range status.Registries {
		p.row(string(account.Registry), statusReachability(account), strconv.Itoa(account.QueueCount), age(account.QueuedSince),
			age(account.LastPollAt), age(account.LastMessageAt), strconv.Itoa(account.FailedMessages.Count), strconv.Itoa(account.OpenActions.Count),
			strconv.Itoa(account.OpenCases.Count), strconv.Itoa(account.DecisionsDue.Count))
	}
}

func describeBacklogs(p *page, status ops.Status) {
	p.row()
	p.row("OUTBOX", "TO", "UNDELIVERED", "OLDEST", "GIVEN UP")
	for _, backlog := range status.Outbox {
		oldest := "-"
		if backlog.Pending > 0 {
			oldest = statusAge(time.Duration(backlog.OldestSeconds) * time.Second)
		}
		p.row(string(backlog.Queue), backlog.Destination, strconv.Itoa(backlog.Pending), oldest, strconv.Itoa(backlog.Failed))
	}
	if len(status.UnreadTypes) > 0 {
		p.row()
		p.row("REGISTRY", "MESSAGES", "LATEST NUMBER", "TYPE NOT UNDERSTOOD")
	}
	for _, unread := range status.UnreadTypes {
		p.row(string(unread.Registry), strconv.Itoa(unread.Count), fmt.Sprint(unread.Latest), shorten(unread.Type, 100))
	}
}

func statusReachability(account ops.AccountStatus) string {
	switch {
	case account.Removed:
		return "not in the config"
	case !account.MaintenanceUntil.IsZero():
		return "maintenance until " + registrar.TimeText(account.MaintenanceUntil)
	case account.Reachable == nil:
		return "not tried"
	case *account.Reachable:
		return "yes"
	}
	return "NO"
}

// statusAge writes a duration in the largest unit of which it has two.
func statusAge(d time.Duration) string {
	switch {
	case d >= 48*time.Hour:
		return fmt.Sprintf("%dd", d/(24*time.Hour))
	case d >= 2*time.Hour:
		return fmt.Sprintf("%dh", d/time.Hour)
	case d >= 2*time.Minute:
		return fmt.Sprintf("%dm", d/time.Minute)
	}
	return fmt.Sprintf("%ds", max(d, 0)/time.Second)
}
