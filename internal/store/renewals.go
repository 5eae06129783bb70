package store

import (
	"context"
	"fmt"
	"strings"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// renewalColumns are those that can change once an order is placed.
const renewalColumns = `expiry_date, expires_at, years, max_price, actor, state, reason, round, seen_in_review, urgency,
	code, cl_trid, sv_trid, price, currency, new_expires_at, ordered_at, ended_at`

// rowWithObject reads a row named r as JSON, with its type and name as a Ref.
const rowWithObject = `to_jsonb(r) || jsonb_build_object('object', jsonb_build_object('type', r.object_type, 'name', r.object_name))`

func (q Queries) selectRenewals(ctx context.Context, clauses string, args ...any) ([]registrar.Renewal, error) {
	orders, err := listJSON[registrar.Renewal](ctx, q, `SELECT `+rowWithObject+` FROM renewals r `+clauses, args...)
	for i := range orders {
		o := &orders[i]
		inUTC(&o.ExpiresAt, &o.NewExpiresAt, &o.OrderedAt, &o.EndedAt)
	}
	return orders, wrap(err, "read renewals")
}

// Renewal returns one order, or ErrNotFound.
func (q Queries) Renewal(ctx context.Context, id registrar.RenewalID) (registrar.Renewal, error) {
	return first(q.selectRenewals(ctx, `WHERE id = $1`, id))
}

// RenewalStands reports whether an order is still open and as it was read, and its object's auto_renew.
func (q Queries) RenewalStands(ctx context.Context, order registrar.Renewal) (stands bool, autoRenew *bool, err error) {
	var row struct {
		Stands    bool  `db:"stands"`
		AutoRenew *bool `db:"auto_renew"`
	}
	err = q.getPrepared(ctx, &row, `
		SELECT ended_at IS NULL AND (round, years, coalesce(max_price, ''), cancel_asked) = ($2, $3, $4, false) AS stands,
			coalesce((SELECT auto_renew FROM domains WHERE id = object_id), (SELECT auto_renew FROM networks WHERE id = object_id)) AS auto_renew
		FROM renewals WHERE id = $1`, order.ID, order.Round, order.Years, order.MaxPrice)
	return row.Stands, row.AutoRenew, err
}

// RenewalFilter picks a page of orders, the newest first. Zero values pick all.
type RenewalFilter struct {
	Registry registrar.Registry
	// Name is a domain's name or a network's ROID.
	Name     string
	State    registrar.RenewalState
	OnlyOpen bool
	// Before is the id of the previous page's last order.
	Before registrar.RenewalID
	Limit  int
}

// Renewals lists orders.
func (q Queries) Renewals(ctx context.Context, f RenewalFilter) ([]registrar.Renewal, error) {
	return q.selectRenewals(ctx, `
		WHERE $1 IN ('', registry) AND ($2 = '' OR object_name = $2) AND $3 IN ('', state)
			AND (NOT $4 OR ended_at IS NULL) AND ($5::bigint = 0 OR id < $5)
		ORDER BY id DESC LIMIT NULLIF($6, 0)`,
		f.Registry, outboxText(f.Name), f.State, f.OnlyOpen || f.State.Open(), f.Before, f.Limit)
}

// OpenRenewals returns the open orders of some objects.
func (q Queries) OpenRenewals(ctx context.Context, objects ...registrar.ObjectID) ([]registrar.Renewal, error) {
	return q.selectRenewals(ctx, `WHERE object_id = ANY ($1) AND ended_at IS NULL`, pq.Array(objects))
}

// LockRenewals reads and locks all orders of some objects, the oldest first. Lock
// the objects before it, if at all.
func (tx *Tx) LockRenewals(ctx context.Context, objects ...registrar.ObjectID) ([]registrar.Renewal, error) {
	return tx.selectRenewals(ctx, `WHERE object_id = ANY ($1) ORDER BY id FOR NO KEY UPDATE`, pq.Array(objects))
}

// LockRenewal reads and locks one order.
func (tx *Tx) LockRenewal(ctx context.Context, id registrar.RenewalID) (registrar.Renewal, error) {
	return first(tx.selectRenewals(ctx, `WHERE id = $1 FOR NO KEY UPDATE`, id))
}

// PlaceRenewal stores a new order and gives it its id, or saves one that is reopened.
func (tx *Tx) PlaceRenewal(ctx context.Context, order registrar.Renewal) (registrar.Renewal, error) {
	if order.ID != 0 {
		return order, tx.SaveRenewals(ctx, order)
	}
	err := tx.get(ctx, &order.ID, `
		INSERT INTO renewals (registry, object_id, object_type, object_name, expiry_date, expires_at, years, max_price, actor, state, ordered_at)
		VALUES ($1, $2, $3, $4, nullif($5, '')::date, $6, $7, $8, $9, $10, $11) RETURNING id`,
		order.Registry, order.ObjectID, order.Object.Type, order.Object.Name, order.ExpiryDate, orNull(order.ExpiresAt),
		order.Years, order.MaxPrice, order.Actor, order.State, order.OrderedAt)
	return order, wrap(err, "order the %s", order.Title())
}

// SaveRenewals writes locked orders, in one statement.
func (tx *Tx) SaveRenewals(ctx context.Context, orders ...registrar.Renewal) error {
	if len(orders) == 0 {
		return nil
	}
	rows, ids := make([]registrar.Renewal, len(orders)), make([]registrar.RenewalID, len(orders))
	for i, o := range orders {
		o.Reason, o.SvTRID, o.Currency = outboxText(o.Reason), outboxText(o.SvTRID), outboxText(o.Currency)
		rows[i], ids[i] = o, o.ID
	}
	return tx.do(ctx, "save renewals", `
		UPDATE renewals r SET (`+renewalColumns+`) = (saved.`+strings.ReplaceAll(renewalColumns, ",", ", saved.")+`),
			cancel_asked = saved.cancel_asked IS TRUE
		FROM json_populate_recordset(NULL::renewals, $1) saved WHERE r.id = saved.id AND r.id = ANY ($2)`, asJSON(rows), pq.Array(ids))
}

// RenewalRequest ties an idempotency key to the order that it led to.
type RenewalRequest struct {
	Key         string              `db:"idempotency_key"`
	Fingerprint []byte              `db:"fingerprint"`
	Order       registrar.RenewalID `db:"renewal_id"`
}

// RenewalRequest returns the request made under a key, or ErrNotFound.
func (q Queries) RenewalRequest(ctx context.Context, key string) (RenewalRequest, error) {
	return getRow[RenewalRequest](ctx, q, fmt.Sprintf("read the renewal request %q", key), `
		SELECT idempotency_key, fingerprint, renewal_id FROM renewal_requests WHERE idempotency_key = $1`, key)
}

// SaveRenewalRequest takes a key. Losing a race for it runs the transaction again.
func (tx *Tx) SaveRenewalRequest(ctx context.Context, r RenewalRequest) error {
	return tx.do(ctx, fmt.Sprintf("save the renewal request %q", r.Key), `
		INSERT INTO renewal_requests (idempotency_key, fingerprint, renewal_id) VALUES ($1, $2, $3)`, r.Key, r.Fingerprint, r.Order)
}

// Renewables returns the domains and networks among some ids.
func (q Queries) Renewables(ctx context.Context, ids ...registrar.ObjectID) (map[registrar.ObjectID]registrar.Object, error) {
	return q.renewables(ctx, `WHERE id = ANY ($1)`, ids)
}

// LockRenewables reads and locks them.
func (tx *Tx) LockRenewables(ctx context.Context, ids ...registrar.ObjectID) (map[registrar.ObjectID]registrar.Object, error) {
	return tx.renewables(ctx, `WHERE id = ANY ($1) ORDER BY id FOR UPDATE`, ids)
}

func (q Queries) renewables(ctx context.Context, clauses string, ids []registrar.ObjectID) (map[registrar.ObjectID]registrar.Object, error) {
	found := make(map[registrar.ObjectID]registrar.Object, len(ids))
	for _, objectType := range []registrar.ObjectType{registrar.Domain, registrar.Network} {
		if len(found) == len(ids) {
			break
		}
		objects, err := q.selectObjects(ctx, objectType, clauses, pq.Array(ids))
		if err != nil {
			return nil, err
		}
		for _, object := range objects {
			found[object.ID] = object
		}
	}
	return found, nil
}
