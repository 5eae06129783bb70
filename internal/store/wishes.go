package store

import (
	"context"
	"fmt"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// WishRecord is a stated wish with the sync's own notes on it.
type WishRecord struct {
	registrar.StatedWish
	Effort    registrar.SyncEffort `json:"effort"`
	Doubts    int                  `json:"doubts"`
	Unguarded bool                 `json:"unguarded"`
}

// PlacedWish is a wish for one registry.
type PlacedWish struct {
	Registry registrar.Registry `json:"registry"`
	Wish     registrar.Wish     `json:"wish"`
}

func selectWishes[Row any](ctx context.Context, q Queries, clauses string, args ...any) ([]Row, error) {
	rows, err := listJSON[Row](ctx, q, `SELECT row_to_json(w) FROM wishes w `+clauses, args...)
	return rows, wrap(err, "read wishes")
}

// Wish returns one wish, even a forgotten one.
func (q Queries) Wish(ctx context.Context, id registrar.WishID) (WishRecord, error) {
	return first(selectWishes[WishRecord](ctx, q, `WHERE id = $1`, id))
}

// WishFilter picks a page of wishes, in order of name. Zero values pick all but the forgotten.
type WishFilter struct {
	Type     registrar.ObjectType `json:"type"`
	Registry registrar.Registry   `json:"registry,omitzero"`
	State    registrar.SyncState  `json:"state,omitzero"`
	// Name also matches a network's ROID or range.
	Name string `json:"name,omitzero"`
	// AfterName and AfterID are those of the previous page's last wish.
	AfterName string           `json:"after_name,omitzero"`
	AfterID   registrar.WishID `json:"after_id,omitzero"`
	Limit     int              `json:"limit,omitzero"`
}

// Wishes lists wishes of one type.
func (q Queries) Wishes(ctx context.Context, f WishFilter) ([]registrar.StatedWish, error) {
	return selectWishes[registrar.StatedWish](ctx, q, `
		WHERE object_type = $1 AND $2 IN ('', registry) AND $3 IN ('', state) AND state <> 'forgotten'
		  AND ($4 = '' OR name = $4 OR object_type = 'network' AND $4 IN (roid, wish->>'range'))
		  AND name >= $5 AND (name, id) > ($5, $6)
		ORDER BY name, id LIMIT nullif($7, 0)`, f.Type, f.Registry, f.State, f.Name, f.AfterName, f.AfterID, f.Limit)
}

// WishesAbout returns the wishes for hosts with the names, or for networks with them as ROIDs.
func (q Queries) WishesAbout(ctx context.Context, registry registrar.Registry, objectType registrar.ObjectType, names ...string) ([]registrar.StatedWish, error) {
	match := `name = ANY ($3)`
	if objectType == registrar.Network {
		match = `roid = ANY ($3) AND roid <> ''`
	}
	return selectWishes[registrar.StatedWish](ctx, q,
		`WHERE registry = $1 AND object_type = $2 AND state <> 'forgotten' AND `+match+` ORDER BY id`, registry, objectType, pq.Array(names))
}

// UnmetWishesAround returns the unmet wishes for networks that overlap a range, but for one.
func (q Queries) UnmetWishesAround(ctx context.Context, registry registrar.Registry, span registrar.Range, but registrar.WishID) ([]registrar.StatedWish, error) {
	return selectWishes[registrar.StatedWish](ctx, q, `
		WHERE object_type = 'network' AND state NOT IN ('in_sync', 'forgotten')
		  AND registry = $1 AND first_address <= $3 AND last_address >= $2 AND id <> $4
		ORDER BY sort_key`, registry, span.First.String(), span.Last.String(), but)
}

// StateWishes records wishes, no two for one object, and returns their ids. Each
// replaces the earlier wish for its object, under whichever name that was stated.
func (tx *Tx) StateWishes(ctx context.Context, wishes []PlacedWish, actor registrar.Actor) ([]registrar.WishID, error) {
	type row struct {
		PlacedWish
		Type    registrar.ObjectType `json:"object_type"`
		Name    string               `json:"name"`
		SortKey string               `json:"sort_key"`
		First   string               `json:"first_address,omitzero"`
		Last    string               `json:"last_address,omitzero"`
		ROID    string               `json:"roid"`
	}
	rows := make([]row, len(wishes))
	for i, placed := range wishes {
		wish := placed.Wish
		rows[i] = row{PlacedWish: placed, Type: wish.Type, Name: wish.Ref().Name, SortKey: fmt.Sprintf(`\x%x`, wish.Order()), ROID: wish.ROID}
		if !wish.Range.IsZero() {
			rows[i].First, rows[i].Last = wish.Range.First.String(), wish.Range.Last.String()
		}
	}
	ids, err := listRows[registrar.WishID](ctx, tx.Queries, "state wishes", `
		INSERT INTO wishes AS w (registry, object_type, name, wish, sort_key, first_address, last_address, roid, stated_by)
		SELECT registry, object_type, name, wish, sort_key, first_address, last_address, roid, $2
		FROM json_populate_recordset(NULL::wishes, $1)
		ON CONFLICT (name, registry, object_type) DO UPDATE SET
			(wish, sort_key, first_address, last_address, stated_by, stated_at, revision, state, detail) =
			(excluded.wish, excluded.sort_key, excluded.first_address, excluded.last_address, $2, now(), w.revision + 1, 'queued', ''),
			roid = CASE WHEN w.state = 'forgotten' OR w.wish->'renamed_from' IS DISTINCT FROM excluded.wish->'renamed_from'
				THEN excluded.roid ELSE w.roid END
		RETURNING id`, asJSON(rows), actor)
	if err != nil {
		return nil, err
	}
	replaced, err := listRows[registrar.WishID](ctx, tx.Queries, "find replaced wishes", `
		SELECT old.id FROM wishes new JOIN wishes old ON old.name = new.wish->>'renamed_from' AND old.object_type = 'host'
		WHERE new.id = ANY ($1) AND old.registry = new.registry AND new.roid = ''
		UNION
		SELECT old.id FROM wishes new JOIN wishes old ON old.roid = new.wish->>'roid' AND old.roid <> '' AND old.object_type = 'network'
		WHERE new.id = ANY ($1) AND old.registry = new.registry AND old.id <> ALL ($1)`, pq.Array(ids))
	if err != nil {
		return nil, err
	}
	return ids, tx.ForgetWishes(ctx, replaced...)
}

// ForgetWishes withdraws wishes, and lets the workflows that wait for them end.
func (tx *Tx) ForgetWishes(ctx context.Context, ids ...registrar.WishID) error {
	rows, err := listJSON[WishRecord](ctx, tx.Queries, `
		WITH old AS (SELECT * FROM wishes WHERE id = ANY ($1) AND state <> 'forgotten' ORDER BY id FOR UPDATE)
		UPDATE wishes w SET state = 'forgotten', detail = '', revision = w.revision + 1 FROM old WHERE w.id = old.id
		RETURNING row_to_json(old)`, pq.Array(ids))
	if err != nil {
		return fmt.Errorf("forget wishes: %w", err)
	}
	for _, old := range rows {
		if old.State == registrar.SyncWaiting || old.Effort.OwedTo != 0 {
			if err := tx.Wake(ctx, old.Wake()); err != nil {
				return err
			}
		}
	}
	return nil
}

// SaveWishEffort records a sync's notes, and reports whether the wish is still
// at the record's revision. If it is not, the ROID is left as it was.
func (q Queries) SaveWishEffort(ctx context.Context, w WishRecord) (current bool, _ error) {
	return getRow[bool](ctx, q, "save the sync of "+w.Name, `
		UPDATE wishes SET effort = $3, unguarded = $4, roid = CASE WHEN revision = $2 THEN $5 ELSE roid END
		WHERE id = $1 RETURNING revision = $2`, w.ID, w.Revision, asJSON(w.Effort), w.Unguarded, w.ROID)
}

// SaveWishState records how a look at a wish ended, which settles the doubts that
// the record had. It reports whether new ones have come meanwhile.
func (q Queries) SaveWishState(ctx context.Context, w WishRecord) (doubted bool, _ error) {
	return getRow[bool](ctx, q, "save the state of "+w.Name, `
		UPDATE wishes SET state = $2, detail = $3, checked_at = now(), doubts = doubts - $4
		WHERE id = $1 RETURNING doubts > 0`, w.ID, w.State, outboxText(w.Detail), w.Doubts)
}

// DoubtWish asks the registry's watch to look at a wish.
func (tx *Tx) DoubtWish(ctx context.Context, w registrar.StatedWish) error {
	if _, err := tx.exec(ctx, `UPDATE wishes SET doubts = doubts + 1 WHERE id = $1`, w.ID); err != nil {
		return fmt.Errorf("put %s in doubt: %w", w.Name, err)
	}
	return tx.Wake(ctx, registrar.SyncWatchWake(w.Registry))
}

// WatchedWishes returns the wishes whose lock is lifted and, unless only those
// are wanted, the ones in doubt. Queued ones are left to the run that has them.
func (q Queries) WatchedWishes(ctx context.Context, registry registrar.Registry, onlyLifted bool, limit int) ([]registrar.StatedWish, error) {
	return selectWishes[registrar.StatedWish](ctx, q, `
		WHERE registry = $1 AND (unguarded OR doubts > 0 AND state <> 'queued' AND NOT $2)
		ORDER BY unguarded DESC, sort_key LIMIT $3`, registry, onlyLifted, limit)
}
