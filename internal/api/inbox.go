package api

import (
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (s *server) status(c *call) (ops.Status, error) { return s.ops.Status(c.ctx, c.query.registry) }

func (s *server) messages(c *call) (page[store.Message], error) {
	messages, err := s.ops.Messages(c.ctx, store.MessageFilter{
		Registry: c.query.registry, ID: c.query.Get("id"), Flagged: c.query.Has("flagged"), Legal: c.query.Has("legal"),
		After: registrar.MessageNumber(c.after.ID), Limit: c.fetchLimit(),
	})
	return paged(c, messages, func(i int) position { return position{ID: int64(messages[i].Number)} }), err
}

// framedMessage has its frame as bytes, since that need not be UTF-8.
type framedMessage struct {
	ops.Message
	Frame []byte `json:"frame,omitempty"`
}

func (s *server) message(c *call) (framedMessage, error) {
	message, err := s.ops.Message(c.ctx, registrar.MessageNumber(c.id))
	return framedMessage{Message: message, Frame: message.Frame}, err
}
