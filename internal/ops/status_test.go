package ops

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// newStatusRig returns an operator without Temporal, whose registries have just been polled.
func newStatusRig(t testing.TB) (*Operator, *sqlx.DB) {
	url := testenv.Database(t)
	cfg, err := config.Parse(fmt.Appendf(nil, `
database: {url: %q}
secret_key: %s
registries:
  example: {address: "127.0.0.1:1", client_id: x, password: secret}
  other: {address: "127.0.0.1:1", client_id: y, password: secret}`, url, secret.GenerateKey().Reveal()), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	db := sqlx.MustOpen("postgres", url)
	t.Cleanup(func() { _ = db.Close() })
	db.MustExec(`INSERT INTO registry_status (registry, reachable, last_poll_at) VALUES ('example', true, now()), ('other', true, now())`)
	return New(cfg, storetest.Open(t, url), nil), db
}

const (
	statusMessages = `
		INSERT INTO messages (registry, message_id, identity, substance, status, type, understood, legal, interpreter, interpretation, frame)
		SELECT 'example', n, int4send(n), '', 'applied', 'type ' || n %% 2, true, false, 1, '{"queued_at": "2026-01-02T03:04:05Z"}', 'frame'
		FROM generate_series(1, %d) AS n;`
	statusArrivals = `INSERT INTO arrivals (registry, sealed_frame) VALUES ('example', ''), ('example', '');`
	statusOutage   = `UPDATE registry_status SET reachable = false, since = now(), last_error = 'no route' WHERE registry = 'example';`
	statusAction   = `INSERT INTO actions (registry, kind, object_type, object_name, address_range, spec, actor, fingerprint, deadline)
		VALUES ('example', 'delete', 'domain', 'shop.example', '', '{}', 'test', '', now() + interval '1 day');`
	statusTransfer = `INSERT INTO transfers (registry, object_type, object_name, direction, state)
		VALUES ('example', 'domain', 'shop.example', 'outgoing', 'pending');`
	statusWebhook = `
		INSERT INTO webhook_endpoints VALUES ('shop', '{%}');
		INSERT INTO notifications (webhook_id, type, occurred_at, content, fanned_out) VALUES ('msg_1', 'domain.changed', now(), '{}', true);
		INSERT INTO webhook_deliveries (notification_id, endpoint) VALUES (1, 'shop');`
)

func TestStatusNamesWhatNeedsAttention(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	messages := fmt.Sprintf(statusMessages, 2)
	for name, test := range map[string]struct{ sql, says string }{
		"all well":     {messages + statusAction + statusWebhook, ""},
		"unreachable":  {statusOutage, "no route → eppflow check --registry example"},
		"maintenance":  {statusOutage + `INSERT INTO maintenance_windows VALUES ('example', 'm', now(), now() + interval '1 day', true, now())`, ""},
		"never polled": {`DELETE FROM registry_status WHERE registry = 'other'`, "never polled"},
		"no worker":    {`UPDATE registry_status SET last_poll_at = now() - interval '1h' WHERE registry = 'other'`, "is a worker running"},
		"poll refused": {`UPDATE registry_status SET last_poll_at = NULL, last_error_at = now(), last_error = '2400' WHERE registry = 'other'`, "polling fails: 2400"},
		"failed":       {messages + `UPDATE messages SET status = 'failed'`, "could not be applied: 2"},
		"just stored":  {statusArrivals, ""},
		"long stored":  {statusArrivals + `UPDATE arrivals SET received_at = now() - interval '1h'`, "wait to be applied: 2"},
		"new case":     {`INSERT INTO cases (registry, reference, kind, opened_by) VALUES ('example', 'u1', 'urs', 'x')`, "nobody has acknowledged: 1"},
		"known case":   {`INSERT INTO cases (registry, reference, kind, opened_by, acknowledged_at) VALUES ('example', 'u1', 'urs', 'x', now())`, ""},
		"undecided":    {statusTransfer, "wait for a decision: 1"},
		"just decided": {statusTransfer + `UPDATE transfers SET decision = 'approve', decided_at = now()`, ""},
		"long decided": {statusTransfer + `UPDATE transfers SET decision = 'approve', decided_at = now() - interval '1h'`, "not taken effect: 1"},
		"overdue":      {statusAction + `UPDATE actions SET deadline = now()`, "past their deadline: 1"},
		"lost reply": {`INSERT INTO commands (cl_trid, registry, key, attempt, kind, object_type, object_name, actor, state, journalled_at, settle_at)
			VALUES ('c', 'example', 'k', 1, 'renew', 'domain', 'shop.example', 'test', 'unknown', now() - interval '1h', now())`, "unknown outcome: 1"},
		"webhook failing":  {statusWebhook + `UPDATE webhook_deliveries SET last_error = '503'`, "not delivered to shop: 1 (503)"},
		"webhook given up": {statusWebhook + `UPDATE webhook_deliveries SET state = 'failed', due_at = NULL`, "given up: 1"},
		"alert waiting": {`INSERT INTO alerts (key, kind, channel, registry, has_buttons, content, release_at)
			VALUES ('k', 'k', 'legal', 'example', false, '{}', now() - interval '1h')`, "alerts not delivered to legal: 1"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			operator, db := newStatusRig(t)
			db.MustExec(test.sql)
			status, err := operator.Status(t.Context(), "")
			if err != nil {
				t.Fatal(err)
			}
			got := status.Attention
			if len(got) != min(len(test.says), 1) || len(got) == 1 && !strings.Contains(got[0].Text+" → "+got[0].Command, test.says) {
				t.Errorf("got %+v, want %q", got, test.says)
			}
		})
	}
}

func TestStatusShowsQueueAndUnreadTypesByRegistry(t *testing.T) {
	operator, db := newStatusRig(t)
	db.MustExec(fmt.Sprintf(statusMessages, 5) + `
		UPDATE messages SET understood = false; UPDATE registry_status SET queue_count = 7 WHERE registry = 'example'`)
	status, err := operator.Status(t.Context(), "example")
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(len(status.Registries), status.Registries[0].QueueCount, status.Registries[0].QueuedSince, status.UnreadTypes)
	if want := "1 7 2026-01-02 03:04:05 +0000 UTC [{example type 1 3 5} {example type 0 2 4}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if status, err = operator.Status(t.Context(), "other"); err != nil || len(status.UnreadTypes) > 0 {
		t.Errorf("the other registry has %v, %v", status.UnreadTypes, err)
	}
}

func BenchmarkStatusOfAMillionMessages(b *testing.B) {
	operator, db := newStatusRig(b)
	db.MustExec(fmt.Sprintf(statusMessages, 1_000_000) + `
		UPDATE messages SET understood = false WHERE number % 100 = 0; UPDATE registry_status SET queue_count = 1 WHERE registry = 'example'; ANALYZE`)
	for b.Loop() {
		if _, err := operator.Status(b.Context(), ""); err != nil {
			b.Fatal(err)
		}
	}
}
