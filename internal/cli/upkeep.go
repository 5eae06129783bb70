package cli

import (
	"github.com/spf13/cobra"
)

func upkeepCommands(*app) []*cobra.Command { return nil }
