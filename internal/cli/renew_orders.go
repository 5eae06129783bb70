package cli

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func renewListCommand(a *app) *cobra.Command {
	var filter store.RenewalFilter
	cmd := &cobra.Command{
		Use:     "list [NAME]",
		Short:   "List renewal orders, newest first",
		Example: "  eppflow renew list --open\n  eppflow renew list shop.example",
		Args:    cobra.MaximumNArgs(1),
	}
	addListing(a, cmd, listing[ops.Renewal]{
		header: []string{"ORDER", "NAME", "REGISTRY", "FROM", "YEARS", "STATE", "ASKED BY", "DETAIL"},
		cells: func(o ops.Renewal) []string {
			return []string{
				fmt.Sprint(o.ID), o.Object.Name, string(o.Registry), cmp.Or(string(o.ExpiryDate), "-"), strconv.Itoa(o.Years),
				string(o.State), string(o.Actor), cmp.Or(shorten(o.Reason, 80), renewalPrice(o)),
			}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last ops.Renewal, limit int) ([]ops.Renewal, error) {
			filter.Registry, filter.Name, filter.Limit = a.registry, cmd.Flags().Arg(0), limit
			filter.Before = last.ID
			return operator.Renewals(ctx, filter)
		},
	})
	cmd.Flags().BoolVar(&filter.OnlyOpen, "open", false, "list only open orders")
	cmd.Flags().StringVar((*string)(&filter.State), "state", "", "list only orders in this `STATE`: "+strings.Join(registrar.Texts(registrar.RenewalStates()), ", "))
	return cmd
}

func renewShowCommand(a *app) *cobra.Command {
	return renewalOrderCommand(a, "show", "Show a renewal order", (*ops.Operator).Renewal)
}

func renewCancelCommand(a *app) *cobra.Command {
	return renewalOrderCommand(a, "cancel", "Cancel an open renewal order", func(operator *ops.Operator, ctx context.Context, id registrar.RenewalID) (ops.Renewal, error) {
		order, err := operator.CancelRenewal(ctx, id, a.actor())
		if err == nil {
			a.notef("A sweep will order it again if it is due, unless you run: eppflow %s auto-renew %s off", order.Object.Type, order.Object.Name)
		}
		return order, err
	})
}

func renewalOrderCommand(a *app, verb, short string, act func(*ops.Operator, context.Context, registrar.RenewalID) (ops.Renewal, error)) *cobra.Command {
	return &cobra.Command{
		Use: verb + " ORDER", Short: short, Example: fmt.Sprintf("  eppflow renew %s 42", verb), Args: cobra.ExactArgs(1),
		RunE: reportingByID(a, "an order", describeRenewal, act),
	}
}

func describeRenewal(p *page, o ops.Renewal) {
	p.field("Order", fmt.Sprintf("%d, the %s at %s for %s", o.ID, o.Title(), o.Registry, registrar.YearsText(o.Years)))
	p.field("State", string(o.State))
	p.field("Reason", o.Reason)
	p.field("From", string(o.ExpiryDate))
	p.field("Until", registrar.TimeText(o.NewExpiresAt))
	p.field("Price", renewalPrice(o))
	p.field("Asked by", string(o.Actor))
	p.field("clTRID", o.ClTRID)
	p.field("svTRID", o.SvTRID)
	if o.Actor != registrar.Automation || o.State.Waiting() {
		p.field("Workflow", o.URL)
	}
}

func renewalPrice(o ops.Renewal) string { return strings.TrimSpace(string(o.Price) + " " + o.Currency) }
