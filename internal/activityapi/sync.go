package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of a sync.
const (
	ReadWish      = "ReadWish"
	SyncWish      = "SyncWish"
	OpenSyncRun   = "OpenSyncRun"
	WorkOnSyncRun = "WorkOnSyncRun"
	FinishSyncRun = "FinishSyncRun"
	WatchWishes   = "WatchWishes"
)

// SyncLook is how a wish stands, and how soon to look again if it waits.
type SyncLook struct {
	Outcome          registrar.SyncOutcome `json:"outcome"`
	FirstCheck       time.Duration         `json:"first_check"`
	MaxCheckInterval time.Duration         `json:"max_check_interval"`
}

// SyncWork is what a run has left to do.
type SyncWork struct {
	Run        registrar.SyncRunID  `json:"run"`
	Registries []registrar.Registry `json:"registries"`
	Progress   registrar.Progress   `json:"progress"`
}
