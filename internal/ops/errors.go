package ops

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The kinds of failed request that are not faults in eppflow. Test for
// them with [errors.Is]; their own text is never part of the message.
var (
	// ErrInvalid means that the request makes no sense as it is written.
	ErrInvalid = errors.New("invalid request")
	// ErrNotFound means that the request names something that is not there.
	ErrNotFound = errors.New("not found")
	// ErrRefused means that the present state forbids it, as a legal hold does.
	ErrRefused = errors.New("refused")
	// ErrUnavailable means that a service is down, and the request may be repeated.
	ErrUnavailable = errors.New("unavailable")
)

type requestError struct{ kind, cause error }

func (e requestError) Error() string   { return e.cause.Error() }
func (e requestError) Unwrap() []error { return []error{e.kind, e.cause} }

// failf returns an error of one of the kinds above.
func failf(kind error, format string, args ...any) error {
	return requestError{kind: kind, cause: fmt.Errorf(format, args...)}
}

type suggestion struct {
	error
	command string
}

func (s suggestion) Unwrap() error { return s.error }

// suggestf adds the command that helps with an error. It is kept out of the
// message, because callers of the API get that too and have no command line.
func suggestf(err error, format string, args ...any) error {
	return suggestion{error: err, command: fmt.Sprintf(format, args...)}
}

// SuggestedCommand returns what a person at a terminal can run about an error, if anything.
func SuggestedCommand(err error) string {
	s, _ := errors.AsType[suggestion](err)
	return s.command
}

// orNotFound turns the store's "not found" into an [ErrNotFound] that names the row.
func orNotFound[ID ~int64](err error, noun string, id ID) error {
	if errors.Is(err, store.ErrNotFound) {
		return failf(ErrNotFound, "there is no %s %d", noun, id)
	}
	return err
}

// checkChoice refuses a value that is set, and is not one of the choices.
func checkChoice[T ~string](value T, noun string, choices []T) error {
	if value == "" || slices.Contains(choices, value) {
		return nil
	}
	return failf(ErrInvalid, "%q is not %s: use %s", value, noun, strings.Join(registrar.Texts(choices), ", "))
}
