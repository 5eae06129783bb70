package store

import (
	"context"
	"fmt"

	"github.com/lib/pq"
)

// SealedColumn is a column of values that a key has sealed.
type SealedColumn struct {
	Table string `db:"table"`
	Name  string `db:"name"`
	// RowID is the table's primary key.
	RowID string `db:"row_id"`
}

func (c SealedColumn) String() string { return c.Table + "." + c.Name }

// sql fills a statement in: %[1]s is the table, %[2]s the column and %[3]s the row's id.
func (c SealedColumn) sql(statement string) string {
	return fmt.Sprintf(statement, pq.QuoteIdentifier(c.Table), pq.QuoteIdentifier(c.Name), pq.QuoteIdentifier(c.RowID))
}

// SealedColumns asks the catalog for the columns named sealed_*, so that a new
// one cannot be forgotten. It fails on one that it could not reseal.
func (q Queries) SealedColumns(ctx context.Context) ([]SealedColumn, error) {
	columns, err := listRows[SealedColumn](ctx, q, "list the sealed columns", `
		SELECT t.relname AS "table", c.attname AS name, coalesce(id.attname, '') AS row_id
		FROM pg_class t
		JOIN pg_attribute c ON c.attrelid = t.oid AND c.attname LIKE 'sealed\_%' AND NOT c.attisdropped
		LEFT JOIN pg_index pk ON pk.indrelid = t.oid AND pk.indisprimary AND pk.indnkeyatts = 1 AND c.atttypid = 'bytea'::regtype
		LEFT JOIN pg_attribute id ON id.attrelid = t.oid AND id.attnum = pk.indkey[0]
		WHERE t.relkind = 'r' AND t.relnamespace = (SELECT relnamespace FROM pg_class WHERE oid = 'messages'::regclass)
		ORDER BY 1, 2`)
	if err != nil {
		return nil, err
	}
	for _, column := range columns {
		if column.RowID == "" {
			return nil, fmt.Errorf("%s cannot be resealed: it must be bytea, in a table whose primary key is one column", column)
		}
	}
	return columns, nil
}

// KeyUse counts the values that one key has sealed.
type KeyUse struct {
	KeyID  []byte `db:"key_id"`
	Values int    `db:"count"`
}

// KeyUses counts a column's values by the key id that they start with.
func (q Queries) KeyUses(ctx context.Context, column SealedColumn, keyIDSize int) ([]KeyUse, error) {
	return listRows[KeyUse](ctx, q, fmt.Sprintf("count the keys of %s", column), column.sql(`
		SELECT substring(%[2]s FOR $1::integer) AS key_id, count(*) FROM %[1]s
		WHERE %[2]s IS NOT NULL AND length(%[2]s) > 0 GROUP BY 1 ORDER BY 1`), keyIDSize)
}

// SealedValue is one row's value in a [SealedColumn].
type SealedValue struct {
	RowID  string `db:"row_id"`
	Sealed []byte `db:"sealed"`
}

// SealedByOthers returns a page of the values that do not start with a key's id.
// After is the last row of the previous page, and nil for the first.
func (q Queries) SealedByOthers(ctx context.Context, column SealedColumn, keyID []byte, after *string, limit int) ([]SealedValue, error) {
	return listRows[SealedValue](ctx, q, fmt.Sprintf("read %s", column), column.sql(`
		SELECT %[3]s::text AS row_id, %[2]s AS sealed FROM %[1]s t
		WHERE (%[3]s > $2 OR $2 IS NULL) AND %[2]s IS NOT NULL AND length(%[2]s) > 0 AND substring(%[2]s FOR length($1::bytea)) <> $1
		ORDER BY t.%[3]s LIMIT $3`), keyID, after, limit)
}

// ReplaceSealed reports false, and does nothing, if the value has been changed
// or erased since it was read.
func (q Queries) ReplaceSealed(ctx context.Context, column SealedColumn, read SealedValue, resealed []byte) (bool, error) {
	replaced, err := q.exec(ctx, column.sql(`UPDATE %[1]s SET %[2]s = $3 WHERE %[3]s = $1 AND %[2]s = $2`), read.RowID, read.Sealed, resealed)
	return replaced > 0, wrap(err, "reseal %s of row %s", column, read.RowID)
}
