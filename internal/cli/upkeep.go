package cli

import (
	"github.com/spf13/cobra"
)

func upkeepCommands(a *app) []*cobra.Command {
	return []*cobra.Command{checkCommand(a), statusCommand(a), scheduleCommand(a), webhooksCommand(a), keyCommand(a)}
}
