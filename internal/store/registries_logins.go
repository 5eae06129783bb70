package store

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Login names one set of credentials for an account without revealing them.
type Login struct {
	Registry    registrar.Registry
	Fingerprint []byte
}

// LoginRefusal is a registry's standing refusal of a [Login].
type LoginRefusal struct {
	Reason  string    `db:"reason"`
	RetryAt time.Time `db:"retry_at"`
}

// LoginRefusal returns the refusal that forbids trying the login now, or nil. Once
// a retry is due one caller gets nil, and the next retry is due after the interval.
func (q Queries) LoginRefusal(ctx context.Context, login Login, interval time.Duration) (*LoginRefusal, error) {
	return q.selectRefusal(ctx, `
		WITH retry AS (
			UPDATE login_refusals SET retry_at = now() + make_interval(secs => $3)
			WHERE registry = $1 AND fingerprint = $2 AND retry_at <= now() RETURNING true
		)
		SELECT reason, retry_at FROM login_refusals
		WHERE registry = $1 AND fingerprint = $2 AND NOT EXISTS (SELECT FROM retry)`,
		login.Registry, login.Fingerprint, interval.Seconds())
}

// StandingRefusal returns a refusal of one of the logins that is not yet due
// for a retry, or nil. Unlike [Queries.LoginRefusal] it changes nothing.
func (q Queries) StandingRefusal(ctx context.Context, logins ...Login) (*LoginRefusal, error) {
	for _, login := range logins {
		refusal, err := q.selectRefusal(ctx, `
			SELECT reason, retry_at FROM login_refusals WHERE registry = $1 AND fingerprint = $2 AND retry_at > now()`,
			login.Registry, login.Fingerprint)
		if err != nil || refusal != nil {
			return refusal, err
		}
	}
	return nil, nil
}

// selectRefusal returns nil if the query finds none.
func (q Queries) selectRefusal(ctx context.Context, query string, args ...any) (*LoginRefusal, error) {
	refusals, err := listRows[LoginRefusal](ctx, q, "look for a refused login", query, args...)
	if err != nil || len(refusals) == 0 {
		return nil, err
	}
	return &refusals[0], nil
}

// RefuseLogin records a refusal, and returns since when the login has been refused.
func (q Queries) RefuseLogin(ctx context.Context, login Login, reason string, retryIn time.Duration) (since time.Time, _ error) {
	return getRow[time.Time](ctx, q, "record a refused login", `
		INSERT INTO login_refusals (registry, fingerprint, reason, retry_at)
		VALUES ($1, $2, $3, now() + make_interval(secs => $4))
		ON CONFLICT (registry, fingerprint) DO UPDATE SET reason = excluded.reason, retry_at = excluded.retry_at
		RETURNING since`, login.Registry, login.Fingerprint, outboxText(reason), retryIn.Seconds())
}

// AcceptLogin forgets any refusal of the login.
func (q Queries) AcceptLogin(ctx context.Context, login Login) error {
	return q.do(ctx, "record an accepted login", `
		DELETE FROM login_refusals WHERE registry = $1 AND fingerprint = $2`, login.Registry, login.Fingerprint)
}
