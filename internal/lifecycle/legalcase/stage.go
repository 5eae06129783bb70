package legalcase

import (
	"regexp"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
)

// endsRestrictions reports whether the stage is the end of the registry's restrictions.
func endsRestrictions(s registrar.CaseStage) bool {
	return s == registrar.StageRolledBack || s == registrar.StageLifted
}

var suspensionWords = regexp.MustCompile(`(?i)su?spen[sd]|sospen`)

// stageAfter returns an object's stage after a legal event. It returns false if the
// event does not show the stage, or is older than what is known. Either snapshot may
// be incomplete.
func stageAfter(o registrar.CaseObject, event registrar.Event, before, after registrar.Snapshot) (registrar.CaseStage, bool) {
	wasRestricted := restricted(before.Statuses) || o.Stage == registrar.StageLocked || o.Stage == registrar.StageSuspended
	redirected := before.Complete() && !slices.Equal(registrar.SortedSet(before.NameServers), registrar.SortedSet(after.NameServers))
	switch {
	case event.At.Before(o.StageAsOf):
		return "", false
	case event.Purges():
		return registrar.StagePurged, true
	case event.Kind == registrar.KindChange && event.Deletes():
		return registrar.StageDeleted, true
	case !after.Complete():
		return "", false
	case !restricted(after.Statuses) && !wasRestricted:
		return o.Stage, true
	case !restricted(after.Statuses) && event.Legal == registrar.LegalURS:
		return registrar.StageRolledBack, true
	case !restricted(after.Statuses):
		return registrar.StageLifted, true
	case after.Statuses.Has(registrar.ServerHold):
		return registrar.StageSuspended, true
	case o.Stage == registrar.StageSuspended && (redirected || before.Statuses.Has(registrar.ServerHold)) && event.At.After(o.StageAsOf):
		return registrar.StageLocked, true // it resolves as before again, as during an appeal
	case o.Stage == registrar.StageSuspended, redirected, suspensionWords.MatchString(event.Reason):
		return registrar.StageSuspended, true
	}
	return registrar.StageLocked, true
}

// Restrictions returns those of the statuses with which registries enforce legal actions.
func Restrictions(s registrar.Statuses) registrar.Statuses {
	all := registrar.Statuses{
		registrar.StatusSeized, registrar.ServerDeleteProhibited, registrar.ServerHold, registrar.ServerTransferProhibited, registrar.ServerUpdateProhibited,
	}
	return slices.DeleteFunc(all, func(status registrar.Status) bool { return !s.Has(status) })
}

func restricted(s registrar.Statuses) bool { return len(Restrictions(s)) > 0 }

// outranks reports whether a case of kind other becomes one of kind k when both
// have the same reference.
func outranks(k registrar.LegalKind, other registrar.LegalKind) bool {
	order := []registrar.LegalKind{registrar.LegalSuspected, registrar.LegalURS, registrar.LegalUDRP, registrar.LegalCourt}
	return slices.Index(order, k) > slices.Index(order, other)
}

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
	flagged := now.Statuses.Has(registrar.StatusSuspended) || now.Statuses.Has(registrar.StatusQuarantined) // which explains a serverHold
	switch {
	case now.Type != registrar.Domain || routine:
		return ""
	case now.Statuses.Has(registrar.ServerHold) && !prior.Statuses.Has(registrar.ServerHold) && !flagged:
		return SuspectHold
	case now.Statuses.ServerLocked() && !prior.Statuses.ServerLocked():
		return SuspectLock
	}
	return ""
}
