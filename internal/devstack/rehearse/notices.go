package rehearse

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
)

func (connect Connect) lowBalance() *cobra.Command {
	var balance uint32
	cmd := connect.command("low-balance", "Set our prepaid balance, and warn that it is low", cobra.NoArgs,
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			const cents, margin = 100, 500
			left := sandbox.Money(balance) * cents
			if err := registry.SetBalance(ctx, workspace.OurAccount, left); err != nil {
				return "", err
			}
			return fmt.Sprintf("The registry warned that the balance is %s.", left),
				registry.LowBalance(ctx, workspace.OurAccount, left+margin*cents)
		})
	cmd.Flags().Uint32Var(&balance, "balance", 50, "what is left, in whole units; a command that costs more is refused")
	return cmd
}

func (connect Connect) maintenance() *cobra.Command {
	var event sandbox.Maintenance
	startsIn, lasts := span(day), span(2*time.Hour)
	cmd := connect.command("maintenance", "Announce a maintenance window", cobra.NoArgs,
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			status, err := registry.Status(ctx)
			if err != nil {
				return "", err
			}
			event.Start = status.Now.Add(time.Duration(startsIn)).UTC().Truncate(time.Second)
			event.End = event.Start.Add(time.Duration(lasts))
			event.ID = event.Start.Format("maintenance-20060102-150405")
			return fmt.Sprintf("The registry announced maintenance from %s to %s.", event.Start.Format(time.RFC3339), event.End.Format(time.RFC3339)),
				registry.Announce(ctx, event)
		})
	cmd.Flags().Var(&startsIn, "in", "the time until it starts")
	cmd.Flags().Var(&lasts, "for", "how long it lasts")
	cmd.Flags().BoolVar(&event.Emergency, "emergency", false, "call it an emergency")
	return cmd
}

func (connect Connect) notify() *cobra.Command {
	return connect.command("notify TEXT", "Queue a message that is only text", cobra.ExactArgs(1),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			return "The registry queued the message.", registry.Notify(ctx, workspace.OurAccount, args[0])
		})
}

func (connect Connect) enqueue() *cobra.Command {
	return connect.command("enqueue FILE...", "Queue recorded poll replies, to replay a real incident", cobra.MinimumNArgs(1),
		func(ctx context.Context, registry sandbox.Client, files []string) (string, error) {
			var frames []sandbox.Raw
			for _, file := range files {
				frame, err := os.ReadFile(file)
				if err != nil {
					return "", err
				}
				frames = append(frames, sandbox.Recorded(frame))
			}
			return fmt.Sprintf("Messages queued: %d.", len(frames)), registry.Enqueue(ctx, workspace.OurAccount, frames...)
		})
}
