package testenv

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/gofrs/flock"
)

// builds maps a command's name to its build, a func() (string, error) that runs once.
var builds sync.Map

// Binary returns the path of ./cmd/name, built from the current sources and
// without the race detector. Test packages share one copy in bin/, which the
// go command links again only if it is out of date.
func Binary(t testing.TB, name string) string {
	t.Helper()
	Slow(t, "needs the "+name+" binary")
	dir := Root(t)
	once, _ := builds.LoadOrStore(name, sync.OnceValues(func() (string, error) { return build(dir, name) }))
	path, err := once.(func() (string, error))()
	if err != nil {
		t.Fatalf("build %s: %v", name, err)
	}
	return path
}

func build(root, name string) (string, error) {
	if err := dependOnSources(root); err != nil {
		return "", err
	}
	path := filepath.Join(root, "bin", name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	lock := flock.New(filepath.Join(root, "bin", "."+name+".lock"))
	if err := lock.Lock(); err != nil {
		return "", err
	}
	defer lock.Close()

	// The flags match the Makefile's, so that neither undoes the other's work.
	// Leaving out debug information makes linking much quicker.
	cmd := exec.Command("go", "build", "-race=false", "-ldflags=-s -w", "-o", path, "./cmd/"+name)
	cmd.Dir = root
	if output, err := cmd.CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, output)
	}
	return path, nil
}

// dependOnSources lists every source folder. The go command records what a
// test opens, and so will not reuse a cached result after the binary changed.
func dependOnSources(root string) error {
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && path != root && (entry.Name() == "bin" || strings.HasPrefix(entry.Name(), ".")) {
			return filepath.SkipDir
		}
		return err
	})
}
