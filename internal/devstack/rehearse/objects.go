package rehearse

import (
	"context"
	"errors"
	"fmt"
	"net/netip"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/devstack/demo"
	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
)

func (connect Connect) seed() *cobra.Command {
	var rival, silent bool
	expiresIn := span(365 * day)
	cmd := connect.command("seed DOMAIN...", "Register domains", cobra.MinimumNArgs(1),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			status, err := registry.Status(ctx)
			if err != nil {
				return "", err
			}
			sponsor, names := workspace.OurAccount, dnsNames(args)
			if rival {
				sponsor = workspace.RivalAccount
			}
			for _, name := range names {
				if _, err := registry.Domain(ctx, name); err == nil {
					return "", fmt.Errorf("domain %s exists already", name)
				}
			}
			for _, name := range names {
				domain := demo.Domain(name, sponsor, status.Now.Add(time.Duration(expiresIn)))
				notice := demo.Creation(domain.Ref())
				notice.Cause.Silent = silent || rival
				if err := registry.Seed(ctx, domain); err != nil {
					return "", err
				}
				if err := registry.Edit(ctx, notice); err != nil {
					return "", err
				}
			}
			return fmt.Sprintf("%s now sponsors %s. The transfer code is %s", sponsor, strings.Join(names, ", "), demo.AuthInfo), nil
		})
	cmd.Flags().Var(&expiresIn, "expires-in", "the time until they expire")
	cmd.Flags().BoolVar(&rival, "rival", false, "give them to the other registrar, to rehearse a transfer in")
	cmd.Flags().BoolVar(&silent, "silent", false, "queue no message, so that eppflow does not learn of them")
	return cmd
}

func (connect Connect) change() *cobra.Command {
	var edit sandbox.Edit
	var addresses []string
	readFlags := func(*cobra.Command, []string) error {
		for _, text := range addresses {
			address, err := netip.ParseAddr(text)
			if err != nil {
				return fmt.Errorf("--address %q is not an IP address", text)
			}
			edit.Addrs = append(edit.Addrs, address)
		}
		if len(edit.AddStatuses)+len(edit.RemoveStatuses)+len(edit.NameServers)+len(edit.Addrs)+len(edit.Rename) == 0 {
			return errors.New("say what to change: --add-status, --remove-status, --ns, --address or --rename")
		}
		edit.NameServers, edit.Rename = dnsNames(edit.NameServers), dnsName(edit.Rename)
		return nil
	}
	cmd := connect.command("change TYPE NAME", "Change a domain, host, contact or network", cobra.MatchAll(objectArgs(), readFlags),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			edit.Object = objectOf(args)
			return fmt.Sprintf("The registry changed %s.", edit.Object), registry.Edit(ctx, edit)
		})
	cmd.Flags().StringSliceVar(&edit.AddStatuses, "add-status", nil, "statuses to set, such as serverHold")
	cmd.Flags().StringSliceVar(&edit.RemoveStatuses, "remove-status", nil, "statuses to lift")
	cmd.Flags().StringSliceVar(&edit.NameServers, "ns", nil, "a domain's new name servers")
	cmd.Flags().StringSliceVar(&addresses, "address", nil, "a host's new addresses")
	cmd.Flags().StringVar(&edit.Rename, "rename", "", "a host's new name")
	causeFlags(cmd, &edit.Cause)
	return cmd
}

func (connect Connect) purge() *cobra.Command {
	var cause sandbox.Cause
	cmd := connect.command("purge TYPE NAME", "Remove an object at once, outside any legal case", objectArgs(),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			object := objectOf(args)
			return fmt.Sprintf("The registry purged %s.", object), registry.Purge(ctx, cause, object)
		})
	causeFlags(cmd, &cause)
	return cmd
}

func (connect Connect) transfer() *cobra.Command {
	return connect.command("transfer request|cancel|approve|reject DOMAIN",
		"As the other registrar, ask for our domain or answer our request", choice(2, "request", "cancel", "approve", "reject"),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			domain := sandbox.DomainRef(dnsName(args[1]))
			if args[0] == "request" {
				return fmt.Sprintf("%s asked for %s.", workspace.RivalAccount, domain),
					registry.RequestTransfer(ctx, domain, workspace.RivalAccount)
			}
			outcome := map[string]sandbox.TransferStatus{
				"cancel": sandbox.ClientCancelled, "approve": sandbox.ClientApproved, "reject": sandbox.ClientRejected,
			}[args[0]]
			return fmt.Sprintf("The transfer of %s ended as %s.", domain, outcome), registry.EndTransfer(ctx, domain, outcome)
		})
}

func (connect Connect) decide() *cobra.Command {
	var deny bool
	cmd := connect.command("decide TYPE NAME", "Approve or deny a command that waits for review (see misbehave --review)", objectArgs(),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			object, decision := objectOf(args), "approved"
			if deny {
				decision = "denied"
			}
			return fmt.Sprintf("The registry %s the command on %s.", decision, object), registry.Decide(ctx, object, !deny)
		})
	cmd.Flags().BoolVar(&deny, "deny", false, "deny it")
	return cmd
}

func (connect Connect) advance() *cobra.Command {
	var by span
	readSpan := func(_ *cobra.Command, args []string) error { return by.Set(args[0]) }
	return connect.command("advance DURATION", "Move the registry's clock forward, but not eppflow's", cobra.MatchAll(cobra.ExactArgs(1), readSpan),
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			if err := registry.Advance(ctx, time.Duration(by)); err != nil {
				return "", err
			}
			status, err := registry.Status(ctx)
			return "The registry's time is " + status.Now.UTC().Format(time.RFC3339) + ".", err
		})
}
