package transfer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

var errWithdrawn = errors.New("it was withdrawn before the registry had taken the request")

// request sends our request, once.
func (r Runner) request(ctx context.Context, t store.Transfer) error {
	if t.State != registrar.TransferRequested {
		return nil
	}
	seen := sight{askedAt: time.Now(), report: &registrar.TransferReport{Status: registrar.TransferPending, Direction: registrar.Incoming}}
	command := r.command(t, eppclient.TransferRequest)
	command.Send = func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
		latest, err := r.Store.Transfer(ctx, t.ID)
		if err == nil && (latest.Decision != "" || latest.State != registrar.TransferRequested) {
			err = errWithdrawn
		}
		if err != nil {
			return nil, &eppclient.CommandError{Command: t.Title(), Err: err}
		}
		reply, err := r.send(ctx, session, t, eppclient.TransferRequest, clTRID)
		if err != nil {
			return nil, err
		}
		if report := interpret.Transfer(reply); report.Status.State() != "" {
			report.Direction = registrar.Incoming
			seen.report = &report
		}
		return reply.Response, nil
	}
	if _, err := r.Pool.Transform(ctx, command); err != nil {
		return r.requestFailed(ctx, t, command, err)
	}
	return r.record(ctx, t.ID, seen)
}

// requestFailed ends a transfer whose request was turned down for good, and otherwise returns cause.
func (r Runner) requestFailed(ctx context.Context, t store.Transfer, command sessions.Command, cause error) error {
	state, reason := registrar.TransferFailed, cause.Error()
	_, invalid := errors.AsType[*eppclient.FieldError](cause)
	switch code := eppclient.CodeOf(cause); {
	case errors.Is(cause, errWithdrawn):
		state, reason = registrar.TransferCancelled, errWithdrawn.Error()
	case invalid:
	case eppclient.OutcomeOf(cause) != eppclient.OutcomeRefused || code.EndsSession():
		return cause
	default:
		last, err := r.Store.LastAttempt(ctx, t.Registry, command.Key)
		if err != nil || sessions.WorthRepeating(code, last.Number) {
			return errors.Join(err, cause)
		}
		reason = last.Message
		if adopted, err := r.adopt(ctx, t, last); err != nil || adopted {
			return err
		}
	}
	return whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
		if t.State != registrar.TransferRequested {
			return nil // a message shows that the registry has taken it
		}
		return tracking.End(ctx, tx, t, state, reason)
	})
}

// adopt follows the request that got in a refused one's way, if that is our own:
// from an earlier attempt, or from the registry's portal.
func (r Runner) adopt(ctx context.Context, t store.Transfer, refused store.Attempt) (adopted bool, err error) {
	inTheWay := eppclient.Code(refused.Code) == eppclient.CodePendingTransfer
	sentBefore, err := r.Store.SentBefore(ctx, refused)
	if err != nil || !inTheWay && !sentBefore {
		return false, err
	}
	err = r.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session *eppclient.Session) (err error) {
		adopted, err = r.requestShows(ctx, session, t, func(seen sight) bool { return sentBefore && (inTheWay || seen.ours || seen.busy) })
		return err
	})
	if err != nil || !adopted {
		return false, err
	}
	pending := registrar.TransferReport{Status: registrar.TransferPending, Direction: registrar.Incoming}
	return true, r.record(ctx, t.ID, sight{askedAt: time.Now(), report: &pending})
}

// requestShows reports whether the registry has a request of ours that no earlier transfer accounts for.
// Where the registry will not say who asked, guess decides.
func (r Runner) requestShows(ctx context.Context, session *eppclient.Session, t store.Transfer, guess func(sight) bool) (bool, error) {
	if t.State != registrar.TransferRequested {
		return t.Status != "", nil
	}
	seen, err := r.look(ctx, session, t)
	if err != nil || seen.report == nil {
		return guess(seen), err
	}
	report := *seen.report
	if !r.account().Sponsors(report.RequestedBy) || report.Status == registrar.TransferPending {
		return r.account().Sponsors(report.RequestedBy), nil
	}
	earlier, err := r.Store.Transfers(ctx, store.TransferFilter{Registry: t.Registry, Object: t.Object, BeforeID: t.ID})
	accounted := slices.ContainsFunc(earlier, func(other store.Transfer) bool {
		return tracking.SameRequest(other.Transfer, report, registrar.Incoming)
	})
	return report.Status.Approved() || !accounted && tracking.MayBeSameRequest(t.Transfer, report, registrar.Incoming, report.RequestedAt), err
}

// welcome fetches an object that has arrived, and voids the authInfo that the
// losing registrar and the customer know.
func (r Runner) welcome(ctx context.Context, t store.Transfer) error {
	if !t.Settling {
		return nil
	}
	problem, err := r.fetch(ctx, t)
	if err == nil && problem == "" && t.Object.Type != registrar.Network {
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
		var seen ingest.Observation
		err := r.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session *eppclient.Session) (err error) {
			seen, err = objectinfo.Fetch(ctx, session, queue[0])
			return err
		})
		switch {
		case objectinfo.Hopeless(err) && queue[0].Type == registrar.Host:
			continue // a registry without host objects
		case objectinfo.Hopeless(err):
			return err.Error(), nil
		case err != nil:
			return "", err
		}
		seen.Cause.Action, seen.Cause.Who, seen.Cause.Reason = "transfer in", string(t.Actor), fmt.Sprintf("transfer %d", t.ID)
		if _, err := r.Ingester.Observe(ctx, r.account(), seen); err != nil {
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

func (r Runner) voidAuthInfo(ctx context.Context, t store.Transfer) (problem string, err error) {
	_, err = r.Pool.Transform(ctx, sessions.Command{
		Key: fmt.Sprintf("transfer/%d/auth-info", t.ID), Kind: "void authInfo", Object: t.Object, Actor: registrar.Automation, Priority: sessions.Urgent,
		Send: func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
			var replacement eppclient.Secret
			unset := session.Offers(eppclient.NamespaceSecureAuthInfo)
			if !unset {
				replacement = eppclient.GenerateAuthInfo()
			}
			if t.Object.Type == registrar.Contact {
				return session.UpdateContact(ctx, eppclient.ContactUpdate{ID: t.Object.Name, AuthInfo: replacement, UnsetAuthInfo: unset}, clTRID)
			}
			return session.UpdateDomain(ctx, eppclient.DomainUpdate{Name: t.Object.Name, AuthInfo: replacement, UnsetAuthInfo: unset}, clTRID)
		},
		// Voiding it twice costs nothing.
		Probe: func(context.Context, *eppclient.Session, store.Attempt) (sessions.Finding, error) {
			return sessions.NoEffect, nil
		},
	})
	if objectinfo.Hopeless(err) {
		return err.Error(), nil
	}
	return "", err
}
