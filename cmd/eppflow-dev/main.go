// Command eppflow-dev runs eppflow and everything it needs on one machine, for
// trying it out, rehearsing incidents and testing.
package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/signal"
	"strconv"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack"
	"github.com/eppflow/eppflow/internal/devstack/rehearse"
	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
)

const (
	exitFailure = 1
	exitUsage   = 2
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, stop) // a second Ctrl-C does not wait

	root := rootCommand()
	var understood bool
	root.PersistentPreRun = func(*cobra.Command, []string) { understood = true }
	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return
	}
	fmt.Fprintln(os.Stderr, "eppflow-dev:", err)
	if !understood {
		fmt.Fprintf(os.Stderr, "See %s --help.\n", cmd.CommandPath())
		os.Exit(exitUsage)
	}
	os.Exit(exitFailure)
}

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	opts := devstack.Options{TemporalPort: 7233, UIPort: 8233, Stdout: os.Stdout, Stderr: os.Stderr}
	usualDir, errNoHome := config.DevDir()
	dir := func() (string, error) {
		if opts.Dir == "" {
			return usualDir, errNoHome
		}
		return opts.Dir, nil
	}

	root := &cobra.Command{
		Use:   "eppflow-dev",
		Short: "Run eppflow with all that it needs, and rehearse incidents",
		Long: `Without a command, eppflow-dev runs PostgreSQL, Temporal and its UI, a sandbox
registry and the worker, all on loopback. From another terminal, the commands
below then play incidents at that registry.`,
		SilenceUsage:      true,
		SilenceErrors:     true,
		CompletionOptions: cobra.CompletionOptions{HiddenDefaultCmd: true},
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			if opts.Dir, err = dir(); err != nil {
				return err
			}
			return devstack.Run(cmd.Context(), opts)
		},
	}
	root.PersistentFlags().StringVar(&opts.Dir, "dir", "", "the folder for all data (default "+cmp.Or(usualDir, "none")+")")
	root.Flags().Var((*port)(&opts.TemporalPort), "temporal-port", "the port of Temporal; 0 picks a free one")
	root.Flags().Var((*port)(&opts.UIPort), "ui-port", "the port of the Temporal UI; 0 picks a free one")
	root.Flags().StringVar((*string)(&opts.Profile), "profile", "",
		fmt.Sprintf("the registry that the sandbox imitates, one of %s; the folder remembers it", sandbox.Modes()))
	root.Flags().BoolVar(&opts.NoWorker, "no-worker", false, "leave out the worker and the demonstration")
	root.Flags().StringVar(&opts.ConfigFile, "config", "", "take registries and Slack from this file")

	root.AddCommand(temporalCommand(dir))
	rehearse.AddCommands(root, func() (sandbox.Client, error) {
		dir, err := dir()
		if err != nil {
			return sandbox.Client{}, err
		}
		return workspace.Control(dir)
	})
	return root
}

// port is a flag that holds a TCP port.
type port int

func (p *port) Set(text string) error {
	number, err := strconv.ParseUint(text, 10, 16)
	if err != nil {
		return fmt.Errorf("%q is not a port from 0 to 65535", text)
	}
	*p = port(number)
	return nil
}

func (p *port) String() string { return strconv.Itoa(int(*p)) }

func (*port) Type() string { return "port" }
