package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of a sync.
const (
	ReadWish      Activity[registrar.Subject, registrar.StatedWish]  = "ReadWish"
	SyncWish      Activity[registrar.Subject, SyncStatus]            = "SyncWish"
	OpenSyncRun   Activity[registrar.Subject, SyncWork]              = "OpenSyncRun"
	WorkOnSyncRun Activity[registrar.Subject, registrar.Shift]       = "WorkOnSyncRun"
	FinishSyncRun Activity[registrar.SyncRunID, registrar.SyncTally] = "FinishSyncRun"
	WatchWishes   Activity[registrar.Subject, registrar.Shift]       = "WatchWishes"
)

// SyncStatus is the outcome of a sync, and how soon to check again if it is waiting.
type SyncStatus struct {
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
