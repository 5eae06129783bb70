package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/daemon"
	"github.com/eppflow/eppflow/internal/registrar"
)

func runCommand(a *app) *cobra.Command {
	var roles, registries []string
	cmd := &cobra.Command{
		Use:   "run",
		Short: "Run the worker",
		Long: `Run the worker until it is interrupted: the pollers, the outbox, the workflows
and the HTTP server. Any number of workers may run at once.

Registries accept connections only from some addresses. Give the roles "poll" and
"commands" to the workers at those addresses. The other roles can run anywhere.

After SIGTERM or Ctrl-C, the worker finishes the current message and logs out.
A second signal ends the process at once.`,
		Example: "  eppflow run\n  eppflow run --role poll,commands --registry example",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			var options daemon.Options
			for _, role := range roles {
				if !slices.Contains(daemon.Roles(), daemon.Role(role)) {
					return usagef("%q is not a role: the roles are %s", role, joined(daemon.Roles()))
				}
				options.Roles = append(options.Roles, daemon.Role(role))
			}
			cfg, err := a.config()
			if err != nil {
				return err
			}
			for _, name := range registries {
				registry, err := cfg.Registry(registrar.Registry(name))
				if err != nil {
					return usageError{err}
				}
				options.Registries = append(options.Registries, registry.Name)
			}
			options.Logger, options.Version = a.logger(), version()
			return daemon.Run(cmd.Context(), cfg, options)
		},
	}
	cmd.Flags().StringSliceVar(&roles, "role", nil, "take only these `ROLES`: "+strings.Join(registrar.Texts(daemon.Roles()), ", "))
	cmd.Flags().StringSliceVar(&registries, "registry", nil, "connect only to these `REGISTRIES`")
	_ = cmd.RegisterFlagCompletionFunc("role", cobra.FixedCompletions(registrar.Texts(daemon.Roles()), cobra.ShellCompDirectiveNoFileComp))
	return cmd
}
