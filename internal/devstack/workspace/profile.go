package workspace

import (
	"cmp"
	"fmt"
	"os"
	"slices"

	"github.com/eppflow/eppflow/internal/sandbox"
)

// SandboxStateFile holds the sandbox registry's objects and queues.
func (w *Workspace) SandboxStateFile() string { return w.Path(SandboxDir, "state.jsonl") }

// ChooseProfile sets the sandbox's mode, or keeps it if none is asked for. It cannot change once the
// sandbox has run, because the registry and the database then hold that mode's objects.
func (w *Workspace) ChooseProfile(asked sandbox.Mode) error {
	current := cmp.Or(w.State.Profile, sandbox.ModeIETF)
	if asked == "" || asked == current {
		return nil
	}
	if !slices.Contains(sandbox.Modes(), asked) {
		return fmt.Errorf("there is no profile %q; choose one of %s", asked, sandbox.Modes())
	}
	if _, err := os.Stat(w.SandboxStateFile()); err == nil {
		return fmt.Errorf("%s holds the data of the profile %s; choose another folder for %s with --dir", w.Path(), current, asked)
	}
	w.State.Profile = asked
	return w.Save()
}
