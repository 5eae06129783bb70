package store

import (
	"context"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

func (q Queries) selectCaseObjects(ctx context.Context, clauses string, args ...any) ([]registrar.CaseObject, error) {
	objects, err := listJSON[registrar.CaseObject](ctx, q, `SELECT `+rowWithObject+` FROM case_objects r `+clauses, args...)
	for i := range objects {
		inUTC(&objects[i].StageAsOf, &objects[i].ReleasedAt, &objects[i].LockDueAt)
	}
	return objects, wrap(err, "read a case's objects")
}

// CaseObject returns an object's part in a case, or ErrNotFound.
func (q Queries) CaseObject(ctx context.Context, id registrar.CaseID, ref registrar.Ref) (registrar.CaseObject, error) {
	return first(q.selectCaseObjects(ctx, `WHERE case_id = $1 AND object_type = $2 AND object_name = $3`, id, ref.Type, ref.Name))
}

// CaseObjects returns all of a case's objects, by name.
func (q Queries) CaseObjects(ctx context.Context, id registrar.CaseID) ([]registrar.CaseObject, error) {
	return q.selectCaseObjects(ctx, `WHERE case_id = $1 ORDER BY object_type, object_name`, id)
}

// UnsettledLocks returns a page of the domains whose registrar lock has yet to be set or lifted.
func (q Queries) UnsettledLocks(ctx context.Context, id registrar.CaseID, afterName string, limit int) ([]registrar.CaseObject, error) {
	return q.selectCaseObjects(ctx, `
		WHERE case_id = $1 AND object_type = 'domain' AND object_name > $2 AND lock_state IN ('wanted', 'lifting')
		ORDER BY object_name LIMIT nullif($3, 0)`, id, afterName, limit)
}

// SaveCaseObject writes an object's part in a case that was locked.
func (tx *Tx) SaveCaseObject(ctx context.Context, o registrar.CaseObject) error {
	return tx.do(ctx, fmt.Sprintf("save %s in case %d", o.Object, o.CaseID), `
		INSERT INTO case_objects (case_id, object_type, object_name, object_id, stage, stage_as_of, actions, released_at,
			lock_state, lock_due_at, lock_problem, added_statuses, owes_update_lock, lock_commands)
		VALUES ($1, $2, $3, nullif($4::bigint, 0), $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)
		ON CONFLICT (case_id, object_type, object_name) DO UPDATE SET object_id = excluded.object_id, stage = $5, stage_as_of = $6,
			actions = $7, released_at = $8, lock_state = $9, lock_due_at = $10, lock_problem = $11, added_statuses = $12,
			owes_update_lock = $13, lock_commands = $14`,
		o.CaseID, o.Object.Type, o.Object.Name, o.ObjectID, o.Stage, orNull(o.StageAsOf), o.Actions, orNull(o.ReleasedAt),
		o.Lock, orNull(o.LockDueAt), outboxText(o.LockProblem), asJSON(append(registrar.Statuses{}, o.AddedStatuses...)), o.OwesUpdateLock, o.LockCommands)
}

// CaseHoldsAny reports whether a case still holds an object.
func (q Queries) CaseHoldsAny(ctx context.Context, id registrar.CaseID) (holds bool, err error) {
	err = q.get(ctx, &holds, `SELECT EXISTS (SELECT FROM case_objects WHERE case_id = $1 AND released_at IS NULL)`, id)
	return holds, err
}

// CaseSummary counts a case's objects, and names at most so many.
func (q Queries) CaseSummary(ctx context.Context, id registrar.CaseID, names int) (registrar.CaseSummary, error) {
	var summary jsonb[registrar.CaseSummary]
	err := q.get(ctx, &summary, `
		SELECT json_build_object(
			'objects', count(*), 'held', count(*) FILTER (WHERE released_at IS NULL),
			'names', coalesce((array_agg(object_name ORDER BY object_name))[:$2], '{}'),
			'stage', coalesce((array_agg(stage ORDER BY stage_as_of DESC NULLS LAST))[1], $3),
			'locking', count(*) FILTER (WHERE lock_state = 'wanted'), 'unlocking', count(*) FILTER (WHERE lock_state = 'lifting'),
			'lock_due_at', min(lock_due_at) FILTER (WHERE lock_state = 'wanted'))
		FROM case_objects WHERE case_id = $1`, id, names, registrar.StageNotified)
	inUTC(&summary.V.LockDueAt)
	return summary.V, wrap(err, "count the objects of case %d", id)
}

// TakeExpiringHolds returns the domains that a case holds and that expire before
// a time. It returns each only once for an expiry.
func (tx *Tx) TakeExpiringHolds(ctx context.Context, id registrar.CaseID, before time.Time) ([]registrar.Object, error) {
	ids, err := listRows[int64](ctx, tx.Queries, fmt.Sprintf("find the expiring domains of case %d", id), `
		UPDATE case_objects o SET expiry_warned = d.expires_at FROM open_holds h JOIN domains d ON d.id = h.object_id
		WHERE h.case_id = $1 AND (o.case_id, o.object_type, o.object_name) = ($1, 'domain', d.name)
			AND d.state = 'active' AND d.expires_at < $2 AND o.expiry_warned IS DISTINCT FROM d.expires_at
		RETURNING d.id`, id, before)
	if err != nil {
		return nil, err
	}
	return tx.selectObjects(ctx, registrar.Domain, `WHERE id = ANY ($1) ORDER BY expires_at, name`, pq.Array(ids))
}

// RegistryLocked reports whether an operator has recorded a registry lock on a domain.
func (q Queries) RegistryLocked(ctx context.Context, id registrar.ObjectID) (locked bool, err error) {
	err = q.get(ctx, &locked, `SELECT EXISTS (SELECT FROM registry_locks WHERE object_id = $1)`, id)
	return locked, err
}

// SetRegistryLocked records or forgets a registry lock, and reports whether that changed anything.
func (q Queries) SetRegistryLocked(ctx context.Context, id registrar.ObjectID, locked bool, actor registrar.Actor) (bool, error) {
	if !locked {
		changed, err := q.exec(ctx, `DELETE FROM registry_locks WHERE object_id = $1`, id)
		return changed > 0, err
	}
	changed, err := q.exec(ctx, `INSERT INTO registry_locks (object_id, recorded_by) VALUES ($1, $2) ON CONFLICT DO NOTHING`, id, actor)
	return changed > 0, err
}
