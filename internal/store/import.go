package store

import (
	"context"
	"fmt"
	"iter"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Import is a list of objects to load.
type Import struct {
	Type registrar.ObjectType
	// Entries is read again if the transaction has to be repeated.
	Entries iter.Seq2[registrar.PortfolioEntry, error]
	// Who and Reason go into the history.
	Who    registrar.Actor
	Reason string
	// Progress, if set, is told how many of the new objects have been written.
	Progress func(written, total int64)
}

// ImportResult accounts for every row: Rows is the sum of the next five counts.
type ImportResult struct {
	Rows      int64 `json:"rows"`
	Added     int64 `json:"added"`
	Updated   int64 `json:"updated"`
	Unchanged int64 `json:"unchanged"`
	// Gone counts the objects left alone because they are deleted, purged or
	// transferred away.
	Gone     int64 `json:"gone"`
	Repeated int64 `json:"repeated"`
	// Overruled counts the objects for which the list contradicts the registry.
	Overruled int64 `json:"overruled"`
	// GoneNames and OverruledNames hold the first few of each.
	GoneNames      pq.StringArray `json:"gone_names"      db:"gone_names"`
	OverruledNames pq.StringArray `json:"overruled_names" db:"overruled_names"`
}

const (
	importBatchSize = 20_000
	importExamples  = 20
)

// Import loads all of a list or none of it. It never changes what a registry
// has said, and a second run changes nothing. Rows that contradict each other
// are an [*ImportConflicts].
func (s *Store) Import(ctx context.Context, list Import) (ImportResult, error) {
	table, _, err := objectTable(list.Type)
	if err != nil {
		return ImportResult{}, err
	}
	var run importRun
	err = s.InTx(ctx, func(tx *Tx) error {
		run = importRun{Import: list, tx: tx, table: table, fields: importFieldsOf(list.Type)}
		for _, step := range []func(context.Context) error{run.stage, run.mergeRepeats, run.add, run.update, run.tally, run.analyze} {
			if err := step(ctx); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return ImportResult{}, err
	}
	return run.result, nil
}

// importRun is one attempt at an import. In its SQL, i is what the list says
// and o is the stored object.
type importRun struct {
	Import
	tx     *Tx
	table  string
	fields importFields
	result ImportResult
}

// stage copies the entries into import_rows.
func (r *importRun) stage(ctx context.Context) error {
	// Imports take turns, since two of them would deadlock. The planner knows
	// nothing of rows added in this transaction, and would join them in loops.
	_, err := r.tx.exec(ctx, `
		SELECT pg_advisory_xact_lock(hashtextextended('eppflow import', 0));
		SET LOCAL work_mem = '64MB';
		SET LOCAL enable_nestloop = off;
		CREATE TEMPORARY TABLE import_rows (
			line bigint, registry text, name text COLLATE "C", expires_at timestamptz, expiry_date date,
			auto_renew boolean, first_address inet, last_address inet) ON COMMIT DROP`)
	if err != nil {
		return fmt.Errorf("start the import: %w", err)
	}
	rows, err := r.tx.conn.(sqlx.PreparerContext).PrepareContext(ctx, `COPY import_rows FROM STDIN`)
	if err != nil {
		return fmt.Errorf("start the import: %w", err)
	}
	defer func() { _ = rows.Close() }() // the last Exec has reported any failure

	for entry, err := range r.Entries {
		if err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		// With a context, the driver would start a goroutine for every row.
		if _, err := rows.Exec(importValues(entry)...); err != nil {
			return fmt.Errorf("send the list: %w", err)
		}
		r.result.Rows++
	}
	_, err = rows.ExecContext(ctx)
	return wrap(err, "send the list")
}

func importValues(entry registrar.PortfolioEntry) []any {
	var expiresAt, expiryDate, firstAddress, lastAddress any
	if !entry.ExpiresAt.IsZero() {
		expiresAt, expiryDate = entry.ExpiresAt.UTC().Format(time.RFC3339), string(registrar.DateOf(entry.ExpiresAt))
	}
	if !entry.Range.IsZero() {
		firstAddress, lastAddress = entry.Range.First.String(), entry.Range.Last.String()
	}
	return []any{int64(entry.Line), string(entry.Registry), entry.Name, expiresAt, expiryDate, entry.AutoRenew, firstAddress, lastAddress}
}

// importHistory records a change for each row of a query named changed.
const importHistory = `
	INSERT INTO history (object_id, registry, object_type, object_name, at, source, action, who, reason, changes)
	SELECT id, registry, $1, name, now(), $2, $3, $4, $5, changes FROM changed`

func (r *importRun) historyArgs(action string, more ...any) []any {
	return append([]any{r.Type, registrar.SourceImport, action, r.Who, r.Reason}, more...)
}

// add inserts the names that have no row at all; a tombstone is the registry's
// word that the object is gone. Batches exist only to report progress.
func (r *importRun) add(ctx context.Context) error {
	total, err := r.tx.exec(ctx, `
		CREATE TEMPORARY TABLE import_new ON COMMIT DROP AS
		SELECT row_number() OVER (ORDER BY name) AS position, i.* FROM import_objects i
		WHERE NOT EXISTS (SELECT FROM `+r.table+` o WHERE o.name = i.name AND o.registry = i.registry)`)
	if err == nil {
		_, err = r.tx.exec(ctx, `CREATE INDEX ON import_new (position)`)
	}
	if err != nil {
		return fmt.Errorf("find the new %s: %w", r.table, err)
	}
	columns, values := "registry, name"+r.fields.columns(), "registry, name"+r.fields.columns()
	if r.Type == registrar.Network {
		columns, values = columns+", roid", values+", name"
	}
	for done := int64(0); done < total; done += importBatchSize {
		added, err := r.tx.exec(ctx, `
			WITH changed AS (
				INSERT INTO `+r.table+` AS i (`+columns+`)
				SELECT `+values+` FROM import_new WHERE position > $6 AND position <= $7
				ON CONFLICT DO NOTHING -- the poller was quicker
				RETURNING id, registry, name, `+r.fields.settings()+` AS changes)`+importHistory,
			r.historyArgs("create", done, done+importBatchSize)...)
		if err != nil {
			return fmt.Errorf("add %s: %w", r.table, err)
		}
		r.result.Added += added
		if r.Progress != nil {
			r.Progress(min(done+importBatchSize, total), total)
		}
	}
	return nil
}

// update sets, on active objects, the fields that the registry has left open.
func (r *importRun) update(ctx context.Context) (err error) {
	if len(r.fields) == 0 {
		return nil
	}
	r.result.Updated, err = r.tx.exec(ctx, `
		WITH planned AS (
			SELECT o.id, i.*, `+r.fields.changes()+` AS changes
			FROM `+r.table+` o JOIN import_objects i USING (name, registry)
			WHERE o.state = 'active' AND (`+r.fields.any(importField.applies)+`)
			ORDER BY o.id FOR UPDATE OF o
		), changed AS (
			UPDATE `+r.table+` o SET `+r.fields.assignments()+` FROM planned i WHERE o.id = i.id
			RETURNING o.id, o.registry, o.name, i.changes)`+importHistory,
		r.historyArgs("update")...)
	return wrap(err, "update %s", r.table)
}

// tally counts what the import left as it was.
func (r *importRun) tally(ctx context.Context) error {
	err := r.tx.get(ctx, &r.result, `
		WITH left_alone AS (
			SELECT name, o.id IS NULL AS gone FROM import_objects i
			LEFT JOIN (SELECT * FROM `+r.table+` WHERE state = 'active') o USING (name, registry)
			WHERE o.id IS NULL OR `+r.fields.any(importField.overruled)+`)
		SELECT count(*) FILTER (WHERE gone) AS gone, count(*) FILTER (WHERE NOT gone) AS overruled,
			ARRAY(SELECT name FROM left_alone WHERE gone ORDER BY name LIMIT $1) AS gone_names,
			ARRAY(SELECT name FROM left_alone WHERE NOT gone ORDER BY name LIMIT $1) AS overruled_names
		FROM left_alone`, importExamples)
	if err != nil {
		return fmt.Errorf("count the imported %s: %w", r.table, err)
	}
	result := &r.result
	result.Unchanged = result.Rows - result.Repeated - result.Added - result.Updated - result.Gone
	return nil
}

// analyze tells the planner of the new rows. Until autovacuum did, the audit that
// follows an import would read the whole table for each batch.
func (r *importRun) analyze(ctx context.Context) error {
	if r.result.Added == 0 {
		return nil
	}
	_, err := r.tx.exec(ctx, `ANALYZE `+r.table)
	return err
}
