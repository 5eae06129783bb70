package ops

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/sessions"
)

// needJobs refuses a request at once if its registry is known to lack one of the jobs.
func (o *Operator) needJobs(ctx context.Context, registry *config.Registry, jobs ...profile.Job) error {
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return err
	}
	return unfit(setup.Lacks(jobs...))
}

// unfit gives a profile's refusal of a request its kind. It returns nil for nil.
func unfit(err error) error {
	if _, unsupported := errors.AsType[*profile.Unsupported](err); unsupported {
		return failf(ErrRefused, "%w", err)
	} else if err != nil {
		return failf(ErrInvalid, "%w", err)
	}
	return nil
}
