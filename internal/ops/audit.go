package ops

import (
	"context"
	"errors"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// AuditRun is the workflow of one registry's audit. Its result is a [registrar.Audit].
type AuditRun struct {
	Registry registrar.Registry `json:"registry"`
	Run
	// Joined means that a person had already started this audit, and it is still running.
	Joined bool `json:"joined,omitzero"`
}

// Audit starts an audit of the request's registry or, for "", of each.
func (o *Operator) Audit(ctx context.Context, request registrar.AuditRequest) ([]AuditRun, error) {
	accounts, err := o.registries(request.Registry)
	share := request.MaxMissingShare
	switch {
	case err != nil:
		return nil, err
	case len(accounts) == 0:
		return nil, failf(ErrRefused, "the configuration has no registries")
	case request.TimeBudget < 0:
		return nil, failf(ErrInvalid, "the time budget must be positive")
	case share != nil && !(*share >= 0 && *share <= 1):
		return nil, failf(ErrInvalid, "the share of objects that may be missing must be between 0 and 1, such as 0.25")
	case share != nil && len(accounts) > 1:
		return nil, failf(ErrInvalid, "name one registry: the share of objects that may be missing cannot be set for several at once")
	}
	var runs []AuditRun
	for _, account := range accounts {
		request.Registry = account.Name
		run, err := start(ctx, o, registrar.AuditWorkflow, "audit/"+string(account.Name), "Audit "+string(account.Name), request)
		// Join the running audit, unless this request sets its own limits.
		joined := errors.Is(err, ErrRefused) && share == nil && request.TimeBudget == 0
		if err != nil && !joined {
			return runs, err
		}
		runs = append(runs, AuditRun{Registry: account.Name, Run: run, Joined: joined})
	}
	return runs, nil
}

// Audits lists a page of audits, the latest first.
func (o *Operator) Audits(ctx context.Context, filter store.AuditFilter) ([]registrar.Audit, error) {
	if _, err := o.registries(filter.Registry); err != nil {
		return nil, err
	}
	return o.store.Audits(ctx, filter)
}

// AuditByID returns one audit.
func (o *Operator) AuditByID(ctx context.Context, id registrar.AuditID) (registrar.Audit, error) {
	audit, err := o.store.Audit(ctx, id)
	return audit.Audit, orNotFound(err, "audit", id)
}

// LatestAudits returns the latest audit of a registry or, for "", of each that has had one.
func (o *Operator) LatestAudits(ctx context.Context, registry registrar.Registry) (latest []registrar.Audit, err error) {
	accounts, err := o.registries(registry)
	if err != nil {
		return nil, err
	}
	for _, account := range accounts {
		audits, err := o.store.Audits(ctx, store.AuditFilter{Registry: account.Name, Limit: 1})
		if err != nil {
			return nil, err
		}
		latest = append(latest, audits...)
	}
	return latest, nil
}

// Findings lists a page of an audit's findings.
func (o *Operator) Findings(ctx context.Context, filter store.FindingFilter) ([]registrar.Finding, error) {
	if err := checkChoice(filter.Kind, "a kind of finding", registrar.FindingKinds()); err != nil {
		return nil, err
	}
	return o.store.Findings(ctx, filter)
}

// lastEndedAudit returns nil if no audit of the registry has ended.
func (o *Operator) lastEndedAudit(ctx context.Context, registry registrar.Registry) (*registrar.Audit, error) {
	// Only the latest can be under way.
	audits, err := o.store.Audits(ctx, store.AuditFilter{Registry: registry, Limit: 2})
	if i := slices.IndexFunc(audits, func(a registrar.Audit) bool { return a.State.Ended() }); i >= 0 {
		return &audits[i], nil
	}
	return nil, err
}

// auditConcerns reports an audit that stopped. Every later audit stops too, until a person acts.
func (a AccountStatus) auditConcerns() []Concern {
	if a.LastAudit == nil || a.LastAudit.State != registrar.AuditStopped {
		return nil
	}
	return []Concern{{Text: "the last audit stopped: " + a.LastAudit.Trouble(), Command: "eppflow audit report --kind seems_gone"}}
}
