package cli

import (
	"github.com/spf13/cobra"
)

func pollCommand(*app) *cobra.Command { return group("poll", "") }
