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

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ledger"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/steps"
	"github.com/eppflow/eppflow/internal/store"
)

// activities has one method for each activity.
type activities struct {
	config *config.Config
	store  *store.Store
	ledger *ledger.Ledger
	pools  *sessions.Set
}

// Register registers every activity under its name. It is for eppflow's own worker.
func Register(r worker.ActivityRegistry, cfg *config.Config, s *store.Store, pools *sessions.Set) {
	a := &activities{config: cfg, store: s, ledger: ledger.New(s, cfg.Keyring(), cfg.Classifier()), pools: pools}
	for name, method := range a.byName() {
		r.RegisterActivityWithOptions(method, activity.RegisterOptions{Name: name})
	}
}

func (a *activities) byName() map[string]any {
	return map[string]any{
		steps.ReviewCase:      a.reviewCase,
		steps.AcknowledgeCase: a.acknowledgeCase,
		steps.RemindOfCase:    a.remindOfCase,
		steps.SettleLocks:     a.settleLocks,

		steps.ReviewTransfer:  a.reviewTransfer,
		steps.AdvanceTransfer: a.advanceTransfer,
		steps.DecideTransfer:  a.decideTransfer,
		steps.TellOfTransfer:  a.tellOfTransfer,

		steps.ReadAction:     a.readAction,
		steps.AdvanceAction:  a.advanceAction,
		steps.EscalateAction: a.escalateAction,
		steps.AbandonAction:  a.abandonAction,

		steps.ReadRenewal:          a.readRenewal,
		steps.AdvanceRenewal:       a.advanceRenewal,
		steps.EscalateRenewal:      a.escalateRenewal,
		steps.CancelRenewal:        a.cancelRenewal,
		steps.PublishExpiryNotices: a.publishExpiryNotices,
		steps.OpenRenewalRun:       a.openRenewalRun,
		steps.WorkOnRenewalRun:     a.workOnRenewalRun,
		steps.FinishRenewalRun:     a.finishRenewalRun,

		steps.ReadWish:      a.readWish,
		steps.SyncWish:      a.syncWish,
		steps.OpenSyncRun:   a.openSyncRun,
		steps.WorkOnSyncRun: a.workOnSyncRun,
		steps.FinishSyncRun: a.finishSyncRun,
		steps.WatchWishes:   a.watchWishes,

		steps.OpenAudit:    a.openAudit,
		steps.WorkOnAudit:  a.workOnAudit,
		steps.AbandonAudit: a.abandonAudit,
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
