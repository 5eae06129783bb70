// Package tracking keeps the record of each transfer true to what the registry
// reports, in the caller's transaction. It sends no commands.
//
// It is apart from package transfer because ingest calls it for poll messages,
// and package transfer calls ingest.
package tracking

import (
	"cmp"
	"context"
	"reflect"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// News is an event that may concern a transfer, after it was applied to its object.
type News struct {
	Account registrar.Account
	Event   registrar.Event
	// Direction is empty if it is not known.
	Direction registrar.Direction
	// Prior and Object are the object before and after the event. Both are zero
	// if the database does not have it.
	Prior, Object registrar.Object
	// Replayed marks a stored message that is read again. It may be out of date.
	Replayed bool
}

// TakeMessage files a poll message, which may be late, repeated or about an
// earlier request. What it leaves open, the workflow asks the registry.
func TakeMessage(ctx context.Context, tx *store.Tx, news News) error {
	report, direction, registry := *news.Event.Transfer, news.Direction, news.Account.Registry
	known, err := tx.LockTransfersOf(ctx, registry, news.Event.Object)
	if err != nil {
		return err
	}
	open, state := openAmong(known), report.Status.State()
	switch {
	case state == "" || news.Replayed && !state.Open() || accountedFor(known, news):
		if state.Open() && news.Object.ID != 0 {
			// Two requests can have one date, and an info shows whether one is pending.
			if err := tx.RequestRefresh(ctx, news.Object); err != nil {
				return err
			}
		}
		return tx.WakeTransferOf(ctx, registry, news.Event.Object)
	case len(known) > 0 && misjudged(known[0].Transfer, report, direction, news.Event.At):
		return takeReport(ctx, tx, news.Account, &known[0].Transfer, report)
	case open == nil:
	case SameRequest(*open, report, direction) || MayBeSameRequest(*open, report, direction, news.Event.At):
		deadline := open.Deadline
		if err := takeReport(ctx, tx, news.Account, open, report); err != nil || open.Deadline.Equal(deadline) {
			return err
		}
		return tx.Wake(ctx, open.Wake())
	case !precedes(*open, report):
		return tx.Wake(ctx, open.Wake())
	default:
		if err := supersede(ctx, tx, open, report, direction); err != nil {
			return err
		}
	}
	if state.Open() && direction == registrar.Outgoing && news.Object.State != registrar.Active && news.Event.At.Before(news.Object.StateAsOf) {
		return nil // the object has left since
	}
	_, err = begin(ctx, tx, news.Account, news.Event.Object, direction, report)
	return err
}

// accountedFor reports whether a message is, or may well be, old news of one of the known transfers.
func accountedFor(known []store.Transfer, news News) bool {
	report, direction, open := *news.Event.Transfer, news.Direction, openAmong(known)
	completes := report.Status.Approved()
	// A likeness counts for less than the open request's own date, or than an object that has moved.
	isNews := open != nil && (completes || SameRequest(*open, report, direction)) || completes && news.Prior.State != news.Object.State
	return slices.ContainsFunc(known, func(t store.Transfer) bool {
		outdated := !report.RequestedAt.IsZero() && t.RequestedAt.Truncate(time.Second).After(report.RequestedAt)
		// Only a completion can correct how a transfer was taken to have ended.
		ended := !t.State.Open() && SameRequest(t.Transfer, report, direction) && (!completes || t.State == registrar.TransferCompleted)
		return outdated || ended || !isNews && mayRepeat(t.Transfer, report, direction, news.Event.At)
	})
}

// supersede ends a transfer whose own end was missed, now that there is another request.
func supersede(ctx context.Context, tx *store.Tx, t *registrar.Transfer, next registrar.TransferReport, direction registrar.Direction) error {
	if direction != t.Direction && precedes(*t, next) {
		return End(ctx, tx, t, registrar.TransferCompleted, "a newer request goes the other way")
	}
	return End(ctx, tx, t, registrar.TransferCancelled, "a newer request has taken its place")
}

// TakeUnplaced deals with a message that names us as neither party.
func TakeUnplaced(ctx context.Context, tx *store.Tx, news News) error {
	registry, object, report := news.Account.Registry, news.Event.Object, news.Event.Transfer
	known, err := tx.LockTransfersOf(ctx, registry, object)
	if err != nil {
		return err
	}
	if open := openAmong(known); open != nil {
		return tx.Wake(ctx, open.Wake())
	}
	if report.Status != registrar.TransferPending || news.Replayed || news.Object.State == registrar.Active && object.Type != registrar.Network {
		return nil // if it is ours, its refresh shows a request that is pending
	}
	return tx.Alert(ctx, unplacedAlert(news))
}

func openAmong(transfers []store.Transfer) *registrar.Transfer {
	for i := range transfers {
		if transfers[i].State.Open() {
			return &transfers[i].Transfer
		}
	}
	return nil
}

func begin(ctx context.Context, tx *store.Tx, account registrar.Account, object registrar.Ref, direction registrar.Direction, report registrar.TransferReport) (registrar.Transfer, error) {
	row, err := tx.InsertTransfer(ctx, store.Transfer{Transfer: registrar.Transfer{Registry: account.Registry, Object: object, Direction: direction}})
	if err != nil {
		return row.Transfer, err
	}
	err = takeReport(ctx, tx, account, &row.Transfer, report)
	return row.Transfer, err
}

// TakeReply records what a registry says of a locked, open transfer when it is
// asked. That may turn out to be about a newer request, which then takes its place.
// It returns the transfer that the reply was about, or a zero one if it is not ours.
func TakeReply(ctx context.Context, tx *store.Tx, account registrar.Account, t *registrar.Transfer, report registrar.TransferReport) (registrar.Transfer, error) {
	placed := Direction(account, report, t.Direction == registrar.Outgoing)
	direction := cmp.Or(placed, t.Direction)
	// Whoever has the authInfo is shown the requests of others too.
	stranger := placed == "" && report.RequestedBy != ""
	switch {
	case SameRequest(*t, report, direction) || resembles(*t, report, direction) && !stranger:
		err := takeReport(ctx, tx, account, t, report)
		return *t, err
	case stranger && precedes(*t, report):
		return registrar.Transfer{}, End(ctx, tx, t, registrar.TransferCancelled, "another registrar has asked for it since")
	case stranger || report.RequestedAt.Before(t.RequestedAt):
		return registrar.Transfer{}, nil // the registry answers from a copy that lags
	}
	if err := supersede(ctx, tx, t, report, direction); err != nil {
		return registrar.Transfer{}, err
	}
	return begin(ctx, tx, account, t.Object, direction, report)
}

// takeReport moves a locked transfer on by a report that is about it.
func takeReport(ctx context.Context, tx *store.Tx, account registrar.Account, t *registrar.Transfer, report registrar.TransferReport) error {
	was := *t
	t.Status = report.Status
	if report.OfferID != "" {
		t.Pushed, t.OfferID = true, report.OfferID
	}
	t.OtherRegistrar = cmp.Or(t.OtherRegistrar, otherParty(report, account, t.Direction))
	t.RequestedAt = cmp.Or(t.RequestedAt, registrar.Instant(report.RequestedAt))
	if state := report.Status.State(); state != "" && !state.Open() {
		return End(ctx, tx, t, state, "")
	}
	t.State = registrar.TransferWaiting
	if report.ActionAt.After(report.RequestedAt) { // the request's own date is no deadline
		t.Deadline = registrar.Instant(report.ActionAt)
	}
	if reflect.DeepEqual(*t, was) {
		return nil
	}
	// A wake-up leads to a query, so one for each answer that differs might never end.
	if err := tx.SaveTransfer(ctx, *t); err != nil || t.State == was.State {
		return err
	}
	if err := refreshStatuses(ctx, tx, *t); err != nil {
		return err
	}
	if err := tx.Publish(ctx, transferNotification(*t)); err != nil {
		return err
	}
	return tx.Wake(ctx, t.Wake())
}

// NoticeMissed opens a transfer for an object that shows as pending without one,
// and reports whether it did.
func NoticeMissed(ctx context.Context, tx *store.Tx, news News) (bool, error) {
	if news.Object.Sponsor != "" && !news.Account.Sponsors(news.Object.Sponsor) || news.Event.Side == registrar.Before {
		return false, nil
	}
	known, err := tx.LockTransfersOf(ctx, news.Account.Registry, news.Object.Ref)
	if err != nil || slices.ContainsFunc(known, func(t store.Transfer) bool { return t.State.Open() || t.EndedAt.After(news.Event.At) }) {
		return false, err
	}
	_, err = begin(ctx, tx, news.Account, news.Object.Ref, registrar.Outgoing, registrar.TransferReport{Status: registrar.TransferPending})
	return true, err
}

// RecordLoss ends the outgoing transfer of an object that has left us, and alerts
// the legal team if a case holds the object.
func RecordLoss(ctx context.Context, tx *store.Tx, object registrar.Object) error {
	known, err := tx.LockTransfersOf(ctx, object.Registry, object.Ref)
	if err != nil {
		return err
	}
	if open := openAmong(known); open != nil && open.Direction == registrar.Outgoing {
		open.OtherRegistrar = cmp.Or(open.OtherRegistrar, object.Sponsor)
		if err := End(ctx, tx, open, registrar.TransferCompleted, "the registry shows another sponsor"); err != nil {
			return err
		}
	}
	return alertOfLostHold(ctx, tx, object)
}
