package cli

import "github.com/spf13/cobra"

func runCommand(*app) *cobra.Command { return group("run", "") }
