package devstack

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"os"
	"time"

	"github.com/eppflow/eppflow/internal/devstack/demo"
	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
)

func (s *stack) chooseProfile(context.Context) error {
	if s.Profile != "" && !s.borrowed.UsesSandbox() {
		return errors.New("--profile is for the sandbox registry, and --config brings registries in its place")
	}
	return s.workspace.ChooseProfile(s.Profile)
}

func (s *stack) startSandbox(context.Context) (err error) {
	if !s.borrowed.UsesSandbox() {
		return nil
	}
	s.progress("Starting the sandbox registry")
	state, dir := &s.workspace.State, s.workspace.Path(workspace.SandboxDir)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	s.registry, err = sandbox.Start(sandbox.Config{
		Addr:      loopback.Address(state.Ports.Sandbox),
		CertDir:   dir,
		StateFile: s.workspace.SandboxStateFile(),
		Mode:      state.Profile,
		Accounts: []sandbox.Account{
			{ID: workspace.OurAccount, Password: state.SandboxPassword},
			{ID: workspace.RivalAccount, Password: state.SandboxPassword},
		},
		NoCommandLog: true,
	})
	if err != nil {
		return err
	}
	s.atStop(s.registry.Close)
	// A rehearsal may have changed the password, or locked the account.
	if err := errors.Join(s.registry.SetPassword(workspace.OurAccount, state.SandboxPassword), demo.Seed(s.registry)); err != nil {
		return err
	}

	listener, err := loopback.Listen(0)
	if err != nil {
		return err
	}
	state.Control = sandbox.Client{URL: "http://" + listener.Addr().String(), Token: rand.Text()}
	control := &http.Server{Handler: s.registry.ControlHandler(state.Control.Token), ReadHeaderTimeout: time.Minute}
	go func() { s.fail(fmt.Errorf("the sandbox's control server has stopped: %w", control.Serve(listener))) }()
	s.atStop(control.Close)
	return nil
}
