// Package rehearse holds the eppflow-dev subcommands that play incidents at the
// sandbox registry of a running eppflow-dev.
package rehearse

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/sandbox"
)

// Connect finds the registry, once the flags have been read.
type Connect func() (sandbox.Client, error)

// AddCommands adds every rehearsal to root.
func AddCommands(root *cobra.Command, connect Connect) {
	add := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, cmd := range commands {
			cmd.GroupID = title
			root.AddCommand(cmd)
		}
	}
	add("Rehearse a legal case:", connect.legalCommands()...)
	add("Act as the registry's staff, or as another registrar:",
		connect.seed(), connect.change(), connect.purge(), connect.transfer(), connect.decide(), connect.advance(),
		connect.lowBalance(), connect.maintenance(), connect.notify(), connect.enqueue(), connect.status())
	add("Make the registry misbehave:", connect.misbehave(), connect.fail(), connect.disconnect(), connect.behave())
}

// action does something at the registry and says what it did.
type action func(ctx context.Context, registry sandbox.Client, args []string) (string, error)

func (connect Connect) command(use, short string, args cobra.PositionalArgs, act action) *cobra.Command {
	return &cobra.Command{
		Use: use, Short: short, Args: args,
		RunE: func(cmd *cobra.Command, args []string) error {
			registry, err := connect()
			if err != nil {
				return err
			}
			report, err := act(cmd.Context(), registry, args)
			if err != nil {
				return err
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), report)
			return err
		},
	}
}

// choice accepts n arguments, of which the first is one of choices.
func choice(n int, choices ...string) cobra.PositionalArgs {
	return cobra.MatchAll(cobra.ExactArgs(n), func(_ *cobra.Command, args []string) error {
		if !slices.Contains(choices, args[0]) {
			return fmt.Errorf("%q is not one of: %s", args[0], strings.Join(choices, ", "))
		}
		return nil
	})
}

// objectArgs accepts TYPE NAME, which objectOf then reads.
func objectArgs() cobra.PositionalArgs { return choice(2, "domain", "host", "contact", "network") }

func objectOf(args []string) sandbox.Ref {
	ref := sandbox.Ref{Type: sandbox.ObjectType(args[0]), Name: args[1]}
	if ref.Type == sandbox.TypeDomain || ref.Type == sandbox.TypeHost {
		ref.Name = dnsName(ref.Name)
	}
	return ref
}

// dnsName returns the A-label form. The registry says what is wrong with a name that has none.
func dnsName(name string) string {
	if normal, err := eppclient.NormalizeName(name); err == nil {
		return normal
	}
	return name
}

func dnsNames(names []string) (normal []string) {
	for _, name := range names {
		normal = append(normal, dnsName(name))
	}
	return normal
}

func causeFlags(cmd *cobra.Command, cause *sandbox.Cause) {
	cmd.Flags().StringVar(&cause.Who, "who", "", "who the registry says did it")
	cmd.Flags().StringVar(&cause.Reason, "reason", "", "the reason that the registry gives")
	cmd.Flags().BoolVar(&cause.Silent, "silent", false, "queue no message, and leave the change for an audit to find")
}

// span is a duration that may also be given in days, as a flag or an argument.
type span time.Duration

const day = 24 * time.Hour

func (s *span) Set(text string) error {
	const centuryInDays = 36500
	duration, err := time.ParseDuration(text)
	if number, ok := strings.CutSuffix(text, "d"); ok {
		if days, daysErr := strconv.Atoi(number); daysErr == nil && days >= 0 && days <= centuryInDays {
			duration, err = time.Duration(days)*day, nil
		}
	}
	if err != nil || duration < 0 {
		return fmt.Errorf("%q is not a duration such as 90m, 12h or 5d", text)
	}
	*s = span(duration)
	return nil
}

func (s *span) String() string {
	if duration := time.Duration(*s); duration%day != 0 {
		return duration.String()
	}
	return fmt.Sprintf("%dd", time.Duration(*s)/day)
}

func (*span) Type() string { return "duration" }
