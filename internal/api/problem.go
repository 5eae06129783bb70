package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/store"
)

// problem is an error as the caller gets it (RFC 9457). Its type is left out,
// which means that the status says what kind it is.
type problem struct {
	Title  string `json:"title"`
	Status int    `json:"status"`
	Detail string `json:"detail"`
	// Field is the path to the member of the body that is at fault.
	Field string `json:"field,omitzero"`
}

func (p *problem) Error() string { return p.Detail }

func problemf(status int, format string, args ...any) *problem {
	return &problem{Title: http.StatusText(status), Status: status, Detail: fmt.Sprintf(format, args...)}
}

func invalidf(format string, args ...any) *problem {
	return problemf(http.StatusBadRequest, format, args...)
}

func invalidField(field, complaint string) *problem {
	p := invalidf("%s: %s", field, complaint)
	p.Field = field
	return p
}

// explain says what the caller is told of an error. A fault goes only to the log,
// because it may name hosts, users and queries.
func explain(ctx context.Context, err error) (told *problem, fault error) {
	const mayRepeat = "The request may have taken effect, and is safe to repeat"
	if p, ok := errors.AsType[*problem](err); ok {
		return p, nil
	}
	if e, ok := errors.AsType[*action.FieldError](err); ok && e.Field != "" {
		return invalidField(actionField(e.Field), e.Problem), nil
	}
	switch {
	case errors.Is(err, ops.ErrInvalid):
		return invalidf("%v", err), nil
	case errors.Is(err, ops.ErrNotFound):
		return problemf(http.StatusNotFound, "%v", err), nil
	case errors.Is(err, ops.ErrRefused):
		return problemf(http.StatusConflict, "%v", err), nil
	case errors.Is(err, ops.ErrUnavailable):
		return problemf(http.StatusServiceUnavailable, "Temporal does not answer. Repeat the request later"), err
	case ctx.Err() != nil:
		return problemf(http.StatusServiceUnavailable, "there was no result within %v. %s", requestTimeout, mayRepeat), err
	case store.IsReadOnly(err):
		return problemf(http.StatusServiceUnavailable, "%v", store.ErrReadOnly), err
	case store.IsOutage(err):
		return problemf(http.StatusServiceUnavailable, "the database does not answer. %s", mayRepeat), err
	}
	return problemf(http.StatusInternalServerError, "eppflow had an internal error: its log says why"), err
}

// actionField turns a path within an action's spec into one within the body.
func actionField(path string) string {
	if path == "name" || path == "auth_info" {
		return path
	}
	return "spec." + path
}

func (c *call) fail(p *problem) {
	if p.Status == http.StatusServiceUnavailable {
		c.writer.Header().Set("Retry-After", "5")
	}
	body, _ := json.Marshal(p) // strings and a number cannot fail
	c.send(p.Status, "application/problem+json", append(body, '\n'))
}

// Starting answers in the API's place until the process is prepared.
func Starting(w http.ResponseWriter, _ *http.Request) {
	(&call{writer: w}).fail(problemf(http.StatusServiceUnavailable, "eppflow is starting"))
}
