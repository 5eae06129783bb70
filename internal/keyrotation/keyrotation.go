// Package keyrotation moves the database's sealed values from old keys to the current one.
package keyrotation

import (
	"bytes"
	"context"
	"encoding/hex"
	"fmt"

	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// pageSize is small because a sealed frame can take megabytes.
	pageSize = 100
	// listedFailures keeps the report of a lost key readable.
	listedFailures = 20
)

// Standing is a key's place in the configuration.
type Standing string

// The standings.
const (
	Current  Standing = "current"
	Previous Standing = "previous"
	// Missing means that the values cannot be opened.
	Missing Standing = "missing"
)

// Use counts the values that one key has sealed in one column.
type Use struct {
	Column   string   `json:"column"`
	KeyID    string   `json:"key_id"`
	Standing Standing `json:"key"`
	Values   int      `json:"values"`
}

// Uses tells which keys the database depends on. It opens nothing.
func Uses(ctx context.Context, db *store.Store, keys *secret.Keyring) ([]Use, error) {
	columns, err := db.SealedColumns(ctx)
	if err != nil {
		return nil, err
	}
	uses := []Use{}
	for _, column := range columns {
		counts, err := db.KeyUses(ctx, column, secret.KeyIDSize)
		if err != nil {
			return nil, err
		}
		for _, count := range counts {
			uses = append(uses, Use{
				Column: column.String(), KeyID: hex.EncodeToString(count.KeyID), Standing: standingOf(keys, count.KeyID), Values: count.Values,
			})
		}
	}
	return uses, nil
}

func standingOf(keys *secret.Keyring, id []byte) Standing {
	switch {
	case bytes.Equal(id, keys.CurrentID()):
		return Current
	case keys.Has(id):
		return Previous
	}
	return Missing
}

// Result sums up a resealing.
type Result struct {
	Resealed int `json:"resealed"`
	// Unopened counts the values that no key opens. They are left as they are.
	Unopened int `json:"unopened"`
	// Failures explains the first of those.
	Failures []string `json:"failures"`
}

// Reseal seals again whatever a previous key has sealed. Each value commits by
// itself, and only if nobody has changed it meanwhile, so it is safe to
// interrupt, to repeat and to run beside workers.
func Reseal(ctx context.Context, db *store.Store, keys *secret.Keyring) (Result, error) {
	r := resealer{db: db, keys: keys, Result: Result{Failures: []string{}}}
	columns, err := db.SealedColumns(ctx)
	for _, column := range columns {
		if err = r.column(ctx, column); err != nil {
			break
		}
	}
	return r.Result, err
}

type resealer struct {
	Result
	db   *store.Store
	keys *secret.Keyring
}

func (r *resealer) column(ctx context.Context, column store.SealedColumn) error {
	for after := (*string)(nil); ; {
		page, err := r.db.SealedByOthers(ctx, column, r.keys.CurrentID(), after, pageSize)
		if err != nil || len(page) == 0 {
			return err
		}
		for _, value := range page {
			if err := r.value(ctx, column, value); err != nil {
				return err
			}
		}
		after = &page[len(page)-1].RowID
	}
}

func (r *resealer) value(ctx context.Context, column store.SealedColumn, value store.SealedValue) error {
	plain, err := r.keys.Open(value.Sealed)
	if err != nil {
		r.Unopened++
		if r.Unopened <= listedFailures {
			r.Failures = append(r.Failures, fmt.Sprintf("%s of row %s: %v", column, value.RowID, err))
		}
		return nil
	}
	replaced, err := r.db.ReplaceSealed(ctx, column, value, r.keys.Seal(plain))
	if replaced {
		r.Resealed++
	}
	return err
}
