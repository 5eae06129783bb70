package workspace

import (
	"os"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func TestProfileIsFixedOnceTheSandboxHasRun(t *testing.T) {
	w := open(t, t.TempDir())
	expectError(t, w.ChooseProfile("verisgn"), "choose one of [ietf verisign")
	check(t, w.ChooseProfile(sandbox.ModeNicIT))
	check(t, os.MkdirAll(w.Path(SandboxDir), 0o700))
	check(t, os.WriteFile(w.SandboxStateFile(), nil, 0o600))
	check(t, w.ChooseProfile(""))
	expectError(t, w.ChooseProfile(sandbox.ModeIETF), "holds the data of the profile nicit")

	saved, err := readState(w.Path())
	check(t, err)
	if saved.Profile != sandbox.ModeNicIT {
		t.Errorf("the saved profile is %q, want nicit", saved.Profile)
	}
	w.State.Ports.Sandbox = 7700
	content, err := w.Config(services, Borrowed{})
	check(t, err)
	if want := `address: "https://127.0.0.1:7700/"`; !strings.Contains(string(content), want) {
		t.Errorf("want %s in\n%s", want, content)
	}
}
