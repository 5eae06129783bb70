package cli

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func pendingCommand(a *app) *cobra.Command {
	return group("pending", "Manage actions: creates, updates, deletes and restores", listActionsCommand(a), showActionCommand(a), abandonActionCommand(a))
}

func listActionsCommand(a *app) *cobra.Command {
	var (
		all   bool
		state string
	)
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List the open actions, newest first",
		Example: "  eppflow pending list\n  eppflow pending list --state denied --json",
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[ops.Action]{
		header: []string{"ID", "ACTION", "OBJECT", "REGISTRY", "STATE", "ASKED", "BY"},
		cells: func(action ops.Action) []string {
			return []string{
				fmt.Sprint(action.ID), action.Kind.Words(), action.Object.String(), string(action.Registry),
				actionStateText(action), registrar.TimeText(action.RequestedAt), string(action.Actor),
			}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last ops.Action, limit int) ([]ops.Action, error) {
			filter := store.ActionFilter{Registry: a.registry, State: registrar.ActionState(state), OnlyOpen: !all && state == "", Limit: limit}
			filter.BeforeID = last.ID
			return operator.Actions(ctx, filter)
		},
	})
	cmd.Flags().BoolVar(&all, "all", false, "also list actions that have ended")
	cmd.Flags().StringVar(&state, "state", "", "list only actions in this `STATE`: requested, pending, done, incomplete, denied, refused or abandoned")
	return cmd
}

func showActionCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "show ID",
		Short:   "Show an action's request and its outcome",
		Example: "  eppflow pending show 12",
		Args:    cobra.ExactArgs(1),
		RunE:    reportingByID(a, "an action", describeActionDetails, (*ops.Operator).Action),
	}
}

func abandonActionCommand(a *app) *cobra.Command {
	var reason string
	cmd := &cobra.Command{
		Use:   "abandon ID",
		Short: "Abandon an action that will never end",
		Long: `Abandon an action that will never end, so that its object can have other actions.

If its command has not been sent, it will not be sent. If it has been sent, it is
not withdrawn: the registry may still carry it out, and charge for it.`,
		Example: `  eppflow pending abandon 12 --reason "The registry lost the application"`,
		Args:    cobra.ExactArgs(1),
		RunE: reportingByID(a, "an action", describeAction, func(operator *ops.Operator, ctx context.Context, id registrar.ActionID) (ops.Action, error) {
			return operator.AbandonAction(ctx, id, reason, a.actor())
		}),
	}
	cmd.Flags().StringVar(&reason, "reason", "", "the reason, as `TEXT` for the record")
	return cmd
}

func actionStateText(action ops.Action) string {
	if action.State.Open() && !action.EscalatedAt.IsZero() {
		return string(action.State) + " (overdue)"
	}
	return string(action.State)
}

func describeAction(p *page, action ops.Action) {
	p.field(fmt.Sprintf("Action %d", action.ID), action.Title())
	p.field("Registry", string(action.Registry))
	p.field("State", actionStateText(action))
	p.field("Reason", action.Reason)
	p.field("Id at the registry", action.AssignedID)
	p.field("Ticket", action.Ticket)
	p.field("ROID", action.ROID)
	p.field("Workflow", action.URL)
}

func describeActionDetails(p *page, action ops.Action) {
	describeAction(p, action)
	p.field("Asked", registrar.TimeText(action.RequestedAt)+" by "+string(action.Actor))
	if values, err := json.Marshal(action.Spec); err == nil && string(values) != "{}" {
		p.field("Values", string(values))
	}
	p.field("Idempotency key", action.IdempotencyKey)
	p.field("clTRID", action.ClTRID)
	p.field("svTRID", action.SvTRID)
	p.field("Under review since", registrar.TimeText(action.AcceptedAt))
	if action.State.Open() {
		p.field("Last checked", registrar.TimeText(action.CheckedAt))
		p.field("Deadline", registrar.TimeText(action.Deadline))
	}
	p.field("Ended", registrar.TimeText(action.EndedAt))
}
