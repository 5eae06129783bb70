package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of renewals.
const (
	ReadRenewal          = "ReadRenewal"
	AdvanceRenewal       = "AdvanceRenewal"
	EscalateRenewal      = "EscalateRenewal"
	CancelRenewal        = "CancelRenewal"
	PublishExpiryNotices = "PublishExpiryNotices"
	OpenRenewalRun       = "OpenRenewalRun"
	WorkOnRenewalRun     = "WorkOnRenewalRun"
	FinishRenewalRun     = "FinishRenewalRun"
)

// RenewalStatus is how an order stands, and how soon to look again if it waits.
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
