package store

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

// QueueExpiryNotices records the notices that are due at a registry and have not
// been before, and forgets those whose windows are long past.
//
// A domain that nobody wants renewed has expired for its holder even if the
// registry has added a year by itself, so that year does not count.
func (q Queries) QueueExpiryNotices(ctx context.Context, registry registrar.Registry, policy registrar.RenewalPolicy, windows []registrar.NoticeWindow) error {
	return q.do(ctx, "find the expiry notices that are due", `
		WITH forgotten AS (DELETE FROM expiry_notices WHERE registry = $1 AND published AND expires_at < now() - interval '30 days')
		INSERT INTO expiry_notices (object_id, expiry_date, notice, registry, object_type, object_name, expires_at, auto_renew)
		SELECT id, (expiry_date - unpaid)::date, notice, registry, type, name, expires_at - unpaid, wanted
		FROM json_to_recordset($3) AS w (notice text, after timestamptz, until timestamptz),
			unnest('{0, 1 year}'::interval[]) AS unpaid,
			LATERAL (
				-- This span is for the index. It is wider than the window, as a year has no fixed length.
				SELECT *, coalesce(auto_renew, $2) AS wanted FROM renewables
				WHERE registry = $1 AND state IN ('active', 'deleted') AND expiry_date IS NOT NULL
					AND expires_at BETWEEN w.after + unpaid - interval '1 day' AND w.until + unpaid + interval '2 days'
				OFFSET 0
			) o
		WHERE expires_at - unpaid > w.after AND expires_at - unpaid <= w.until AND (state = 'active' OR notice = 'expired')
			AND (unpaid <> '0') = coalesce('autoRenewPeriod' = ANY (grace_periods) AND NOT 'renewPeriod' = ANY (grace_periods) AND wanted IS NOT TRUE, false)
		ON CONFLICT DO NOTHING`, registry, policy.Default, asJSON(windows))
}

// TakeExpiryNotices marks a page of queued notices as published, and returns it.
func (tx *Tx) TakeExpiryNotices(ctx context.Context, registry registrar.Registry, limit int) ([]registrar.ExpiryNotice, error) {
	rows, err := listJSON[registrar.ExpiryNotice](ctx, tx.Queries, `
		UPDATE expiry_notices r SET published = true WHERE ctid = ANY (ARRAY(
			SELECT ctid FROM expiry_notices WHERE registry = $1 AND NOT published LIMIT $2 FOR UPDATE SKIP LOCKED))
		RETURNING `+rowWithObject, registry, limit)
	return rows, wrap(err, "take expiry notices")
}
