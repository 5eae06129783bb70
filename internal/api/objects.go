package api

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (s *server) objects(objectType registrar.ObjectType) func(*call) (page[ops.Object], error) {
	return func(c *call) (page[ops.Object], error) {
		objects, err := s.ops.Objects(c.ctx, objectType, store.ObjectFilter{
			Registry: c.query.registry, State: registrar.ObjectState(c.query.Get("state")),
			AfterName: c.after.Name, AfterID: registrar.ObjectID(c.after.ID), Limit: c.fetchLimit(),
		})
		return paged(c, objects, func(i int) position { return position{Name: objects[i].Name, ID: int64(objects[i].ID)} }), err
	}
}

func (s *server) object(objectType registrar.ObjectType) func(*call) (ops.Object, error) {
	return func(c *call) (ops.Object, error) { return s.ops.Object(c.ctx, c.target(objectType)) }
}

// history pages by an entry's time and its rank among those of that time. An
// offset would not do, because a late message adds entries in the middle.
func (s *server) history(objectType registrar.ObjectType) func(*call) (page[registrar.HistoryEntry], error) {
	return func(c *call) (page[registrar.HistoryEntry], error) {
		all, err := s.ops.History(c.ctx, c.target(objectType))
		firstAt := func(at time.Time) int {
			i, _ := slices.BinarySearchFunc(all, at, func(entry registrar.HistoryEntry, at time.Time) int { return entry.At.Compare(at) })
			return i
		}
		start := firstAt(c.after.At)
		start += int(min(c.after.ID, int64(len(all)-start)))
		return paged(c, all[start:], func(i int) position {
			at := all[start+i].At
			return position{At: at, ID: int64(start + i - firstAt(at) + 1)}
		}), err
	}
}

type autoRenewBody struct {
	// AutoRenew stays raw to tell null, which is a choice, from a member that was forgotten.
	AutoRenew json.RawMessage `json:"auto_renew"`
}

func (s *server) setAutoRenew(objectType registrar.ObjectType) func(*call, autoRenewBody) (ops.Object, error) {
	return func(c *call, body autoRenewBody) (ops.Object, error) {
		var choice *bool
		if json.Unmarshal(body.AutoRenew, &choice) != nil {
			return ops.Object{}, invalidField("auto_renew", "must be true, false or null")
		}
		return s.ops.SetAutoRenew(c.ctx, c.target(objectType), choice, c.actor)
	}
}

type forgetBody struct {
	Reason string `json:"reason"`
}

func (s *server) forgetObject(objectType registrar.ObjectType) func(*call, forgetBody) (ops.Object, error) {
	return func(c *call, body forgetBody) (ops.Object, error) {
		return s.ops.Forget(c.ctx, c.target(objectType), body.Reason, c.actor)
	}
}
