package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/devstack/temporal"
)

func temporalCommand() *cobra.Command {
	var dir string
	var port, uiPort int
	cmd := &cobra.Command{
		Use:   "temporal --dir DIR",
		Short: "Run only the Temporal server, and its UI if --ui-port is given",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			ctx := cmd.Context()
			server, err := temporal.Start(ctx, dir, port)
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, server.Stop()) }()
			if cmd.Flags().Changed("ui-port") {
				ui, err := server.StartUI(ctx, uiPort)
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
	cmd.Flags().StringVar(&dir, "dir", "", "folder for the database and the log")
	cmd.Flags().IntVar(&port, "temporal-port", 7233, "port for Temporal's clients; 0 picks a free one")
	cmd.Flags().IntVar(&uiPort, "ui-port", 0, "port for the web UI; 0 picks a free one")
	_ = cmd.MarkFlagRequired("dir")
	return cmd
}
