package sessions

import (
	"errors"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
)

// unavailableError is why there is no session to lend. It hides whatever a caller
// would take for the verdict on its own command: a login refused with 2303
// must not read as "the object does not exist", nor an unfit password as an unfit name.
type unavailableError struct{ cause error }

func (e unavailableError) Error() string { return e.cause.Error() }

func (e unavailableError) Is(target error) bool {
	_, isCode := errors.AsType[eppclient.Code](target)
	return !isCode && !errors.Is(target, eppclient.ErrBadReply) && errors.Is(e.cause, target)
}

func (e unavailableError) As(target any) bool {
	switch target.(type) {
	case **eppclient.ResultError, **eppclient.FieldError, *eppclient.Code:
		return false
	}
	return errors.As(e.cause, target)
}

// RefusalText returns the registry's words from an error that holds a refusal.
func RefusalText(err error) string {
	refusal, _ := errors.AsType[*eppclient.ResultError](err)
	return strings.TrimPrefix(refusal.Error(), refusal.Command+" refused: ")
}
