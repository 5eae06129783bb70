package ingest

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// followTransfer keeps a transfer's record and wakes its workflow. An object's
// own state can show a transfer too, for registries that send no message.
func followTransfer(ctx context.Context, tx *store.Tx, fact *Fact) error {
	event := fact.Event
	if event.Transfer != nil && fact.Direction != "" && !event.Object.IsZero() && event.Side != registrar.Before {
		if err := takeQueuedReport(ctx, tx, fact); err != nil {
			return err
		}
	}
	switch prior, now := fact.Prior, fact.Object; {
	case now.Type == registrar.Host:
		return nil
	case now.State == registrar.TransferredAway && prior.State != now.State:
		return followLoss(ctx, tx, fact)
	case now.State == registrar.Active && now.Statuses.Has(registrar.PendingTransfer) && event.Snapshot != nil && event.Snapshot.Complete() && !fact.Superseded && event.Transfer == nil:
		return noticeMissedTransfer(ctx, tx, fact)
	case event.Transfer != nil && fact.Direction == "":
		return followUnplacedReport(ctx, tx, fact)
	case prior.Statuses.Has(registrar.PendingTransfer) && !now.Statuses.Has(registrar.PendingTransfer):
		return tx.WakeTransferOf(ctx, fact.Account.Registry, event.Object)
	}
	return nil
}

// takeQueuedReport files a poll message, which may be late, repeated or about an
// earlier request. What it leaves open, the workflow asks the registry.
func takeQueuedReport(ctx context.Context, tx *store.Tx, fact *Fact) error {
	report, direction, registry := *fact.Event.Transfer, fact.Direction, fact.Account.Registry
	known, err := tx.LockTransfersOf(ctx, registry, fact.Event.Object)
	if err != nil {
		return err
	}
	open, state := openAmong(known), report.Status.State()
	switch {
	case state == "" || fact.Replayed && !state.Open() || accountedFor(known, fact):
		if state.Open() && fact.Ours() {
			// Two requests can have one date, and an info shows whether one is pending.
			if err := tx.RequestRefresh(ctx, fact.Object); err != nil {
				return err
			}
		}
		return tx.WakeTransferOf(ctx, registry, fact.Event.Object)
	case len(known) > 0 && known[0].Misjudged(report, direction, fact.Event.At):
		return takeReport(ctx, tx, fact.Account, &known[0].Transfer, report)
	case open == nil:
	case open.Is(report, direction) || open.MayBe(report, direction, fact.Event.At):
		deadline := open.Deadline
		if err := takeReport(ctx, tx, fact.Account, open, report); err != nil || open.Deadline.Equal(deadline) {
			return err
		}
		return tx.Wake(ctx, open.Wake())
	case !open.Precedes(report):
		return tx.Wake(ctx, open.Wake())
	default:
		if err := supersede(ctx, tx, open, report, direction); err != nil {
			return err
		}
	}
	if state.Open() && direction == registrar.Outgoing && fact.Object.State != registrar.Active && fact.Event.At.Before(fact.Object.StateAsOf) {
		return nil // the object has left since
	}
	_, err = beginTransfer(ctx, tx, fact.Account, fact.Event.Object, direction, report)
	return err
}

// accountedFor reports whether a message is, or may well be, old news of one of the known transfers.
func accountedFor(known []store.Transfer, fact *Fact) bool {
	report, direction, open := *fact.Event.Transfer, fact.Direction, openAmong(known)
	completes := report.Status.Approved()
	// A likeness counts for less than the open request's own date, or than an object that has moved.
	isNews := open != nil && (completes || open.Is(report, direction)) || completes && fact.Prior.State != fact.Object.State
	return slices.ContainsFunc(known, func(t store.Transfer) bool {
		outdated := !report.RequestedAt.IsZero() && t.RequestedAt.Truncate(time.Second).After(report.RequestedAt)
		// Only a completion can correct how a transfer was taken to have ended.
		ended := !t.State.Open() && t.Is(report, direction) && (!completes || t.State == registrar.TransferCompleted)
		return outdated || ended || !isNews && t.MayRepeat(report, direction, fact.Event.At)
	})
}

// supersede ends a transfer whose own end was missed, now that there is another request.
func supersede(ctx context.Context, tx *store.Tx, t *registrar.Transfer, next registrar.TransferReport, direction registrar.Direction) error {
	if direction != t.Direction && t.Precedes(next) {
		return EndTransfer(ctx, tx, t, registrar.TransferCompleted, "a newer request goes the other way")
	}
	return EndTransfer(ctx, tx, t, registrar.TransferCancelled, "a newer request has taken its place")
}

// followUnplacedReport deals with a message that names us as neither party.
func followUnplacedReport(ctx context.Context, tx *store.Tx, fact *Fact) error {
	registry, object, report := fact.Account.Registry, fact.Event.Object, fact.Event.Transfer
	known, err := tx.LockTransfersOf(ctx, registry, object)
	if err != nil {
		return err
	}
	if open := openAmong(known); open != nil {
		return tx.Wake(ctx, open.Wake())
	}
	if report.Status != registrar.TransferPending || fact.Replayed || fact.Object.State == registrar.Active && object.Type != registrar.Network {
		return nil // if it is ours, its refresh shows a request that is pending
	}
	return tx.Alert(ctx, unplacedAlert(fact))
}

func openAmong(transfers []store.Transfer) *registrar.Transfer {
	for i := range transfers {
		if transfers[i].State.Open() {
			return &transfers[i].Transfer
		}
	}
	return nil
}

func beginTransfer(ctx context.Context, tx *store.Tx, account registrar.Account, object registrar.Ref, direction registrar.Direction, report registrar.TransferReport) (registrar.Transfer, error) {
	row, err := tx.InsertTransfer(ctx, store.Transfer{Transfer: registrar.Transfer{Registry: account.Registry, Object: object, Direction: direction}})
	if err != nil {
		return row.Transfer, err
	}
	err = takeReport(ctx, tx, account, &row.Transfer, report)
	return row.Transfer, err
}

// TakeAnswer files what a registry says of a locked, open transfer when it is
// asked. That may turn out to be about a newer request, which then takes its place.
func TakeAnswer(ctx context.Context, tx *store.Tx, account registrar.Account, t *registrar.Transfer, report registrar.TransferReport, askedAt time.Time) (err error) {
	placed := account.Direction(report, t.Direction == registrar.Outgoing)
	direction, current := cmp.Or(placed, t.Direction), *t
	// Whoever has the authInfo is shown the requests of others too.
	stranger := placed == "" && report.RequestedBy != ""
	switch {
	case t.Is(report, direction) || t.Resembles(report, direction) && !stranger:
		err = takeReport(ctx, tx, account, t, report)
		current = *t
	case stranger && t.Precedes(report):
		return EndTransfer(ctx, tx, t, registrar.TransferCancelled, "another registrar has asked for it since")
	case stranger || report.RequestedAt.Before(t.RequestedAt):
		return nil // the registry answers from a copy that lags
	default:
		if err := supersede(ctx, tx, t, report, direction); err != nil {
			return err
		}
		current, err = beginTransfer(ctx, tx, account, t.Object, direction, report)
	}
	if err != nil || current.State != registrar.TransferCompleted || direction == registrar.Incoming {
		return err
	}
	_, err = Observe(ctx, tx, account, Observation{
		Ref: t.Object, State: registrar.TransferredAway, Snapshot: &registrar.Snapshot{Sponsor: current.OtherRegistrar, TransferredAt: report.ActionAt},
		Cause: registrar.Cause{At: askedAt, Source: registrar.SourceCommand, Action: "transfer (" + string(report.Status) + ")", Who: string(current.DecidedBy)},
	})
	return err
}

// takeReport moves a locked transfer on by a report that is about it.
func takeReport(ctx context.Context, tx *store.Tx, account registrar.Account, t *registrar.Transfer, report registrar.TransferReport) error {
	was := *t
	t.Status = report.Status
	t.OtherRegistrar = cmp.Or(t.OtherRegistrar, report.Party(account, t.Direction))
	t.RequestedAt = cmp.Or(t.RequestedAt, registrar.Instant(report.RequestedAt))
	if state := report.Status.State(); state != "" && !state.Open() {
		return EndTransfer(ctx, tx, t, state, "")
	}
	t.State = registrar.TransferWaiting
	if report.ActionAt.After(report.RequestedAt) { // the request's own date is no deadline
		t.Deadline = registrar.Instant(report.ActionAt)
	}
	if *t == was {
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

// noticeMissedTransfer opens a transfer for an object that shows as pending without one.
func noticeMissedTransfer(ctx context.Context, tx *store.Tx, fact *Fact) error {
	if fact.Object.Sponsor != "" && !fact.Account.Sponsors(fact.Object.Sponsor) || fact.Event.Side == registrar.Before {
		return nil
	}
	known, err := tx.LockTransfersOf(ctx, fact.Account.Registry, fact.Object.Ref)
	if err != nil || slices.ContainsFunc(known, func(t store.Transfer) bool { return t.State.Open() || t.EndedAt.After(fact.Event.At) }) {
		return err
	}
	fact.MissedTransfer = true
	_, err = beginTransfer(ctx, tx, fact.Account, fact.Object.Ref, registrar.Outgoing, registrar.TransferReport{Status: registrar.TransferPending})
	return err
}

// followLoss does what follows from an object having left us, however that was learned.
func followLoss(ctx context.Context, tx *store.Tx, fact *Fact) error {
	object, err := tx.ObjectByID(ctx, fact.Object.Type, fact.Object.ID)
	if err != nil || object.State != registrar.TransferredAway {
		return err // later in the batch, it came back
	}
	known, err := tx.LockTransfersOf(ctx, object.Registry, object.Ref)
	if err != nil {
		return err
	}
	if open := openAmong(known); open != nil && open.Direction == registrar.Outgoing {
		open.OtherRegistrar = cmp.Or(open.OtherRegistrar, object.Sponsor)
		if err := EndTransfer(ctx, tx, open, registrar.TransferCompleted, "the registry shows another sponsor"); err != nil {
			return err
		}
	}
	if err := alertOfLostHold(ctx, tx, object); err != nil || object.Type != registrar.Domain {
		return err
	}
	hosts, err := tx.SubordinateHosts(ctx, object.Registry, object.Name)
	if err != nil || len(hosts) == 0 {
		return err
	}
	cause := fact.Cause
	cause.At, cause.Source, cause.Reason = time.Now(), registrar.SourceCommand, "it went with "+object.Name
	gone := make([]Observation, len(hosts))
	for i, host := range hosts {
		gone[i] = Observation{Ref: host.Ref, State: registrar.TransferredAway, Snapshot: &registrar.Snapshot{Sponsor: object.Sponsor}, Cause: cause}
	}
	_, err = Observe(ctx, tx, fact.Account, gone...)
	return err
}
