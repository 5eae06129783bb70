// Package activities holds the steps of eppflow's workflows that touch the
// world: the database and the registries.
//
// Temporal may run a step more than once, so each is safe to repeat. Arguments,
// results and errors are kept in workflow history, so they hold no secrets.
package activities

import (
	"context"
	"errors"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/worker"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// activities has one method for each activity.
type activities struct {
	config   *config.Config
	store    *store.Store
	ingester *ingest.Ingester
	pools    *sessions.Set
}

// Register registers every activity under its name. It is for eppflow's own worker.
func Register(r worker.ActivityRegistry, cfg *config.Config, s *store.Store, pools *sessions.Set) {
	a := &activities{config: cfg, store: s, ingester: ingest.New(s, cfg.Keyring(), cfg.Classifier()), pools: pools}

	activityapi.ReviewCase.Register(r, a.reviewCase)
	activityapi.AcknowledgeCase.Register(r, a.acknowledgeCase)
	activityapi.RemindOfCase.Register(r, a.remindOfCase)
	activityapi.SettleLocks.Register(r, a.settleLocks)

	activityapi.ReviewTransfer.Register(r, a.reviewTransfer)
	activityapi.AdvanceTransfer.Register(r, a.advanceTransfer)
	activityapi.DecideTransfer.Register(r, a.decideTransfer)
	activityapi.TellOfTransfer.Register(r, a.tellOfTransfer)

	activityapi.ReadAction.Register(r, a.readAction)
	activityapi.AdvanceAction.Register(r, guarded(a, a.advanceAction))
	activityapi.EscalateAction.Register(r, a.escalateAction)
	activityapi.AbandonAction.Register(r, a.abandonAction)

	activityapi.ReadRenewal.Register(r, a.readRenewal)
	activityapi.AdvanceRenewal.Register(r, guarded(a, a.advanceRenewal))
	activityapi.EscalateRenewal.Register(r, a.escalateRenewal)
	activityapi.CancelRenewal.Register(r, a.cancelRenewal)
	activityapi.PublishExpiryNotices.Register(r, a.publishExpiryNotices)
	activityapi.OpenRenewalRun.Register(r, a.openRenewalRun)
	activityapi.WorkOnRenewalRun.Register(r, a.workOnRenewalRun)
	activityapi.FinishRenewalRun.Register(r, a.finishRenewalRun)

	activityapi.ReadWish.Register(r, a.readWish)
	activityapi.SyncWish.Register(r, guarded(a, a.syncWish))
	activityapi.OpenSyncRun.Register(r, a.openSyncRun)
	activityapi.WorkOnSyncRun.Register(r, guarded(a, a.workOnSyncRun))
	activityapi.FinishSyncRun.Register(r, a.finishSyncRun)
	activityapi.WatchWishes.Register(r, guarded(a, a.watchWishes))

	activityapi.OpenAudit.Register(r, a.openAudit)
	activityapi.WorkOnAudit.Register(r, a.workOnAudit)
	activityapi.AbandonAudit.Register(r, a.abandonAudit)
}

// final marks an error that trying again cannot mend. Its text is what the
// operator reads, in the UI and after --wait.
func final(err error) error {
	return temporal.NewNonRetryableApplicationError(err.Error(), "Refused", nil)
}

// finalIfMissing gives up on a row that is not there, such as one that was pruned.
func finalIfMissing(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return final(err)
	}
	return err
}

func (a *activities) guard(registry registrar.Registry) (*command.Guard, error) {
	pool, err := a.pools.Pool(registry)
	if err != nil {
		return nil, err
	}
	return command.NewGuard(a.store, a.ingester, pool), nil
}

// guarded gives an activity the guard of its subject's registry.
func guarded[Result any](a *activities, run func(context.Context, *command.Guard, registrar.Subject) (Result, error)) func(context.Context, registrar.Subject) (Result, error) {
	return func(ctx context.Context, subject registrar.Subject) (none Result, _ error) {
		guard, err := a.guard(subject.Registry)
		if err != nil {
			return none, err
		}
		return run(ctx, guard, subject)
	}
}

func heartbeat(ctx context.Context) func(registrar.Progress) {
	return func(progress registrar.Progress) { activity.RecordHeartbeat(ctx, progress) }
}
