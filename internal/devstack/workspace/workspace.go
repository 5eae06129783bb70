// Package workspace keeps eppflow-dev's folder: its lock, what it remembers
// between runs, and the eppflow.yaml through which other programs find it.
package workspace

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/secret"
)

const (
	stateFile = "eppflow-dev.json"
	lockFile  = "eppflow-dev.lock"
)

// State is what eppflow-dev remembers. Only its owner can read the file.
type State struct {
	PID             int    `json:"pid"`
	SecretKey       string `json:"secret_key"`
	SandboxPassword string `json:"sandbox_password"`
	Ports           Ports  `json:"ports"`
	Demonstrated    bool   `json:"demonstrated"`
	// Profile is the mode of the sandbox registry.
	Profile sandbox.Mode `json:"profile,omitempty"`
	// Control steers the sandbox registry; it is zero when there is none.
	Control sandbox.Client `json:"control,omitzero"`
}

// Ports are those that no flag sets. They are kept while they stay free, so
// that a worker or a psql session outside finds its way back after a restart.
type Ports struct {
	Postgres int `json:"postgres"`
	Sandbox  int `json:"sandbox"`
	HTTP     int `json:"http"`
}

// Workspace is a folder that this process has locked.
type Workspace struct {
	State State

	dir       string
	lock      *flock.Flock
	unpublish func() error
}

// Open creates the folder if need be and locks it.
func Open(dir string) (*Workspace, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	w := &Workspace{dir: dir, lock: flock.New(filepath.Join(dir, lockFile))}
	if locked, err := w.lock.TryLock(); !locked {
		other, _ := readState(dir)
		return nil, cmp.Or(err, fmt.Errorf("another eppflow-dev (process %d) is using %s; stop it, or choose another --dir", other.PID, dir))
	}
	if err := w.load(); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	return w, nil
}

func (w *Workspace) load() (err error) {
	if err := w.removeStaleConfig(); err != nil {
		return err
	}
	w.State, err = readState(w.dir)
	if errors.Is(err, fs.ErrNotExist) {
		const longestEPPPassword = 16
		w.State = State{SecretKey: secret.GenerateKey().Reveal(), SandboxPassword: rand.Text()[:longestEPPPassword]}
	} else if err != nil {
		return err
	}
	w.State.PID, w.State.Control = os.Getpid(), sandbox.Client{}
	return w.Save()
}

// removeStaleConfig removes the file of an earlier run, since its presence
// means "ready". One that a person wrote is never touched.
func (w *Workspace) removeStaleConfig() error {
	content, err := os.ReadFile(w.ConfigFile())
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !bytes.HasPrefix(content, []byte(configHeader)):
		return fmt.Errorf("%s was not written by eppflow-dev and would be overwritten; choose another --dir", w.ConfigFile())
	}
	return os.RemoveAll(w.ConfigFile())
}

func readState(dir string) (State, error) {
	var state State
	path := filepath.Join(dir, stateFile)
	content, err := os.ReadFile(path)
	if err != nil {
		return state, err
	}
	if err := json.Unmarshal(content, &state); err != nil {
		return state, fmt.Errorf("%s is damaged; remove the folder to start afresh: %w", path, err)
	}
	return state, nil
}

// Path returns the absolute path of something in the folder.
func (w *Workspace) Path(elem ...string) string { return filepath.Join(w.dir, filepath.Join(elem...)) }

// ConfigFile returns the path of the folder's eppflow.yaml.
func (w *Workspace) ConfigFile() string { return w.Path(config.FileName) }

// Save writes State to disk.
func (w *Workspace) Save() error {
	content, err := json.MarshalIndent(w.State, "", "  ")
	if err != nil {
		return err
	}
	return replaceFile(w.Path(stateFile), append(content, '\n'))
}

// Publish writes eppflow.yaml. The file goes away with Unpublish or with this process.
func (w *Workspace) Publish(content []byte) (err error) {
	if w.unpublish, err = child.RemoveAtExit(w.ConfigFile()); err != nil {
		return err
	}
	return replaceFile(w.ConfigFile(), content)
}

// Unpublish removes the file that Publish wrote, if any.
func (w *Workspace) Unpublish() error {
	unpublish := w.unpublish
	if unpublish == nil {
		return nil
	}
	w.unpublish = nil
	return unpublish()
}

// Close gives the folder up.
func (w *Workspace) Close() error { return errors.Join(w.Unpublish(), w.lock.Close()) }

// replaceFile never lets a reader, or a crash, meet half a file.
func replaceFile(path string, content []byte) error {
	draft, err := os.OpenFile(path+".draft", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	_, err = draft.Write(content)
	if err := errors.Join(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// Control returns the way to the sandbox registry of the eppflow-dev that runs in dir.
func Control(dir string) (sandbox.Client, error) {
	if _, err := os.Stat(filepath.Join(dir, config.FileName)); err != nil {
		return sandbox.Client{}, notRunning(dir)
	}
	state, err := readState(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return sandbox.Client{}, notRunning(dir)
	case err == nil && state.Control.URL == "":
		return sandbox.Client{}, errors.New("this eppflow-dev has no sandbox registry: it took its registries from --config")
	}
	return state.Control, err
}

func notRunning(dir string) error {
	return fmt.Errorf("no eppflow-dev is ready in %s; start one in another terminal, or pass the --dir that it uses", dir)
}
