package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of renewals.
const (
	ReadRenewal          Activity[registrar.Subject, RenewalStatus]                = "ReadRenewal"
	AdvanceRenewal       Activity[registrar.Subject, RenewalStatus]                = "AdvanceRenewal"
	EscalateRenewal      Activity2[registrar.Subject, time.Time, RenewalStatus]    = "EscalateRenewal"
	CancelRenewal        Activity[registrar.Subject, RenewalStatus]                = "CancelRenewal"
	PublishExpiryNotices Activity[registrar.Registry, int]                         = "PublishExpiryNotices"
	OpenRenewalRun       Activity[registrar.RenewalSweep, RenewalWork]             = "OpenRenewalRun"
	WorkOnRenewalRun     Activity[registrar.RenewalSweep, registrar.Shift]         = "WorkOnRenewalRun"
	FinishRenewalRun     Activity[registrar.RenewalRunID, registrar.RenewalReport] = "FinishRenewalRun"
)

// RenewalStatus is an order, and how soon to check again if it is waiting.
type RenewalStatus struct {
	registrar.Renewal
	FirstCheck       time.Duration `json:"first_check"`
	MaxCheckInterval time.Duration `json:"max_check_interval"`
}

// RenewalWork is a run, and how far it has come.
type RenewalWork struct {
	Run registrar.RenewalRunID `json:"run"`
	registrar.Progress
}
