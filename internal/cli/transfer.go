package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// answerPatience is how long a request waits for the registry's first answer, so
// that a wrong authInfo shows at the terminal even without --wait.
const answerPatience = 10 * time.Second

func transferCommand(a *app) *cobra.Command {
	return group("transfer", "Move domains, contacts and networks between registrars",
		requestTransferCommand(a), pushTransferCommand(a),
		decideTransferCommand(a, registrar.Accept, "Accept a domain that another registrar pushes to you, with all others in its offer", "shop.co.uk --wait"),
		decideTransferCommand(a, registrar.Approve, "Approve another registrar's request", "shop.example --wait"),
		decideTransferCommand(a, registrar.Reject, "Reject another registrar's request, or its offer", "shop.example --reason holder_objection"),
		decideTransferCommand(a, registrar.Cancel, "Cancel your own request", "shop.example"),
		listTransfersCommand(a), showTransferCommand(a))
}

func typeFlag(cmd *cobra.Command, objectType *registrar.ObjectType) {
	cmd.Flags().StringVar((*string)(objectType), "type", string(registrar.Domain), "the object's `TYPE`: domain, contact or network")
}

func requestTransferCommand(a *app) *cobra.Command {
	var (
		request      ops.TransferRequest
		authInfoFile string
		years        int
		wait         bool
	)
	cmd := &cobra.Command{
		Use:   "request NAME",
		Short: "Request the transfer of an object from another registrar",
		Long: `Request the transfer of an object from another registrar.

The authInfo is read from a prompt, from standard input or from a file.
Even without --wait, the command waits up to ten seconds for the registry's reply,
so a wrong authInfo gives the registry's reason and exit code 1.`,
		Example: `  eppflow transfer request shop.example
  eppflow transfer request shop.example --auth-info-file code.txt --wait
  eppflow transfer request --type network NET7-EXAMPLE --range 192.0.2.0/24`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New("give one name; the authInfo is never an argument: it is read from a prompt, standard input or --auth-info-file")
			}
			return nil
		},
	}
	cmd.RunE = a.operate(func(ctx context.Context, operator *ops.Operator, args []string) (err error) {
		request.Target, request.Actor = a.target(request.Type, args[0]), a.actor()
		if err := operator.NeedJob(ctx, request.Target, profile.TransferRequests); err != nil {
			return err // before anyone is asked for an authInfo
		}
		if cmd.Flags().Changed("years") {
			request.Years = &years
		}
		if request.Type == registrar.Domain || request.Type == registrar.Contact || authInfoFile != "" {
			if request.AuthInfo, err = a.readAuthInfo(cmp.Or(authInfoFile, "-")); err != nil {
				return err
			}
		}
		transfer, err := operator.RequestTransfer(ctx, request)
		if err != nil {
			return err
		}
		return followNewTransfer(ctx, a, operator, transfer, wait)
	})
	typeFlag(cmd, &request.Type)
	fieldFlag(cmd, &request.Fields)
	waitFlag(cmd, &wait)
	flags := cmd.Flags()
	flags.StringVar(&authInfoFile, "auth-info-file", "", "read the authInfo from `FILE` (default: a prompt, or standard input)")
	flags.IntVar(&years, "years", 1, "add `N` years to a domain; 0 sends no period")
	flags.StringVar(&request.Fee, "fee", "", "pay at most `AMOUNT` in all, such as 40.00: eppflow asks for the price, and agrees to it only up to this. Premium names need it")
	flags.StringVar(&request.Currency, "currency", "", "the fee's currency `CODE` (default: the account's)")
	flags.StringVar(&request.Range, "range", "", "a network's address `RANGE`")
	flags.StringVar(&request.IdempotencyKey, "idempotency-key", "", "repeating the request with this `KEY` returns the first transfer, and sends nothing")
	return cmd
}

func pushTransferCommand(a *app) *cobra.Command {
	var (
		request ops.PushRequest
		wait    bool
	)
	cmd := &cobra.Command{
		Use:   "push NAME --to REGISTRAR",
		Short: "Send a domain to another registrar, where the registry works that way",
		Long: `Send a domain to another registrar, where the registry works that way.

The domain leaves at once, or when the other registrar accepts it. Without an
answer the push lapses, and the domain stays. A push that was sent cannot be withdrawn.`,
		Example: "  eppflow transfer push shop.co.uk --to OTHER-TAG --wait",
		Args:    cobra.ExactArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			if request.To == "" {
				return usagef("name the other registrar with --to")
			}
			request.Target, request.Actor = a.target(registrar.Domain, args[0]), a.actor()
			transfer, err := operator.PushTransfer(ctx, request)
			if err != nil {
				return err
			}
			return followNewTransfer(ctx, a, operator, transfer, wait)
		}),
	}
	waitFlag(cmd, &wait)
	cmd.Flags().StringVar(&request.To, "to", "", "the registry's id of the `REGISTRAR` that is to get the domain")
	cmd.Flags().StringVar(&request.IdempotencyKey, "idempotency-key", "", "repeating the push with this `KEY` returns the first transfer, and sends nothing")
	return cmd
}

// followNewTransfer gives the registry a moment to answer, and then follows the transfer.
func followNewTransfer(ctx context.Context, a *app, operator *ops.Operator, transfer ops.Transfer, wait bool) error {
	briefly, stop := context.WithTimeout(ctx, answerPatience)
	defer stop()
	answered, err := operator.AwaitTransfer(briefly, transfer.ID, func(t ops.Transfer) bool { return t.State != registrar.TransferRequested })
	if err == nil {
		transfer = answered
	}
	return followTransfer(ctx, a, operator, transfer, wait, registrar.TransferCompleted)
}

func decideTransferCommand(a *app, decision registrar.Decision, short, example string) *cobra.Command {
	var (
		objectType registrar.ObjectType
		ruling     = registrar.Ruling{Decision: decision}
		wait       bool
	)
	cmd := &cobra.Command{
		Use:     string(decision) + " NAME",
		Short:   short,
		Example: fmt.Sprintf("  eppflow transfer %s %s", decision, example),
		Args:    cobra.ExactArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			target := a.target(objectType, args[0])
			transfer, err := operator.FindTransfer(ctx, target)
			if err := transfer.WithReason(ruling).Check(); err != nil {
				return usagef("--reason: %w", err)
			}
			if decision == registrar.Accept && !transfer.IsOffer() {
				err = cmp.Or(operator.NeedJob(ctx, target, profile.TransferOffers), err)
			}
			if err != nil {
				return err
			}
			ruling.DecidedBy = a.actor()
			if transfer, err = operator.DecideTransfer(ctx, transfer.ID, ruling); err != nil {
				return err
			}
			return followTransfer(ctx, a, operator, transfer, wait, decision.Outcome())
		}),
	}
	typeFlag(cmd, &objectType)
	waitFlag(cmd, &wait)
	if decision == registrar.Reject {
		cmd.Flags().StringVar((*string)(&ruling.DecisionReason), "reason", "", "the `REASON`: one of "+registrar.RejectionNames()+". An offer needs none")
	}
	return cmd
}

// followTransfer reports a transfer, and fails if that has ended other than as wanted.
func followTransfer(ctx context.Context, a *app, operator *ops.Operator, transfer ops.Transfer, wait bool, wanted registrar.TransferState) error {
	if wait {
		a.notef("Waiting for %s", transfer.URL)
		ended, err := operator.AwaitTransfer(ctx, transfer.ID, func(t ops.Transfer) bool { return !t.State.Open() && !t.Settling })
		if err != nil {
			return waitError(ctx, err, transfer.Workflow)
		}
		transfer = ended
	}
	if err := report(a, transfer, describeTransfer); err != nil || transfer.State.Open() || transfer.State == wanted {
		return err
	}
	return fmt.Errorf("the %s is %s: %s", transfer.Title(), transfer.State, cmp.Or(transfer.Reason, string(transfer.Status)))
}

func listTransfersCommand(a *app) *cobra.Command {
	var (
		filter store.TransferFilter
		open   bool
	)
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List transfers, newest first",
		Example: "  eppflow transfer list\n  eppflow transfer list --open --direction outgoing",
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[ops.Transfer]{
		header: []string{"ID", "DIRECTION", "OBJECT", "REGISTRY", "STATE", "OTHER REGISTRAR", "DEADLINE", "DECISION"},
		cells: func(t ops.Transfer) []string {
			return []string{
				fmt.Sprint(t.ID), string(t.Direction), t.Object.String(), string(t.Registry), string(t.State),
				t.OtherRegistrar, registrar.TimeText(t.Deadline), t.Words(),
			}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last ops.Transfer, limit int) ([]ops.Transfer, error) {
			filter.Registry, filter.OnlyOpen, filter.Limit = a.registry, open, limit
			filter.BeforeID = last.ID
			return operator.Transfers(ctx, filter)
		},
	})
	cmd.Flags().BoolVar(&open, "open", false, "list only open transfers")
	cmd.Flags().StringVar((*string)(&filter.Direction), "direction", "", "list only one `DIRECTION`: incoming or outgoing")
	return cmd
}

func showTransferCommand(a *app) *cobra.Command {
	var objectType registrar.ObjectType
	cmd := &cobra.Command{
		Use:     "show NAME",
		Short:   "Show an object's open transfer, or else its latest transfer",
		Example: "  eppflow transfer show shop.example",
		Args:    cobra.ExactArgs(1),
		RunE: reporting(a, describeTransfer, func(ctx context.Context, operator *ops.Operator, args []string) (ops.Transfer, error) {
			return operator.FindTransfer(ctx, a.target(objectType, args[0]))
		}),
	}
	typeFlag(cmd, &objectType)
	return cmd
}

func describeTransfer(p *page, t ops.Transfer) {
	p.field(fmt.Sprintf("Transfer %d", t.ID), t.Title())
	p.field("Registry", string(t.Registry))
	p.field("State", string(t.State))
	p.field("Status", string(t.Status))
	p.field("Reason", t.Reason)
	p.field("Other registrar", t.OtherRegistrar)
	p.field("Offer", t.OfferID)
	if len(t.OfferedWith) > 0 {
		p.field("One answer also settles", strings.Join(t.OfferedWith, ", "))
	}
	p.field("Asked by", string(t.Actor))
	if t.State.Open() {
		p.field("Deadline", registrar.TimeText(t.Deadline))
	}
	p.field("Decision", t.Words())
	p.field("Workflow", t.URL)
}
