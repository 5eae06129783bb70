package ops

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Release is a domain on its way to being free to leave.
type Release struct {
	Action
	// AuthInfo is shown this once. It works when the action is done.
	AuthInfo string `json:"auth_info"`
}

// codePatience is how long a release waits for a registry's code. It is less than an API request may take.
const codePatience = 40 * time.Second

// Release unlocks a domain and gives it a fresh authInfo, for a holder who is leaving.
// Where the registry issues the code, it waits for the worker to fetch that.
func (o *Operator) Release(ctx context.Context, target Target, actor registrar.Actor) (Release, error) {
	domain, registry, err := o.oursOrUnknown(ctx, target)
	if err != nil {
		return Release{}, err
	}
	if err := o.mayRelease(ctx, domain.Registry, domain.Ref); err != nil {
		return Release{}, err
	}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return Release{}, err
	}
	request := ChangeRequest{Target: target, Kind: registrar.ActionUpdate, Actor: actor, issueCode: setup.Profile.AuthInfo.Issuer != nil}
	if !request.issueCode {
		request.AuthInfo = secret.Text(setup.NewAuthInfo().Reveal())
	}
	if setup.Lacks(profile.ClientStatuses) == nil {
		request.Spec.UnlockFirst = true
		request.Spec.Remove.Statuses = []registrar.Status{registrar.ClientUpdateProhibited, registrar.ClientTransferProhibited}
	}
	action, err := o.Change(ctx, request)
	switch {
	case err != nil:
		return Release{}, err
	case request.issueCode:
		return o.awaitCode(ctx, action)
	}
	return Release{Action: action, AuthInfo: request.AuthInfo.Reveal()}, nil
}

func (o *Operator) mayRelease(ctx context.Context, registry registrar.Registry, domain registrar.Ref) error {
	if err := o.catchUp(ctx, registry); err != nil {
		return err
	}
	holds, err := o.store.HoldsByName(ctx, registry, domain)
	if err == nil && len(holds) > 0 {
		return failf(ErrRefused, "%s is under a legal hold (%s), so it cannot be released", domain, holds[0])
	}
	return err
}

// awaitCode waits for a release to end, and takes the registry's code out of the database.
func (o *Operator) awaitCode(ctx context.Context, action Action) (_ Release, err error) {
	for giveUp := time.Now().Add(codePatience); action.State.Open(); {
		if time.Now().After(giveUp) {
			err := failf(ErrRefused, "no transfer code has come within %v: check that a worker is running. "+
				"The release goes on as action %d. When that has ended, release the domain again to get a code", codePatience, action.ID)
			return Release{}, suggestf(err, "eppflow pending show %d", action.ID)
		}
		if err := pause(ctx); err != nil {
			return Release{}, err
		}
		action, err = o.Action(ctx, action.ID)
		if err != nil {
			return Release{}, err
		}
	}
	sealed, err := o.store.TakeIssuedCode(ctx, action.ID)
	if errors.Is(err, store.ErrNotFound) {
		err = failf(ErrRefused, "the registry has unlocked the domain, but has given no transfer code: release it again")
	}
	// A legal hold may have begun during the wait.
	if err := cmp.Or(action.Failure(), err, o.mayRelease(ctx, action.Registry, action.Object)); err != nil {
		return Release{}, err
	}
	code, err := o.config.Keyring().Open(sealed)
	if err != nil {
		return Release{}, fmt.Errorf("decrypt the transfer code: %w", err)
	}
	return Release{Action: action, AuthInfo: string(code)}, nil
}
