package testenv

import (
	"database/sql"
	"testing"
	"testing/fstest"
)

func TestMain(m *testing.M) { Main(m) }

func open(t *testing.T, url string) *sql.DB {
	t.Helper()
	db, err := sql.Open("postgres", url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func countTables(t *testing.T, db *sql.DB) int {
	t.Helper()
	var n int
	if err := db.QueryRow("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'").Scan(&n); err != nil {
		t.Fatal(err)
	}
	return n
}

func TestEmptyDatabaseHasNoTables(t *testing.T) {
	if n := countTables(t, open(t, EmptyDatabase(t))); n != 0 {
		t.Errorf("got %d tables, want none", n)
	}
}

func TestDatabasesAreMigratedAndSeparate(t *testing.T) {
	first := open(t, Database(t))
	migrated := countTables(t, first)
	if migrated == 0 {
		t.Fatal("the database has no tables")
	}
	if _, err := first.Exec("CREATE TABLE scratch ()"); err != nil {
		t.Fatal(err)
	}
	if n := countTables(t, open(t, Database(t))); n != migrated {
		t.Errorf("the second database has %d tables, want %d", n, migrated)
	}
}

func TestDatabaseIsDroppedWithItsTest(t *testing.T) {
	var url string
	t.Run("owner", func(t *testing.T) { url = EmptyDatabase(t) })
	if err := open(t, url).Ping(); err == nil {
		t.Error("the database outlived its test")
	}
}

func TestDigestFollowsNamesAndContents(t *testing.T) {
	seen := map[string]bool{}
	for _, files := range []fstest.MapFS{
		{"1.sql": {Data: []byte("a")}},
		{"1.sql": {Data: []byte("b")}},
		{"2.sql": {Data: []byte("a")}},
		{"1.sql": {Data: []byte("a")}, "2.sql": {}},
	} {
		digest, err := digestOf(files)
		if err != nil || seen[digest] {
			t.Errorf("digestOf(%v) = %s, %v; want a new digest", files, digest, err)
		}
		seen[digest] = true
	}
}
