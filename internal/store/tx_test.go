package store_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
)

// A rollback beside the work could fall into a COPY, and hang.
func TestCancelledTransactionIsRolledBackOnlyAfterItsWork(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err := db.InTx(ctx, func(tx *store.Tx) error {
		cancel()
		time.Sleep(50 * time.Millisecond) // for a rollback that must not come
		row := store.NewMessage{Message: store.Message{Number: 1, Status: store.MessageApplied}}
		if err := tx.InsertMessages(t.Context(), row); err != nil {
			t.Errorf("the transaction has ended under its work: %v", err)
		}
		return nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the cancellation", err)
	}
	if _, err := db.Message(t.Context(), 1); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("reading the cancelled row gave %v", err)
	}
}
