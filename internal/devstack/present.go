package devstack

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack/demo"
	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	demoPatience = time.Minute
	feedInterval = 500 * time.Millisecond
)

// demonstrate plays the demonstration, unless an earlier run did, and waits
// until the worker has dealt with it.
func (s *stack) demonstrate(ctx context.Context) (played bool, err error) {
	if s.registry == nil || s.workspace.State.Demonstrated {
		return false, nil
	}
	s.workspace.State.Demonstrated = true
	if err := s.workspace.Save(); err != nil {
		return false, err
	}
	s.progress("Playing the demonstration")
	if err := demo.Play(s.registry); err != nil {
		// A rehearsal under --no-worker may have removed its objects.
		s.progress("Part of the demonstration was left out: %v", err)
	}
	for deadline := time.Now().Add(demoPatience); time.Now().Before(deadline); {
		if done, err := s.caughtUp(ctx); done || err != nil {
			return true, err
		}
		_ = retry.Sleep(ctx, 50*time.Millisecond)
	}
	s.progress("The worker has not finished the demonstration; see %s", s.workspace.Path(workerLog))
	return true, nil
}

// caughtUp follows a message's way: from the registry's queue through the
// inbox to the outbox, whose alerts have been tried and whose workflows run.
func (s *stack) caughtUp(ctx context.Context) (bool, error) {
	if s.registry.Status().Usage[workspace.OurAccount].Waiting > 0 {
		return false, ctx.Err()
	}
	if work, err := s.store.Workloads(ctx); err != nil || work[workspace.Registry].UnappliedMessages.Count > 0 {
		return false, err
	}
	alerts, err := s.store.Alerts(ctx, store.AlertFilter{Undelivered: true})
	for _, alert := range alerts {
		if alert.Attempts == 0 {
			return false, nil
		}
	}
	if err != nil {
		return false, err
	}
	wakes, err := s.store.DueWakes(ctx, 1)
	return len(wakes) == 0, err
}

// present says where everything is and then shows alerts until ctx ends.
func (s *stack) present(ctx context.Context, played bool) error {
	feed := demo.NewFeed(s.store, s.Stdout, s.config.Temporal)
	if played && s.registry.Mode() != sandbox.ModeIETF {
		fmt.Fprintf(s.Stdout, "\nThe sandbox registry reported %s, in the mode %s.\n", demo.Script, s.registry.Mode())
	} else if played {
		fmt.Fprintf(s.Stdout, "\nThe sandbox registry reported %s.\nThe host change is routine and is only recorded. The others raised alerts:\n", demo.Script)
	}
	if err := feed.Update(ctx); err != nil {
		return err
	}
	s.printPlaces()
	s.printSuggestions()
	fmt.Fprintln(s.Stdout, "\neppflow-dev is ready. New alerts appear below; Ctrl-C stops it.")

	for failing := false; retry.Sleep(ctx, feedInterval) == nil; {
		err := feed.Update(ctx)
		if err != nil && !failing && ctx.Err() == nil {
			s.progress("Cannot read the alerts: %v", err)
		}
		failing = err != nil
	}
	return nil
}

func (s *stack) printPlaces() {
	place := func(name, where string) { fmt.Fprintf(s.Stdout, "  %-17s %s\n", name, where) }
	fmt.Fprintln(s.Stdout)
	place("Temporal UI", s.services.UIURL)
	place("Temporal", s.services.TemporalAddress)
	if s.registry != nil {
		place("Sandbox registry", s.registry.Endpoint())
	}
	if !s.NoWorker {
		place("Worker", "http://"+s.config.HTTP.Listen)
		place("Worker's log", s.workspace.Path(workerLog))
	}
	place("Configuration", s.workspace.ConfigFile())
}

func (s *stack) printSuggestions() {
	eppflow, dev := "eppflow", os.Args[0]
	if _, err := os.Stat("cmd/eppflow-dev"); err == nil {
		eppflow = "go run ./cmd/eppflow"
		if !strings.HasPrefix(filepath.Clean(dev), "bin/") {
			dev = "go run ./cmd/eppflow-dev"
		}
	}
	try := func(command string) { fmt.Fprintln(s.Stdout, " ", command) }
	fmt.Fprintln(s.Stdout, "\nTry next, in another terminal:")
	if found, _, _ := config.Find(""); found != s.workspace.ConfigFile() {
		try("export EPPFLOW_CONFIG=" + shellWord(s.workspace.ConfigFile()))
	}
	if usual, _ := config.DevDir(); usual != s.workspace.Path() {
		dev += " --dir " + shellWord(s.workspace.Path())
	}
	if s.NoWorker {
		try(eppflow + " run")
	}
	try(eppflow + " messages list")
	if s.registry == nil {
		return
	}
	if !s.NoWorker {
		try(eppflow + " domain show shop.example")
		try(eppflow + " host history ns1.hosting.example")
	}
	try(dev + " udrp-lock blog.example")
	try(dev + " help")
}

func shellWord(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
