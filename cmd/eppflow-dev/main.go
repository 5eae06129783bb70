// Command eppflow-dev runs eppflow and everything it needs on one machine, for
// trying it out, rehearsing incidents and testing.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	root := &cobra.Command{Use: "eppflow-dev", SilenceUsage: true, SilenceErrors: true}
	root.AddCommand(temporalCommand())
	err := root.ExecuteContext(ctx)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "eppflow-dev:", err)
		os.Exit(1)
	}
}
