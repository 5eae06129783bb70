package workspace

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v; want one with %q", err, want)
	}
}

func open(t *testing.T, dir string) *Workspace {
	t.Helper()
	w, err := Open(dir)
	check(t, err)
	t.Cleanup(func() { check(t, w.Close()) })
	return w
}

func write(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	check(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func TestOneOwnerAtATimeAndTheSameSecrets(t *testing.T) {
	dir := t.TempDir()
	first := open(t, dir)
	_, err := Open(dir)
	expectError(t, err, fmt.Sprintf("another eppflow-dev (process %d)", os.Getpid()))

	check(t, first.Close())
	if second := open(t, dir); second.State != first.State || second.State.SecretKey == "" {
		t.Errorf("the state went from %+v to %+v", first.State, second.State)
	}
}

func TestOpenRemovesOnlyItsOwnConfig(t *testing.T) {
	stale := write(t, t.TempDir(), "eppflow.yaml", configHeader+"database: {}")
	open(t, filepath.Dir(stale))
	if _, err := os.Stat(stale); err == nil {
		t.Error("the config of an earlier run is still there")
	}

	precious := write(t, t.TempDir(), "eppflow.yaml", "database: {}")
	_, err := Open(filepath.Dir(precious))
	expectError(t, err, "was not written by eppflow-dev")
	if content, _ := os.ReadFile(precious); string(content) != "database: {}" {
		t.Errorf("a person's config now holds %q", content)
	}
}

func TestDamagedStateIsNotReplaced(t *testing.T) {
	_, err := Open(filepath.Dir(write(t, t.TempDir(), stateFile, "{")))
	expectError(t, err, "is damaged")
}

func TestControlIsFoundOnlyWhilePublished(t *testing.T) {
	dir := t.TempDir()
	w := open(t, dir)
	check(t, w.Publish([]byte(configHeader)))
	_, err := Control(dir)
	expectError(t, err, "no sandbox registry")

	w.State.Control = sandbox.Client{URL: "http://127.0.0.1:1", Token: "token"}
	check(t, w.Save())
	if got, err := Control(dir); err != nil || got != w.State.Control {
		t.Errorf("Control = %v, %v", got, err)
	}
	for _, path := range []string{w.ConfigFile(), w.Path(stateFile)} {
		info, err := os.Stat(path)
		check(t, err)
		if info.Mode().Perm() != 0o600 {
			t.Errorf("%s holds secrets but has the mode %v", path, info.Mode())
		}
	}

	check(t, w.Unpublish())
	_, err = Control(dir)
	expectError(t, err, "no eppflow-dev is ready")
}
