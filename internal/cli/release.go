package cli

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func releaseCommand(a *app) *cobra.Command {
	var wait bool
	cmd := &cobra.Command{
		Use:   "release NAME",
		Short: "Unlock a domain and issue a fresh authInfo, for a holder who is leaving",
		Long: `Unlock a domain and issue a fresh authInfo, for a holder who is leaving.

It removes clientUpdateProhibited and clientTransferProhibited. If it cannot
finish, it puts them back. The authInfo is printed once and is not kept: run the
command again for another. Where the registry issues the code itself, the
command always waits for it, and so needs a running worker.`,
		Example: "  eppflow domain release shop.example --wait",
		Args:    cobra.ExactArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			release, err := operator.Release(ctx, a.target(registrar.Domain, args[0]), a.actor())
			if err != nil {
				return err
			}
			var waitErr error
			if wait {
				// If the wait is interrupted the release goes on, so its code is still printed.
				var ended ops.Action
				ended, waitErr = awaitAction(ctx, a, operator, release.Action)
				if waitErr == nil {
					release.Action = ended
				}
			}
			if err := release.Failure(); err != nil {
				return err
			}
			return cmp.Or(report(a, release, func(p *page, release ops.Release) {
				describeAction(p, release.Action)
				p.field("authInfo", release.AuthInfo)
			}), waitErr)
		}),
	}
	waitFlag(cmd, &wait)
	return cmd
}
