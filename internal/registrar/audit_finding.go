package registrar

// FindingKind is the stable name of a sort of finding.
type FindingKind string

// The kinds of finding.
const (
	FindingServerLock      FindingKind = "server_lock"
	FindingMissedTransfer  FindingKind = "missed_transfer"
	FindingLostSponsorship FindingKind = "lost_sponsorship"
	FindingVanished        FindingKind = "vanished"
	// FindingSeemsGone is either of the two above, not yet confirmed. The database still
	// has the object as it was.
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
