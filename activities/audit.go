package activities

import (
	"cmp"
	"context"
	"errors"

	"go.temporal.io/sdk/activity"

	"github.com/eppflow/eppflow/internal/lifecycle/audit"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// openAudit opens the audit that was requested, or returns the one whose id the request has.
func (a *activities) openAudit(ctx context.Context, request registrar.AuditRequest) (registrar.Audit, error) {
	if request.ID != 0 {
		resumed, err := a.store.Audit(ctx, request.ID)
		return resumed.Audit, auditError(err)
	}
	registry, err := a.config.Registry(request.Registry)
	if err != nil {
		return registrar.Audit{}, final(err)
	}
	execution := activity.GetInfo(ctx).WorkflowExecution
	opened, err := audit.Open(ctx, a.store, store.NewAudit{
		Registry: registry.Name, Actor: cmp.Or(request.Actor, registrar.Automation), WorkflowID: execution.ID, Key: execution.RunID,
		TimeBudget:      cmp.Or(request.TimeBudget, registry.Audit.TimeBudget),
		MaxMissingShare: *cmp.Or(request.MaxMissingShare, &registry.Audit.MaxMissingShare),
	})
	return opened, auditError(err)
}

// workOnAudit carries an audit forward for some minutes.
func (a *activities) workOnAudit(ctx context.Context, subject registrar.Subject) (registrar.Audit, error) {
	pool, err := a.pools.Pool(subject.Registry)
	if err != nil {
		return registrar.Audit{}, err
	}
	state, err := audit.New(a.store, pool).WorkOn(ctx, registrar.AuditID(subject.ID), heartbeat(ctx))
	return state, auditError(err)
}

// abandonAudit ends an audit that cannot go on, and raises its digest.
func (a *activities) abandonAudit(ctx context.Context, id registrar.AuditID, reason string) (registrar.Audit, error) {
	ended, err := audit.Abandon(ctx, a.store, id, reason)
	return ended, auditError(err)
}

// auditError makes a missing audit, or values that the database refuses, final.
func auditError(err error) error {
	if errors.Is(err, store.ErrNotFound) || store.IsBadData(err) {
		return final(err)
	}
	return err
}
