package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

// renewer is "renew NAME" and "renew --due".
type renewer struct {
	*app
	request                    ops.RenewRequest
	network, due, dryRun, wait bool
}

func renewCommand(a *app) *cobra.Command {
	r := &renewer{app: a}
	cmd := &cobra.Command{
		Use:   "renew {NAME | --due}",
		Short: "Renew a domain or network, or all that are due",
		Long: `Renew a domain or network, whatever its auto_renew says. With --due, run a sweep.

If you ask twice, eppflow pays once. To add years to an object that has just been
renewed, give its new expiry as --current-expiry.

With NAME, --wait returns when the order has ended or is stuck. The exit code is 0
only if the order is renewed or confirmed. With --due --wait, the exit code is 1 if
an object is blocked, refused or failed, or if a billing failure stopped the sweep.

--dry-run sends the same queries as a sweep, but places no order, changes no object
and raises no alert. With --due and either --wait or --dry-run, --json prints an
array with an entry for each registry. Its result has the tally and the first 1,000 items.`,
		Example: `  eppflow renew shop.example --years 2 --wait
  eppflow renew 192.0.2.0/24
  eppflow renew --due --dry-run`,
		Args: r.checkArgs,
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			if r.due {
				return r.renewDue(ctx, operator)
			}
			return r.renewOne(ctx, operator, args[0])
		}),
	}
	flags := cmd.Flags()
	flags.IntVar(&r.request.Years, "years", 0, "renew for `N` years (default: the registry's renewal.years)")
	flags.StringVar((*string)(&r.request.CurrentExpiry), "current-expiry", "", "renew only if the expiry is this `DATE`, even just after a renewal")
	flags.StringVar((*string)(&r.request.MaxPrice), "max-price", "", "pay at most `AMOUNT` a year, in place of renewal.max_price")
	flags.StringVar(&r.request.IdempotencyKey, "idempotency-key", "", "repeating the request with this `KEY` returns the first order")
	flags.BoolVar(&r.network, "network", false, "NAME is a network's ROID")
	flags.BoolVar(&r.due, "due", false, "renew all that is due, at every registry or the one named")
	flags.BoolVar(&r.dryRun, "dry-run", false, "with --due, print the plan and renew nothing")
	flags.BoolVar(&r.wait, "wait", false, "wait for the outcome, and report it")
	cmd.AddCommand(renewListCommand(a), renewShowCommand(a), renewCancelCommand(a), renewReportCommand(a))
	return cmd
}

func (r *renewer) checkArgs(cmd *cobra.Command, args []string) error {
	switch {
	case len(args) > 1 || (len(args) == 1) == r.due:
		return usagef("name one domain or network, or give --due")
	case r.dryRun && !r.due:
		return usagef("--dry-run needs --due")
	case cmd.Flags().Changed("years") && r.request.Years < 1:
		return usagef("--years must be at least 1")
	}
	for _, flag := range []string{"years", "current-expiry", "max-price", "idempotency-key", "network"} {
		if r.due && cmd.Flags().Changed(flag) {
			return usagef("--%s is for one object, and cannot be combined with --due", flag)
		}
	}
	return nil
}

func (r *renewer) renewOne(ctx context.Context, operator *ops.Operator, name string) error {
	r.request.Target, r.request.Actor = r.target(registrar.Domain, name), r.actor()
	if _, err := registrar.ParseRange(name); err == nil || r.network {
		r.request.Type = registrar.Network
	}
	order, err := operator.Renew(ctx, r.request)
	if err != nil {
		return err
	}
	if order.Joined {
		r.notef("Order %d covers this renewal, so no new one was placed.", order.ID)
	}
	if r.wait && order.State.Open() {
		r.notef("Waiting for %s", order.URL)
		placed := order
		order, err = operator.AwaitRenewal(ctx, placed.ID)
		if err != nil {
			return waitError(ctx, err, fmt.Sprint("order ", placed.ID))
		}
		order.Joined = placed.Joined
	}
	if err := report(r.app, order, describeRenewal); err != nil || !r.wait || order.State.Succeeded() {
		return err
	}
	if order.State.Open() {
		return fmt.Errorf("%s is not renewed: %s; order %d stays open", order.Object, order.Reason, order.ID)
	}
	return fmt.Errorf("%s is not renewed: %s", order.Object, order.Reason)
}
