package cli

import (
	"github.com/spf13/cobra"
)

func renewCommand(*app) *cobra.Command { return group("renew", "") }
