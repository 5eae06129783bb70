package legalcase

import (
	"github.com/eppflow/eppflow/internal/registrar"
)

// Suspicion is a restriction that looks like a legal action.
type Suspicion string

// The suspicions. The empty one is none.
const (
	SuspectHold Suspicion = "serverHold appeared, and nothing explains it"
	SuspectLock Suspicion = "the three server prohibitions appeared together, and nothing explains them"
)

// Suspect reports whether the change from prior to now looks like a legal action. The
// caller must check whether a case or a registry lock explains it.
func Suspect(event registrar.Event, prior, now registrar.Object) Suspicion {
	expired := !now.ExpiresAt.IsZero() && !now.ExpiresAt.After(event.At)
	routine := now.State != registrar.Active || expired || now.Statuses.Has(registrar.PendingCreate) || event.Operation == registrar.OperationCreate
	switch {
	case now.Type != registrar.Domain || routine:
		return ""
	case now.Statuses.Has(registrar.ServerHold) && !prior.Statuses.Has(registrar.ServerHold):
		return SuspectHold
	case now.Statuses.ServerLocked() && !prior.Statuses.ServerLocked():
		return SuspectLock
	}
	return ""
}
