package cli

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func messagesCommand(a *app) *cobra.Command {
	return group("messages", "Read the stored poll messages", listMessagesCommand(a), showMessageCommand(a), reprocessCommand(a))
}

func listMessagesCommand(a *app) *cobra.Command {
	var filter store.MessageFilter
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List messages, newest first",
		Example: "  eppflow messages list --legal\n  eppflow messages list --limit 0 --json",
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[store.Message]{
		header: []string{"NUMBER", "REGISTRY", "ID", "RECEIVED", "STATUS", "EVENT", "LEGAL", "TEXT"},
		cells:  messageCells,
		fetch: func(ctx context.Context, operator *ops.Operator, last store.Message, limit int) ([]store.Message, error) {
			filter.Registry, filter.Limit = a.registry, limit
			filter.After = last.Number
			return operator.Messages(ctx, filter)
		},
	})
	cmd.Flags().BoolVar(&filter.Flagged, "flagged", false, "list only messages that failed or were not understood")
	cmd.Flags().BoolVar(&filter.Legal, "legal", false, "list only legal actions")
	return cmd
}

func messageCells(m store.Message) []string {
	headline := eventHeadline(m.Events[0])
	if len(m.Events) > 1 {
		headline += fmt.Sprintf(" (+%d)", len(m.Events)-1)
	}
	return []string{
		strconv.FormatInt(int64(m.Number), 10), string(m.Registry), shorten(m.ID, 20), registrar.TimeText(m.ReceivedAt),
		string(m.Status), headline, string(m.Events[0].Legal), shorten(m.Text, 50),
	}
}

// messageChoice picks messages by their registry's id or by our number.
type messageChoice struct{ numbers []int64 }

func (c *messageChoice) addFlag(cmd *cobra.Command) {
	cmd.Flags().Int64SliceVar(&c.numbers, "number", nil, "choose a message by its `NUMBER` in eppflow, because registries reuse ids")
}

func (c *messageChoice) resolve(ctx context.Context, a *app, operator *ops.Operator, ids []string) ([]registrar.MessageNumber, error) {
	numbers := registrar.Map(c.numbers, func(number int64) registrar.MessageNumber { return registrar.MessageNumber(number) })
	for _, id := range ids {
		number, err := operator.MessageNumber(ctx, a.registry, id)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, number)
	}
	return numbers, nil
}

func showMessageCommand(a *app) *cobra.Command {
	var (
		choice    messageChoice
		frameOnly bool
	)
	cmd := &cobra.Command{
		Use:     "show ID",
		Short:   "Explain a stored message",
		Example: "  eppflow messages show 201\n  eppflow messages show --number 17 --frame",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args)+len(choice.numbers) != 1 {
				return errors.New("name one message, by its id or with --number")
			}
			return nil
		},
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			numbers, err := choice.resolve(ctx, a, operator, args)
			if err != nil {
				return err
			}
			message, err := operator.Message(ctx, numbers[0])
			if err != nil {
				return err
			}
			if frameOnly {
				return a.printFrame(message)
			}
			return report(a, message, func(p *page, m ops.Message) {
				p.field("number", strconv.FormatInt(int64(m.Number), 10))
				p.field("registry", string(m.Registry))
				p.field("received", registrar.TimeText(m.ReceivedAt))
				p.field("status", string(m.Status), m.Failure)
				if m.Pruned {
					p.field("frame", "removed by retention; the events read from it are kept")
				}
				describeMessage(p, m.Message.Message)
			})
		}),
	}
	choice.addFlag(cmd)
	cmd.Flags().BoolVar(&frameOnly, "frame", false, "print the frame as it was received, with any secrets masked")
	return cmd
}

func (a *app) printFrame(message ops.Message) error {
	frame := message.Frame
	switch {
	case a.json:
		return usagef("--frame prints XML, so it cannot be combined with --json")
	case frame == nil:
		return fmt.Errorf("retention has removed the frame of message %d", message.Number)
	case isTerminal(a.Out):
		frame = []byte(printableLines(string(frame)) + "\n")
	}
	_, err := a.Out.Write(frame)
	return err
}

func reprocessCommand(a *app) *cobra.Command {
	var (
		choice messageChoice
		all    bool
	)
	cmd := &cobra.Command{
		Use:   "reprocess [ID...]",
		Short: "Read stored frames again and apply what is new",
		Long: `Read stored frames with this version's interpreter and apply what is new.
What was already applied adds no history and raises no alert. What the earlier
reading missed, such as a court order, takes effect now.

Without arguments, it reads the messages that failed or that an older version read.`,
		Example: "  eppflow messages reprocess\n  eppflow messages reprocess --all    # after adding a legal pattern",
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			numbers, err := choice.resolve(ctx, a, operator, args)
			if err != nil {
				return err
			}
			var result ops.Reprocessed
			switch {
			case len(numbers) == 0:
				result, err = operator.ReprocessInbox(ctx, a.registry, all)
			case all:
				err = usagef("name messages or use --all, not both")
			default:
				result, err = operator.Reprocess(ctx, numbers...)
			}
			if err != nil {
				return err
			}
			if err := report(a, result, describeReprocessed); err != nil || len(result.Failures) == 0 {
				return err
			}
			return fmt.Errorf("%d messages could not be reprocessed", len(result.Failures))
		}),
	}
	choice.addFlag(cmd)
	cmd.Flags().BoolVar(&all, "all", false, "read every stored message")
	return cmd
}

func describeReprocessed(p *page, result ops.Reprocessed) {
	p.field("messages read", strconv.Itoa(result.Messages))
	p.field("new events", strconv.Itoa(result.NewEvents))
	if result.Pruned > 0 {
		p.field("skipped", fmt.Sprintf("%d, because retention has removed their frames", result.Pruned))
	}
	if result.Unconfigured > 0 {
		p.field("skipped", fmt.Sprintf("%d, because their registry is not in the config", result.Unconfigured))
	}
	p.field("failed", result.Failures...)
}
