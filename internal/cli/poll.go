package cli

import (
	"cmp"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/daemon"
	"github.com/eppflow/eppflow/internal/keyrotation"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/registrar"
)

func pollCommand(a *app) *cobra.Command {
	return group("poll", "Read the registries' poll queues", drainCommand(a))
}

// drained is one registry's line in the report of a drain.
type drained struct {
	poll.Result
	Error string `json:"error,omitzero"`
}

func drainCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "drain",
		Short: "Store, apply and acknowledge messages until each queue is empty",
		Long: `Store, apply and acknowledge messages until each queue is empty, then deliver the
alerts and exit. Workflows and webhooks wait in the database for "eppflow run".`,
		Example: "  eppflow poll drain\n  eppflow poll drain --registry example --json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			s, err := a.database(cmd.Context())
			if err == nil {
				err = keyrotation.Admit(cmd.Context(), s, a.loaded.Keyring())
			}
			if err != nil {
				return err
			}
			var only []registrar.Registry
			if a.registry != "" || len(a.loaded.Registries) == 0 {
				if _, err := a.loaded.Registry(a.registry); err != nil {
					return usageError{err}
				}
				only = append(only, a.registry)
			}
			results, drainErr := daemon.Drain(cmd.Context(), a.loaded, s, a.logger(), only...)
			lines := make([]drained, len(results))
			for i, result := range results {
				lines[i].Result = result
				if result.Err != nil {
					lines[i].Error = result.Err.Error()
				}
			}
			return cmp.Or(report(a, lines, describeDrain), drainErr)
		},
	}
}

func describeDrain(p *page, lines []drained) {
	p.row("REGISTRY", "STORED", "REDELIVERED", "ACKED", "QUEUE")
	for _, line := range lines {
		queue := "empty"
		if line.Err != nil {
			queue = "not drained"
		}
		p.row(string(line.Registry), strconv.Itoa(line.Stored), strconv.Itoa(line.Redelivered), strconv.Itoa(line.Acked), queue)
	}
}
