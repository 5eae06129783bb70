package renewal

import (
	"cmp"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	oneDay = 24 * time.Hour
	// leastRenewal tells a renewal, which adds a month at least, from a corrected date.
	leastRenewal = 27 * oneDay
	// registryPatience is how long after an expiry a registry may take to renew by itself.
	registryPatience = oneDay
)

// autoRenewChoice returns whether an object is to be renewed, or nil if nobody has decided.
func autoRenewChoice(p registrar.RenewalPolicy, object registrar.Object) *bool {
	return cmp.Or(object.AutoRenew, p.Default)
}

// wantsRenewal reports whether a sweep is to renew the object when it is due.
func wantsRenewal(p registrar.RenewalPolicy, object registrar.Object) bool {
	choice := autoRenewChoice(p, object)
	return choice != nil && *choice
}

// isDue reports whether an expiry is known and within the lead time, or past.
func isDue(p registrar.RenewalPolicy, expiry, now time.Time) bool {
	return !expiry.IsZero() && !expiry.After(now.Add(p.LeadTime))
}

// runsOn reports whether an object stays registered although it has no expiry ahead.
func runsOn(p registrar.RenewalPolicy, object registrar.Object, now time.Time) bool {
	return p.RunsUntilDeleted && !now.Before(object.ExpiresAt.Add(registryPatience))
}

const runsOnReason = "it runs until it is deleted"

// judgeOrder says what is to become of an order, given the object as the registry has
// just shown it. [registrar.RenewalOrdered] means that nothing speaks against the command.
// A legal hold does not, so that a disputed name cannot lapse.
func judgeOrder(p registrar.RenewalPolicy, order registrar.Renewal, object registrar.Object, now time.Time) (_ registrar.RenewalState, reason string) {
	moved := order.ExpiryDate != "" && object.ExpiryDate != "" && object.ExpiryDate != order.ExpiryDate
	switch automatic := order.Actor == registrar.Automation; {
	case object.State == registrar.Purged:
		return registrar.RenewalFailed, "the registry no longer has it"
	case object.State == registrar.TransferredAway:
		return registrar.RenewalFailed, "another registrar sponsors it"
	case renewedSince(order, object.Snapshot), order.ExpiryDate == "" && object.AutoRenewed():
		return registrar.RenewalConfirmed, fmt.Sprintf("it was renewed without a command of ours, and expires on %s", object.ExpiryDate)
	case moved:
		return registrar.RenewalCancelled, fmt.Sprintf("the registry has changed the expiry from %s to %s", order.ExpiryDate, object.ExpiryDate)
	case automatic && !wantsRenewal(p, object):
		return registrar.RenewalCancelled, "auto_renew is no longer on"
	case runsOn(p, object, now):
		return registrar.RenewalCancelled, runsOnReason
	case object.ExpiresAt.IsZero():
		return registrar.RenewalBlocked, "the registry states no expiry"
	case automatic && !isDue(p, object.ExpiresAt, now):
		return registrar.RenewalCancelled, fmt.Sprintf("it is not due: it expires on %s", object.ExpiryDate)
	case p.ByRegistry && now.Before(object.ExpiresAt.Add(registryPatience)):
		return registrar.RenewalExpected, ""
	case p.ByRegistry:
		return registrar.RenewalBlocked, fmt.Sprintf("it expired on %s, and the registry has not renewed it", object.ExpiryDate)
	}
	if obstacle := obstacleTo(p, order, object, now); obstacle != "" {
		return registrar.RenewalBlocked, obstacle
	}
	return registrar.RenewalOrdered, ""
}

func obstacleTo(p registrar.RenewalPolicy, order registrar.Renewal, object registrar.Object, now time.Time) string {
	for _, status := range []registrar.Status{
		registrar.ServerRenewProhibited, registrar.ClientRenewProhibited, registrar.PendingDelete, registrar.PendingTransfer, registrar.PendingRenew, registrar.PendingCreate, registrar.PendingUpdate,
	} {
		if object.Statuses.Has(status) && (status != registrar.PendingDelete || !object.AwaitsRenewal()) {
			return "it has the status " + string(status)
		}
	}
	if object.State == registrar.Deleted {
		return "it has been deleted, and must be restored first"
	}
	// Only a guard: the new expiry that is stored is the one the registry returns.
	if object.ExpiresAt.AddDate(order.Years, 0, 0).After(now.AddDate(p.MaxYears, 0, 0)) {
		return fmt.Sprintf("%s from %s would put the expiry more than %s ahead", registrar.YearsText(order.Years), object.ExpiryDate, registrar.YearsText(p.MaxYears))
	}
	return ""
}

// renewedSince reports whether the object has been renewed from the order's expiry.
func renewedSince(r registrar.Renewal, now registrar.Snapshot) bool {
	return r.ExpiryDate != "" && now.ExpiresAt.After(r.ExpiresAt.Add(leastRenewal))
}
