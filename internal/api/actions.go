package api

import (
	"slices"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (s *server) requestAction(c *call, request ops.ChangeRequest) (action ops.Action, err error) {
	if request.IdempotencyKey, err = c.idempotencyKey(request.IdempotencyKey); err != nil {
		return action, err
	}
	// spec.auth_info may hold a real code by mistake. Refuse it without quoting it.
	choices := []registrar.AuthInfoChoice{"", registrar.AuthInfoGenerated, registrar.AuthInfoGiven, registrar.AuthInfoUnset}
	if !slices.Contains(choices, request.Spec.AuthInfo) {
		return action, invalidField("spec.auth_info", "must be generated or unset: a code of your own goes in auth_info, beside spec")
	}
	request.Actor = c.actor
	action, err = s.ops.Change(c.ctx, request)
	locate(c, "actions", action.ID)
	return action, err
}

func (s *server) actions(c *call) (page[ops.Action], error) {
	object, err := c.query.object()
	if err != nil {
		return page[ops.Action]{}, err
	}
	actions, err := s.ops.Actions(c.ctx, store.ActionFilter{
		Registry: c.query.registry, Object: object, State: registrar.ActionState(c.query.Get("state")), OnlyOpen: c.query.Has("open"),
		BeforeID: registrar.ActionID(c.after.ID), Limit: c.fetchLimit(),
	})
	return paged(c, actions, func(i int) position { return position{ID: int64(actions[i].ID)} }), err
}

type abandonBody struct {
	Reason string `json:"reason"`
}

func (s *server) abandonAction(c *call, body abandonBody) (ops.Action, error) {
	return s.ops.AbandonAction(c.ctx, registrar.ActionID(c.id), body.Reason, c.actor)
}

func (s *server) release(c *call, _ nothing) (ops.Release, error) {
	release, err := s.ops.Release(c.ctx, c.target(registrar.Domain), c.actor)
	locate(c, "actions", release.ID)
	return release, err
}
