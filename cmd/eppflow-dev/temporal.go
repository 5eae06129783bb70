package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/devstack/temporal"
)

func temporalCommand(dir func() (string, error)) *cobra.Command {
	temporalPort, uiPort := port(7233), port(0)
	cmd := &cobra.Command{
		Use:   "temporal",
		Short: "Run only the Temporal server, and its UI if --ui-port is given",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			ctx := cmd.Context()
			dir, err := dir()
			if err != nil {
				return err
			}
			server, err := temporal.Start(ctx, filepath.Join(dir, "temporal"), int(temporalPort))
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, server.Stop()) }()
			if cmd.Flags().Changed("ui-port") {
				ui, err := server.StartUI(ctx, int(uiPort))
				if err != nil {
					return err
				}
				defer ui.Stop()
				fmt.Fprintln(cmd.OutOrStdout(), "Temporal UI:", ui.URL())
			}
			fmt.Fprintln(cmd.OutOrStdout(), "Temporal is ready:", server.Address())
			<-ctx.Done()
			return nil
		},
	}
	cmd.Flags().Var(&temporalPort, "temporal-port", "the port of Temporal; 0 picks a free one")
	cmd.Flags().Var(&uiPort, "ui-port", "the port of the Temporal UI; 0 picks a free one")
	return cmd
}
