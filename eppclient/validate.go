package eppclient

import (
	"context"
	"errors"
)

// Validate checks a command's input without a connection. It calls send with a
// session that has the given config and sends nothing, and returns the
// [*FieldError] that a real session would, or nil. The function may call
// [Session.SetDialect] first. What depends on the login is not checked.
func Validate(config Config, send func(context.Context, *Session) error) error {
	ctx, cancel := context.WithCancel(context.Background())
	cancel() // so that send does not wait for anything
	s := &Session{config: config}
	s.greeting.Store(new(Greeting))
	if invalid, ok := errors.AsType[*FieldError](send(ctx, s)); ok {
		return invalid
	}
	return nil
}
