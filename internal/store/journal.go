package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// AttemptState is what is known about an attempt at a command.
type AttemptState string

// The states of an attempt.
const (
	AttemptSending   AttemptState = "sending"
	AttemptSucceeded AttemptState = "succeeded"
	AttemptRefused   AttemptState = "refused"
	AttemptNotSent   AttemptState = "not_sent"
	AttemptUnknown   AttemptState = "unknown"
	// AttemptTookEffect and AttemptNoEffect are what asking the registry
	// revealed of an attempt that has no reply.
	AttemptTookEffect AttemptState = "took_effect"
	AttemptNoEffect   AttemptState = "no_effect"
)

// Attempt is a row of the command journal.
type Attempt struct {
	ClTRID   string             `json:"cl_trid"`
	Registry registrar.Registry `json:"registry"`
	Key      string             `json:"key"`
	// Number counts the attempts under one key, from 1.
	Number int             `json:"attempt"`
	Kind   string          `json:"kind"`
	Object registrar.Ref   `json:"object"`
	Actor  registrar.Actor `json:"actor"`
	AttemptOutcome
	JournalledAt time.Time `json:"journalled_at"`
	// SettleAt is when an attempt without a reply can no longer be on its way.
	SettleAt time.Time `json:"settle_at"`
	// Overdue reports whether SettleAt has passed on the database's clock.
	Overdue bool `json:"overdue"`
}

// Open reports whether nobody knows yet what became of the attempt.
func (a Attempt) Open() bool { return a.State == AttemptSending || a.State == AttemptUnknown }

// Accepted reports whether the registry is known to have taken the command.
func (a Attempt) Accepted() bool { return a.State == AttemptSucceeded || a.State == AttemptTookEffect }

// AttemptOutcome is how an attempt ended.
type AttemptOutcome struct {
	State   AttemptState `json:"state"`
	Code    int          `json:"code,omitzero"`
	SvTRID  string       `json:"sv_trid,omitzero"`
	Message string       `json:"message,omitzero"`
	// AssignedID is the id that the registry gave a new contact, if that is not the one sent.
	AssignedID string `json:"assigned_id,omitzero"`
	Ticket     string `json:"ticket,omitzero"`
}

const selectAttempt = `
	SELECT to_jsonb(c) || jsonb_build_object(
		'object', jsonb_build_object('type', object_type, 'name', object_name), 'overdue', settle_at <= now())
	FROM commands c `

func (q Queries) attempt(ctx context.Context, condition string, args ...any) (Attempt, error) {
	var row jsonb[Attempt]
	if err := q.getPrepared(ctx, &row, selectAttempt+condition, args...); err != nil {
		return Attempt{}, fmt.Errorf("read the command journal: %w", err)
	}
	return row.V, nil
}

// LastAttempt returns the newest attempt under a key, or the zero attempt.
func (q Queries) LastAttempt(ctx context.Context, registry registrar.Registry, key string) (Attempt, error) {
	last, err := q.attempt(ctx, `WHERE registry = $1 AND key = $2 ORDER BY attempt DESC LIMIT 1`, registry, key)
	if errors.Is(err, ErrNotFound) {
		return last, nil
	}
	return last, err
}

// LockJournal returns the newest attempt under a key, and lets no other begin before
// the transaction ends. So a later attempt's permit sees what the transaction has written.
func (tx *Tx) LockJournal(ctx context.Context, registry registrar.Registry, key string) (Attempt, error) {
	if _, err := tx.exec(ctx, `SELECT pg_advisory_xact_lock(hashtextextended('journal/' || $1 || '/' || $2, 0))`, registry, key); err != nil {
		return Attempt{}, fmt.Errorf("lock the command journal: %w", err)
	}
	return tx.LastAttempt(ctx, registry, key)
}

// Failures counts the recent attempts under one key that came to nothing.
type Failures struct {
	Failed    int `db:"failed"`     // 2400
	LoggedOut int `db:"logged_out"` // 2002
	HungUp    int `db:"hung_up"`    // no reply, or 25xx
}

// Failures counts hang-ups as far back as hangUpWindow, and the rest as far as window.
func (q Queries) Failures(ctx context.Context, registry registrar.Registry, key string, window, hangUpWindow time.Duration) (f Failures, err error) {
	err = q.get(ctx, &f, `
		SELECT count(*) FILTER (WHERE code = 2400 AND age < $3) AS failed, count(*) FILTER (WHERE code = 2002 AND age < $3) AS logged_out,
			count(*) FILTER (WHERE (state = 'no_effect' OR code >= 2500) AND age < $4) AS hung_up
		FROM commands, extract(epoch FROM now() - journalled_at) age WHERE registry = $1 AND key = $2`,
		registry, key, window.Seconds(), hangUpWindow.Seconds())
	return f, err
}

// SentBefore reports whether an earlier attempt under the same key reached the
// registry and got no clear answer, so that it may have taken effect unseen.
func (q Queries) SentBefore(ctx context.Context, a Attempt) (sent bool, err error) {
	err = q.get(ctx, &sent, `
		SELECT EXISTS (SELECT FROM commands WHERE registry = $1 AND key = $2 AND attempt < $3 AND (state = 'no_effect' OR code >= 2400))`,
		a.Registry, a.Key, a.Number)
	return sent, err
}

// AttemptByTransaction returns the attempt that has either id, or ErrNotFound.
// An empty id matches nothing. Our own id counts first, since registries reuse theirs.
func (q Queries) AttemptByTransaction(ctx context.Context, registry registrar.Registry, clTRID, svTRID string) (Attempt, error) {
	return q.attempt(ctx, `
		WHERE registry = $1 AND (cl_trid = $2 OR sv_trid = $3 AND sv_trid <> '')
		ORDER BY cl_trid = $2 DESC, journalled_at DESC LIMIT 1`, registry, clTRID, svTRID)
}

// BeginAttempt journals an attempt, which is the caller's alone for the length
// of its turn. It reports false if the key already has one of that number.
func (q Queries) BeginAttempt(ctx context.Context, a Attempt, turn time.Duration) (bool, error) {
	return q.changeJournal(ctx, `
		INSERT INTO commands (cl_trid, registry, key, attempt, kind, object_type, object_name, actor, settle_at)
		SELECT $1, $2, $3, $4, $5, $6, $7, $8, now() + make_interval(secs => $9)
		FROM pg_advisory_xact_lock_shared(hashtextextended('journal/' || $2::text || '/' || $3::text, 0))
		ON CONFLICT (registry, key, attempt) DO NOTHING RETURNING true`,
		a.ClTRID, a.Registry, a.Key, a.Number, a.Kind, a.Object.Type, a.Object.Name, a.Actor, turn.Seconds())
}

// ExtendAttempt starts an attempt's turn anew. It reports false if someone else
// has settled the attempt, which then must not be sent.
func (q Queries) ExtendAttempt(ctx context.Context, clTRID string, turn time.Duration) (bool, error) {
	return q.changeJournal(ctx, `
		UPDATE commands SET settle_at = now() + make_interval(secs => $2)
		WHERE cl_trid = $1 AND state = 'sending' RETURNING true`, clTRID, turn.Seconds())
}

// FinishAttempt records what the sender saw. An unknown outcome may be settled
// after the given pause. If someone else has settled the attempt already, only a
// success replaces their finding.
func (q Queries) FinishAttempt(ctx context.Context, clTRID string, outcome AttemptOutcome, pause time.Duration) error {
	_, err := q.changeJournal(ctx, `
		UPDATE commands SET state = $2, code = $3, sv_trid = $4, message = $5, assigned_id = $7, ticket = $8,
			finished_at = now(), settle_at = now() + make_interval(secs => $6)
		WHERE cl_trid = $1 AND (state = 'sending' OR $2 = 'succeeded') RETURNING true`,
		clTRID, outcome.State, outcome.Code, outboxText(outcome.SvTRID), outboxText(outcome.Message), pause.Seconds(), outboxText(outcome.AssignedID), outboxText(outcome.Ticket))
	return err
}

// SettleAttempt records what the registry revealed about an attempt. It does
// nothing if the attempt has changed since it was read, as the finding may be stale.
func (q Queries) SettleAttempt(ctx context.Context, read Attempt, state AttemptState, code int) error {
	_, err := q.changeJournal(ctx, `
		UPDATE commands SET state = $4, code = $5, finished_at = now()
		WHERE cl_trid = $1 AND state = $2 AND settle_at = $3 RETURNING true`,
		read.ClTRID, read.State, read.SettleAt, state, code)
	return err
}

func (q Queries) changeJournal(ctx context.Context, query string, args ...any) (changed bool, err error) {
	if err := q.getPrepared(ctx, &changed, query, args...); err != nil && !errors.Is(err, ErrNotFound) {
		return false, fmt.Errorf("write the command journal: %w", err)
	}
	return changed, nil
}
