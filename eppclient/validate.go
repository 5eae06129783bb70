package eppclient

import (
	"context"
	"errors"
)

// Validate checks a command's input without a connection. It calls send with a
// session that has the given config and sends nothing, and returns the
// [*FieldError] that a real session would, or nil.
func Validate(config Config, send func(context.Context, *Session) error) error {
	// A command is built and checked before it waits for its turn, which here never comes.
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if invalid, ok := errors.AsType[*FieldError](send(ctx, &Session{config: config})); ok {
		return invalid
	}
	return nil
}
