package ingest

import (
	"cmp"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Merge applies news to an object, each part only where nothing newer is known. It
// reports whether any part of the news was too old to apply.
func Merge(o registrar.Object, news News) (merged registrar.Object, superseded bool) {
	if o.State == registrar.Purged && !news.revives(o) {
		return o, news.State != registrar.Purged
	}
	if news.Trust == Firsthand && o.HeardAt.After(news.At) && o.Latest().After(news.At.Add(-registrar.ClockSlack)) {
		return o, true
	}
	// take moves one part's date forward, if the news is recent enough for it.
	take := func(asOf *time.Time) bool {
		if !news.outranks(*asOf) {
			superseded = true
			return false
		}
		if !news.Misdated {
			*asOf = news.At
		}
		return true
	}

	o.ROID = cmp.Or(o.ROID, news.ROID)
	if news.State != "" && take(&o.StateAsOf) {
		o.State = news.State
	}
	if news.Snapshot == nil {
		return o, superseded
	}
	o.Snapshot = o.WithoutFalseExpiry() // earlier versions stored them
	told := news.Snapshot.Normalized().WithoutFalseExpiry()
	if !told.ExpiresAt.IsZero() && take(&o.ExpiryAsOf) {
		o.ExpiresAt, o.ExpiryDate = told.ExpiresAt, told.ExpiryDate
	}
	switch {
	case told.Complete():
		if flags := o.Statuses.Flags(); news.Trust != Firsthand && len(flags) > 0 {
			told.Statuses = registrar.SortedSet(append(flags, told.Statuses...))
		}
		if take(&o.DetailsAsOf) {
			o.Snapshot = replacedBy(o.Snapshot, told)
		}
	case news.outranks(o.DetailsAsOf):
		// A partial snapshot does not move the date, so that an older, complete one can still be applied.
		o.Snapshot = patchedBy(o.Snapshot, told)
	}
	return o, superseded
}

func (n News) outranks(known time.Time) bool {
	switch n.Trust {
	case Firsthand:
		// A date in the future comes from a registry's fast clock. It is not later news.
		return !known.After(n.At) || known.After(n.RecordedAt)
	case Queued:
		return n.Misdated || !known.After(n.At)
	default:
		return n.At.After(known)
	}
}

// revives reports whether the news proves that a purged name exists again.
func (n News) revives(tombstone registrar.Object) bool {
	if n.State == "" || n.State == registrar.Purged {
		return false
	}
	return n.Trust == Firsthand || n.Begins && n.At.After(tombstone.StateAsOf)
}

// replacedBy takes everything from a complete snapshot, except the expiry, which has
// its own date. It keeps the fields that an object cannot lose.
func replacedBy(s registrar.Snapshot, told registrar.Snapshot) registrar.Snapshot {
	told.ExpiresAt, told.ExpiryDate = s.ExpiresAt, s.ExpiryDate
	if told.DelegationOmitted {
		told.NameServers, told.Keys, told.DelegationOmitted = s.NameServers, s.Keys, false
	}
	told.ROID = cmp.Or(told.ROID, s.ROID)
	told.Sponsor = cmp.Or(told.Sponsor, s.Sponsor)
	told.CreatedAt = cmp.Or(told.CreatedAt, s.CreatedAt)
	told.FirstAddress = cmp.Or(told.FirstAddress, s.FirstAddress)
	told.LastAddress = cmp.Or(told.LastAddress, s.LastAddress)
	return told
}

// patchedBy takes only the fields that a partial snapshot has.
func patchedBy(s registrar.Snapshot, told registrar.Snapshot) registrar.Snapshot {
	patch(&s.ROID, told.ROID)
	patch(&s.Sponsor, told.Sponsor)
	patch(&s.CreatedAt, told.CreatedAt)
	patch(&s.UpdatedAt, told.UpdatedAt)
	patch(&s.TransferredAt, told.TransferredAt)
	patch(&s.Registrant, told.Registrant)
	patch(&s.Voice, told.Voice)
	patch(&s.Fax, told.Fax)
	patch(&s.Email, told.Email)
	patch(&s.FirstAddress, told.FirstAddress)
	patch(&s.LastAddress, told.LastAddress)
	patch(&s.AllocationType, told.AllocationType)
	patch(&s.ASN, told.ASN)
	patch(&s.Parent, told.Parent)
	patchSet(&s.Contacts, told.Contacts)
	patchSet(&s.NameServers, told.NameServers)
	patchSet(&s.SubordinateHosts, told.SubordinateHosts)
	patchSet(&s.GracePeriods, told.GracePeriods)
	patchSet(&s.DS, told.DS)
	patchSet(&s.Keys, told.Keys)
	patchSet(&s.Addresses, told.Addresses)
	patchSet(&s.Postal, told.Postal)
	patchSet(&s.ReverseDNS, told.ReverseDNS)
	return s
}

func patch[T comparable](field *T, value T) { *field = cmp.Or(value, *field) }

func patchSet[T any](field *[]T, values []T) {
	if len(values) > 0 {
		*field = values
	}
}
