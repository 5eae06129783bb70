package api

import (
	"cmp"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (s *server) requestTransfer(c *call, request ops.TransferRequest) (transfer ops.Transfer, err error) {
	if request.IdempotencyKey, err = c.idempotencyKey(request.IdempotencyKey); err != nil {
		return transfer, err
	}
	request.Actor = c.actor
	transfer, err = s.ops.RequestTransfer(c.ctx, request)
	locate(c, "transfers", transfer.ID)
	return transfer, err
}

func (s *server) pushTransfer(c *call, request ops.PushRequest) (transfer ops.Transfer, err error) {
	if request.IdempotencyKey, err = c.idempotencyKey(request.IdempotencyKey); err != nil {
		return transfer, err
	}
	request.Actor, request.Type = c.actor, cmp.Or(request.Type, registrar.Domain)
	transfer, err = s.ops.PushTransfer(c.ctx, request)
	locate(c, "transfers", transfer.ID)
	return transfer, err
}

func (s *server) transfers(c *call) (page[ops.Transfer], error) {
	object, err := c.query.object()
	if err != nil {
		return page[ops.Transfer]{}, err
	}
	transfers, err := s.ops.Transfers(c.ctx, store.TransferFilter{
		Registry: c.query.registry, Object: object, Direction: registrar.Direction(c.query.Get("direction")), OnlyOpen: c.query.Has("open"),
		BeforeID: registrar.TransferID(c.after.ID), Limit: c.fetchLimit(),
	})
	return paged(c, transfers, func(i int) position { return position{ID: int64(transfers[i].ID)} }), err
}

func (s *server) decideTransfer(decision registrar.Decision) func(*call, nothing) (ops.Transfer, error) {
	return func(c *call, _ nothing) (ops.Transfer, error) { return s.rule(c, decision, "") }
}

type rejectionBody struct {
	Reason registrar.RejectionReason `json:"reason"`
}

func (s *server) rejectTransfer(c *call, body rejectionBody) (ops.Transfer, error) {
	return s.rule(c, registrar.Reject, body.Reason)
}

func (s *server) rule(c *call, decision registrar.Decision, reason registrar.RejectionReason) (ops.Transfer, error) {
	return s.ops.DecideTransfer(c.ctx, registrar.TransferID(c.id), registrar.Ruling{Decision: decision, DecisionReason: reason, DecidedBy: c.actor})
}
