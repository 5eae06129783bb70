package transfer

import (
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// showsWithin is how long a registry may take to show a new request in its answers.
const showsWithin = 5 * time.Minute

// reading is what a registry shows of a transfer.
type reading struct {
	askedAt time.Time
	// report is nil if the registry would not answer the query. The rest is then
	// what the refusal and an info show.
	report *registrar.TransferReport
	object *ingest.Observation
	// ours and foreign say who sponsors the object. Both are false if that cannot be told.
	ours, foreign bool
	// idle means that no transfer is pending, and busy that one is.
	idle, busy bool
}

func (r Runner) look(ctx context.Context, session sessions.Reader, t store.Transfer) (reading, error) {
	seen := reading{askedAt: time.Now()}
	if t.Pushed {
		return r.lookAtPush(ctx, session, t, seen)
	}
	var request profile.Transform
	if err := command.OpenSecrets(r.Keys, t.SealedAuthInfo, &request); err != nil {
		return seen, err
	}
	answer, err := session.QueryTransfer(ctx, t.Object, request.AuthInfo)
	if errors.Is(err, eppclient.CodeInvalidAuthInfo) && !request.AuthInfo.IsZero() {
		// A registry unsets the authInfo when a transfer completes (RFC 9154, section 5.4).
		answer, err = session.QueryTransfer(ctx, t.Object, eppclient.Secret{})
	}
	if err == nil {
		report := interpret.Transfer(answer)
		// Where a rejection only delays a transfer, it takes an info to show that it has ended.
		delayed := report.Status == registrar.TransferClientRejected && session.Setup().Lacks(profile.FinalRejections) != nil
		if report.Status.State() != "" && !delayed {
			seen.report = &report
			return seen, nil
		}
	} else if !objectinfo.Hopeless(err) && !errors.Is(err, eppclient.CodeCommandFailed) { // 2400 may be all that a query ever gets
		return seen, err
	}
	seen.idle = errors.Is(err, eppclient.CodeNotPendingTransfer) || errors.Is(err, eppclient.CodeObjectDoesNotExist)

	return r.lookAtObject(ctx, session, t, seen)
}

// lookAtObject adds what an info shows.
func (r Runner) lookAtObject(ctx context.Context, session sessions.Reader, t store.Transfer, seen reading) (reading, error) {
	object, err := r.object(ctx, t)
	if err != nil {
		return seen, err
	}
	observed, err := objectinfo.Fetch(ctx, session, object)
	switch {
	case errors.Is(err, eppclient.CodeAuthorizationError):
		// It may also mean that we may not see our own object. So it shows that an object has left only if it was let go.
		letGo := t.Decision == registrar.Approve || t.Pushed || time.Now().After(t.DueAt(r.Pool.Config().Transfers.ResponseTime))
		seen.foreign = t.Direction == registrar.Incoming || letGo
	case objectinfo.Hopeless(err):
	case err != nil:
		return seen, err
	case observed.Snapshot == nil:
		seen.object, seen.idle = &observed, true
	default:
		snapshot := observed.Snapshot
		seen.object, seen.ours = &observed, r.Account().Sponsors(snapshot.Sponsor)
		seen.foreign = !seen.ours && snapshot.Sponsor != ""
		seen.busy = snapshot.Statuses.Has(registrar.PendingTransfer)
		seen.idle = !seen.busy && (seen.idle || len(snapshot.Statuses) > 0)
	}
	return seen, nil
}

// object returns as much of a transfer's object as a lookup needs.
func (r Runner) object(ctx context.Context, t store.Transfer) (registrar.Object, error) {
	object := registrar.Object{Registry: t.Registry, Ref: t.Object}
	object.FirstAddress, object.LastAddress = t.Range.First, t.Range.Last
	if t.Object.Type != registrar.Network || !t.Range.IsZero() {
		return object, nil
	}
	known, err := r.Store.Object(ctx, t.Registry, t.Object)
	if errors.Is(err, store.ErrNotFound) {
		return object, nil
	}
	return known, err
}

func (r Runner) ask(ctx context.Context, t store.Transfer) (seen reading, err error) {
	err = r.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session sessions.Reader) (err error) {
		seen, err = r.look(ctx, session, t)
		return err
	})
	return seen, err
}

// checkFirst asks how a pending transfer stands before its decision, if any, is sent.
// It closes the transfer only on clear evidence, because an unanswered transfer is approved.
func (r Runner) checkFirst(ctx context.Context, t store.Transfer) error {
	if t.State != registrar.TransferWaiting {
		return nil
	}
	seen, err := r.ask(ctx, t)
	if t.Decision == registrar.Reject && seen.report == nil {
		return ctx.Err() // a needless rejection costs nothing, and its own answer tells more
	} else if err != nil {
		return err
	}
	fresh := time.Since(t.RequestedAt) < showsWithin || t.Actor != "" && time.Since(t.CreatedAt) < showsWithin
	seen.idle = seen.idle && (!fresh || t.ShownPending)
	return r.record(ctx, t.ID, seen)
}

// check asks how a transfer stands after its decision was sent, and records the answer.
func (r Runner) check(ctx context.Context, t store.Transfer) error {
	seen, err := r.ask(ctx, t)
	if err != nil {
		return err
	}
	return r.record(ctx, t.ID, seen)
}

func (r Runner) record(ctx context.Context, id registrar.TransferID, seen reading) error {
	return whileOpen(ctx, r.Store, id, func(tx *store.Tx, t *registrar.Transfer) error {
		if seen.report != nil {
			return ingest.TakeAnswer(ctx, tx, r.Account(), t, *seen.report, seen.askedAt)
		}
		state, reason := seen.conclusion(*t)
		if state == "" && t.Pushed && seen.busy && !t.ShownPending {
			t.ShownPending = true
			return tx.SaveTransfer(ctx, *t)
		} else if state == "" {
			return nil
		}
		if err := tracking.End(ctx, tx, t, state, reason); err != nil || t.Direction == registrar.Incoming {
			return err
		}
		if seen.object == nil && seen.foreign {
			cause := registrar.Cause{At: seen.askedAt, Source: registrar.SourceInfo, Action: "transfer", Reason: reason}
			seen.object = &ingest.Observation{Ref: t.Object, State: registrar.TransferredAway, Cause: cause}
		}
		if seen.object == nil {
			return nil
		}
		_, err := ingest.Observe(ctx, tx, r.Account(), *seen.object)
		return err
	})
}

// conclusion says how a transfer has ended, as far as its object alone shows.
func (s reading) conclusion(t registrar.Transfer) (registrar.TransferState, string) {
	switch {
	case t.Direction == registrar.Incoming && s.ours:
		return registrar.TransferCompleted, "the registry shows us as the sponsor"
	case t.Direction == registrar.Outgoing && s.foreign:
		return registrar.TransferCompleted, "the registry shows another sponsor"
	case !s.idle:
		return "", ""
	case t.Decision == registrar.Reject:
		return registrar.TransferRejected, "the registry shows no pending transfer"
	case t.Pushed:
		return registrar.TransferCancelled, "it was not accepted: the offer was rejected, or has lapsed"
	}
	return registrar.TransferCancelled, "the registry shows no pending transfer, and does not say how it ended"
}

// readBack finds out whether one of a transfer's commands has taken effect.
func (r Runner) readBack(ctx context.Context, session sessions.Reader, id registrar.TransferID, verb profile.Verb) (command.Finding, error) {
	t, err := r.Store.Transfer(ctx, id)
	switch {
	case err != nil:
		return command.Finding{}, err
	case verb == profile.TransferRequest:
		return r.findRequest(ctx, session, t)
	case !t.State.Open():
		return command.Shown(t.State == statusAfter(verb).State()), nil
	}
	seen, err := r.look(ctx, session, t)
	switch {
	case seen.report != nil:
		return command.Shown(seen.report.Status == statusAfter(verb)), err
	case seen.foreign:
		return command.Shown(seen.idle || verb == profile.TransferApprove), err
	case seen.idle, seen.busy:
		return command.Shown(seen.idle), err
	}
	return command.Finding{Evidence: command.Inconclusive}, err
}

// statusAfter returns the status in which a command leaves a transfer.
func statusAfter(verb profile.Verb) registrar.TransferStatus {
	return map[profile.Verb]registrar.TransferStatus{
		profile.TransferRequest: registrar.TransferPending,
		profile.TransferApprove: registrar.TransferClientApproved,
		profile.TransferReject:  registrar.TransferClientRejected,
		profile.TransferCancel:  registrar.TransferClientCancelled,
	}[verb]
}
