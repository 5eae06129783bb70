package store

import (
	"context"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// AddFindings appends findings to an audit's report.
func (tx *Tx) AddFindings(ctx context.Context, id registrar.AuditID, findings []registrar.Finding) error {
	if len(findings) == 0 {
		return nil
	}
	return tx.do(ctx, "record findings", `
		INSERT INTO audit_findings (audit_id, object_id, object_type, object_name, kind, change, detail)
		SELECT $1, object_id, object->>'type', object->>'name', kind, change, coalesce(detail, '')
		FROM json_to_recordset($2) AS f (object_id bigint, object json, kind text, change jsonb, detail text)`, id, asJSON(findings))
}

// DropSeemsGone takes back an audit's "seems_gone" findings for the object ids
// above after and up to last, and counts them.
func (tx *Tx) DropSeemsGone(ctx context.Context, id registrar.AuditID, after, last registrar.ObjectID) (int, error) {
	dropped, err := tx.exec(ctx, `
		DELETE FROM audit_findings WHERE audit_id = $1 AND kind = 'seems_gone' AND object_id > $2 AND object_id <= $3`, id, after, last)
	return int(dropped), wrap(err, "settle findings")
}

// FindingFilter picks a page of one audit's findings. Its other zero values pick all.
type FindingFilter struct {
	Audit registrar.AuditID
	Kind  registrar.FindingKind
	// After is the number of the previous page's last finding.
	After int64
	Limit int
}

// Findings lists findings in the order in which they were made.
func (q Queries) Findings(ctx context.Context, filter FindingFilter) ([]registrar.Finding, error) {
	return q.selectFindings(ctx, `AND number > $2 AND $3 IN ('', kind) ORDER BY number LIMIT NULLIF($4, 0)`,
		filter.Audit, filter.After, filter.Kind, filter.Limit)
}

// PressingFindings returns an audit's most pressing findings.
func (q Queries) PressingFindings(ctx context.Context, id registrar.AuditID, limit int) ([]registrar.Finding, error) {
	return q.selectFindings(ctx, `ORDER BY array_position($2::text[], kind), number LIMIT $3`, id, pq.Array(registrar.FindingKinds()), limit)
}

func (q Queries) selectFindings(ctx context.Context, clauses string, args ...any) ([]registrar.Finding, error) {
	rows, err := listJSON[registrar.Finding](ctx, q, `
		SELECT json_build_object('number', number, 'audit', audit_id, 'registry', (SELECT registry FROM audits WHERE id = $1),
			'object_id', object_id, 'object', json_build_object('type', object_type, 'name', object_name),
			'kind', kind, 'change', change, 'detail', detail)
		FROM (SELECT * FROM audit_findings WHERE audit_id = $1 `+clauses+`) f`, args...)
	return rows, wrap(err, "read findings")
}
