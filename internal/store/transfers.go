package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Transfer is a row of the transfers table.
type Transfer struct {
	registrar.Transfer
	SealedAuthInfo []byte `json:"sealed_auth_info"`
}

func (q Queries) selectTransfers(ctx context.Context, clauses string, args ...any) ([]Transfer, error) {
	transfers, err := listJSON[Transfer](ctx, q, `
		SELECT to_jsonb(t) || jsonb_build_object('object', jsonb_build_object('type', object_type, 'name', object_name),
			'range', address_range, 'sealed_auth_info', encode(sealed_auth_info, 'base64'))
		FROM transfers t `+clauses, args...)
	for i := range transfers {
		t := &transfers[i]
		inUTC(&t.RequestedAt, &t.Deadline, &t.DecidedAt, &t.CreatedAt, &t.EndedAt)
	}
	return transfers, wrap(err, "read transfers")
}

// Transfer returns one transfer, or ErrNotFound.
func (q Queries) Transfer(ctx context.Context, id registrar.TransferID) (Transfer, error) {
	return first(q.selectTransfers(ctx, `WHERE id = $1`, id))
}

// LockTransfer reads a transfer and keeps others from changing it.
func (tx *Tx) LockTransfer(ctx context.Context, id registrar.TransferID) (Transfer, error) {
	return first(tx.selectTransfers(ctx, `WHERE id = $1 FOR UPDATE`, id))
}

// LockTransfersOf reads and locks an object's transfers, newest first.
func (tx *Tx) LockTransfersOf(ctx context.Context, registry registrar.Registry, object registrar.Ref) ([]Transfer, error) {
	return tx.selectTransfers(ctx, `WHERE object_name = $1 AND object_type = $2 AND registry = $3 ORDER BY id DESC FOR UPDATE`,
		object.Name, object.Type, registry)
}

const ofOffer = `WHERE registry = $1 AND offer_id = $2 AND offer_id <> '' ORDER BY id`

// Offer lists the transfers that one offer holds.
func (q Queries) Offer(ctx context.Context, registry registrar.Registry, offerID string) ([]Transfer, error) {
	return q.selectTransfers(ctx, ofOffer, registry, offerID)
}

// LockOffer reads and locks the transfers that one offer holds.
func (tx *Tx) LockOffer(ctx context.Context, registry registrar.Registry, offerID string) ([]Transfer, error) {
	return tx.selectTransfers(ctx, ofOffer+` FOR UPDATE`, registry, offerID)
}

// TransferByKey returns the transfer that has an idempotency key, or ErrNotFound.
func (q Queries) TransferByKey(ctx context.Context, key string) (Transfer, error) {
	return first(q.selectTransfers(ctx, `WHERE idempotency_key = $1`, key))
}

// TransferFilter picks a page of transfers, newest first. Zero values pick all.
type TransferFilter struct {
	Registry  registrar.Registry
	Object    registrar.Ref
	Direction registrar.Direction
	OnlyOpen  bool
	// BeforeID is that of the previous page's last transfer.
	BeforeID registrar.TransferID
	Limit    int
}

// Transfers lists transfers.
func (q Queries) Transfers(ctx context.Context, f TransferFilter) ([]Transfer, error) {
	return q.selectTransfers(ctx, `
		WHERE $1 IN ('', registry) AND $2 IN ('', object_type::text) AND ($3 = '' OR object_name = $3) AND $4 IN ('', direction)
			AND (NOT $5 OR ended_at IS NULL) AND ($6::bigint = 0 OR id < $6)
		ORDER BY id DESC LIMIT nullif($7, 0)`,
		f.Registry, f.Object.Type, f.Object.Name, f.Direction, f.OnlyOpen, f.BeforeID, f.Limit)
}

// InsertTransfer records a new transfer as requested, which [Tx.SaveTransfer] can then move on.
func (tx *Tx) InsertTransfer(ctx context.Context, t Transfer) (Transfer, error) {
	id, err := getRow[registrar.TransferID](ctx, tx.Queries, "record the "+t.Title(), `
		INSERT INTO transfers (registry, object_type, object_name, address_range, direction, state, actor, years, fee, currency,
			sealed_auth_info, idempotency_key, fields, pushed, other_registrar)
		VALUES ($1, $2, $3, $4, $5, 'requested', $6, $7, $8, $9, nullif($10::bytea, ''), nullif($11, ''), $12, $13, $14) RETURNING id`,
		t.Registry, t.Object.Type, t.Object.Name, t.Range.String(), t.Direction, t.Actor, t.Years, t.Fee, t.Currency,
		t.SealedAuthInfo, t.IdempotencyKey, asJSON(t.Fields), t.Pushed, t.OtherRegistrar)
	if err != nil {
		return Transfer{}, err
	}
	return tx.Transfer(ctx, id)
}

// SaveTransfer writes a transfer that was locked. Its authInfo is erased when it ends.
func (tx *Tx) SaveTransfer(ctx context.Context, t registrar.Transfer) error {
	return tx.do(ctx, fmt.Sprintf("save transfer %d", t.ID), `
		UPDATE transfers SET state = $2, status = $3, other_registrar = $4, requested_at = $5, deadline = $6, reason = $7,
			decision = $8, decision_reason = $9, decided_by = $10, decided_at = $11, ended_at = $12, settling = $13,
			pushed = $14, offer_id = $15, shown_pending = $16,
			sealed_auth_info = CASE WHEN $12::timestamptz IS NULL THEN sealed_auth_info END
		WHERE id = $1`,
		t.ID, t.State, outboxText(string(t.Status)), outboxText(t.OtherRegistrar), orNull(t.RequestedAt), orNull(t.Deadline), outboxText(t.Reason),
		t.Decision, t.DecisionReason, t.DecidedBy, orNull(t.DecidedAt), orNull(t.EndedAt), t.Settling, t.Pushed, outboxText(t.OfferID), t.ShownPending)
}

// WakeTransferOf has an object's open transfer, if it has one, look at its facts again.
func (q Queries) WakeTransferOf(ctx context.Context, registry registrar.Registry, object registrar.Ref) error {
	open, err := first(q.Transfers(ctx, TransferFilter{Registry: registry, Object: object, OnlyOpen: true}))
	if errors.Is(err, ErrNotFound) {
		return nil
	} else if err != nil {
		return err
	}
	return q.Wake(ctx, open.Wake())
}
