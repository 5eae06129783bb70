// Package storetest gives tests a store on a real, freshly migrated database.
package storetest

import (
	"testing"

	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testenv"
)

// New returns a store on a database of the test's own.
func New(t testing.TB) *store.Store {
	t.Helper()
	return Open(t, testenv.Database(t))
}

// Open returns a store on the database at url, closed when the test ends.
func Open(t testing.TB, url string) *store.Store {
	t.Helper()
	s, err := store.Open(url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}
