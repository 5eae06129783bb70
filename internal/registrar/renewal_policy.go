package registrar

import (
	"cmp"
	"fmt"
	"slices"
	"time"
)

const (
	oneDay = 24 * time.Hour
	// leastRenewal tells a renewal, which adds a month at least, from a corrected date.
	leastRenewal = 27 * oneDay
	// registryPatience is how long after an expiry a registry may take to renew by itself.
	registryPatience = oneDay
)

// RenewalPolicy is what the rules need of a registry's settings.
type RenewalPolicy struct {
	// ByRegistry means that the registry renews by itself, and is sent no command.
	ByRegistry bool
	LeadTime   time.Duration
	MaxYears   int
	// Default decides for objects whose AutoRenew is unset, unless it is nil too.
	Default *bool
}

// Choice returns whether an object is to be renewed, or nil if nobody has decided.
func (p RenewalPolicy) Choice(object Object) *bool { return cmp.Or(object.AutoRenew, p.Default) }

// Wants reports whether a sweep is to renew the object when it is due.
func (p RenewalPolicy) Wants(object Object) bool {
	choice := p.Choice(object)
	return choice != nil && *choice
}

// Due reports whether an expiry is known and within the lead time, or past.
func (p RenewalPolicy) Due(expiry, now time.Time) bool {
	return !expiry.IsZero() && !expiry.After(now.Add(p.LeadTime))
}

// Judge says what is to become of an order, given the object as the registry has
// just shown it. [RenewalOrdered] means that nothing speaks against the command.
// A legal hold does not, so that a disputed name cannot lapse.
func (p RenewalPolicy) Judge(order Renewal, object Object, now time.Time) (_ RenewalState, reason string) {
	moved := order.ExpiryDate != "" && object.ExpiryDate != "" && object.ExpiryDate != order.ExpiryDate
	switch automatic := order.Actor == Automation; {
	case object.State == Purged:
		return RenewalFailed, "the registry no longer has it"
	case object.State == TransferredAway:
		return RenewalFailed, "another registrar sponsors it"
	case order.Overtaken(object.Snapshot), order.ExpiryDate == "" && object.AutoRenewed():
		return RenewalConfirmed, fmt.Sprintf("it was renewed without a command of ours, and expires on %s", object.ExpiryDate)
	case moved:
		return RenewalCancelled, fmt.Sprintf("the registry has changed the expiry from %s to %s", order.ExpiryDate, object.ExpiryDate)
	case automatic && !p.Wants(object):
		return RenewalCancelled, "auto_renew is no longer on"
	case object.ExpiresAt.IsZero():
		return RenewalBlocked, "the registry states no expiry"
	case automatic && !p.Due(object.ExpiresAt, now):
		return RenewalCancelled, fmt.Sprintf("it is not due: it expires on %s", object.ExpiryDate)
	case p.ByRegistry && now.Before(object.ExpiresAt.Add(registryPatience)):
		return RenewalExpected, ""
	case p.ByRegistry:
		return RenewalBlocked, fmt.Sprintf("it expired on %s, and the registry has not renewed it", object.ExpiryDate)
	}
	if obstacle := p.obstacle(order, object, now); obstacle != "" {
		return RenewalBlocked, obstacle
	}
	return RenewalOrdered, ""
}

func (p RenewalPolicy) obstacle(order Renewal, object Object, now time.Time) string {
	for _, status := range []Status{
		ServerRenewProhibited, ClientRenewProhibited, PendingDelete, PendingTransfer, PendingRenew, PendingCreate, PendingUpdate,
	} {
		if object.Statuses.Has(status) {
			return "it has the status " + string(status)
		}
	}
	if object.State == Deleted {
		return "it has been deleted, and must be restored first"
	}
	// Only a guard: the new expiry that is stored is the one the registry returns.
	if object.ExpiresAt.AddDate(order.Years, 0, 0).After(now.AddDate(p.MaxYears, 0, 0)) {
		return fmt.Sprintf("%s from %s would put the expiry more than %s ahead", YearsText(order.Years), object.ExpiryDate, YearsText(p.MaxYears))
	}
	return ""
}

// Overtaken reports whether the object has been renewed from the order's expiry.
func (r Renewal) Overtaken(now Snapshot) bool {
	return r.ExpiryDate != "" && now.ExpiresAt.After(r.ExpiresAt.Add(leastRenewal))
}

// AutoRenewed reports whether the registry has lately renewed the domain by
// itself, and no command has since (RFC 3915, section 3.1).
func (s Snapshot) AutoRenewed() bool {
	return slices.Contains(s.GracePeriods, "autoRenewPeriod") && !slices.Contains(s.GracePeriods, "renewPeriod")
}

// YearsText spells a period.
func YearsText(years int) string {
	if years == 1 {
		return "1 year"
	}
	return fmt.Sprintf("%d years", years)
}
