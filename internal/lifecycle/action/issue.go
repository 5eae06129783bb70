package action

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// deliverMain sends what an action is for. Where the registry issues the transfer
// code, that is the removal of the locks, if any, and then the request for the code.
func (r Runner) deliverMain(ctx context.Context, action store.Action, t profile.Transform) (command.Outcome, *reading, error) {
	if t.Values.AuthInfo != registrar.AuthInfoIssued {
		return r.deliver(ctx, action, journalKey(action.ID), t)
	}
	if len(t.Values.Remove.Statuses) > 0 {
		t.Values.AuthInfo = ""
		if outcome, seen, err := r.deliver(ctx, action, journalKey(action.ID), t); err != nil || outcome.State != command.Done {
			return outcome, seen, err
		}
	}
	outcome, err := r.fetchCode(ctx, action)
	if err != nil {
		return outcome, nil, err
	}
	return outcome, r.tryLook(ctx, action), nil
}

// fetchCode gets the registry's code, and stores it encrypted for the person who waits for it.
func (r Runner) fetchCode(ctx context.Context, action store.Action) (command.Outcome, error) {
	setup, err := r.Setup(ctx)
	if err != nil {
		return command.Outcome{}, err
	}
	issuer := setup.Profile.AuthInfo.Issuer
	if issuer == nil {
		return command.Outcome{State: command.Refused, Reason: "the account's profile has changed"}, nil
	}
	outcome, err := r.requestCode(ctx, action, issuer)
	if err != nil || !outcome.Accepted() {
		return outcome, err
	}
	var code eppclient.Secret
	if outcome.Reply != nil {
		code = issuer.Read(outcome.Reply.Response)
	}
	if code.IsZero() {
		err = r.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session sessions.Reader) error {
			domain, err := session.DomainInfo(ctx, eppclient.DomainQuery{Name: action.Object.Name})
			if err == nil {
				code = issuer.Read(domain.Response)
			}
			return err
		})
	}
	switch {
	case objectinfo.Hopeless(err):
		return command.Outcome{State: command.Refused, Reason: "the transfer code cannot be read: " + err.Error()}, nil
	case err != nil:
		return outcome, err
	case code.IsZero():
		return command.Outcome{State: command.Refused, Reason: "the registry shows no transfer code"}, nil
	}
	return command.Outcome{State: command.Done}, r.Store.KeepIssuedCode(ctx, action.ID, r.Keys.Seal([]byte(code.Reveal())))
}

// requestCode makes the registry issue a code, if that takes a command.
func (r Runner) requestCode(ctx context.Context, action store.Action, issuer *profile.Issuer) (command.Outcome, error) {
	t := profile.Transform{Verb: profile.Update, Object: action.Object, Values: registrar.ActionSpec{AuthInfo: registrar.AuthInfoIssued}}
	if issuer.Request == nil {
		objection, err := command.LegalObjection(ctx, r.Store, action.Registry, t)
		if objection != "" {
			return command.Outcome{State: command.Withheld, Reason: objection}, err
		}
		return command.Outcome{State: command.Done}, err
	}
	// The journal keeps no code. So after a crash it is asked for again, which costs nothing.
	for round := 0; ; round++ {
		key := fmt.Sprintf("%s/code/%d", journalKey(action.ID), round)
		last, err := r.Store.LastAttempt(ctx, action.Registry, key)
		if err != nil {
			return command.Outcome{}, err
		}
		if !last.Accepted() {
			outcome, _, err := r.deliver(ctx, action, key, t)
			return outcome, err
		}
	}
}
