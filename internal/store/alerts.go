package store

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Alert raises an alert, or adds its items to the one that holds its key. The
// cost does not depend on how many items that one has. An alert without a key
// is always new.
func (q Queries) Alert(ctx context.Context, alert registrar.Alert) error {
	items, err := newItemColumns(alert.Items)
	if err == nil {
		err = q.allOrNothing(ctx, func(q Queries) error { return q.raiseAlert(ctx, alert, items) })
	}
	return wrap(err, "raise %s alert", alert.Kind)
}

func (q Queries) raiseAlert(ctx context.Context, alert registrar.Alert, items itemColumns) error {
	// Each round that goes on has seen another transaction take or pass on the key.
	for {
		holder, err := q.lockKeyHolder(ctx, alert, items)
		switch {
		case errors.Is(err, ErrNotFound):
		case err != nil:
			return err
		case holder.KeepsKey:
			return q.joinAlert(ctx, holder.ID, alert, items)
		default:
			if _, err := q.exec(ctx, `UPDATE alerts SET superseded = true WHERE id = $1`, holder.ID); err != nil {
				return err
			}
		}
		if err := q.insertAlert(ctx, alert, items); !errors.Is(err, ErrNotFound) {
			return err
		}
	}
}

type alertKeyHolder struct {
	ID       AlertID `db:"id"`
	KeepsKey bool    `db:"keeps_key"`
}

func (q Queries) lockKeyHolder(ctx context.Context, alert registrar.Alert, items itemColumns) (alertKeyHolder, error) {
	var holder alertKeyHolder
	err := q.get(ctx, &holder, `
		SELECT id, $2::float8 = 0 OR added_at + make_interval(secs => $2) > now()
			OR cardinality($3::bytea[]) > 0 AND cardinality($3) = (
				SELECT count(*) FROM alert_items WHERE alert_id = alerts.id AND object_hash = ANY ($3)
			) AS keeps_key
		FROM alerts WHERE key_hash = $1 AND NOT superseded
		FOR NO KEY UPDATE`,
		outboxKeyHash(alert.Key), alert.Quiet.Seconds(), items.hashes)
	return holder, err
}

// insertAlert returns ErrNotFound if another alert holds the key.
func (q Queries) insertAlert(ctx context.Context, alert registrar.Alert, items itemColumns) error {
	alert.Items = nil
	var id AlertID
	err := q.get(ctx, &id, `
		INSERT INTO alerts (key, key_hash, kind, channel, registry, thread, has_buttons, content, release_at)
		VALUES ($1, nullif($2::bytea, ''), $3, $4, $5, nullif($6, ''), $7, $8, now() + make_interval(secs => $9))
		ON CONFLICT (key_hash) WHERE NOT superseded DO NOTHING
		RETURNING id`,
		outboxText(alert.Key), outboxKeyHash(alert.Key), alert.Kind, alert.Channel, alert.Registry,
		outboxText(alert.Thread), len(alert.Buttons) > 0, asJSON(alert), alert.Delay.Seconds())
	if err != nil {
		return err
	}
	if _, err := q.addAlertItems(ctx, id, items); err != nil {
		return err
	}
	return q.announce(ctx, AlertsTopic)
}

func (q Queries) joinAlert(ctx context.Context, id AlertID, alert registrar.Alert, items itemColumns) error {
	changed, err := q.addAlertItems(ctx, id, items)
	if err != nil {
		return err
	}
	// A transaction revises an alert once, however often it adds to it: every
	// further version of the row would slow its next look-up.
	revised, err := q.exec(ctx, `
		UPDATE alerts SET
			revision = revision + $2::boolean::int,
			added_at = CASE WHEN $2 THEN now() ELSE added_at END,
			release_at = least(release_at, now() + make_interval(secs => $3))
		WHERE id = $1 AND ($2 AND added_at <> now() OR release_at > now() + make_interval(secs => $3))`,
		id, changed, alert.Delay.Seconds())
	if err != nil || revised == 0 {
		return err
	}
	return q.announce(ctx, AlertsTopic)
}

// addAlertItems reports whether any item was new or different.
func (q Queries) addAlertItems(ctx context.Context, id AlertID, items itemColumns) (bool, error) {
	if len(items.hashes) == 0 {
		return false, nil
	}
	changed, err := q.exec(ctx, `
		INSERT INTO alert_items AS known (alert_id, object_hash, has_changes, content)
		SELECT $1, hash, has_changes, content::json
		FROM unnest($2::bytea[], $3::boolean[], $4::text[]) AS item (hash, has_changes, content)
		ON CONFLICT (alert_id, object_hash) DO UPDATE SET has_changes = excluded.has_changes, content = excluded.content
		WHERE excluded.has_changes >= known.has_changes AND excluded.content::text <> known.content::text`,
		id, items.hashes, items.hasChanges, items.contents)
	return changed > 0, err
}

// itemColumns holds an alert's items, one for each object, as SQL arrays.
type itemColumns struct {
	hashes     pq.ByteaArray
	hasChanges pq.BoolArray
	contents   pq.StringArray
}

func newItemColumns(items []registrar.AlertItem) (itemColumns, error) {
	columns := itemColumns{hashes: pq.ByteaArray{}}
	positions := map[registrar.Ref]int{}
	for _, item := range items {
		content, err := json.Marshal(item)
		if err != nil {
			return itemColumns{}, err
		}
		hasChanges := len(item.Changes) > 0
		switch i, seen := positions[item.Object]; {
		case !seen:
			positions[item.Object] = len(columns.hashes)
			columns.hashes = append(columns.hashes, outboxKeyHash(item.Object.String()))
			columns.hasChanges = append(columns.hasChanges, hasChanges)
			columns.contents = append(columns.contents, string(content))
		case hasChanges || !columns.hasChanges[i]:
			columns.hasChanges[i], columns.contents[i] = hasChanges, string(content)
		}
	}
	return columns, nil
}

// ResolveAlert makes the alerts with this key show an outcome in place of their
// buttons, whether or not they have been posted yet. A later outcome replaces
// an earlier one. A key that no alert has is not an error.
func (q Queries) ResolveAlert(ctx context.Context, key, outcome string) error {
	return q.resolveAlerts(ctx, `key_hash = $1 AND (outcome IS NULL OR outcome <> $2 AND NOT superseded)`, outboxKeyHash(key), cmp.Or(outcome, "Resolved"))
}

// ResolveThread does the same for each alert of a thread that still shows buttons.
func (q Queries) ResolveThread(ctx context.Context, thread, outcome string) error {
	return q.resolveAlerts(ctx, `thread = $1 AND has_buttons AND outcome IS NULL`, outboxText(thread), outcome)
}

// resolveAlerts sets the outcome, $2, of the alerts that meet a condition on $1.
func (q Queries) resolveAlerts(ctx context.Context, condition string, match any, outcome string) error {
	resolved, err := q.exec(ctx, `
		UPDATE alerts SET outcome = $2, revision = revision + 1, release_at = least(release_at, now())
		WHERE `+condition, match, outboxText(outcome))
	if err == nil && resolved > 0 {
		err = q.announce(ctx, AlertsTopic)
	}
	return wrap(err, "resolve alerts")
}
