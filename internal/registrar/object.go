package registrar

import (
	"slices"
	"strings"
	"time"
)

// Registry names one registry account: a key under "registries" in the config.
type Registry string

// Account is a registry account as the rules need to know it.
type Account struct {
	Registry Registry
	// Sponsor is the id under which the registry lists our objects.
	Sponsor string
	// Zone is for the dates that the registry writes without one. Nil means UTC.
	Zone *time.Location
}

// ObjectType is one of the four kinds of object that a registry holds.
type ObjectType string

// The object types.
const (
	Domain  ObjectType = "domain"
	Host    ObjectType = "host"
	Contact ObjectType = "contact"
	Network ObjectType = "network"
)

// ObjectTypes lists every object type.
func ObjectTypes() []ObjectType { return []ObjectType{Domain, Host, Contact, Network} }

// Ref names an object within one registry.
type Ref struct {
	Type ObjectType `json:"type"`
	// Name is a lower-case A-label name for a domain or host, the id for a
	// contact and the ROID for a network, because networks can share a range.
	// Only where a message gives no ROID is a network named by its range.
	Name string `json:"name"`
}

func (r Ref) String() string { return string(r.Type) + " " + r.Name }

// IsZero reports whether r names nothing.
func (r Ref) IsZero() bool { return r.Name == "" }

// ObjectID is an object's row id. It is unique across the four types, and a
// name that is registered again gets a new one.
type ObjectID int64

// ObjectState says whether an object is still ours.
type ObjectState string

// The object states.
const (
	Active ObjectState = "active"
	// Deleted objects are in redemption or pending deletion, and may come back.
	Deleted ObjectState = "deleted"
	// Purged objects are gone for good; their row is a tombstone.
	Purged          ObjectState = "purged"
	TransferredAway ObjectState = "transferred_away"
)

// Object is a row of the registrar database.
type Object struct {
	ID       ObjectID `json:"id"`
	Registry Registry `json:"registry"`
	Ref
	State ObjectState `json:"state"`
	// AutoRenew is nil while nobody has decided.
	AutoRenew *bool `json:"auto_renew"`
	Snapshot
	Freshness
}

// Freshness says how recent each part of an object is. The parts have separate dates,
// so that a late snapshot can still update the statuses after a newer message that
// gave only the expiry. A zero time means that the registry has not reported that part
// yet.
type Freshness struct {
	DetailsAsOf time.Time `json:"details_as_of,omitzero"`
	ExpiryAsOf  time.Time `json:"expiry_as_of,omitzero"`
	StateAsOf   time.Time `json:"state_as_of,omitzero"`
	// CheckedAt is when an info command last answered for the object.
	CheckedAt time.Time `json:"checked_at,omitzero"`
	// HeardAt is when, by our clock, a poll message last changed the object.
	HeardAt time.Time `json:"heard_at,omitzero"`
}

// Latest returns the date of the most recent news about the object.
func (f Freshness) Latest() time.Time {
	return slices.MaxFunc([]time.Time{f.DetailsAsOf, f.ExpiryAsOf, f.StateAsOf}, time.Time.Compare)
}

// ClockSlack is how far our clock and a registry's may differ before news can be
// applied in the wrong order.
const ClockSlack = 5 * time.Minute

// Sponsors reports whether id is our account's. Registries differ in case.
func (a Account) Sponsors(id string) bool { return id != "" && strings.EqualFold(a.Sponsor, id) }

// StateOf returns the state that the answer to an info command implies.
func (a Account) StateOf(s Snapshot) ObjectState {
	switch {
	case s.Sponsor != "" && !a.Sponsors(s.Sponsor):
		return TransferredAway
	case s.Statuses.Has(PendingDelete) && !s.AwaitsRenewal():
		return Deleted
	}
	return Active
}

// InFuture reports whether a registry's date is too far ahead of now to be believed.
// A fast clock or a wrong time zone explains up to a day.
func InFuture(date, now time.Time) bool { return date.Sub(now) > 24*time.Hour }

// Believed returns f without the dates that are in the future, which would make all news look old.
func (f Freshness) Believed(now time.Time) Freshness {
	for _, asOf := range []*time.Time{&f.DetailsAsOf, &f.ExpiryAsOf, &f.StateAsOf} {
		if InFuture(*asOf, now) {
			*asOf = f.CheckedAt
		}
	}
	return f
}
