package cli

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func caseCommand(a *app) *cobra.Command {
	return group("case", "Manage URS, UDRP and court cases",
		openCaseCommand(a), acknowledgeCaseCommand(a), closeCaseCommand(a), listCasesCommand(a), showCaseCommand(a), exportCaseCommand(a))
}

func (a *app) findCase(ctx context.Context, operator *ops.Operator, reference string) (registrar.CaseID, error) {
	return operator.FindCase(ctx, ops.CaseName{Reference: reference, Registry: a.registry})
}

// reportingByCase is reporting for a command whose argument is a case's reference.
func reportingByCase[T any](a *app, describe func(*page, T), run func(*ops.Operator, context.Context, registrar.CaseID) (T, error)) runE {
	return reporting(a, describe, func(ctx context.Context, operator *ops.Operator, args []string) (none T, err error) {
		id, err := a.findCase(ctx, operator, args[0])
		if err != nil {
			return none, err
		}
		return run(operator, ctx, id)
	})
}

func openCaseCommand(a *app) *cobra.Command {
	var (
		request    ops.CaseRequest
		received   string
		lock, wait bool
	)
	cmd := &cobra.Command{
		Use:   "open REFERENCE DOMAIN...",
		Short: "Open a legal case that came by mail, or add domains to a case",
		Long: `Open a legal case that came by mail, or add domains to a case.

The domains come under a legal hold at once. They keep resolving. For a UDRP,
eppflow also sets the registrar lock, which is due two business days after you
received the provider's request.

A case belongs to one registry account, so this opens one case for each account
among the domains. With --json it prints an array.`,
		Example: `  eppflow case open --kind udrp D2026-0001 shop.example blog.example --wait
  eppflow case open --kind court 1:26-cv-0042 shop.example --lock --note "Order of 1 December"`,
		Args: cobra.MinimumNArgs(2),
	}
	cmd.RunE = a.operate(func(ctx context.Context, operator *ops.Operator, args []string) (err error) {
		request.Reference, request.Domains, request.Registry, request.Actor = args[0], args[1:], a.registry, a.actor()
		if cmd.Flags().Changed("lock") {
			request.Lock = &lock
		}
		if received != "" {
			if request.ReceivedAt, err = parseDateOrTime(received, a.loaded.Legal.TimeZone); err != nil {
				return usagef("--received: %w", err)
			}
		}
		cases, err := operator.OpenCase(ctx, request)
		for i := 0; err == nil && wait && i < len(cases); i++ {
			cases[i], err = awaitLocks(ctx, a, operator, cases[i])
		}
		if err != nil {
			return err
		}
		return report(a, cases, func(p *page, cases []ops.Case) {
			for _, opened := range cases {
				describeCase(p, opened)
			}
		})
	})
	cmd.Flags().StringVar((*string)(&request.Kind), "kind", "", "the `KIND` of case: udrp, court or urs")
	cmd.Flags().BoolVar(&lock, "lock", false, "set the registrar lock (default: only for udrp)")
	cmd.Flags().StringVar(&received, "received", "", "when the notice came, as a `DATE` or an RFC 3339 time (default now)")
	cmd.Flags().StringVar(&request.Note, "note", "", "`TEXT` for the record")
	cmd.Flags().BoolVar(&wait, "wait", false, "wait until the registrar lock is set")
	_ = cmd.MarkFlagRequired("kind") // fails only for a flag that does not exist
	return cmd
}

// parseDateOrTime reads an RFC 3339 time, or a date as its first moment in zone.
func parseDateOrTime(text string, zone *time.Location) (time.Time, error) {
	for _, layout := range []string{time.RFC3339, time.DateOnly} {
		if t, err := time.ParseInLocation(layout, text, zone); err == nil {
			return t, nil
		}
	}
	return time.Time{}, fmt.Errorf("%q is neither a date such as 2026-12-01 nor a time such as 2026-12-01T10:00:00Z", text)
}

func awaitLocks(ctx context.Context, a *app, operator *ops.Operator, c ops.Case) (ops.Case, error) {
	a.notef("Waiting for %s", c.URL)
	if err := operator.AwaitLocks(ctx, c.ID); err != nil {
		return c, err
	}
	return operator.Case(ctx, c.ID)
}

func acknowledgeCaseCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "ack REFERENCE",
		Aliases: []string{"acknowledge"},
		Short:   "Acknowledge a case, which stops its reminders",
		Example: "  eppflow case ack urs123",
		Args:    cobra.ExactArgs(1),
		RunE: reportingByCase(a, describeCase, func(operator *ops.Operator, ctx context.Context, id registrar.CaseID) (ops.Case, error) {
			return operator.AcknowledgeCase(ctx, id, a.actor())
		}),
	}
}

func closeCaseCommand(a *app) *cobra.Command {
	var (
		request ops.CloseRequest
		wait    bool
	)
	cmd := &cobra.Command{
		Use:   "close REFERENCE",
		Short: "End a case's legal holds, and remove the statuses that it added",
		Example: `  eppflow case close D2026-0001 --reason "Complaint denied" --wait
  eppflow case close 1:26-cv-0042 --domain blog.example`,
		Args: cobra.ExactArgs(1),
		RunE: reportingByCase(a, describeCase, func(operator *ops.Operator, ctx context.Context, id registrar.CaseID) (ops.Case, error) {
			request.Actor = a.actor()
			closed, err := operator.CloseCase(ctx, id, request)
			if err != nil || !wait {
				return closed, err
			}
			return awaitLocks(ctx, a, operator, closed)
		}),
	}
	cmd.Flags().StringVar(&request.Reason, "reason", "", "the reason, as `TEXT` for the record")
	cmd.Flags().StringSliceVar(&request.Domains, "domain", nil, "end the legal hold on only these `DOMAINS`")
	cmd.Flags().BoolVar(&wait, "wait", false, "wait until the registrar lock is removed")
	return cmd
}

func listCasesCommand(a *app) *cobra.Command {
	var (
		filter store.CaseFilter
		all    bool
	)
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List the open cases, newest first",
		Example: "  eppflow case list\n  eppflow case list --all --domain shop.example",
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[ops.Case]{
		header: []string{"REFERENCE", "KIND", "REGISTRY", "STATE", "OPENED", "OBJECTS"},
		cells: func(c ops.Case) []string {
			return []string{c.Reference, string(c.Kind), string(c.Registry), caseState(c), registrar.TimeText(c.OpenedAt), shorten(caseNames(c), 60)}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last ops.Case, limit int) ([]ops.Case, error) {
			filter.Registry, filter.OnlyOpen, filter.Limit = a.registry, !all, limit
			filter.BeforeID = last.ID
			return operator.Cases(ctx, filter)
		},
	})
	cmd.Flags().BoolVar(&all, "all", false, "also list closed cases")
	cmd.Flags().StringVar(&filter.Object, "domain", "", "list only the cases of this `DOMAIN`")
	return cmd
}

func showCaseCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "show REFERENCE",
		Short:   "Show a case with its objects and its timeline",
		Example: "  eppflow case show urs123",
		Args:    cobra.ExactArgs(1),
		RunE:    reportingByCase(a, describeCaseFile, (*ops.Operator).CaseFile),
	}
}

func caseState(c ops.Case) string {
	switch {
	case c.Unlocking > 0:
		return "unlocking"
	case !c.Open():
		return "closed"
	case c.Locking > 0:
		return "lock due by " + registrar.TimeText(c.LockDueAt)
	case c.Unacknowledged():
		return c.Stage.Words() + ", unacknowledged"
	}
	return c.Stage.Words()
}

func caseNames(c ops.Case) string {
	names := strings.Join(c.Names, ", ")
	if c.Objects > len(c.Names) {
		return fmt.Sprintf("%d: %s, …", c.Objects, names)
	}
	return names
}

func describeCase(p *page, c ops.Case) {
	p.field("Case", c.Title()+" at "+string(c.Registry))
	p.field("State", caseState(c))
	p.field("Objects", caseNames(c))
	p.field("Opened", byWhom(c.OpenedAt, c.OpenedBy))
	p.field("Acknowledged", byWhom(c.AcknowledgedAt, c.AcknowledgedBy))
	p.field("Closed", byWhom(c.ClosedAt, c.ClosedBy), c.CloseReason)
	p.field("Workflow", c.URL)
}

func byWhom(at time.Time, actor registrar.Actor) string {
	if at.IsZero() {
		return ""
	}
	return registrar.TimeText(at) + " by " + string(actor)
}

func describeCaseFile(p *page, file ops.CaseFile) {
	describeCase(p, file.Case)
	p.row()
	p.row("OBJECT", "STAGE", "HELD", "REGISTRAR LOCK")
	for _, part := range file.Parts {
		p.row(part.Object.String(), part.Stage.Words(), fmt.Sprint(part.Held()), strings.TrimSpace(string(part.Lock)+" "+part.LockProblem))
	}
	p.row()
	for _, entry := range file.Timeline {
		p.linef("%s  %s", registrar.TimeText(entry.At), entrySummary(entry))
		for _, change := range entry.Changes {
			p.linef("    %s", change)
		}
	}
}

func entrySummary(entry registrar.CaseEntry) string {
	text := entry.Action
	if !entry.Object.IsZero() {
		text = entry.Object.String() + ": " + text
	}
	if entry.Who != "" {
		text += " by " + entry.Who
	}
	if entry.Reason != "" {
		text += " (" + entry.Reason + ")"
	}
	return text
}
