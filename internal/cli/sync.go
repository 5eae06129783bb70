package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/eppflow/eppflow/internal/lifecycle/objectsync/spec"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// syncer is "host sync" or "network sync".
type syncer struct {
	*app
	objectType registrar.ObjectType
	stated     syncFlags
	// wishFlags are the flags that a file replaces.
	wishFlags *pflag.FlagSet

	file         string
	dryRun, wait bool
}

func syncCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	s := &syncer{app: a, objectType: objectType, stated: &syncHostFlags{}, wishFlags: pflag.NewFlagSet("", pflag.ContinueOnError)}
	if objectType == registrar.Network {
		s.stated = &syncNetworkFlags{}
	}
	use, example := s.stated.define(s.wishFlags)
	cmd := &cobra.Command{
		Use:   "sync {" + use + " | --file FILE}",
		Short: fmt.Sprintf("Set the desired state of %ss, and apply it", objectType),
		Long: fmt.Sprintf(`Set the desired state of a %s. eppflow reads the registry, sends the smallest
change, checks the result, and then watches for drift. A field that you leave out
is not changed. The value "none" empties a list.

With --wait or --dry-run, the exit code is 1 if any object is blocked, failed or
drifted. For one object, --wait also waits for the registry's review. For several,
it reports those under review as waiting. --dry-run needs a running worker.`, objectType),
		Example: example + fmt.Sprintf("\n  eppflow %[1]s sync --file %[1]ss.yaml --dry-run", objectType),
		Args:    s.checkArgs,
		RunE:    a.operate(s.run),
	}
	cmd.Flags().AddFlagSet(s.wishFlags)
	cmd.Flags().StringVarP(&s.file, "file", "f", "", "read desired states from a YAML `FILE`, or from standard input for -")
	cmd.Flags().BoolVar(&s.dryRun, "dry-run", false, "print the plan, and store and change nothing")
	waitFlag(cmd, &s.wait)
	cmd.AddCommand(syncListCommand(a, objectType), syncForgetCommand(a, objectType))
	return cmd
}

func (s *syncer) checkArgs(_ *cobra.Command, args []string) (err error) {
	if len(args) > 1 || (len(args) == 1) == (s.file != "") {
		return usagef("name one %s, or give --file", s.objectType)
	}
	if len(args) == 1 && (strings.HasSuffix(args[0], ".yaml") || strings.HasSuffix(args[0], ".yml")) {
		return usagef("to read a file, write --file %s", args[0])
	}
	s.wishFlags.VisitAll(func(flag *pflag.Flag) {
		if flag.Changed && s.file != "" {
			err = usagef("--%s cannot be combined with --file: put it in the file", flag.Name)
		}
	})
	return err
}

func (s *syncer) run(ctx context.Context, operator *ops.Operator, args []string) error {
	var (
		file spec.File
		err  error
	)
	if s.file == "" {
		file.List, err = s.stated.list(args[0])
	} else {
		file, err = s.readFile()
	}
	if err != nil {
		return err
	}
	run, err := operator.Sync(ctx, ops.SyncRequest{List: file.List, Registry: s.registry, DryRun: s.dryRun}, s.actor())
	switch {
	case err != nil && s.file == "":
		return syncFlagError(err)
	case err != nil:
		return file.Locate(err)
	case !s.wait && !s.dryRun:
		return report(s.app, outcome[registrar.SyncReport]{Run: run}, describeSyncRun)
	}

	result, err := await[registrar.SyncReport](ctx, s.app, operator, run)
	if err == nil {
		result, err = operator.CompleteSyncReport(ctx, result)
	}
	if err != nil {
		return err
	}
	err = report(s.app, outcome[registrar.SyncReport]{Run: run, Result: &result}, describeSyncRun)
	if err == nil && result.Tally.Troubled() > 0 {
		return syncTrouble(result)
	}
	return err
}

// readFile keeps the desired states of the command's own type.
func (s *syncer) readFile() (file spec.File, err error) {
	var data []byte
	name := s.file
	if name == "-" {
		name = "standard input"
		data, err = io.ReadAll(s.In)
	} else {
		data, err = os.ReadFile(name)
	}
	if err != nil {
		return file, fmt.Errorf("read the desired states: %w", err)
	}
	if file, err = spec.Parse(name, data); err != nil {
		return file, err
	}
	other, others := registrar.Network, len(file.Networks)
	if s.objectType == registrar.Host {
		file.Networks = nil
	} else {
		other, others, file.Hosts = registrar.Host, len(file.Hosts), nil
	}
	if others > 0 {
		s.notef(`The %ss in %s are skipped: use "eppflow %[1]s sync" for them.`, other, name)
	}
	if len(file.Hosts)+len(file.Networks) == 0 {
		return file, fmt.Errorf(`%s has no %s: list them under "%[2]ss:"`, name, s.objectType)
	}
	return file, nil
}

func describeSyncRun(p *page, run outcome[registrar.SyncReport]) {
	if run.Result != nil {
		describeSync(p, *run.Result)
	}
	p.field("Workflow", run.URL)
}

func describeSync(p *page, result registrar.SyncReport) {
	for _, o := range result.Outcomes {
		if o.State == registrar.SyncMet && len(o.Commands) == 0 && o.Detail == "" {
			continue
		}
		state := string(o.State)
		if o.Detail != "" {
			state += ": " + o.Detail
		}
		p.linef("%s at %s: %s", o.Object, o.Registry, state)
		for _, command := range o.Commands {
			p.linef("  %s", command)
		}
	}
	p.linef("%s.", result.Tally)
}

// syncTrouble names the first object that needs a person.
func syncTrouble(result registrar.SyncReport) error {
	for _, o := range result.Outcomes {
		if !o.State.Troubled() {
			continue
		}
		if more := result.Tally.Troubled() - 1; more > 0 {
			return fmt.Errorf("%s and %d more are not in sync: %s", o.Object, more, o.Detail)
		}
		return fmt.Errorf("%s is not in sync: %s", o.Object, o.Detail)
	}
	return fmt.Errorf("some objects are not in sync: %s", result.Tally)
}

func syncListCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	var state string
	cmd := &cobra.Command{
		Use:     "list",
		Short:   fmt.Sprintf("List the %ss that have a desired state, and whether each is in sync", objectType),
		Example: fmt.Sprintf("  eppflow %s sync list --state blocked", objectType),
		Args:    cobra.NoArgs,
	}
	addListing(a, cmd, listing[registrar.StatedWish]{
		header: []string{"NAME", "REGISTRY", "STATE", "CHECKED", "SET BY", "DETAIL"},
		cells: func(w registrar.StatedWish) []string {
			return []string{w.Name, string(w.Registry), string(w.State), registrar.TimeText(w.CheckedAt), string(w.StatedBy), w.Detail}
		},
		fetch: func(ctx context.Context, operator *ops.Operator, last registrar.StatedWish, limit int) ([]registrar.StatedWish, error) {
			filter := store.WishFilter{Type: objectType, Registry: a.registry, State: registrar.SyncState(state), Limit: limit}
			filter.AfterName, filter.AfterID = last.Name, last.ID
			return operator.Wishes(ctx, filter)
		},
	})
	cmd.Flags().StringVar(&state, "state", "", "list only those in this `STATE`: queued, in_sync, waiting, blocked, failed or drifted")
	return cmd
}

func syncForgetCommand(a *app, objectType registrar.ObjectType) *cobra.Command {
	return &cobra.Command{
		Use:     "forget NAME",
		Short:   fmt.Sprintf("Forget a desired state, and leave the %s as it is", objectType),
		Example: fmt.Sprintf("  eppflow %s sync forget %s", objectType, sampleName(objectType)),
		Args:    cobra.ExactArgs(1),
		RunE: reporting(a, describeForgotten, func(ctx context.Context, operator *ops.Operator, args []string) ([]registrar.StatedWish, error) {
			return operator.ForgetWish(ctx, a.target(objectType, args[0]))
		}),
	}
}

func describeForgotten(p *page, forgotten []registrar.StatedWish) {
	for _, w := range forgotten {
		p.linef("Forgot the desired state of %s at %s.", w.Wish.Ref(), w.Registry)
	}
}
