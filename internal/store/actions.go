package store

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Action is a row of the actions table, with the parts that are for eppflow alone.
type Action struct {
	registrar.Action
	SealedAuthInfo []byte `json:"sealed_auth_info"`
	Fingerprint    []byte `json:"fingerprint"`
	// Baseline is nil until the object has been looked up ahead of the command.
	Baseline     *registrar.Sighting `json:"baseline"`
	SeenInReview bool                `json:"seen_in_review"`
}

func (q Queries) selectActions(ctx context.Context, clauses string, args ...any) ([]Action, error) {
	actions, err := listJSON[Action](ctx, q, `
		SELECT json_build_object(
			'id', id, 'registry', registry, 'kind', kind, 'object', json_build_object('type', object_type, 'name', object_name),
			'range', address_range, 'spec', spec, 'actor', actor, 'idempotency_key', idempotency_key, 'state', state,
			'reason', reason, 'code', code, 'cl_trid', cl_trid, 'sv_trid', sv_trid, 'roid', roid, 'assigned_id', assigned_id, 'ticket', ticket,
			'requested_at', requested_at, 'deadline', deadline, 'accepted_at', accepted_at, 'checked_at', checked_at,
			'escalated_at', escalated_at, 'ended_at', ended_at, 'baseline', baseline, 'seen_in_review', seen_in_review,
			'sealed_auth_info', encode(sealed_auth_info, 'base64'), 'fingerprint', encode(fingerprint, 'base64'))
		FROM actions `+clauses, args...)
	for i := range actions {
		a := &actions[i]
		inUTC(&a.RequestedAt, &a.Deadline, &a.AcceptedAt, &a.CheckedAt, &a.EscalatedAt, &a.EndedAt)
	}
	return actions, wrap(err, "read actions")
}

// Action returns one action, or ErrNotFound.
func (q Queries) Action(ctx context.Context, id registrar.ActionID) (Action, error) {
	return first(q.selectActions(ctx, `WHERE id = $1`, id))
}

// LockAction reads an action and keeps others from changing it.
func (tx *Tx) LockAction(ctx context.Context, id registrar.ActionID) (Action, error) {
	return first(tx.selectActions(ctx, `WHERE id = $1 FOR UPDATE`, id))
}

// ActionByKey returns the action that has an idempotency key, or ErrNotFound.
func (q Queries) ActionByKey(ctx context.Context, key string) (Action, error) {
	return first(q.selectActions(ctx, `WHERE idempotency_key = $1`, key))
}

// ActionFilter picks a page of actions, newest first. Zero values pick all.
type ActionFilter struct {
	Registry registrar.Registry
	Object   registrar.Ref
	Kind     registrar.ActionKind
	State    registrar.ActionState
	OnlyOpen bool
	// BeforeID is that of the previous page's last action.
	BeforeID registrar.ActionID
	Limit    int
}

// Actions lists actions.
func (q Queries) Actions(ctx context.Context, f ActionFilter) ([]Action, error) {
	return q.selectActions(ctx, `
		WHERE $1 IN ('', registry) AND $2 IN ('', object_type::text) AND ($3 = '' OR object_name = $3)
			AND $4 IN ('', kind) AND $5 IN ('', state) AND (NOT $6 OR ended_at IS NULL) AND ($7::bigint = 0 OR id < $7)
		ORDER BY id DESC LIMIT nullif($8, 0)`,
		f.Registry, f.Object.Type, f.Object.Name, f.Kind, f.State, f.OnlyOpen, f.BeforeID, f.Limit)
}

// InsertAction records a request, whose deadline is so long from now.
func (tx *Tx) InsertAction(ctx context.Context, a Action, patience time.Duration) (Action, error) {
	id, err := getRow[registrar.ActionID](ctx, tx.Queries, "record the "+a.Title(), `
		INSERT INTO actions (registry, kind, object_type, object_name, address_range, spec, sealed_auth_info,
			actor, idempotency_key, fingerprint, deadline)
		VALUES ($1, $2, $3, $4, $5, $6, nullif($7::bytea, ''), $8, nullif($9, ''), $10, now() + make_interval(secs => $11))
		RETURNING id`,
		a.Registry, a.Kind, a.Object.Type, a.Object.Name, a.Range.String(), asJSON(a.Spec), a.SealedAuthInfo,
		a.Actor, a.IdempotencyKey, a.Fingerprint, patience.Seconds())
	if err != nil {
		return Action{}, err
	}
	return tx.Action(ctx, id)
}

// SaveAction writes the progress of an action that was locked. Its authInfo is
// erased as soon as the command will not be sent again.
func (tx *Tx) SaveAction(ctx context.Context, a Action) error {
	return tx.do(ctx, fmt.Sprintf("save action %d", a.ID), `
		UPDATE actions SET state = $2, baseline = $3, seen_in_review = $4, cl_trid = $5, sv_trid = $6, code = $7, roid = $8,
			reason = $9, accepted_at = $10, checked_at = $11, escalated_at = $12, ended_at = $13, assigned_id = $14, ticket = $15,
			sealed_auth_info = CASE WHEN $2 = 'requested' THEN sealed_auth_info END
		WHERE id = $1`,
		a.ID, a.State, asJSON(a.Baseline), a.SeenInReview, a.ClTRID, outboxText(a.SvTRID), a.Code, outboxText(a.ROID),
		outboxText(a.Reason), orNull(a.AcceptedAt), orNull(a.CheckedAt), orNull(a.EscalatedAt), orNull(a.EndedAt), a.AssignedID, a.Ticket)
}

// HeldDomainOf returns a domain under a legal hold that has the contact as its
// registrant, or ErrNotFound.
func (q Queries) HeldDomainOf(ctx context.Context, registry registrar.Registry, registrant string) (registrar.Object, error) {
	return first(q.selectObjects(ctx, registrar.Domain, `
		WHERE id IN (SELECT object_id FROM open_holds) AND registry = $1 AND lower(registrant) = lower($2) AND state <> 'purged'
		ORDER BY name LIMIT 1`, registry, registrant))
}
