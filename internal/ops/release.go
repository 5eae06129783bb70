package ops

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

// Release is a domain on its way to being free to leave.
type Release struct {
	Action
	// AuthInfo is shown this once. It works when the action is done.
	AuthInfo string `json:"auth_info"`
}

// Release unlocks a domain and gives it a fresh authInfo, for a holder who is leaving.
func (o *Operator) Release(ctx context.Context, target Target, actor registrar.Actor) (Release, error) {
	domain, _, err := o.oursOrUnknown(ctx, target)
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
	code := eppclient.GenerateAuthInfo().Reveal()
	request.Spec.Remove.Statuses = []registrar.Status{registrar.ClientUpdateProhibited, registrar.ClientTransferProhibited}
	request.Spec.UnlockFirst, request.AuthInfo = true, secret.Text(code)
	action, err := o.Change(ctx, request)
	if err != nil {
		return Release{}, err
	}
	return Release{Action: action, AuthInfo: code}, nil
}
