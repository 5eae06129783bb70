package api

import (
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

type renewalBody struct {
	ops.RenewRequest
	// Years tells a zero, which is a mistake, from the default.
	Years *int `json:"years"`
}

func (s *server) renew(c *call, body renewalBody) (order ops.Renewal, err error) {
	request := body.RenewRequest
	if request.IdempotencyKey, err = c.idempotencyKey(request.IdempotencyKey); err != nil {
		return order, err
	}
	if body.Years != nil {
		request.Years = *body.Years
		if request.Years < 1 {
			return order, invalidField("years", "must be at least 1")
		}
	}
	request.Actor = c.actor
	order, err = s.ops.Renew(c.ctx, request)
	locate(c, "renewals", order.ID)
	return order, err
}

func (s *server) renewals(c *call) (page[ops.Renewal], error) {
	orders, err := s.ops.Renewals(c.ctx, store.RenewalFilter{
		Registry: c.query.registry, Name: c.query.Get("name"), State: registrar.RenewalState(c.query.Get("state")), OnlyOpen: c.query.Has("open"),
		Before: registrar.RenewalID(c.after.ID), Limit: c.fetchLimit(),
	})
	return paged(c, orders, func(i int) position { return position{ID: int64(orders[i].ID)} }), err
}

func (s *server) cancelRenewal(c *call, _ nothing) (ops.Renewal, error) {
	return s.ops.CancelRenewal(c.ctx, registrar.RenewalID(c.id), c.actor)
}
