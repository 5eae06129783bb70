package registrar

import "slices"

// Sighting is how a registry showed an object at one moment.
type Sighting struct {
	// Ours is nil unless the object exists and we sponsor it.
	Ours *Snapshot `json:"ours,omitzero"`
	// Foreign means that it is another registrar's.
	Foreign bool `json:"foreign,omitzero"`
	// Hidden means that info was refused with 2201. It exists, and is probably another registrar's, so Foreign is set too.
	Hidden bool `json:"hidden,omitzero"`
	// Reserved means that info does not find the object, and yet check does not offer it.
	Reserved bool `json:"reserved,omitzero"`
	// Renamed means that a host was found under the name that a command gives it.
	Renamed bool `json:"renamed,omitzero"`
	// Neighbours are the ROIDs of the networks on a range that one is to be created on.
	Neighbours []string `json:"neighbours,omitempty"`
}

// AwaitsRestoreReport reports whether a restore lapses unless its report is sent.
func (s Snapshot) AwaitsRestoreReport() bool {
	return slices.Contains(s.GracePeriods, "pendingRestore")
}

// InRedemption reports whether it is in one of the grace periods of RFC 3915 that follow a deletion.
func (s Snapshot) InRedemption() bool {
	return s.AwaitsRestoreReport() || slices.Contains(s.GracePeriods, "redemptionPeriod") || slices.Contains(s.GracePeriods, "pendingDelete")
}

// ExpiredPeriod is a grace period that a profile adds where a name which has
// expired shows pendingDelete, yet takes a plain renew.
const ExpiredPeriod = "expiredPeriod"

// AwaitsRenewal reports whether its pendingDelete means only that it has expired.
func (s Snapshot) AwaitsRenewal() bool { return slices.Contains(s.GracePeriods, ExpiredPeriod) }

// BeingDeleted reports whether it will be purged unless it is restored.
func (s Snapshot) BeingDeleted() bool {
	return s.Statuses.Has(PendingDelete) && !s.AwaitsRenewal() || s.InRedemption() || s.FlaggedAsDeleted()
}

// FlaggedAsDeleted reports whether a flag shows that the registry has taken a deletion.
func (s Snapshot) FlaggedAsDeleted() bool {
	return s.Statuses.Has(StatusQuarantined) || s.Statuses.Has(StatusDeletionScheduled)
}
