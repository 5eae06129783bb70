package store

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestRestoredDatabaseRepeatsNoWebhookID(t *testing.T) {
	t.Parallel()
	publish := func(s *Store) string {
		t.Helper()
		event := registrar.Notification{Key: "transfer/1/completed", Type: "transfer.completed"}
		noError(t, s.Publish(t.Context(), event, event))
		noError(t, s.Publish(t.Context(), event))
		stored, err := s.Notifications(t.Context(), 0)
		if err != nil || len(stored) != 1 {
			t.Fatalf("one key gave %d events, %v", len(stored), err)
		}
		return stored[0].WebhookID
	}
	// Two copies of one database give out the same row numbers.
	if id := publish(openForTest(t, testenv.Database(t))); id == publish(openForTest(t, testenv.Database(t))) {
		t.Errorf("both copies sent %s", id)
	}

	upgraded := openForTest(t, testenv.Database(t))
	old := keyHash("transfer/1/completed")
	upgraded.db.MustExec(`INSERT INTO notifications (webhook_id, type, occurred_at, content) VALUES ($1, 'transfer.completed', now(), '{}')`, old)
	testenv.Want(t, "the id of an event from before the upgrade", publish(upgraded), old)
}
