package rehearse

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func (connect Connect) misbehave() *cobra.Command {
	var faults sandbox.Faults
	var policy sandbox.Policy
	var review []string
	var down bool
	cmd := connect.command("misbehave", "Give the registry bad habits, in place of any earlier ones", cobra.NoArgs,
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			for _, kind := range review {
				policy.Review = append(policy.Review, sandbox.Kind(kind))
			}
			if down {
				faults.Refusal = "Service unavailable"
			}
			if err := adopt(ctx, registry, policy, faults); err != nil {
				return "", err
			}
			const report = "The registry misbehaves until `behave` or a restart."
			if down || faults.MaxSessions > 0 { // these meet only new connections
				return report, registry.DropConnections(ctx)
			}
			return report, nil
		})
	flags := cmd.Flags()
	flags.BoolVar(&down, "down", false, "refuse every connection")
	flags.DurationVar(&faults.Latency, "latency", 0, "the round trip of a command")
	flags.IntVar(&faults.MaxSessions, "max-sessions", 0, "allow only so many sessions")
	flags.IntVar(&faults.CommandsPerMinute, "commands-per-minute", 0, "refuse commands beyond this rate")
	flags.DurationVar(&faults.IdleLimit, "idle-limit", 0, "close a session that is idle for so long")
	flags.StringSliceVar(&review, "review", nil, "commands that answer 1001 and wait for a decision, such as domain:create")
	flags.StringVar((*string)(&policy.Ack), "ack", "", "the answer to an ack: next, last1300, bare, gone or ignored")
	flags.StringVar((*string)(&policy.ChangePoll), "change-poll", "", "how changes are reported: draft01 or none")
	flags.StringVar((*string)(&policy.Payload), "payload", "", "where a message's data is: extValue, elements, cdata, json or text")
	flags.StringVar((*string)(&policy.MessageIDs), "message-ids", "", "the form of message ids: dashed, uuid or absent")
	flags.StringVar((*string)(&policy.Dates), "dates", "", "the form of dates: zoneless, compact or day")
	flags.IntVar(&policy.Copies, "copies", 0, "queue each notice so many times, under new ids")
	flags.BoolVar(&policy.NewestFirst, "newest-first", false, "deliver the newest message first")
	flags.BoolVar(&policy.PollingOff, "polling-off", false, "call the queue empty while messages pile up")
	cmd.Args = cobra.MatchAll(cobra.NoArgs, func(cmd *cobra.Command, _ []string) error {
		others := cmd.Flags().NFlag()
		if cmd.Flags().Changed("dir") {
			others--
		}
		if others == 0 {
			return errors.New("say how, such as --down or --latency 200ms")
		}
		return nil
	})
	return cmd
}

func (connect Connect) fail() *cobra.Command {
	var fault sandbox.Fault
	hasEffect := func(*cobra.Command, []string) error {
		if fault.Cut == "" && fault.Code == 0 && fault.Delay == 0 {
			return errors.New("say how: --cut, --code or --delay")
		}
		return nil
	}
	cmd := connect.command("fail COMMAND", "Spoil the next command of a kind, such as renew, poll:ack or login",
		cobra.MatchAll(cobra.ExactArgs(1), hasEffect),
		func(ctx context.Context, registry sandbox.Client, args []string) (string, error) {
			fault.Kind = sandbox.Kind(args[0])
			return "The fault waits for " + args[0] + ".", registry.Inject(ctx, fault)
		})
	flags := cmd.Flags()
	flags.StringVar((*string)(&fault.Cut), "cut", "", "drop the connection before or after the command takes effect")
	flags.IntVar(&fault.Code, "code", 0, "refuse the command with this EPP result code")
	flags.DurationVar(&fault.Delay, "delay", 0, "carry the command out, and reply so much later")
	flags.StringVar(&fault.Object, "object", "", "strike only a command on this object")
	flags.IntVar(&fault.Times, "times", 1, "how often to strike; -1 is without end")
	return cmd
}

func (connect Connect) disconnect() *cobra.Command {
	var quietly bool
	cmd := connect.command("disconnect", "Drop every connection, as a restart of the registry would", cobra.NoArgs,
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			if quietly {
				return "The registry logged every session out.", registry.ExpireSessions(ctx)
			}
			return "The registry dropped every connection.", registry.DropConnections(ctx)
		})
	cmd.Flags().BoolVar(&quietly, "log-out", false, "keep the connections, but answer their commands with 2002")
	return cmd
}

func (connect Connect) behave() *cobra.Command {
	return connect.command("behave", "End every bad habit and waiting fault", cobra.NoArgs,
		func(ctx context.Context, registry sandbox.Client, _ []string) (string, error) {
			if err := adopt(ctx, registry, sandbox.Policy{}, sandbox.Faults{}); err != nil {
				return "", err
			}
			return "The registry behaves.", registry.ClearInjected(ctx)
		})
}

func adopt(ctx context.Context, registry sandbox.Client, policy sandbox.Policy, faults sandbox.Faults) error {
	if err := registry.SetPolicy(ctx, policy); err != nil {
		return err
	}
	return registry.SetFaults(ctx, faults)
}
