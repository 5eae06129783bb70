package cli

import (
	"github.com/spf13/cobra"
)

func transferCommand(*app) *cobra.Command { return group("transfer", "") }
