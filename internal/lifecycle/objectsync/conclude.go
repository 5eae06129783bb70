package objectsync

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// recorder keeps an outcome elsewhere too.
type recorder func(context.Context, *store.Tx, registrar.SyncOutcome) error

// conclude commits an outcome with its alerts, its notification and its wake-ups.
func (j *job) conclude(ctx context.Context, outcome registrar.SyncOutcome, record recorder) error {
	after := j.WishRecord
	after.Unguarded = false // if a lock must still be restored, its own workflow does that
	if j.State != registrar.SyncForgotten {
		after.State, after.Detail = outcome.State, outcome.Detail
	}
	after.Effort.Outcome = nil
	if outcome.State != registrar.SyncWaiting {
		after.Effort.Push, after.Effort.Outcome = registrar.SyncPush{}, &outcome
	}
	if outcome.State == registrar.SyncMet {
		after.Effort.WasMet, after.Effort.Refusal = true, ""
	}
	return j.Store.InTx(ctx, func(tx *store.Tx) error {
		if current, err := tx.SaveWishEffort(ctx, after); err != nil {
			return err
		} else if !current {
			return errRestated
		}
		doubted, err := tx.SaveWishState(ctx, after)
		if err != nil {
			return err
		}
		wakes, err := j.wakes(ctx, tx, outcome, doubted)
		if err != nil {
			return err
		}
		for _, wake := range wakes {
			if err := tx.Wake(ctx, wake); err != nil {
				return err
			}
		}
		if err := j.tell(ctx, tx, outcome); err != nil || record == nil {
			return err
		}
		return record(ctx, tx, outcome)
	})
}

func (j *job) wakes(ctx context.Context, tx *store.Tx, outcome registrar.SyncOutcome, doubted bool) (wakes []registrar.Wake, err error) {
	if doubted {
		wakes = append(wakes, registrar.SyncWatchWake(j.Registry))
	}
	waits := outcome.State == registrar.SyncWaiting
	if own := j.Wake(); j.caller != ownWorkflow && (waits || j.State == registrar.SyncWaiting) {
		own.IfRunning = !waits
		wakes = append(wakes, own)
	}
	if j.Wish.Type != registrar.Network || waits || j.State != registrar.SyncWaiting {
		return wakes, nil
	}
	// Parents and children may have been waiting for this one.
	others, err := tx.UnmetWishesAround(ctx, j.Registry, j.Wish.Range, j.ID)
	for _, other := range others {
		if other.State == registrar.SyncWaiting {
			wakes = append(wakes, other.Wake())
		}
	}
	return wakes, err
}

// tell lets people and webhooks know of an outcome that is new.
func (j *job) tell(ctx context.Context, tx *store.Tx, outcome registrar.SyncOutcome) error {
	if outcome.State == registrar.SyncWaiting && j.alarm != nil {
		return tx.Alert(ctx, *j.alarm)
	}
	news := outcome.State != j.State || outcome.Detail != j.Detail || len(outcome.Commands) > 0
	if !news || outcome.State != registrar.SyncMet && !outcome.State.Troubled() {
		return nil
	}
	if alert, ok := j.alertOf(outcome); ok && j.caller != bulkRun {
		if err := tx.Alert(ctx, alert); err != nil {
			return err
		}
	}
	return tx.Publish(ctx, registrar.Notification{
		Type: registrar.NotificationType(fmt.Sprintf("sync.%s", outcome.State)), Registry: j.Registry, Object: outcome.Object,
		Changes: outcome.Departures, Details: map[string]string{"detail": note(outcome), "roid": outcome.ROID, "stated_by": string(j.StatedBy)},
	})
}
