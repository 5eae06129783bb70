package cli

import (
	"context"
	"fmt"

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
		RunE: reporting(a, describeAlerts, func(ctx context.Context, operator *ops.Operator, _ []string) ([]store.StoredAlert, error) {
			filter.Registry, filter.Limit = a.registry, int(limit)
			return operator.Alerts(ctx, filter)
		}),
	}
	limitFlag(cmd, &limit)
	cmd.Flags().BoolVar(&filter.Undelivered, "undelivered", false, "list only alerts that have not reached Slack")
	cmd.Flags().StringVar((*string)(&filter.Kind), "kind", "", "list only alerts of this `KIND`")
	return cmd
}

func showAlertCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "show ID",
		Short:   "Show an alert with every object that it lists",
		Example: "  eppflow alerts show 12",
		Args:    cobra.ExactArgs(1),
		RunE:    reportingByID(a, "an alert", describeAlert, (*ops.Operator).Alert),
	}
}

func describeAlerts(p *page, alerts []store.StoredAlert) {
	p.row("ID", "RAISED", "CHANNEL", "KIND", "DELIVERY", "TITLE")
	for _, alert := range alerts {
		p.row(fmt.Sprint(alert.ID), registrar.TimeText(alert.RaisedAt), string(alert.Channel), string(alert.Kind), string(alert.Delivery), alert.Title)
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
