package cli

import (
	"github.com/spf13/cobra"
)

func registryLockCommand(*app) *cobra.Command { return group("registry-lock", "") }
