// Package testenv gives tests real things to run against: PostgreSQL, the
// built binaries and the public samples. Package temporaltest adds Temporal.
//
// Servers start on first use and are shared by a package's tests. A package
// that uses one needs
//
//	func TestMain(m *testing.M) { testenv.Main(m) }
//
// Under -short, a test that asks for a binary or a PostgreSQL of its own is
// skipped.
package testenv

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"sync"
	"testing"
)

// servers is what the tests of this process share, and Main stops.
var servers struct {
	sync.Mutex
	inMain bool
	stops  []func() error
}

// Main runs a package's tests, stops the servers they started, and exits. If
// the tests panic or are killed, the servers stop and vanish by themselves.
func Main(m *testing.M) {
	servers.inMain = true
	code := m.Run()

	servers.Lock()
	var err error
	for _, stop := range slices.Backward(servers.stops) {
		err = errors.Join(err, stop())
	}
	servers.Unlock()
	if err != nil {
		fmt.Fprintln(os.Stderr, "testenv:", err)
		code = 1
	}
	os.Exit(code)
}

// StopAfterTests has Main stop a server that the package's tests share.
func StopAfterTests(stop func() error) {
	servers.Lock()
	defer servers.Unlock()
	servers.stops = append(servers.stops, stop)
}

// RequireMain fails the test unless Main runs it.
func RequireMain(t testing.TB) {
	t.Helper()
	if !servers.inMain {
		t.Fatal("this package needs: func TestMain(m *testing.M) { testenv.Main(m) }")
	}
}
