package registrar

import (
	"slices"
	"time"
)

// FindingKind is the stable name of a sort of finding.
type FindingKind string

// The kinds of finding.
const (
	FindingServerLock      FindingKind = "server_lock"
	FindingMissedTransfer  FindingKind = "missed_transfer"
	FindingLostSponsorship FindingKind = "lost_sponsorship"
	FindingVanished        FindingKind = "vanished"
	// FindingSeemsGone is either of the two above, not yet believed: the database
	// still has the object as it was.
	FindingSeemsGone   FindingKind = "seems_gone"
	FindingNameServers FindingKind = "name_servers"
	FindingDS          FindingKind = "ds"
	FindingAddresses   FindingKind = "addresses"
	FindingExpiry      FindingKind = "expiry"
	FindingStatuses    FindingKind = "statuses"
	// FindingDetails is a difference in any other field.
	FindingDetails FindingKind = "details"
	// FindingLookupFailed is an error. It says nothing about the object.
	FindingLookupFailed FindingKind = "lookup_failed"
)

// FindingKinds lists every kind, the most pressing first.
func FindingKinds() []FindingKind {
	return []FindingKind{
		FindingServerLock, FindingMissedTransfer, FindingLostSponsorship, FindingVanished, FindingSeemsGone, FindingNameServers,
		FindingDS, FindingAddresses, FindingExpiry, FindingStatuses, FindingDetails, FindingLookupFailed,
	}
}

// Finding is one line of an audit's report.
type Finding struct {
	// Number orders findings as they were made.
	Number   int64       `json:"number"`
	Audit    AuditID     `json:"audit"`
	Registry Registry    `json:"registry"`
	ObjectID ObjectID    `json:"object_id"`
	Object   Ref         `json:"object"`
	Kind     FindingKind `json:"kind"`
	// Change goes from what the database had to what the registry has.
	Change *Change `json:"change,omitzero"`
	Detail string  `json:"detail,omitzero"`
}

// Text says in a line what was found.
func (f Finding) Text() string {
	if f.Detail != "" || f.Change == nil {
		return f.Detail
	}
	return f.Change.String()
}

// Drift returns a finding for each way in which an object that is still ours was
// not as the database had it. Learning what was never known is no drift.
func Drift(prior, current Object) []Finding {
	var findings []Finding
	for _, change := range DiffObjects(prior, current) {
		if kind, drifted := driftKind(change, prior, current); drifted {
			findings = append(findings, Finding{Kind: kind, Change: &change})
		}
	}
	return findings
}

func driftKind(change Change, prior, current Object) (kind FindingKind, drifted bool) {
	known := !prior.DetailsAsOf.IsZero()
	switch change.Field {
	case "expires_at":
		return FindingExpiry, expiryDrifted(prior, current)
	case "state":
		// Where the statuses were known, they tell the same more exactly.
		return FindingStatuses, !known || slices.Equal(prior.Statuses, current.Statuses)
	case "statuses":
		// These two follow from other objects and other statuses.
		telling := without(slices.Concat(change.Added, change.Removed), []string{string(StatusLinked), string(StatusOK)})
		return FindingStatuses, known && len(telling) > 0
	case "name_servers", "reverse_dns":
		return FindingNameServers, known
	case "ds", "dnskeys":
		return FindingDS, known
	case "addresses":
		return FindingAddresses, known
	case "range":
		return FindingAddresses, change.From != ""
	case "roid", "sponsor", "grace_periods", "subordinate_hosts":
		// A real change of the first two is a loss. The others pass with time, or
		// with our own commands, and no registry tells of it.
		return "", false
	}
	return FindingDetails, known
}

// expiryDrifted holds an imported expiry only to its day, which is all that most lists give.
func expiryDrifted(prior, current Object) bool {
	if prior.ExpiresAt.IsZero() || !prior.ExpiryAsOf.IsZero() {
		return !prior.ExpiresAt.IsZero()
	}
	return prior.ExpiryDate != current.ExpiryDate && prior.ExpiresAt.Sub(current.ExpiresAt).Abs() >= 24*time.Hour
}
