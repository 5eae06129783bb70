package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of a transfer.
const (
	ReviewTransfer  Activity[registrar.Subject, TransferStatus] = "ReviewTransfer"
	AdvanceTransfer VoidActivity[registrar.Subject]             = "AdvanceTransfer"
	DecideTransfer  VoidActivity[TransferDecision]              = "DecideTransfer"
	TellOfTransfer  VoidActivity[TransferCall]                  = "TellOfTransfer"
)

// TransferStatus is a transfer, with its registry's timing.
type TransferStatus struct {
	registrar.Transfer
	// DueAt is the registry's deadline, or the one assumed where it gave none.
	DueAt         time.Time       `json:"due_at"`
	Reminders     []time.Duration `json:"reminders,omitempty"`
	QueryInterval time.Duration   `json:"query_interval"`
}

// TransferDecision is a person's decision on a transfer.
type TransferDecision struct {
	registrar.Subject
	registrar.Ruling
}

// TransferCall asks for an alert about a transfer.
type TransferCall struct {
	registrar.Subject
	registrar.TransferCall
}
