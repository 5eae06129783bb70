package cli

import (
	"github.com/spf13/cobra"
)

func caseCommand(*app) *cobra.Command { return group("case", "") }
