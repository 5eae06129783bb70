package deploy

import (
	"os"
	"strings"
	"testing"
)

func TestSystemdHasNothingToSayOfTheUnit(t *testing.T) {
	// The check wants the program to exist, and any will do.
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	unit := write(t, "eppflow.service", strings.ReplaceAll(read(t, "systemd/eppflow.service"), "/usr/local/bin/eppflow", program))
	// A misspelt setting is only a warning, among any about this machine's own units.
	for line := range strings.Lines(run(t, "systemd-analyze", "verify", unit)) {
		if strings.Contains(line, "eppflow.service") {
			t.Error(line)
		}
	}
}
