// Package activities holds the steps of eppflow's workflows that touch the
// world: the database and the registries.
//
// Temporal may run a step more than once, so each is safe to repeat. Arguments,
// results and errors are kept in workflow history, so they hold no secrets.
package activities

import (
	"go.temporal.io/sdk/temporal"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ledger"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Activities has one method for each activity, registered under its own name.
type Activities struct {
	config *config.Config
	store  *store.Store
	ledger *ledger.Ledger
	pools  *sessions.Set
}

// New returns the activities of one worker process.
func New(cfg *config.Config, s *store.Store, pools *sessions.Set) *Activities {
	return &Activities{config: cfg, store: s, ledger: ledger.New(s, cfg.Keyring()), pools: pools}
}

// final marks an error that trying again cannot mend. Its text is what the
// operator reads, in the UI and after --wait.
func final(err error) error {
	return temporal.NewNonRetryableApplicationError(err.Error(), "Refused", nil)
}
