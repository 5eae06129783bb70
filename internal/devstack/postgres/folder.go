package postgres

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"

	"github.com/gofrs/flock"

	"github.com/eppflow/eppflow/internal/retry"
)

const (
	dataDir      = "data"
	logFile      = "postgres.log"
	passwordFile = "password"
	ownerLock    = "owner.lock"
)

// folder is the home of one cluster.
type folder string

func (f folder) path(elem ...string) string {
	return filepath.Join(string(f), filepath.Join(elem...))
}

// majorVersion returns the version that wrote the data, or "" if there is none yet.
func (f folder) majorVersion() string {
	version, _ := os.ReadFile(f.path(dataDir, "PG_VERSION"))
	return strings.TrimSpace(string(version))
}

// own creates the folder and keeps other Clusters out of it until release.
func (f folder) own() (release func(), err error) {
	if err := os.MkdirAll(string(f), 0o700); err != nil {
		return nil, err
	}
	// The server's account must be able to pass through, whatever the umask.
	if err := os.Chmod(string(f), 0o711); err != nil {
		return nil, err
	}
	lock := flock.New(f.path(ownerLock))
	if locked, err := lock.TryLock(); !locked {
		return nil, cmp.Or(err, fmt.Errorf("another program runs the cluster in %s", f))
	}
	return func() { _ = lock.Close() }, nil
}

// takeOver stops any server that a killed owner left behind, and returns a
// locked handle on the folder. Every server process inherits the handle, so
// the lock tells whether any is alive. postmaster.pid cannot: after a reboot
// or in a container, its number may belong to another process or to a zombie.
func (f folder) takeOver(ctx context.Context) (*os.File, error) {
	abs, err := filepath.Abs(string(f))
	if err != nil {
		return nil, err
	}
	handle, err := os.Open(abs)
	if err != nil {
		return nil, err
	}
	if err := f.lockOutOrphan(ctx, handle); err != nil {
		return nil, errors.Join(err, handle.Close())
	}
	return handle, nil
}

func (f folder) lockOutOrphan(ctx context.Context, handle *os.File) error {
	pidFile := f.path(dataDir, "postmaster.pid")
	for asked := false; ; asked = true {
		err := syscall.Flock(int(handle.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
		if err == nil {
			return os.RemoveAll(pidFile)
		}
		if !errors.Is(err, syscall.EWOULDBLOCK) {
			return fmt.Errorf("lock %s: %w", f, err)
		}
		if pid := readPID(pidFile); pid > 1 && !asked {
			_ = syscall.Kill(pid, syscall.SIGINT) // it may be exiting already
		}
		if retry.Sleep(ctx, pollInterval) != nil {
			return fmt.Errorf("an earlier server still runs in %s: %w", f, ctx.Err())
		}
	}
}

func readPID(pidFile string) int {
	content, _ := os.ReadFile(pidFile)
	line, _, _ := strings.Cut(string(content), "\n")
	pid, _ := strconv.Atoi(line)
	return pid
}

// password returns the superuser's password, choosing one for a new cluster.
// Loopback is open to every user of the machine, so the cluster needs one.
func (f folder) password() (string, error) {
	if f.majorVersion() == "" {
		password := rand.Text()
		return password, os.WriteFile(f.path(passwordFile), []byte(password), 0o600)
	}
	password, err := os.ReadFile(f.path(passwordFile))
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("the cluster's password is lost; remove %s to start again: %w", f, err)
	}
	return strings.TrimSpace(string(password)), err
}
