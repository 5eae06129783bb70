// Package activities holds the steps of eppflow's workflows that touch the
// world: the database and the registries.
//
// Temporal may run a step more than once, so each is safe to repeat. Arguments,
// results and errors are kept in workflow history, so they hold no secrets.
package activities

import (
	"errors"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/worker"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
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
	for name, method := range a.byName() {
		r.RegisterActivityWithOptions(method, activity.RegisterOptions{Name: name})
	}
}

func (a *activities) byName() map[string]any {
	return map[string]any{
		activityapi.ReviewCase:      a.reviewCase,
		activityapi.AcknowledgeCase: a.acknowledgeCase,
		activityapi.RemindOfCase:    a.remindOfCase,
		activityapi.SettleLocks:     a.settleLocks,

		activityapi.ReviewTransfer:  a.reviewTransfer,
		activityapi.AdvanceTransfer: a.advanceTransfer,
		activityapi.DecideTransfer:  a.decideTransfer,
		activityapi.TellOfTransfer:  a.tellOfTransfer,

		activityapi.ReadAction:     a.readAction,
		activityapi.AdvanceAction:  a.advanceAction,
		activityapi.EscalateAction: a.escalateAction,
		activityapi.AbandonAction:  a.abandonAction,

		activityapi.ReadRenewal:          a.readRenewal,
		activityapi.AdvanceRenewal:       a.advanceRenewal,
		activityapi.EscalateRenewal:      a.escalateRenewal,
		activityapi.CancelRenewal:        a.cancelRenewal,
		activityapi.PublishExpiryNotices: a.publishExpiryNotices,
		activityapi.OpenRenewalRun:       a.openRenewalRun,
		activityapi.WorkOnRenewalRun:     a.workOnRenewalRun,
		activityapi.FinishRenewalRun:     a.finishRenewalRun,

		activityapi.ReadWish:      a.readWish,
		activityapi.SyncWish:      a.syncWish,
		activityapi.OpenSyncRun:   a.openSyncRun,
		activityapi.WorkOnSyncRun: a.workOnSyncRun,
		activityapi.FinishSyncRun: a.finishSyncRun,
		activityapi.WatchWishes:   a.watchWishes,

		activityapi.OpenAudit:    a.openAudit,
		activityapi.WorkOnAudit:  a.workOnAudit,
		activityapi.AbandonAudit: a.abandonAudit,
	}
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
