package store

import (
	"context"
	"fmt"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// ImportConflict is a pair of rows that say different things about one object.
type ImportConflict struct {
	Name         string
	Field        string
	Line         int
	Value        string
	EarlierLine  int    `db:"earlier_line"`
	EarlierValue string `db:"earlier_value"`
}

// ImportConflicts is the error for a list that contradicts itself.
type ImportConflicts struct {
	First []ImportConflict
	// More counts the conflicts beyond those listed.
	More int
}

func (e *ImportConflicts) Error() string {
	var lines []string
	for _, c := range e.First {
		lines = append(lines, fmt.Sprintf("line %d: %s has %s %s here, but %s on line %d",
			c.Line, c.Name, c.Field, c.Value, c.EarlierValue, c.EarlierLine))
	}
	if e.More > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", e.More))
	}
	return strings.Join(lines, "\n")
}

// identity lists the columns that make two rows the same object. A host or a
// contact id can exist at several registries; a domain has only one.
func (r *importRun) identity() string {
	if r.Type == registrar.Domain {
		return "name"
	}
	return "name, registry"
}

// mergeRepeats fills import_objects with one row for each object. A row that
// leaves a field open does not contradict one that gives it.
func (r *importRun) mergeRepeats(ctx context.Context) error {
	objects, err := r.tx.exec(ctx, `
		CREATE TEMPORARY TABLE import_objects ON COMMIT DROP AS
		SELECT name, min(registry) AS registry, min(expires_at) AS expires_at, min(expiry_date) AS expiry_date,
			bool_and(auto_renew) AS auto_renew, min(first_address) AS first_address, min(last_address) AS last_address,
			min(registry) <> max(registry) OR min(expires_at) <> max(expires_at) OR bool_and(auto_renew) <> bool_or(auto_renew)
				OR min(first_address) <> max(first_address) OR min(last_address) <> max(last_address) AS conflicting
		FROM import_rows GROUP BY `+r.identity()+` ORDER BY name`)
	if err == nil {
		_, err = r.tx.exec(ctx, `ANALYZE import_objects`)
	}
	if err != nil {
		return fmt.Errorf("merge repeated rows: %w", err)
	}
	r.result.Repeated = r.result.Rows - objects
	if r.result.Repeated == 0 {
		return nil
	}
	return r.refuseConflicts(ctx)
}

func (r *importRun) refuseConflicts(ctx context.Context) error {
	var rows []struct {
		ImportConflict
		Total int
	}
	statements := `('registry', i.registry)` + r.fields.join("", func(f importField) string {
		return `, ('` + f.name + `', ` + f.textOf("i") + `)`
	})
	err := r.tx.list(ctx, &rows, `
		WITH said AS (
			SELECT `+r.identity()+`, field, value, min(line) AS line
			FROM import_rows i, LATERAL (VALUES `+statements+`) AS statement (field, value)
			WHERE value IS NOT NULL AND (`+r.identity()+`) IN (SELECT `+r.identity()+` FROM import_objects WHERE conflicting)
			GROUP BY `+r.identity()+`, field, value
		), paired AS (
			SELECT name, field, line, value, first_value(line) OVER same AS earlier_line, first_value(value) OVER same AS earlier_value
			FROM said WINDOW same AS (PARTITION BY `+r.identity()+`, field ORDER BY line))
		SELECT *, count(*) OVER () AS total FROM paired WHERE line > earlier_line ORDER BY line, field LIMIT $1`, importExamples)
	if err != nil {
		return fmt.Errorf("compare repeated rows: %w", err)
	}
	if len(rows) == 0 {
		return nil
	}
	conflicts := &ImportConflicts{More: rows[0].Total - len(rows)}
	for _, row := range rows {
		conflicts.First = append(conflicts.First, row.ImportConflict)
	}
	return conflicts
}
