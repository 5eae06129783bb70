package postgres_test

import (
	"bufio"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/devstack/postgres"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// ownerVariable turns the test binary into a program that owns a cluster.
const ownerVariable = "EPPFLOW_TEST_OWN_CLUSTER"

func TestMain(m *testing.M) {
	if dir := os.Getenv(ownerVariable); dir != "" {
		cluster, err := postgres.Start(context.Background(), postgres.Options{Dir: dir})
		if err != nil {
			panic(err)
		}
		fmt.Println(cluster.URL("postgres"))
		_, _ = io.Copy(io.Discard, os.Stdin)
		return
	}
	m.Run()
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func start(t *testing.T, opts postgres.Options) *postgres.Cluster {
	t.Helper()
	cluster, err := postgres.Start(t.Context(), opts)
	check(t, err)
	t.Cleanup(func() { check(t, cluster.Stop()) })
	return cluster
}

func query(databaseURL, statements string) (string, error) {
	db, err := sql.Open("postgres", databaseURL)
	if err != nil {
		return "", err
	}
	defer db.Close()
	var value string
	err = db.QueryRow(statements).Scan(&value)
	return value, err
}

func expect(t *testing.T, databaseURL, statements, want string) {
	t.Helper()
	if got, err := query(databaseURL, statements); err != nil || got != want {
		t.Fatalf("%s = %q, %v; want %q", statements, got, err, want)
	}
}

func expectError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Fatalf("got the error %v; want one with %q", err, want)
	}
}

const (
	writeNote = "CREATE TABLE notes AS SELECT 'kept' AS note; TABLE notes"
	readNote  = "TABLE notes"
)

func TestClusterInAPrivateHome(t *testing.T) {
	testenv.Slow(t, "needs a PostgreSQL of its own")
	t.Parallel()
	home := t.TempDir()
	check(t, os.Chmod(home, 0o700))
	opts := postgres.Options{Dir: filepath.Join(home, "my data", "postgres"), Settings: map[string]string{"work_mem": "7MB"}}
	cluster := start(t, opts)
	address, err := cluster.EnsureDatabase(t.Context(), "app")
	check(t, err)
	expect(t, address, writeNote, "kept")

	t.Run("has its settings and listens only on loopback", func(t *testing.T) {
		expect(t, address, "SHOW work_mem", "7MB")
		expect(t, address, "SHOW listen_addresses", "127.0.0.1")
	})
	t.Run("leaves the home private", func(t *testing.T) {
		if info, err := os.Stat(home); err != nil || info.Mode().Perm() != 0o700 {
			t.Errorf("the home is now %v, %v", info.Mode(), err)
		}
	})
	t.Run("wants its password", func(t *testing.T) {
		u, err := url.Parse(address)
		check(t, err)
		u.User = url.UserPassword("postgres", "wrong")
		_, err = query(u.String(), readNote)
		expectError(t, err, "password authentication failed")
	})
	t.Run("has one owner", func(t *testing.T) {
		_, err := postgres.Start(t.Context(), opts)
		expectError(t, err, "another program runs the cluster")
		expect(t, address, readNote, "kept")
	})
	t.Run("recovers from a crash at the same address", func(t *testing.T) {
		check(t, cluster.Crash())
		_, err := query(address, readNote)
		expectError(t, err, "refused")
		check(t, cluster.Restart(t.Context()))
		expect(t, address, readNote, "kept")
	})
	t.Run("reports a bad setting", func(t *testing.T) {
		check(t, cluster.Stop())
		_, err := postgres.Start(t.Context(), postgres.Options{Dir: opts.Dir, Settings: map[string]string{"work_mem": "plenty"}})
		expectError(t, err, `invalid value for parameter "work_mem"`)
	})
	t.Run("keeps its data for the next owner", func(t *testing.T) {
		address, err := start(t, opts).EnsureDatabase(t.Context(), "app")
		check(t, err)
		expect(t, address, readNote, "kept")
	})
}

func TestBusyPort(t *testing.T) {
	t.Parallel()
	listener, err := loopback.Listen(0)
	check(t, err)
	defer listener.Close()
	_, err = postgres.Start(t.Context(), postgres.Options{Dir: t.TempDir(), Port: loopback.Port(listener)})
	if !errors.Is(err, loopback.ErrBusy) {
		t.Errorf("got %v, want a busy port", err)
	}
}

func TestStartAfterKill(t *testing.T) {
	testenv.Slow(t, "needs a PostgreSQL of its own")
	t.Parallel()
	dir := t.TempDir()
	pidFile := filepath.Join(dir, "data", "postmaster.pid")
	owner := exec.Command(os.Args[0])
	owner.Env = append(os.Environ(), ownerVariable+"="+dir)
	owner.Stderr = os.Stderr
	_, err := owner.StdinPipe()
	check(t, err)
	output, err := owner.StdoutPipe()
	check(t, err)
	check(t, owner.Start())
	address, err := bufio.NewReader(output).ReadString('\n')
	check(t, err)
	expect(t, strings.TrimSpace(address), writeNote, "kept")

	check(t, owner.Process.Kill())
	_ = owner.Wait()
	testenv.Eventually(t, "the server to follow its owner", func() bool {
		_, err := os.Stat(pidFile)
		return err != nil
	})
	cluster := start(t, postgres.Options{Dir: dir})
	expect(t, cluster.URL("postgres"), readNote, "kept")

	content, err := os.ReadFile(pidFile)
	check(t, err)
	pid, err := strconv.Atoi(strings.Fields(string(content))[0])
	check(t, err)
	check(t, syscall.Kill(pid, syscall.SIGKILL))
	<-cluster.Done()
	check(t, cluster.Restart(t.Context()))
	expect(t, cluster.URL("postgres"), readNote, "kept")
}
