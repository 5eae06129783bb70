package testenv

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/gofrs/flock"

	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/devstack/postgres"
)

// clusterFolder returns a temporary folder for a PostgreSQL. Each package starts
// one, so under -short it is in memory and has been through initdb already.
func clusterFolder(ctx context.Context) (dir string, remove func() error, err error) {
	const pattern = "eppflow-test-postgres-"
	if !testing.Short() {
		return child.TempDir("", pattern)
	}
	blank, err := blankCluster(ctx)
	if err != nil {
		return "", nil, err
	}
	dir, remove, err = child.TempDir(memoryFolder(), pattern)
	if err != nil {
		return "", nil, err
	}
	// Unlike os.CopyFS, cp keeps the owner and the modes, which PostgreSQL checks.
	if output, err := exec.CommandContext(ctx, "cp", "-Rp", blank+"/.", dir).CombinedOutput(); err != nil {
		return "", nil, errors.Join(fmt.Errorf("copy %s: %w\n%s", blank, err, output), remove())
	}
	return dir, remove, nil
}

// blankCluster returns the folder of a stopped, empty cluster, which is kept in
// bin/ until "make clean". The name appears only once the cluster is whole.
func blankCluster(ctx context.Context) (string, error) {
	if errNoRoot != nil {
		return "", errNoRoot
	}
	blank := filepath.Join(root, "bin", ".blank-postgres")
	if err := os.MkdirAll(filepath.Dir(blank), 0o755); err != nil {
		return "", err
	}
	lock := flock.New(blank + ".lock")
	if err := lock.Lock(); err != nil {
		return "", err
	}
	defer lock.Close()
	if _, err := os.Stat(blank); !errors.Is(err, fs.ErrNotExist) {
		return blank, err
	}

	draft := blank + ".draft"
	started, err := postgres.Start(ctx, postgres.Options{Dir: draft})
	if err != nil {
		return "", err
	}
	if err := started.Stop(); err != nil {
		return "", err
	}
	return blank, os.Rename(draft, blank)
}

// memoryFolder returns "" if there is no such folder with room. Containers have little.
func memoryFolder() string {
	const folder, room = "/dev/shm", 1 << 30
	var stat syscall.Statfs_t
	if syscall.Statfs(folder, &stat) != nil || stat.Bavail*uint64(stat.Bsize) < room {
		return ""
	}
	return folder
}
