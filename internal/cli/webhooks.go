package cli

import (
	"context"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func webhooksCommand(a *app) *cobra.Command {
	cmd := group("webhooks", "List webhook deliveries, and send them again", listWebhooksCommand(a), redeliverWebhooksCommand(a))
	cmd.PersistentPreRunE = func(*cobra.Command, []string) error {
		if a.registry != "" {
			return usagef("choose webhooks with --endpoint, not with --registry")
		}
		return nil
	}
	return cmd
}

func listWebhooksCommand(a *app) *cobra.Command {
	var (
		filter          store.WebhookFilter
		failed, pending bool
	)
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List deliveries, newest first",
		Example: "  eppflow webhooks list --endpoint shop --failed",
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[store.WebhookDelivery]{
		header: []string{"ID", "ENDPOINT", "AT", "TYPE", "OBJECT", "STATE", "FAILURES", "LAST ERROR"},
		cells: func(d store.WebhookDelivery) []string {
			return []string{
				d.WebhookID, d.Endpoint, registrar.TimeText(d.At), string(d.Type), d.Data.Object.Name,
				string(d.State), strconv.Itoa(d.Attempts), shorten(d.LastError, 80),
			}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last store.WebhookDelivery, limit int) ([]store.WebhookDelivery, error) {
			if failed {
				filter.State = store.WebhookFailed
			} else if pending {
				filter.State = store.WebhookPending
			}
			filter.After = store.WebhookCursor{WebhookID: last.WebhookID, Endpoint: last.Endpoint}
			return operator.WebhookDeliveries(ctx, filter, limit)
		},
	})
	webhookFlags(cmd, &filter.Endpoint, &failed, &filter.Since)
	cmd.Flags().BoolVar(&pending, "pending", false, "only deliveries that are still being tried")
	cmd.MarkFlagsMutuallyExclusive("failed", "pending")
	return cmd
}

func redeliverWebhooksCommand(a *app) *cobra.Command {
	var request ops.Redelivery
	cmd := &cobra.Command{
		Use:   "redeliver [ID]",
		Short: "Send events again, with their original ids",
		Long:  "Queue events again, with their original ids. A running worker sends them.",
		Example: `  eppflow webhooks redeliver --endpoint shop --failed
  eppflow webhooks redeliver --endpoint shop --since 2026-12-01
  eppflow webhooks redeliver msg_0f3c7a1e9b2d4c5f8a6e1d0b7c9f2a34`,
		Args: cobra.MaximumNArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			if len(args) > 0 {
				request.ID = args[0]
			}
			result, err := operator.RedeliverWebhooks(ctx, request)
			if err != nil {
				return err
			}
			return report(a, result, func(p *page, result ops.Redelivered) {
				p.field("queued for the worker", strconv.FormatInt(result.Queued, 10))
			})
		}),
	}
	webhookFlags(cmd, &request.Endpoint, &request.Failed, &request.Since)
	cmd.Flags().BoolVar(&request.All, "all", false, "every event that is still kept")
	return cmd
}

func webhookFlags(cmd *cobra.Command, endpoint *string, failed *bool, since *time.Time) {
	cmd.Flags().StringVar(endpoint, "endpoint", "", "only the endpoint with this `NAME`")
	cmd.Flags().BoolVar(failed, "failed", false, "only deliveries that failed every attempt")
	cmd.Flags().Func("since", "only events published since this `TIME`: a date in UTC, or RFC 3339", func(text string) (err error) {
		*since, err = parseDateOrTime(text, time.UTC)
		return err
	})
}
