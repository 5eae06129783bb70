package testenv

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Root returns the repository's folder.
func Root(t testing.TB) string {
	t.Helper()
	if errNoRoot != nil {
		t.Fatal(errNoRoot)
	}
	return root
}

// Found before any test can change the working directory.
var root, errNoRoot = findRoot()

func findRoot() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir, nil
		}
	}
	return "", errors.New("the tests must run inside the repository: no go.mod found")
}

// Shared returns the path of a file or folder in ../shared, which holds specs
// and samples that the repository does not. If it is absent the test is
// skipped, or fails when CI=true. A CI machine that cannot have the folder says
// so with EPPFLOW_TEST_SHARED=skip, and then the test is always skipped.
func Shared(t testing.TB, name string) string {
	t.Helper()
	if os.Getenv("EPPFLOW_TEST_SHARED") == "skip" {
		t.Skipf("skipped by EPPFLOW_TEST_SHARED=skip: this test needs ../shared/%s", name)
	}
	path := filepath.Join(Root(t), "..", "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(t, "../shared/"+name, err)
	}
	return path
}

// Tool returns the path of a program. If it is not installed the test is
// skipped, or fails when CI=true.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, name, err)
	}
	return path
}

func missing(t testing.TB, what string, err error) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true: %v", what, err)
	}
	t.Skipf("%s is not available: %v", what, err)
}
