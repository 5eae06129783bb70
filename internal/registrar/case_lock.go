package registrar

import (
	"slices"
	"time"
)

// LockDays is how many business days the UDRP's rules allow for the registrar lock.
const LockDays = 2

// AddBusinessDays returns the same time of day, so many business days later in t's zone.
func AddBusinessDays(t time.Time, days int, holidays []Date) time.Time {
	for days > 0 {
		t = t.AddDate(0, 0, 1)
		if t.Weekday() != time.Saturday && t.Weekday() != time.Sunday && !slices.Contains(holidays, DateOf(t)) {
			days--
		}
	}
	return t
}

// LockStep is the next update of a domain's statuses, or why there can be none.
type LockStep struct {
	Add, Remove Statuses
	Obstacle    string
}

// Empty reports whether there is nothing to send.
func (s LockStep) Empty() bool { return len(s.Add)+len(s.Remove) == 0 }

// Shows reports whether a domain with these statuses has taken the step, or has it under review.
func (s LockStep) Shows(statuses Statuses) bool {
	return statuses.Has(PendingUpdate) || len(s.Add.without(statuses)) == 0 && !slices.ContainsFunc(s.Remove, statuses.Has)
}

func (s Statuses) without(others Statuses) Statuses {
	return slices.DeleteFunc(slices.Clone(s), others.Has)
}

// PlanLock returns the next step towards setting or lifting the registrar lock of
// a domain with these statuses, and notes in o what must be known afterwards.
// When no step is left, the lock's state moves on.
func (o *CaseObject) PlanLock(statuses Statuses, ours bool) LockStep {
	var step LockStep
	var own Statuses // the domain's own lock, which is put back but never counts as added
	if o.OwesUpdateLock {
		own = Statuses{ClientUpdateProhibited}
	}
	switch {
	case o.Lock == LockWanted && !ours:
		return LockStep{Obstacle: "the registry does not have it as ours"}
	case o.Lock == LockWanted:
		step.Add = Statuses{ClientDeleteProhibited, ClientTransferProhibited, ClientUpdateProhibited}.without(statuses)
	case o.Lock != LockLifting:
		return step
	case ours:
		step.Add, step.Remove = own.without(statuses), o.AddedStatuses.without(o.AddedStatuses.without(statuses))
	}

	switch {
	case step.Empty():
		o.settleLock()
		return step
	case statuses.Has(ServerUpdateProhibited):
		return LockStep{Obstacle: "the registry forbids updates (serverUpdateProhibited)"}
	case statuses.Has(PendingUpdate):
		return LockStep{Obstacle: "an update is under review at the registry"}
	case statuses.Has(ClientUpdateProhibited):
		// A registry takes no other change while this is set (RFC 5731, section 2.3).
		o.OwesUpdateLock = !o.AddedStatuses.Has(ClientUpdateProhibited)
		return LockStep{Remove: Statuses{ClientUpdateProhibited}}
	}
	if o.Lock == LockWanted {
		o.AddedStatuses = sortedSet(append(step.Add.without(own), o.AddedStatuses...))
	}
	return step
}

func (o *CaseObject) settleLock() {
	o.LockProblem, o.OwesUpdateLock = "", false
	if o.Lock == LockWanted {
		o.Lock = LockSet
	} else {
		o.Lock, o.AddedStatuses = LockLifted, nil
	}
}
