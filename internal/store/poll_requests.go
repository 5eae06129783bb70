package store

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

// PollRequest asks an account's poller to empty the queue now.
type PollRequest struct {
	Registry registrar.Registry `db:"registry"`
	Number   int64              `db:"asked"`
}

// RequestPoll makes a request.
func (q Queries) RequestPoll(ctx context.Context, registry registrar.Registry) (PollRequest, error) {
	return getRow[PollRequest](ctx, q, "ask for a poll", `
		INSERT INTO poll_requests AS r (registry) VALUES ($1)
		ON CONFLICT (registry) DO UPDATE SET asked = r.asked + 1 RETURNING registry, asked`, registry)
}

// OpenPollRequests returns each account's latest request, unless it is answered.
func (q Queries) OpenPollRequests(ctx context.Context) ([]PollRequest, error) {
	return listRows[PollRequest](ctx, q, "read the requests for a poll", `SELECT registry, asked FROM poll_requests WHERE asked > answered`)
}

// AnswerPollRequest records that a poll which began after the request found the
// queue empty. That answers the earlier requests too.
func (q Queries) AnswerPollRequest(ctx context.Context, r PollRequest) error {
	return q.do(ctx, "record an empty queue", `
		UPDATE poll_requests SET answered = $2 WHERE registry = $1 AND answered < $2 AND asked >= $2`, r.Registry, r.Number)
}

// PollRequestAnswered reports whether a request has been answered.
func (q Queries) PollRequestAnswered(ctx context.Context, r PollRequest) (bool, error) {
	return getRow[bool](ctx, q, "wait for a poll", `SELECT answered >= $2 FROM poll_requests WHERE registry = $1`, r.Registry, r.Number)
}
