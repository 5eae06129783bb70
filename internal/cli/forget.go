package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func forgetObjectCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	var reason string
	cmd := &cobra.Command{
		Use:   "forget NAME --reason TEXT",
		Short: fmt.Sprintf("Mark a %s that is no longer ours", objectType),
		Long: fmt.Sprintf(`Mark a %s that is no longer ours as purged, and keep its history.
This sends nothing to the registry. A legal hold refuses it, and so does open work
at a registry that is in the config. At a removed registry, it ends that work.`, objectType),
		Example: fmt.Sprintf(`  eppflow %s forget %s --reason "The account is closed"`, objectType, sampleName(objectType)),
		Args:    cobra.ExactArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			if reason == "" {
				return usagef("--reason is required")
			}
			object, err := operator.Forget(ctx, a.target(objectType, args[0]), reason, a.actor())
			if err != nil {
				return err
			}
			return report(a, object, func(p *page, o ops.Object) { p.linef("The %s at %s is forgotten.", o.Ref, o.Registry) })
		}),
	}
	cmd.Flags().StringVar(&reason, "reason", "", "the reason, as `TEXT` for the record")
	return cmd
}
