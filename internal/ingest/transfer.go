package ingest

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// followTransfer updates a transfer's record and wakes its workflow. Some registries
// send no message for a transfer, so it also watches the object's state.
func followTransfer(ctx context.Context, tx *store.Tx, fact *Fact) error {
	event := fact.Event
	if event.Transfer != nil && fact.Direction != "" && !event.Object.IsZero() && event.Side != registrar.Before {
		if err := tracking.TakeMessage(ctx, tx, fact.transferNews()); err != nil {
			return err
		}
	}
	switch prior, now := fact.Prior, fact.Object; {
	case now.Type == registrar.Host:
		return nil
	case now.State == registrar.TransferredAway && prior.State != now.State:
		return followLoss(ctx, tx, fact)
	case now.State == registrar.Active && now.Statuses.Has(registrar.PendingTransfer) && event.Snapshot != nil && event.Snapshot.Complete() && !fact.Superseded && event.Transfer == nil:
		var err error
		fact.MissedTransfer, err = tracking.NoticeMissed(ctx, tx, fact.transferNews())
		return err
	case event.Transfer != nil && fact.Direction == "":
		return tracking.TakeUnplaced(ctx, tx, fact.transferNews())
	case prior.Statuses.Has(registrar.PendingTransfer) && !now.Statuses.Has(registrar.PendingTransfer):
		return tx.WakeTransferOf(ctx, fact.Account.Registry, event.Object)
	}
	return nil
}

// followLoss handles an object that another registrar now sponsors. A domain's hosts go with it.
func followLoss(ctx context.Context, tx *store.Tx, fact *Fact) error {
	object, err := tx.ObjectByID(ctx, fact.Object.Type, fact.Object.ID)
	if err != nil || object.State != registrar.TransferredAway {
		return err // later in the batch, it came back
	}
	if err := tracking.RecordLoss(ctx, tx, object); err != nil || object.Type != registrar.Domain {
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

// TakeAnswer records what a registry says of a locked, open transfer when it is
// asked. If the object has gone to another registrar, it records that too.
func TakeAnswer(ctx context.Context, tx *store.Tx, account registrar.Account, t *registrar.Transfer, report registrar.TransferReport, askedAt time.Time) error {
	current, err := tracking.TakeReply(ctx, tx, account, t, report)
	if err != nil || current.State != registrar.TransferCompleted || current.Direction == registrar.Incoming {
		return err
	}
	_, err = Observe(ctx, tx, account, Observation{
		Ref: t.Object, State: registrar.TransferredAway, Snapshot: &registrar.Snapshot{Sponsor: current.OtherRegistrar, TransferredAt: report.ActionAt},
		Cause: registrar.Cause{At: askedAt, Source: registrar.SourceCommand, Action: "transfer (" + string(report.Status) + ")", Who: string(current.DecidedBy)},
	})
	return err
}

func (f *Fact) transferNews() tracking.News {
	return tracking.News{Account: f.Account, Event: f.Event, Direction: f.Direction, Prior: f.Prior, Object: f.Object, Replayed: f.Replayed}
}
