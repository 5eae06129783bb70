package smoke

import (
	"bytes"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// home is a user's home folder, where eppflow-dev keeps its data by default.
type home string

func newHome(t *testing.T) home {
	dir := t.TempDir()
	check(t, os.Chmod(dir, 0o700))
	// Share the real cache of PostgreSQL, in case it had to be downloaded.
	h := home(dir)
	if cache, err := os.UserCacheDir(); err == nil {
		if _, err := os.Stat(filepath.Join(cache, "eppflow-postgres")); err == nil {
			check(t, os.MkdirAll(h.cache(), 0o700))
			check(t, os.Symlink(filepath.Join(cache, "eppflow-postgres"), filepath.Join(h.cache(), "eppflow-postgres")))
		}
	}
	return h
}

// cache is where macOS has it; other systems are told through XDG_CACHE_HOME.
func (h home) cache() string { return filepath.Join(string(h), "Library", "Caches") }

func (h home) devDir() string { return filepath.Join(h.cache(), "eppflow", "dev") }

func (h home) command(t *testing.T, args ...string) *exec.Cmd {
	cmd := exec.Command(testenv.Binary(t, "eppflow-dev"), args...)
	cmd.Dir = string(h)
	cmd.Env = append(os.Environ(), "HOME="+string(h), "XDG_CACHE_HOME="+h.cache(), "EPPFLOW_CONFIG=")
	return cmd
}

// expect runs eppflow-dev to its end.
func (h home) expect(t *testing.T, exitCode int, text string, args ...string) {
	t.Helper()
	cmd := h.command(t, args...)
	output, _ := cmd.CombinedOutput()
	if got := cmd.ProcessState.ExitCode(); got != exitCode || !bytes.Contains(output, []byte(text)) {
		t.Fatalf("eppflow-dev %s: exit code %d, want %d and %q in:\n%s", args, got, exitCode, text, output)
	}
}

// instance is an eppflow-dev that has said that it is ready.
type instance struct {
	*child.Process
	outputFile string
	configFile string
	config     *config.Config
	store      *store.Store
}

func (h home) start(t *testing.T, dir string, args ...string) *instance {
	t.Helper()
	output, err := os.Create(filepath.Join(t.TempDir(), "output"))
	check(t, err)
	defer output.Close()
	if dir != h.devDir() {
		args = append(args, "--dir", dir)
	}
	cmd := h.command(t, append(args, "--temporal-port=0", "--ui-port=0")...)
	cmd.Stdout, cmd.Stderr = output, output
	dev := &instance{outputFile: output.Name(), configFile: filepath.Join(dir, config.FileName)}
	dev.Process, err = child.Start(cmd, syscall.SIGKILL)
	check(t, err)
	t.Cleanup(func() {
		check(t, dev.Stop(syscall.SIGTERM, time.Minute))
		if t.Failed() {
			t.Logf("eppflow-dev printed:\n%s", dev.output())
		}
	})

	dev.await(t, "eppflow-dev is ready")
	dev.config, err = config.Load(dev.configFile)
	check(t, err)
	dev.store, err = store.Open(dev.config.Database.URL.Reveal())
	check(t, err)
	t.Cleanup(func() { _ = dev.store.Close() })
	return dev
}

func (dev *instance) output() string {
	text, _ := os.ReadFile(dev.outputFile)
	return string(text)
}

func (dev *instance) await(t *testing.T, text string) {
	t.Helper()
	testenv.Eventually(t, "eppflow-dev to print "+text, func() bool {
		select {
		case <-dev.Done():
			t.Fatalf("eppflow-dev exited: %v", dev.Wait())
		default:
		}
		return strings.Contains(dev.output(), text)
	})
}

func (dev *instance) messages(t *testing.T) int {
	t.Helper()
	messages, err := dev.store.Messages(t.Context(), store.MessageFilter{})
	check(t, err)
	return len(messages)
}

// leftovers lists what an instance that has ended should have taken along.
func (dev *instance) leftovers(t *testing.T) (left []string) {
	t.Helper()
	database, err := url.Parse(dev.config.Database.URL.Reveal())
	check(t, err)
	if conn, err := net.Dial("tcp", database.Host); err == nil {
		_ = conn.Close()
		left = append(left, "PostgreSQL")
	}
	dir := filepath.Dir(dev.configFile)
	for _, path := range []string{dev.configFile, filepath.Join(dir, "postgres", "data", "postmaster.pid")} {
		if _, err := os.Stat(path); err == nil {
			left = append(left, path)
		}
	}
	return left
}
