package ops

import (
	"context"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
)

// Release is a domain on its way to being free to leave.
type Release struct {
	Action
	// AuthInfo is shown this once. It works when the action is done.
	AuthInfo string `json:"auth_info"`
}

// Release unlocks a domain and gives it a fresh authInfo, for a holder who is leaving.
func (o *Operator) Release(ctx context.Context, target Target, actor registrar.Actor) (Release, error) {
	domain, registry, err := o.oursOrUnknown(ctx, target)
	if err != nil {
		return Release{}, err
	}
	if err := o.catchUp(ctx, domain.Registry); err != nil {
		return Release{}, err
	}
	holds, err := o.store.HoldsByName(ctx, domain.Registry, domain.Ref)
	if err != nil {
		return Release{}, err
	}
	if len(holds) > 0 {
		return Release{}, failf(ErrRefused, "%s is under a legal hold (%s), so it cannot be released", domain.Ref, holds[0])
	}
	request := ChangeRequest{Target: target, Kind: registrar.ActionUpdate, Actor: actor}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return Release{}, err
	}
	code := setup.NewAuthInfo().Reveal()
	request.AuthInfo = secret.Text(code)
	if setup.Lacks(profile.ClientStatuses) == nil {
		request.Spec.UnlockFirst = true
		request.Spec.Remove.Statuses = []registrar.Status{registrar.ClientUpdateProhibited, registrar.ClientTransferProhibited}
	}
	action, err := o.Change(ctx, request)
	if err != nil {
		return Release{}, err
	}
	return Release{Action: action, AuthInfo: code}, nil
}
