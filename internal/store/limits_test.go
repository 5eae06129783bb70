package store

import (
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func openForTest(t *testing.T, url string) *Store {
	t.Helper()
	s, err := Open(url)
	noError(t, err)
	t.Cleanup(func() { _ = s.Close() })
	return s
}

// pgBouncer starts one with its defaults but for the mode, and returns the URL that goes through it.
func pgBouncer(t *testing.T, databaseURL, mode string) string {
	t.Helper()
	program := "/usr/sbin/pgbouncer" // not on every user's PATH
	if _, err := os.Stat(program); err != nil {
		program = testenv.Tool(t, "pgbouncer")
	}
	u, err := url.Parse(databaseURL)
	noError(t, err)
	port, err := loopback.Claim(0)
	noError(t, err)
	server := fmt.Sprintf("host=%s port=%s user=%s", u.Hostname(), u.Port(), u.User.Username())
	if password, _ := u.User.Password(); password != "" {
		server += " password=" + password
	}
	file := filepath.Join(t.TempDir(), "pgbouncer.ini")
	noError(t, os.WriteFile(file, fmt.Appendf(nil, "[databases]\n%s = %s\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = %d\n"+
		"unix_socket_dir =\nauth_type = any\npool_mode = %s\n", u.Path[1:], server, port, mode), 0o600))
	cmd := exec.Command(program, file)
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--user", "nobody")
	}
	cmd.Stderr = testenv.Output(t)
	noError(t, cmd.Start())
	t.Cleanup(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
	u.Host = loopback.Address(port)
	testenv.Eventually(t, "PgBouncer to listen", func() bool {
		conn, err := net.Dial("tcp", u.Host)
		return err == nil && conn.Close() == nil
	})
	return u.String()
}

// useEveryConnection fills both pools, and then takes the locks that a worker takes.
func useEveryConnection(t *testing.T, s *Store) {
	t.Helper()
	for db, size := range s.pools() {
		for range size {
			conn, err := db.Conn(t.Context())
			noError(t, err)
			defer conn.Close()
		}
	}
	for i := range 3 {
		locker := s.NewLocker(time.Minute)
		defer locker.Close()
		_, err := locker.TryLock(t.Context(), fmt.Sprint(i))
		noError(t, err)
	}
}

func TestPgBouncerInSessionModeWorks(t *testing.T) {
	t.Parallel()
	s := openForTest(t, pgBouncer(t, testenv.EmptyDatabase(t), "session"))
	noError(t, s.FitConnections(t.Context()))
	noError(t, s.Migrate(t.Context()))
	schema, err := s.Schema(t.Context())
	noError(t, errors.Join(err, schema.Usable()))
	var settings string
	noError(t, s.landing.getPrepared(t.Context(), &settings, `SELECT current_setting('jit') || ' ' || current_setting($1)`, "statement_timeout"))
	testenv.Want(t, "settings", settings, "off 10s")
	useEveryConnection(t, s)
}

func TestPgBouncerThatSharesSessionsIsRefused(t *testing.T) {
	t.Parallel()
	for _, mode := range []string{"transaction", "statement"} {
		s := openForTest(t, pgBouncer(t, testenv.EmptyDatabase(t), mode))
		noError(t, s.FitConnections(t.Context()))
		if _, err := s.Schema(t.Context()); !errors.Is(err, ErrSharedSessions) || !IsRefusal(err) {
			t.Errorf("%s mode gave %v", mode, err)
		}
	}
}

func TestPoolsFitTheRoleOrNameWhatTheyNeed(t *testing.T) {
	t.Parallel()
	u, err := url.Parse(testenv.EmptyDatabase(t))
	noError(t, err)
	admin := openForTest(t, u.String())
	limitedTo := func(limit int) *Store {
		role := "limited_" + strings.ToLower(rand.Text())
		admin.db.MustExec(fmt.Sprintf(`CREATE ROLE %s LOGIN PASSWORD 'test' CONNECTION LIMIT %d`, role, limit))
		t.Cleanup(func() { admin.db.MustExec(`DROP ROLE ` + role) })
		u.User = url.UserPassword(role, "test")
		return openForTest(t, u.String())
	}
	if err := limitedTo(6).FitConnections(t.Context()); !IsRefusal(err) || !strings.Contains(err.Error(), "allows 6, and each worker needs 12") {
		t.Errorf("six connections gave %v", err)
	}
	s := limitedTo(12)
	noError(t, s.FitConnections(t.Context()))
	useEveryConnection(t, s)
}
