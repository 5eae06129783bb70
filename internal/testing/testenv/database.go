package testenv

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/eppflow/eppflow/internal/devstack/postgres"
	"github.com/eppflow/eppflow/migrations"
)

// EmptyDatabase returns the URL of a new database without tables, which is
// dropped when the test ends. It lives in the cluster whose superuser URL is
// $EPPFLOW_TEST_POSTGRES, or else in a private one that does not sync to disk.
func EmptyDatabase(t testing.TB) string {
	t.Helper()
	return testCluster(t).clone(t, "template0")
}

// Database is like EmptyDatabase, with every migration applied.
func Database(t testing.TB) string {
	t.Helper()
	c := testCluster(t)
	template, err := c.migratedTemplate()
	if err != nil {
		t.Fatalf("migrate the template database: %v", err)
	}
	return c.clone(t, template)
}

// Cluster starts a durable PostgreSQL for this test alone, which it may stop,
// crash and restart.
func Cluster(t testing.TB, settings map[string]string) *postgres.Cluster {
	t.Helper()
	Slow(t, "needs a PostgreSQL of its own")
	private, stop, err := startCluster(t.Context(), settings)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := stop(); err != nil {
			t.Error(err)
		}
	})
	return private
}

func startCluster(ctx context.Context, settings map[string]string) (_ *postgres.Cluster, stop func() error, _ error) {
	dir, remove, err := clusterFolder(ctx)
	if err != nil {
		return nil, nil, err
	}
	private, err := postgres.Start(ctx, postgres.Options{Dir: dir, Settings: settings})
	if err != nil {
		return nil, nil, errors.Join(err, remove())
	}
	return private, func() error { return errors.Join(private.Crash(), remove()) }, nil
}

// cluster is the PostgreSQL that a package's tests share.
type cluster struct {
	url              url.URL
	admin            *sql.DB
	cloneOptions     string
	migratedTemplate func() (string, error)
}

func testCluster(t testing.TB) *cluster {
	t.Helper()
	RequireMain(t)
	c, err := sharedCluster()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

var sharedCluster = sync.OnceValues(func() (*cluster, error) {
	address := os.Getenv("EPPFLOW_TEST_POSTGRES")
	if address == "" {
		settings := map[string]string{"fsync": "off", "full_page_writes": "off", "max_connections": "500"}
		if testing.Short() {
			settings["shared_buffers"], settings["autovacuum"] = "16MB", "off" // the databases are small and brief
		}
		private, stop, err := startCluster(context.Background(), settings)
		if err != nil {
			return nil, err
		}
		StopAfterTests(stop)
		address = private.URL("postgres")
	}
	parsed, err := url.Parse(address)
	if err != nil || !strings.HasPrefix(parsed.Scheme, "postgres") {
		return nil, errors.New("EPPFLOW_TEST_POSTGRES must be a postgres:// URL")
	}
	admin, err := sql.Open("postgres", address)
	if err != nil {
		return nil, err
	}
	StopAfterTests(admin.Close)
	c := &cluster{url: *parsed, admin: admin}
	var version int
	if err := admin.QueryRow("SHOW server_version_num").Scan(&version); err != nil {
		return nil, fmt.Errorf("connect to the tests' PostgreSQL: %w", err)
	}
	// Copying files is quicker where they are in memory. Before version 15 it is the only way.
	if testing.Short() && os.Getenv("EPPFLOW_TEST_POSTGRES") == "" && version >= 150000 {
		c.cloneOptions = " STRATEGY FILE_COPY"
	}
	c.migratedTemplate = sync.OnceValues(func() (string, error) { return c.ensureTemplate(context.Background()) })
	return c, nil
})

func (c *cluster) urlOf(database string) string {
	u := c.url
	u.Path = "/" + database
	return u.String()
}

func (c *cluster) clone(t testing.TB, template string) string {
	t.Helper()
	name := uniqueName("eppflow_test_")
	if _, err := c.admin.Exec("CREATE DATABASE " + name + " TEMPLATE " + template + c.cloneOptions); err != nil {
		t.Fatalf("create a test database: %v", err)
	}
	t.Cleanup(func() {
		if _, err := c.admin.Exec("DROP DATABASE IF EXISTS " + name + " WITH (FORCE)"); err != nil {
			t.Errorf("drop the test database: %v", err)
		}
	})
	return c.urlOf(name)
}

// ensureTemplate returns the name of a database with today's migrations. Test
// processes take turns, and the name appears only once the database is whole.
func (c *cluster) ensureTemplate(ctx context.Context) (string, error) {
	digest, err := digestOf(migrations.FS)
	if err != nil {
		return "", err
	}
	name := "eppflow_template_" + digest

	turn, err := c.admin.BeginTx(ctx, nil)
	if err != nil {
		return "", err
	}
	defer turn.Rollback()
	if _, err := turn.ExecContext(ctx, "SELECT pg_advisory_xact_lock(hashtext($1))", name); err != nil {
		return "", err
	}
	var exists bool
	err = turn.QueryRowContext(ctx, "SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)", name).Scan(&exists)
	if err != nil || exists {
		return name, err
	}

	draft := name + "_draft"
	if err := c.run(ctx, "DROP DATABASE IF EXISTS "+draft+" WITH (FORCE)", "CREATE DATABASE "+draft+" TEMPLATE template0"); err != nil {
		return "", err
	}
	db, err := sql.Open("postgres", c.urlOf(draft))
	if err != nil {
		return "", err
	}
	if err := errors.Join(migrations.Up(ctx, db), db.Close()); err != nil {
		return "", err
	}
	return name, c.run(ctx, "ALTER DATABASE "+draft+" ALLOW_CONNECTIONS false", "ALTER DATABASE "+draft+" RENAME TO "+name)
}

func (c *cluster) run(ctx context.Context, statements ...string) error {
	for _, statement := range statements {
		if _, err := c.admin.ExecContext(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}

// digestOf hashes the names and contents of files.
func digestOf(files fs.FS) (string, error) {
	hash := sha256.New()
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(files, path)
		fmt.Fprintf(hash, "%q %q\n", path, content)
		return err
	})
	return fmt.Sprintf("%x", hash.Sum(nil)[:8]), err
}

func uniqueName(prefix string) string {
	return prefix + strings.ToLower(rand.Text()[:16])
}
