package cli

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func alertsCommand(a *app) *cobra.Command {
	return group("alerts", "Read alerts, with or without Slack", listAlertsCommand(a), showAlertCommand(a))
}

func listAlertsCommand(a *app) *cobra.Command {
	var (
		limit  uint
		filter store.AlertFilter
	)
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List the latest alerts",
		Example: "  eppflow alerts list --undelivered",
		Args:    cobra.NoArgs,
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, _ []string) error {
			filter.Registry, filter.Limit = a.registry, int(limit)
			alerts, err := operator.Alerts(ctx, filter)
			if err != nil {
				return err
			}
			return report(a, alerts, func(p *page, alerts []store.StoredAlert) {
				p.row("ID", "RAISED", "CHANNEL", "KIND", "DELIVERY", "TITLE")
				for _, alert := range alerts {
					p.row(strconv.FormatInt(int64(alert.ID), 10), registrar.TimeText(alert.RaisedAt),
						string(alert.Channel), string(alert.Kind), string(alert.Delivery), alert.Title)
				}
			})
		}),
	}
	limitFlag(cmd, &limit)
	cmd.Flags().BoolVar(&filter.Undelivered, "undelivered", false, "only those that have yet to reach Slack")
	cmd.Flags().StringVar((*string)(&filter.Kind), "kind", "", "only those of one `KIND`")
	return cmd
}

func showAlertCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "show ID",
		Short:   "Show an alert with every object that it lists",
		Example: "  eppflow alerts show 12",
		Args:    cobra.ExactArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			id, err := strconv.ParseInt(args[0], 10, 64)
			if err != nil {
				return usagef("an alert's id is a number, not %q", args[0])
			}
			alert, err := operator.Alert(ctx, store.AlertID(id))
			if err != nil {
				return err
			}
			return report(a, alert, describeAlert)
		}),
	}
}

func describeAlert(p *page, alert store.StoredAlert) {
	p.linef("%s", alert.Title)
	p.field("Raised", registrar.TimeText(alert.RaisedAt))
	p.field("Delivery", string(alert.Delivery), alert.LastError)
	p.field("Text", alert.Text)
	p.fields(alert.Facts)
	p.field("What to do", alert.Advice)
	p.field("Outcome", alert.Outcome)
	p.field("Workflow", alert.WorkflowID)
	for _, item := range alert.Items {
		p.linef("%s", item.Object)
		p.field(" ", append([]string{item.Note}, registrar.Texts(item.Changes)...)...)
	}
}
