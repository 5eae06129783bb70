package store

import (
	"context"
	"sync"

	"github.com/jmoiron/sqlx"
)

// statements keeps a pool's prepared statements.
type statements struct {
	db      *sqlx.DB
	byQuery sync.Map // string → *sqlx.Stmt
}

func (s *statements) prepare(ctx context.Context, query string) (*sqlx.Stmt, error) {
	if known, ok := s.byQuery.Load(query); ok {
		return known.(*sqlx.Stmt), nil
	}
	stmt, err := s.db.PreparexContext(ctx, query)
	if err != nil {
		return nil, err
	}
	known, lostRace := s.byQuery.LoadOrStore(query, stmt)
	if lostRace {
		_ = stmt.Close()
	}
	return known.(*sqlx.Stmt), nil
}

// getPrepared is get for the few statements that run all the time: outside
// a transaction it saves their parsing and planning.
func (q Queries) getPrepared(ctx context.Context, dest any, query string, args ...any) error {
	if q.statements == nil {
		return q.get(ctx, dest, query, args...)
	}
	stmt, err := q.statements.prepare(ctx, query)
	if err != nil {
		return err
	}
	return orNotFound(stmt.GetContext(ctx, dest, args...))
}
