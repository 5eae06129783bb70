package retention

import (
	"errors"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const month = 30 * 24 * time.Hour

type rig struct {
	Pruner
	t   testing.TB
	sql *sqlx.DB
}

func newRig(t testing.TB) rig {
	url := testenv.Database(t)
	r := rig{t: t, sql: sqlx.MustOpen("postgres", url)}
	t.Cleanup(func() { _ = r.sql.Close() })
	r.Pruner = Pruner{Store: storetest.Open(t, url), Periods: config.Retention{Messages: month, Commands: month, Outbox: month}}
	return r
}

// routineMessages stores old ones, named from 1, a hundred to each moment.
func (r rig) routineMessages(count int) {
	r.sql.MustExec(`
		INSERT INTO messages (registry, message_id, identity, substance, received_at, status, type, understood, legal,
			interpreter, interpretation, frame, sealed_frame)
		SELECT 'example', n, int4send(n), '', now() - interval '90 days' + n / 100 * interval '1s', 'applied', '', true, false, 1, '{}', 'frame', 'sealed'
		FROM generate_series(1, $1::integer) AS n`, count)
}

func (r rig) attempt(key string, number int, state store.AttemptState, age time.Duration) {
	r.sql.MustExec(`
		INSERT INTO commands (cl_trid, registry, key, attempt, kind, object_type, object_name, actor, state, journalled_at, settle_at)
		VALUES ($1::text || $2::integer, 'example', $1, $2, 'renew', 'domain', $1 || '.example', 'test', $3, $4, $4)`,
		key, number, state, time.Now().Add(-age))
}

func (r rig) wantPruned(want Pruned) {
	r.t.Helper()
	if got, err := r.Prune(r.t.Context(), time.Now()); err != nil || got != want {
		r.t.Errorf("pruned %+v, %v; want %+v", got, err, want)
	}
}

func (r rig) wantRows(query string, want ...string) {
	r.t.Helper()
	var got []string
	if err := r.sql.Select(&got, query); err != nil {
		r.t.Fatal(err)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		r.t.Errorf("%s (-want +got):\n%s", query, diff)
	}
}

func TestOnlyOldRoutineFramesGo(t *testing.T) {
	r := newRig(t)
	const count = 2*batchSize + 50
	r.routineMessages(count)
	r.sql.MustExec(`
		UPDATE messages SET status = 'failed' WHERE number = 2;
		UPDATE messages SET understood = false WHERE number = 3;
		UPDATE messages SET legal = true WHERE number = 4;
		UPDATE messages SET received_at = now() - interval '29 days' WHERE number = 5;
		INSERT INTO cases (registry, reference, kind, opened_by) VALUES ('example', 'cv-1', 'court', 'test');
		INSERT INTO case_entries (case_id, match_key, alert_key, at, messages, content) VALUES (1, '', '', now(), '{6}', '{}');
		INSERT INTO case_objects (case_id, object_type, object_name, object_id, stage) VALUES (1, 'domain', 'held.example', 99, 'locked');
		INSERT INTO events (message, position, registry, kind, object_id, action, at) VALUES (7, 0, 'example', 'change', 99, 'update', now())`)
	r.wantPruned(Pruned{Frames: count - 6})
	r.wantRows(`SELECT number FROM messages WHERE frame IS NOT NULL OR sealed_frame IS NOT NULL ORDER BY 1`, "2", "3", "4", "5", "6", "7")
	r.wantRows(`SELECT count(*) FROM messages`, "1050")
	r.wantPruned(Pruned{})
}

func TestOnlyOldSettledCommandsGo(t *testing.T) {
	r := newRig(t)
	for key, last := range map[string]store.AttemptState{
		"done": store.AttemptSucceeded, "refused": store.AttemptRefused, "found": store.AttemptTookEffect,
		"sending": store.AttemptSending, "unknown": store.AttemptUnknown, "reviewed": store.AttemptSucceeded, "open": store.AttemptSucceeded,
	} {
		r.attempt(key, 1, store.AttemptNoEffect, 3*month)
		r.attempt(key, 2, last, 2*month)
	}
	r.attempt("retried", 1, store.AttemptNotSent, 3*month)
	r.attempt("retried", 2, store.AttemptSucceeded, time.Hour)
	r.sql.MustExec(`
		INSERT INTO verdict_waits VALUES ('reviewed2', 'example', '', '{}');
		INSERT INTO actions (registry, kind, object_type, object_name, address_range, spec, actor, fingerprint, deadline)
		VALUES ('example', 'delete', 'domain', 'open.example', '', '{}', 'test', '', now())`)
	r.wantPruned(Pruned{Commands: 6})
	r.wantRows(`SELECT key FROM commands GROUP BY 1 HAVING count(*) = 2 ORDER BY 1`, "open", "retried", "reviewed", "sending", "unknown")
}

func TestZeroKeepsForEver(t *testing.T) {
	r := newRig(t)
	r.routineMessages(1)
	r.attempt("done", 1, store.AttemptSucceeded, 3*month)
	r.sql.MustExec(`INSERT INTO notifications (webhook_id, type, occurred_at, content, published_at, fanned_out)
		VALUES ('msg_1', 'domain.changed', now(), '{}', now() - interval '90 days', true)`)
	r.Periods = config.Retention{}
	r.wantPruned(Pruned{})
	r.Periods.Outbox = month
	r.wantPruned(Pruned{Outbox: 1})
}

func TestOneReplicaPrunesAtATime(t *testing.T) {
	r := newRig(t)
	r.routineMessages(1)
	other := r.Store.NewLocker(time.Hour)
	defer other.Close()
	lock, err := other.TryLock(t.Context(), lockName)
	if err != nil {
		t.Fatal(err)
	}
	if pruned, err := r.Prune(t.Context(), time.Now()); !errors.Is(err, store.ErrLocked) || pruned != (Pruned{}) {
		t.Errorf("pruned %+v, %v", pruned, err)
	}
	lock.Release()
	r.wantPruned(Pruned{Frames: 1})
}
