package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// ErrAuditMoved means that someone else has saved an audit since it was read.
var ErrAuditMoved = errors.New("the audit has moved on")

// Audit is an audit with what it takes to resume it.
type Audit struct {
	registrar.Audit
	Bookmark AuditBookmark `json:"bookmark"`
	Revision int           `json:"revision"`
}

// AuditBookmark is a place in an audit's order of work. The zero value is its start.
type AuditBookmark struct {
	CheckedAt time.Time          `json:"checked_at,omitzero"`
	ObjectID  registrar.ObjectID `json:"object_id,omitzero"`
	// ComparedAll tells the second pass that the first ran out of objects, not of time.
	ComparedAll bool `json:"compared_all,omitzero"`
}

// NewAudit is what it takes to open an audit.
type NewAudit struct {
	Registry   registrar.Registry
	Actor      registrar.Actor
	WorkflowID string
	// Key identifies the Temporal run that opens the audit.
	Key             string
	TimeBudget      time.Duration
	MaxMissingShare float64
}

// OpenAudit counts a registry's objects and opens an audit of them. A registry
// can have one audit under way.
func (tx *Tx) OpenAudit(ctx context.Context, audit NewAudit) (Audit, error) {
	// The horizon is the latest check so far rather than the time, so that a worker
	// whose clock is behind the database's does not meet its own checks again.
	id, err := getRow[registrar.AuditID](ctx, tx.Queries, "open an audit", `
		WITH census AS (
			SELECT type, count(*) AS total, max(checked_at) AS latest FROM (`+auditable+`) o WHERE registry = $1 GROUP BY type
		)
		INSERT INTO audits (registry, actor, workflow_id, opened_by, deadline, max_missing_share, horizon, tally)
		SELECT $1, $2, $3, $4, now() + make_interval(secs => $5), $6, least(coalesce(max(latest), '-infinity'), now()),
			jsonb_build_object('findings', '{}'::jsonb, 'objects', coalesce(jsonb_object_agg(type, jsonb_build_object('total', total)), '{}'))
		FROM census RETURNING id`,
		audit.Registry, audit.Actor, audit.WorkflowID, audit.Key, audit.TimeBudget.Seconds(), audit.MaxMissingShare)
	if err != nil {
		return Audit{}, err
	}
	return tx.Audit(ctx, id)
}

// Audit returns one audit.
func (q Queries) Audit(ctx context.Context, id registrar.AuditID) (Audit, error) {
	audit, err := first(q.selectAudits(ctx, `WHERE id = $1`, id))
	return audit, wrap(err, "audit %d", id)
}

// LockAudit reads an audit, and keeps others from saving it.
func (tx *Tx) LockAudit(ctx context.Context, id registrar.AuditID) (Audit, error) {
	return first(tx.selectAudits(ctx, `WHERE id = $1 FOR NO KEY UPDATE`, id))
}

// AuditOpenedBy returns the audit that was opened under a key.
func (q Queries) AuditOpenedBy(ctx context.Context, key string) (Audit, error) {
	return first(q.selectAudits(ctx, `WHERE opened_by = $1`, key))
}

// LockAuditUnderWay returns a registry's audit that has not ended.
func (tx *Tx) LockAuditUnderWay(ctx context.Context, registry registrar.Registry) (Audit, error) {
	return first(tx.selectAudits(ctx, `WHERE registry = $1 AND ended_at IS NULL FOR NO KEY UPDATE`, registry))
}

// AuditFilter picks a page of audits, the latest first. Zero values pick all.
type AuditFilter struct {
	Registry registrar.Registry
	Before   registrar.AuditID
	Limit    int
}

// Audits lists audits.
func (q Queries) Audits(ctx context.Context, filter AuditFilter) ([]registrar.Audit, error) {
	rows, err := q.selectAudits(ctx, `WHERE $1 IN ('', registry) AND ($2::bigint = 0 OR id < $2) ORDER BY id DESC LIMIT NULLIF($3, 0)`,
		filter.Registry, filter.Before, filter.Limit)
	return registrar.Map(rows, func(row Audit) registrar.Audit { return row.Audit }), err
}

func (q Queries) selectAudits(ctx context.Context, clauses string, args ...any) ([]Audit, error) {
	audits, err := listJSON[Audit](ctx, q, `SELECT row_to_json(a) FROM audits a `+clauses, args...)
	for i := range audits {
		a := &audits[i]
		inUTC(&a.StartedAt, &a.Deadline, &a.EndedAt)
	}
	return audits, wrap(err, "read audits")
}

// SaveAudit writes how far an audit has come, and returns it as it is now stored.
func (tx *Tx) SaveAudit(ctx context.Context, audit Audit) (Audit, error) {
	var ended time.Time
	if audit.State.Ended() {
		ended = registrar.Instant(time.Now())
	}
	saved, err := tx.exec(ctx, `
		UPDATE audits SET revision = revision + 1, state = $3, obstacle = $4, tally = $5, bookmark = $6, ended_at = $7
		WHERE id = $1 AND revision = $2 AND ended_at IS NULL`,
		audit.ID, audit.Revision, audit.State, audit.Obstacle, asJSON(audit.Tally), asJSON(audit.Bookmark), orNull(ended))
	if err == nil && saved == 0 {
		err = ErrAuditMoved
	}
	if err != nil {
		return audit, fmt.Errorf("save audit %d: %w", audit.ID, err)
	}
	audit.Revision, audit.EndedAt = audit.Revision+1, ended
	return audit, nil
}

// DropOldAudits drops a registry's audits that ended longer ago than keep. It
// takes two at a time, as each may have very many findings.
func (q Queries) DropOldAudits(ctx context.Context, registry registrar.Registry, keep time.Duration) error {
	return q.do(ctx, "drop old audits", `
		DELETE FROM audits WHERE id IN (
			SELECT id FROM audits WHERE registry = $1 AND ended_at < now() - make_interval(secs => $2) ORDER BY id LIMIT 2
		)`, registry, keep.Seconds())
}
