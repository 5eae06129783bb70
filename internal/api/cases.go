package api

import (
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (s *server) openCase(c *call, request ops.CaseRequest) (page[ops.Case], error) {
	// The database cannot store every year that JSON allows.
	if !request.ReceivedAt.IsZero() && request.ReceivedAt.Year() < 1970 {
		return page[ops.Case]{}, invalidField("received_at", "must be after 1969")
	}
	request.Actor = c.actor
	cases, err := s.ops.OpenCase(c.ctx, request)
	return whole(cases), err
}

func (s *server) cases(c *call) (page[ops.Case], error) {
	cases, err := s.ops.Cases(c.ctx, store.CaseFilter{
		Registry: c.query.registry, Reference: c.query.Get("reference"), Object: c.query.Get("name"), OnlyOpen: c.query.Has("open"),
		BeforeID: registrar.CaseID(c.after.ID), Limit: c.fetchLimit(),
	})
	return paged(c, cases, func(i int) position { return position{ID: int64(cases[i].ID)} }), err
}

func (s *server) acknowledgeCase(c *call, _ nothing) (ops.Case, error) {
	return s.ops.AcknowledgeCase(c.ctx, registrar.CaseID(c.id), c.actor)
}

func (s *server) closeCase(c *call, request ops.CloseRequest) (ops.Case, error) {
	// A caller whose selection came out empty does not mean to release everything.
	if request.Domains != nil && len(request.Domains) == 0 {
		return ops.Case{}, invalidField("domains", "is empty: leave it out to close the whole case")
	}
	request.Actor = c.actor
	return s.ops.CloseCase(c.ctx, registrar.CaseID(c.id), request)
}
