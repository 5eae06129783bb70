package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Case is a row of the cases table.
type Case struct {
	registrar.Case
	// NewsKey is the key of the alert that was raised last.
	NewsKey string `json:"news_key"`
}

func (q Queries) selectCases(ctx context.Context, clauses string, args ...any) ([]Case, error) {
	cases, err := listJSON[Case](ctx, q, `SELECT to_json(c) FROM cases c `+clauses, args...)
	for i := range cases {
		c := &cases[i]
		inUTC(&c.OpenedAt, &c.NewsAt, &c.RemindedAt, &c.AcknowledgedAt, &c.ClosedAt)
	}
	return cases, wrap(err, "read cases")
}

// Case returns one case, or ErrNotFound.
func (q Queries) Case(ctx context.Context, id registrar.CaseID) (Case, error) {
	return first(q.selectCases(ctx, `WHERE id = $1`, id))
}

// LockCase reads a case and keeps others from changing it or its objects.
func (tx *Tx) LockCase(ctx context.Context, id registrar.CaseID) (Case, error) {
	return first(tx.selectCases(ctx, `WHERE id = $1 FOR NO KEY UPDATE`, id))
}

// EnsureCase locks the case that has c's registry and reference, after opening it if there is none.
func (tx *Tx) EnsureCase(ctx context.Context, c registrar.Case) (Case, error) {
	const clauses = `WHERE lower(reference) = lower($1) AND registry = $2 FOR NO KEY UPDATE`
	found, err := first(tx.selectCases(ctx, clauses, c.Reference, c.Registry))
	if !errors.Is(err, ErrNotFound) {
		return found, err
	}
	_, err = tx.exec(ctx, `INSERT INTO cases (registry, reference, kind, opened_by) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING`,
		c.Registry, c.Reference, c.Kind, c.OpenedBy)
	if err != nil {
		return Case{}, fmt.Errorf("open %s: %w", c.Title(), err)
	}
	return first(tx.selectCases(ctx, clauses, c.Reference, c.Registry))
}

// SaveCase writes a case that was locked.
func (tx *Tx) SaveCase(ctx context.Context, c Case) error {
	return tx.do(ctx, fmt.Sprintf("save %s", c.Title()), `
		UPDATE cases SET kind = $2, news_at = $3, news_key = $4, reminded_at = $5, acknowledged_at = $6, acknowledged_by = $7,
			closed_at = $8, closed_by = $9, close_reason = $10
		WHERE id = $1`,
		c.ID, c.Kind, c.NewsAt, c.NewsKey, orNull(c.RemindedAt), orNull(c.AcknowledgedAt), c.AcknowledgedBy,
		orNull(c.ClosedAt), c.ClosedBy, outboxText(c.CloseReason))
}

// CaseFilter picks a page of cases, newest first. Zero values pick all.
type CaseFilter struct {
	Registry  registrar.Registry
	Reference string
	Kind      registrar.LegalKind
	// Object picks the cases that have, or had, an object of this name.
	Object   string
	OnlyOpen bool
	// BeforeID is that of the previous page's last case.
	BeforeID registrar.CaseID
	Limit    int
}

// Cases lists cases.
func (q Queries) Cases(ctx context.Context, f CaseFilter) ([]Case, error) {
	return q.selectCases(ctx, `
		WHERE $1 IN ('', registry) AND ($2 = '' OR lower(reference) = lower($2)) AND $3 IN ('', kind)
			AND ($4 = '' OR id IN (SELECT case_id FROM case_objects WHERE object_name = $4))
			AND (NOT $5 OR closed_at IS NULL) AND ($6::bigint = 0 OR id < $6)
		ORDER BY id DESC LIMIT nullif($7, 0)`,
		f.Registry, outboxText(f.Reference), f.Kind, outboxText(f.Object), f.OnlyOpen, f.BeforeID, f.Limit)
}

// Holds returns the open cases that hold an object, the oldest first.
func (q Queries) Holds(ctx context.Context, id registrar.ObjectID) ([]registrar.Hold, error) {
	return listRows[registrar.Hold](ctx, q, "read legal holds", `
		SELECT case_id, kind, reference FROM open_holds WHERE object_id = $1 ORDER BY case_id`, id)
}

// HoldsByName returns the open cases that hold the current registration of a name,
// or the name itself, which the database need not have.
func (q Queries) HoldsByName(ctx context.Context, registry registrar.Registry, ref registrar.Ref) ([]registrar.Hold, error) {
	object, err := q.Object(ctx, registry, ref)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return nil, err
	}
	var holds []registrar.Hold
	err = q.list(ctx, &holds, `
		SELECT case_id, kind, reference FROM open_holds WHERE object_id = $1
		UNION
		SELECT case_id, kind, reference FROM case_objects JOIN cases c ON c.id = case_id
		WHERE (registry, object_type, object_name) = ($2, $3, $4) AND released_at IS NULL
		ORDER BY case_id`, object.ID, registry, ref.Type, ref.Name)
	return holds, wrap(err, "read legal holds")
}

// CaseEntry is a row of a case's timeline.
type CaseEntry struct {
	ID       int64
	CaseID   registrar.CaseID
	MatchKey string
	AlertKey string
	registrar.CaseEntry
}

// SaveCaseEntry adds an entry or, if it has an id, completes it.
func (q Queries) SaveCaseEntry(ctx context.Context, e CaseEntry) error {
	messages := pq.Array(append([]registrar.MessageNumber{}, e.Messages...))
	var err error
	if e.ID == 0 {
		_, err = q.exec(ctx, `INSERT INTO case_entries (case_id, match_key, alert_key, at, messages, content) VALUES ($1, $2, $3, $4, $5, $6)`,
			e.CaseID, outboxText(e.MatchKey), e.AlertKey, e.At, messages, asJSON(e.CaseEntry))
	} else {
		_, err = q.exec(ctx, `UPDATE case_entries SET messages = $2, content = $3 WHERE id = $1`, e.ID, messages, asJSON(e.CaseEntry))
	}
	return wrap(err, "write the timeline of case %d", e.CaseID)
}

// MatchCaseEntry returns a case's latest entry with the key that is dated within
// a window around a time, or ErrNotFound.
func (q Queries) MatchCaseEntry(ctx context.Context, id registrar.CaseID, key string, at time.Time, window time.Duration) (CaseEntry, error) {
	var row struct {
		ID       int64
		AlertKey string `db:"alert_key"`
		Content  jsonb[registrar.CaseEntry]
	}
	err := q.get(ctx, &row, `
		SELECT id, alert_key, content FROM case_entries WHERE case_id = $1 AND match_key = $2 AND at BETWEEN $3 AND $4
		ORDER BY id DESC LIMIT 1`, id, outboxText(key), at.Add(-window), at.Add(window))
	return CaseEntry{ID: row.ID, CaseID: id, MatchKey: key, AlertKey: row.AlertKey, CaseEntry: row.Content.V}, err
}

// LatestCaseMessage returns the date of a case's latest message about an object, or about
// no object for the zero Ref. It is zero if there is none. A date that was ahead of its
// arrival does not count, because it could make a later order look old.
func (q Queries) LatestCaseMessage(ctx context.Context, id registrar.CaseID, ref registrar.Ref) (time.Time, error) {
	var latest sql.NullTime
	err := q.get(ctx, &latest, `
		SELECT max(at) FROM case_entries
		WHERE case_id = $1 AND messages <> '{}' AND coalesce(content->'object'->>'name', '') = $2 AND at <= recorded_at + make_interval(secs => $3)`,
		id, ref.Name, registrar.ClockSlack.Seconds())
	return latest.Time, wrap(err, "read the timeline of case %d", id)
}

// CaseTimeline returns a case's entries in the order in which they happened.
func (q Queries) CaseTimeline(ctx context.Context, id registrar.CaseID) ([]registrar.CaseEntry, error) {
	rows, err := listJSON[registrar.CaseEntry](ctx, q, `SELECT content FROM case_entries WHERE case_id = $1 ORDER BY at, id`, id)
	return rows, wrap(err, "read the timeline of case %d", id)
}
