// Package storetest gives tests a store on a real, freshly migrated database.
package storetest

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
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

// AddMessage puts a message into the inbox of the registry "example", without applying it.
func AddMessage(t testing.TB, db *store.Store, number registrar.MessageNumber, status store.MessageStatus, message registrar.Message, frame store.Frame) {
	t.Helper()
	row := store.NewMessage{
		Message:  store.Message{Number: number, Registry: "example", Message: message, Status: status, Interpreter: interpret.Version},
		Identity: sha256.Sum256(fmt.Append(nil, number)), Frame: frame,
	}
	if err := db.InTx(t.Context(), func(tx *store.Tx) error { return tx.InsertMessages(t.Context(), row) }); err != nil {
		t.Fatal(err)
	}
}
