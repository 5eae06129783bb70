package objectinfo

import (
	"context"
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/eppclient"
)

func TestOnlyTheCommandsOwnFaultIsHopeless(t *testing.T) {
	refusal := func(code eppclient.Code) error {
		return &eppclient.ResultError{Response: &eppclient.Response{Code: code, Results: []eppclient.Result{{Code: code}}}}
	}
	unfit := &eppclient.FieldError{Field: "Name", Problem: "is empty"}
	for err, want := range map[error]bool{
		refusal(2306):            true,
		refusal(2201):            true,
		unfit:                    true,
		ErrNoRange:               true,
		refusal(2002):            false,
		refusal(2200):            false,
		refusal(2400):            false,
		refusal(2502):            false,
		context.DeadlineExceeded: false,
		&eppclient.DialError{Stage: eppclient.StageLogin, Err: refusal(2306)}: false,
		&eppclient.DialError{Stage: eppclient.StageLogin, Err: unfit}:         false,
	} {
		if got := Hopeless(fmt.Errorf("look up: %w", err)); got != want {
			t.Errorf("Hopeless(%q) = %v, want %v", err, got, want)
		}
	}
}
