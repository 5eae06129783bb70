package transfer

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// takeOver fetches an object that has arrived, and voids the authInfo that the
// losing registrar and the customer know.
func (r Runner) takeOver(ctx context.Context, t store.Transfer) error {
	if !t.Settling {
		return nil
	}
	problem, err := r.fetch(ctx, t)
	if err == nil && problem == "" && t.Object.Type != registrar.Network && !t.Pushed { // a push involves no authInfo
		problem, err = r.voidAuthInfo(ctx, t)
	}
	if err != nil {
		return err
	}
	return r.Store.InTx(ctx, func(tx *store.Tx) error {
		row, err := tx.LockTransfer(ctx, t.ID)
		if err != nil || !row.Settling {
			return err
		}
		row.Settling = false
		if problem != "" {
			if err := tx.Alert(ctx, unsettledAlert(row.Transfer, problem)); err != nil {
				return err
			}
		}
		return tx.SaveTransfer(ctx, row.Transfer)
	})
}

// fetch looks the object and its subordinate hosts up. A problem is a refusal that would come again.
func (r Runner) fetch(ctx context.Context, t store.Transfer) (problem string, err error) {
	object, err := r.object(ctx, t)
	if err != nil {
		return "", err
	}
	for queue := []registrar.Object{object}; len(queue) > 0; queue = queue[1:] {
		seen, err := objectinfo.Ask(ctx, r.Pool, sessions.Urgent, queue[0])
		switch {
		case objectinfo.Hopeless(err) && queue[0].Type == registrar.Host:
			continue // a registry without host objects
		case objectinfo.Hopeless(err):
			return err.Error(), nil
		case err != nil:
			return "", err
		}
		seen.Cause.Action, seen.Cause.Who, seen.Cause.Reason = "transfer in", string(t.Actor), fmt.Sprintf("transfer %d", t.ID)
		if _, err := r.Ingester.Observe(ctx, r.Account(), seen); err != nil {
			return "", err
		}
		if seen.Snapshot != nil {
			for _, host := range seen.Snapshot.SubordinateHosts {
				queue = append(queue, registrar.Object{Ref: registrar.Ref{Type: registrar.Host, Name: host}})
			}
		}
	}
	return "", nil
}

// voidAuthInfo returns the registry's refusal as the problem.
func (r Runner) voidAuthInfo(ctx context.Context, t store.Transfer) (problem string, err error) {
	job := map[registrar.ObjectType]profile.Job{registrar.Domain: profile.DomainAuthInfo, registrar.Contact: profile.ContactAuthInfo}[t.Object.Type]
	if setup, err := r.Setup(ctx); err != nil || setup.Lacks(job) != nil {
		return "", err // the registry has replaced the code, or has none
	}
	outcome, err := r.Send(ctx, command.Command{
		Transform: profile.Transform{Verb: profile.Update, Object: t.Object, Values: registrar.ActionSpec{AuthInfo: registrar.AuthInfoVoided}},
		Key:       fmt.Sprintf("transfer/%d/auth-info", t.ID), Kind: "void authInfo", Actor: registrar.Automation, Priority: sessions.Urgent,
		Permit: func(ctx context.Context) (string, error) {
			if latest, err := r.Store.Transfer(ctx, t.ID); err != nil || latest.Settling {
				return "", err
			}
			return "it has been done meanwhile", nil
		},
		// Info does not show an authInfo, and voiding it twice costs nothing.
		ReadBack: func(context.Context, sessions.Reader) (command.Finding, error) {
			return command.Finding{Evidence: command.Inconclusive}, nil
		},
	})
	if outcome.State == command.Refused {
		problem = outcome.Reason
	}
	return problem, err
}
