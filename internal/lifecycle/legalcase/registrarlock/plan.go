package registrarlock

import (
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
)

// LockStep is the next update of a domain's statuses, or why there can be none.
type LockStep struct {
	Add, Remove registrar.Statuses
	Obstacle    string
}

// Empty reports whether there is nothing to send.
func (s LockStep) Empty() bool { return len(s.Add)+len(s.Remove) == 0 }

// Shows reports whether a domain with these statuses has taken the step, or has it under review.
func (s LockStep) Shows(statuses registrar.Statuses) bool {
	return statuses.Has(registrar.PendingUpdate) || len(without(s.Add, statuses)) == 0 && !slices.ContainsFunc(s.Remove, statuses.Has)
}

func without(s registrar.Statuses, others registrar.Statuses) registrar.Statuses {
	return slices.DeleteFunc(slices.Clone(s), others.Has)
}

// PlanLock returns the next step towards setting or lifting the registrar lock of
// a domain with these statuses, and notes in o what must be known afterwards.
// When no step is left, the lock's state moves on.
func PlanLock(o *registrar.CaseObject, statuses registrar.Statuses, ours bool) LockStep {
	var step LockStep
	var own registrar.Statuses // the domain's own lock, which is put back but never counts as added
	if o.OwesUpdateLock {
		own = registrar.Statuses{registrar.ClientUpdateProhibited}
	}
	switch {
	case o.Lock == registrar.LockWanted && !ours:
		return LockStep{Obstacle: "the registry does not have it as ours"}
	case o.Lock == registrar.LockWanted:
		step.Add = without(registrar.Statuses{registrar.ClientDeleteProhibited, registrar.ClientTransferProhibited, registrar.ClientUpdateProhibited}, statuses)
	case o.Lock != registrar.LockLifting:
		return step
	case ours:
		step.Add, step.Remove = without(own, statuses), without(o.AddedStatuses, without(o.AddedStatuses, statuses))
	}

	switch {
	case step.Empty():
		settleLock(o)
		return step
	case statuses.Has(registrar.ServerUpdateProhibited):
		return LockStep{Obstacle: "the registry forbids updates (serverUpdateProhibited)"}
	case statuses.Has(registrar.PendingUpdate):
		return LockStep{Obstacle: "an update is under review at the registry"}
	case statuses.Has(registrar.ClientUpdateProhibited):
		// A registry takes no other change while this is set (RFC 5731, section 2.3).
		o.OwesUpdateLock = !o.AddedStatuses.Has(registrar.ClientUpdateProhibited)
		return LockStep{Remove: registrar.Statuses{registrar.ClientUpdateProhibited}}
	}
	if o.Lock == registrar.LockWanted {
		o.AddedStatuses = registrar.SortedSet(append(without(step.Add, own), o.AddedStatuses...))
	}
	return step
}

func settleLock(o *registrar.CaseObject) {
	o.LockProblem, o.OwesUpdateLock = "", false
	if o.Lock == registrar.LockWanted {
		o.Lock = registrar.LockSet
	} else {
		o.Lock, o.AddedStatuses = registrar.LockLifted, nil
	}
}
