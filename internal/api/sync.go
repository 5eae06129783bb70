package api

import (
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync/spec"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

type syncBody struct {
	spec.List
	Registry registrar.Registry `json:"registry"`
}

func (s *server) sync(c *call, body syncBody) (ops.Run, error) {
	return s.ops.Sync(c.ctx, ops.SyncRequest{List: body.List, Registry: body.Registry}, c.actor)
}

type syncPlan struct {
	Tally    registrar.SyncTally     `json:"tally"`
	Outcomes []registrar.SyncOutcome `json:"outcomes"`
}

// planSync waits for its workflow, because a plan stores no desired state to look up later.
func (s *server) planSync(c *call, body syncBody) (syncPlan, error) {
	run, err := s.ops.Sync(c.ctx, ops.SyncRequest{List: body.List, Registry: body.Registry, DryRun: true}, c.actor)
	if err != nil {
		return syncPlan{}, err
	}
	report, err := ops.Wait[registrar.SyncReport](c.ctx, s.ops, run, nil)
	if err != nil {
		return syncPlan{}, err
	}
	report, err = s.ops.CompleteSyncReport(c.ctx, report)
	return syncPlan{Tally: report.Tally, Outcomes: report.Outcomes}, err
}

func (s *server) wishes(c *call) (page[registrar.StatedWish], error) {
	object, err := c.query.object()
	if err != nil || object.Type == "" {
		return page[registrar.StatedWish]{}, invalidf("the parameter type is required: use host or network")
	}
	wishes, err := s.ops.Wishes(c.ctx, store.WishFilter{
		Type: object.Type, Name: object.Name, Registry: c.query.registry, State: registrar.SyncState(c.query.Get("state")),
		AfterName: c.after.Name, AfterID: registrar.WishID(c.after.ID), Limit: c.fetchLimit(),
	})
	return paged(c, wishes, func(i int) position { return position{Name: wishes[i].Name, ID: int64(wishes[i].ID)} }), err
}

func (s *server) forgetWish(c *call, _ nothing) (page[registrar.StatedWish], error) {
	forgotten, err := s.ops.ForgetWish(c.ctx, c.target(registrar.ObjectType(c.request.PathValue("type"))))
	return whole(forgotten), err
}
