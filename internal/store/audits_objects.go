package store

import (
	"context"
	"strings"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// auditableTables select the objects that are ours, with what a lookup needs.
var auditableTables = []string{
	auditableIn("domains", registrar.Domain, noRange),
	auditableIn("hosts", registrar.Host, noRange),
	auditableIn("contacts", registrar.Contact, noRange),
	auditableIn("networks", registrar.Network, `first_address, last_address`),
}

var auditable = strings.Join(auditableTables, ` UNION ALL `)

const noRange = `NULL::inet AS first_address, NULL::inet AS last_address`

func auditableIn(table string, objectType registrar.ObjectType, rangeColumns string) string {
	return `SELECT id, registry, '` + string(objectType) + `' AS type, name, roid, sponsor, created_at, checked_at, ` + rangeColumns +
		` FROM ` + table + ` WHERE state IN ('active', 'deleted')`
}

// UncheckedObjects returns the next objects of an audit's first pass, the longest
// unchecked first. They have only what identifies them, and CheckedAt.
func (q Queries) UncheckedObjects(ctx context.Context, audit Audit, after AuditBookmark, limit int) ([]registrar.Object, error) {
	const checked = `coalesce(checked_at, '-infinity')`
	// Each table is cut to a page by itself, so that each is read along its index.
	var pages []string
	for _, table := range auditableTables {
		pages = append(pages, `(`+table+` AND registry = $1
			AND (`+checked+`, id) > (coalesce($2::timestamptz, '-infinity'), $3) AND `+checked+` <= (SELECT horizon FROM audits WHERE id = $4)
			ORDER BY `+checked+`, id LIMIT $5)`)
	}
	return q.auditedObjects(ctx, `
		SELECT row_to_json(o) FROM (`+strings.Join(pages, ` UNION ALL `)+`) o ORDER BY `+checked+`, id LIMIT $5`,
		audit.Registry, orNull(after.CheckedAt), after.ObjectID, audit.ID, limit)
}

// SeeminglyGoneObjects returns the next objects of an audit's second pass, in the
// same form. It passes over those that other news has ended meanwhile.
func (q Queries) SeeminglyGoneObjects(ctx context.Context, audit Audit, after AuditBookmark, limit int) ([]registrar.Object, error) {
	return q.auditedObjects(ctx, `
		SELECT row_to_json(o) FROM audit_findings f, LATERAL (SELECT * FROM (`+auditable+`) a WHERE id = f.object_id LIMIT 1) o
		WHERE audit_id = $1 AND kind = 'seems_gone' AND object_id > $2 ORDER BY object_id LIMIT $3`, audit.ID, after.ObjectID, limit)
}

func (q Queries) auditedObjects(ctx context.Context, query string, args ...any) ([]registrar.Object, error) {
	rows, err := listJSON[registrar.Object](ctx, q, query, args...)
	return rows, wrap(err, "list the objects to audit")
}

// LockLatestNews locks objects of one type, and returns the date of the latest
// news about each that has had any.
func (tx *Tx) LockLatestNews(ctx context.Context, objectType registrar.ObjectType, ids []registrar.ObjectID) (map[registrar.ObjectID]time.Time, error) {
	table, columns, err := objectTable(objectType)
	if err != nil {
		return nil, err
	}
	dates := `details_as_of, state_as_of`
	if strings.Contains(columns, "expiry_as_of") {
		dates += `, expiry_as_of`
	}
	return getJSON[map[registrar.ObjectID]time.Time](ctx, tx.Queries, "lock "+table, `
		SELECT json_object_agg(id, latest)
		FROM (SELECT id, greatest(`+dates+`) AS latest FROM `+table+` WHERE id = ANY ($1) ORDER BY id FOR UPDATE) o`, pq.Array(ids))
}
