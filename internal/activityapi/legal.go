package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of a legal case.
const (
	ReviewCase      Activity[registrar.Subject, CaseStatus] = "ReviewCase"
	AcknowledgeCase VoidActivity[CaseAcknowledgement]       = "AcknowledgeCase"
	RemindOfCase    VoidActivity[CaseReminder]              = "RemindOfCase"
	SettleLocks     VoidActivity[registrar.Subject]         = "SettleLocks"
)

// CaseStatus is a legal case and a summary of its objects.
type CaseStatus struct {
	registrar.Case
	registrar.CaseSummary
	ReminderInterval time.Duration `json:"reminder_interval"`
}

// CaseAcknowledgement says who has acknowledged a case.
type CaseAcknowledgement struct {
	registrar.Subject
	Actor registrar.Actor `json:"actor"`
}

// CaseReminder asks for the reminder that is due at a time.
type CaseReminder struct {
	registrar.Subject
	At time.Time `json:"at"`
}
