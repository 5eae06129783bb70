package registrar

import (
	"slices"
	"strings"
)

// The grace periods of RFC 3915 that follow a deletion.
const (
	actionRedemption     = "redemptionPeriod"
	actionPendingRestore = "pendingRestore"
	actionPendingPurge   = "pendingDelete"
)

// Sighting is how a registry showed an action's object at one moment.
type Sighting struct {
	// Ours is nil unless the object exists and we sponsor it.
	Ours *Snapshot `json:"ours,omitzero"`
	// Foreign means that it is another registrar's.
	Foreign bool `json:"foreign,omitzero"`
	// Reserved means that info denies the object, and yet check does not offer it.
	Reserved bool `json:"reserved,omitzero"`
	// Renamed means that a host was found under the name that the action gives it.
	Renamed bool `json:"renamed,omitzero"`
	// Neighbours are the ROIDs of the networks on a range that one is to be created on.
	Neighbours []string `json:"neighbours,omitempty"`
}

// Evidence is what two sightings tell of a command that was sent between them.
type Evidence string

// The kinds of evidence.
const (
	EvidenceOfEffect   Evidence = "effect"
	EvidenceOfReview   Evidence = "review"
	EvidenceOfNoEffect Evidence = "no effect"
	// EvidenceLacking means that info would look the same either way.
	EvidenceLacking Evidence = "lacking"
)

// Obstacle says why the action must not be sent for an object in this state, or
// returns "". Each case is one where a lost reply could later pass for a success.
func (a Action) Obstacle(now Sighting) string {
	switch {
	case a.Kind == ActionCreate && now.Ours != nil:
		return "it exists already, and is ours"
	case a.Kind == ActionCreate:
		return ""
	case now.Foreign:
		return "another registrar sponsors it"
	case now.Ours == nil:
		return "the registry has no such object"
	case a.Kind == ActionDelete && now.Ours.beingDeleted():
		return "it is being deleted already"
	case a.Kind == ActionRestoreRequest && now.Ours.AwaitsRestoreReport():
		return "its restore has been requested already, and waits for the report"
	case a.Kind == ActionRestoreRequest && !now.Ours.beingDeleted():
		return "it has not been deleted"
	}
	return ""
}

// Evidence compares the object before the command was sent with the object now.
func (a Action) Evidence(before, now Sighting) Evidence {
	switch {
	case a.Kind == ActionCreate:
		return creationEvidence(before, now)
	case a.Kind == ActionDelete:
		return deletionEvidence(now)
	case now.Ours == nil || before.Ours == nil:
		return EvidenceOfNoEffect
	case now.Ours.Statuses.Has(PendingUpdate) && !before.Ours.Statuses.Has(PendingUpdate):
		return EvidenceOfReview
	case a.Kind.Restores():
		return restoreEvidence(a.Kind, *before.Ours, *now.Ours)
	case now.Renamed:
		return EvidenceOfEffect
	case a.Spec.NewName != "":
		return EvidenceOfNoEffect
	}
	return updateEvidence(a.Spec.Against(*before.Ours), *before.Ours, *now.Ours)
}

func creationEvidence(before, now Sighting) Evidence {
	switch {
	case now.Ours == nil && now.Reserved && !before.Reserved && !before.Foreign:
		return EvidenceOfReview // some registries hide an application from info
	case now.Ours == nil:
		return EvidenceOfNoEffect
	case now.Ours.Statuses.Has(PendingCreate):
		return EvidenceOfReview
	}
	return EvidenceOfEffect
}

func deletionEvidence(now Sighting) Evidence {
	switch {
	case now.Ours == nil || now.Ours.inGrace(actionRedemption, actionPendingRestore, actionPendingPurge):
		// Many registries answer 1001 as redemption begins, and send panData only at the purge.
		return EvidenceOfEffect
	case now.Ours.Statuses.Has(PendingDelete):
		return EvidenceOfReview
	}
	return EvidenceOfNoEffect
}

func restoreEvidence(kind ActionKind, before, now Snapshot) Evidence {
	restored := !now.beingDeleted() && !now.AwaitsRestoreReport()
	switch {
	case kind == ActionRestoreReport && !before.beingDeleted() && !before.AwaitsRestoreReport():
		return EvidenceLacking // the request alone restored it
	case restored, kind == ActionRestoreRequest && now.AwaitsRestoreReport():
		return EvidenceOfEffect
	case len(now.GracePeriods) == 0:
		return EvidenceLacking
	}
	return EvidenceOfNoEffect
}

// AwaitsRestoreReport reports whether a restore lapses unless its report is sent.
func (s Snapshot) AwaitsRestoreReport() bool { return s.inGrace(actionPendingRestore) }

func (s Snapshot) beingDeleted() bool {
	return s.Statuses.Has(PendingDelete) || s.inGrace(actionRedemption, actionPendingPurge)
}

func (s Snapshot) inGrace(periods ...string) bool {
	return slices.ContainsFunc(s.GracePeriods, func(period string) bool { return slices.Contains(periods, period) })
}

// updateEvidence looks only at what the update was to make different.
func updateEvidence(spec ActionSpec, before, now Snapshot) Evidence {
	had, has := spec.fulfilment(before, before), spec.fulfilment(before, now)
	wanted, granted := 0, 0
	for i := range had {
		if !had[i] {
			wanted++
			if has[i] {
				granted++
			}
		}
	}
	switch {
	case wanted > 0 && granted == wanted:
		return EvidenceOfEffect
	case wanted > 0 && granted == 0:
		return EvidenceOfNoEffect
	}
	return EvidenceLacking
}

// fulfilment says, for each thing that the spec asks of the object as it was
// before and that info can show, whether o has it.
func (s ActionSpec) fulfilment(before, o Snapshot) (met []bool) {
	present := ActionValues{o.Statuses, o.NameServers, o.Contacts, o.DS, o.Keys, o.Addresses, o.ReverseDNS}.members()
	added, removed := s.Add.members(), s.Remove.members()
	if s.RemoveDNSSEC {
		removed = append(removed, ActionValues{DS: before.DS, Keys: before.Keys}.members()...)
	}
	for _, member := range added {
		met = append(met, slices.Contains(present, member))
	}
	for _, member := range without(removed, added) {
		met = append(met, !slices.Contains(present, member))
	}

	value := func(wanted *string, actual string) {
		if wanted != nil {
			met = append(met, actionFold(*wanted) == actionFold(actual))
		}
	}
	value(s.Registrant, o.Registrant)
	value(s.Voice, o.Voice)
	value(s.Fax, o.Fax)
	for _, pair := range [][2]string{{s.Email, o.Email}, {s.Organization, o.Organization}, {s.AllocationType, o.AllocationType}} {
		if pair[0] != "" {
			value(&pair[0], pair[1])
		}
	}
	if !s.Postal.IsZero() {
		wanted := actionFold(s.Postal.Over(before.Postal).String())
		met = append(met, slices.ContainsFunc(o.Postal, func(form PostalInfo) bool { return actionFold(form.String()) == wanted }))
	}
	return met
}

// members spells every value so that equal ones are equal text.
func (v ActionValues) members() (members []string) {
	add := func(set string, texts []string) {
		for _, text := range texts {
			members = append(members, set+" "+actionFold(text))
		}
	}
	add("status", Texts(v.Statuses))
	add("ns", v.NameServers)
	add("contact", Texts(v.Contacts))
	add("ds", Texts(v.DS))
	add("key", Texts(v.Keys))
	add("address", Texts(v.Addresses))
	for _, zone := range v.ReverseDNS {
		add("reverse "+zone.Range.String(), zone.NameServers)
	}
	return members
}

// actionFold drops the differences that registries bring in: case and spacing.
func actionFold(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), " ")) }
