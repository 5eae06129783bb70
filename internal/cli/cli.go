// Package cli is the eppflow command line. It parses and prints; package ops acts.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The exit codes.
const (
	exitOK      = 0
	exitFailure = 1
	exitUsage   = 2
)

// Streams are a process's standard streams. Out gets the report and nothing else.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// Main runs one command and returns its exit code.
func Main(ctx context.Context, args []string, streams Streams) int {
	a := &app{Streams: streams}
	defer a.close()
	root := rootCommand(a)
	root.SetArgs(args)
	root.SetIn(streams.In)
	root.SetOut(streams.Out)
	root.SetErr(streams.Err)

	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return exitOK
	}
	_, _ = fmt.Fprintln(streams.Err, "eppflow:", printableLines(err.Error()))
	if command := ops.SuggestedCommand(err); command != "" {
		_, _ = fmt.Fprintln(streams.Err, "  →", command)
	}
	if _, misuse := errors.AsType[usageError](err); misuse || !a.started || errors.Is(err, ops.ErrInvalid) {
		_, _ = fmt.Fprintf(streams.Err, "See '%s --help'.\n", cmd.CommandPath())
		return exitUsage
	}
	return exitFailure
}

func rootCommand(a *app) *cobra.Command {
	root := group("eppflow", "Keep a registrar's database in step with its registries")
	root.Version = version()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.Long = root.Short + `.

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.
The report goes to standard output. Notes and errors go to standard error.`
	root.Example = `  eppflow migrate && eppflow run
  eppflow decode message.xml
  eppflow domain history shop.example`

	flags := root.PersistentFlags()
	flags.StringVar(&a.configPath, "config", "", "read the configuration from `FILE` (default $EPPFLOW_CONFIG, then ./eppflow.yaml)")
	flags.BoolVar(&a.json, "json", false, "print one JSON document")
	flags.StringVar((*string)(&a.registry), "registry", "", "the `NAME` of the registry account, if the object's name does not identify it")

	root.AddCommand(
		migrateCommand(a), runCommand(a), pollCommand(a), decodeCommand(a), messagesCommand(a), alertsCommand(a),
		importCommand(a), transferCommand(a), renewCommand(a), auditCommand(a), caseCommand(a), pendingCommand(a),
		checkCommand(a), statusCommand(a), scheduleCommand(a), webhooksCommand(a), keyCommand(a), registryCommand(a),
	)
	for _, objectType := range registrar.ObjectTypes() {
		root.AddCommand(objectCommand(a, objectType))
	}
	noteStart(a, root)
	return root
}

// group makes a command that only holds others. Alone, cobra would answer a
// mistyped subcommand with help and exit code 0.
func group(use, short string, children ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{
		Use: use, Short: short, Args: cobra.ArbitraryArgs, SuggestionsMinimumDistance: 2,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				_, _ = fmt.Fprint(cmd.ErrOrStderr(), cmd.UsageString(), "\n")
				return usagef("%s needs a command", cmd.CommandPath())
			}
			if similar := cmd.SuggestionsFor(args[0]); len(similar) > 0 {
				return usagef("unknown command %q: did you mean %q?", args[0], similar[0])
			}
			return usagef("unknown command %q", args[0])
		},
	}
	cmd.AddCommand(children...)
	return cmd
}

// noteStart records when a command's own code begins. Any error before that is
// cobra's, about flags or arguments.
func noteStart(a *app, cmd *cobra.Command) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			a.started = true
			return run(cmd, args)
		}
	}
	for _, child := range cmd.Commands() {
		noteStart(a, child)
	}
}

// usageError is a mistake in how a command was called.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// release is set by the linker for a distributed build.
var release string

// version names this build as exactly as it can.
func version() string {
	if release != "" {
		return release
	}
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
		return build.Main.Version
	}
	return "(devel)"
}
