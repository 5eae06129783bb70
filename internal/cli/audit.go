package cli

import (
	"github.com/spf13/cobra"
)

func auditCommand(*app) *cobra.Command { return group("audit", "") }
