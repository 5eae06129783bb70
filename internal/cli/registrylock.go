package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func registryLockCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "registry-lock NAME on|off",
		Short: "Record that a domain's server lock is a service, not a legal action",
		Long: `Record that a domain's server lock is a service, not a legal action.

This sends nothing to the registry. Order the lock itself from the registry.`,
		Example: "  eppflow domain registry-lock shop.example on",
		Args:    cobra.ExactArgs(2),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			if args[1] != "on" && args[1] != "off" {
				return usagef("%q is neither on nor off", args[1])
			}
			domain, err := operator.SetRegistryLock(ctx, a.target(registrar.Domain, args[0]), args[1] == "on", a.actor())
			if err != nil {
				return err
			}
			return report(a, domain, func(p *page, domain ops.Object) {
				p.linef("The registry lock of %s is recorded as %s.", domain.Name, args[1])
			})
		}),
	}
}
