package sandbox

import (
	"cmp"
	"time"
)

// GraceStatus is an RFC 3915 status.
type GraceStatus string

// The statuses of RFC 3915.
const (
	GraceAdd            GraceStatus = "addPeriod"
	GraceRenew          GraceStatus = "renewPeriod"
	GraceTransfer       GraceStatus = "transferPeriod"
	GraceAutoRenew      GraceStatus = "autoRenewPeriod"
	GraceRedemption     GraceStatus = "redemptionPeriod"
	GracePendingRestore GraceStatus = "pendingRestore"
	GracePendingDelete  GraceStatus = "pendingDelete"
)

const (
	shortGrace     = 5 * day
	autoRenewGrace = 45 * day
	redemption     = 30 * day
	pendingRestore = 7 * day
	pendingDelete  = 5 * day

	statusPendingDelete = "pendingDelete"
)

// Grace is the grace period that a domain is in.
type Grace struct {
	Status GraceStatus
	Ends   time.Time
	Refund Money          `json:",omitempty"` // what a deletion gives back
	Months int            `json:",omitempty"` // and what it takes off the expiry
	Delete *TransactionID `json:",omitempty"` // a delete that was answered with 1001
}

func (r *Registry) graceXML(root string, status GraceStatus) fragment {
	return r.fragment("rgp", NSGrace, root, func(w *writer) { w.empty("rgpStatus", "s", string(status)) })
}

func (r *Registry) deleteDomain(c *command, d *Domain) {
	grace := cmp.Or(d.Grace, &Grace{})
	r.charge(Charge{Account: c.client, Object: d.Ref(), Operation: OpDelete, Amount: -grace.Refund, ClTRID: c.clTRID})
	if grace.Status == GraceAdd && r.dialect.quarantine == 0 || r.policy.Deletion == DeletionImmediate {
		r.remove(d.Ref())
		return
	}
	d.Expires = d.Expires.AddDate(0, -grace.Months, 0)
	r.startRedemption(d)
	if r.policy.Deletion == DeletionPending && !c.reviewed {
		c.reply.code, d.Grace.Delete = 1001, &TransactionID{c.clTRID, c.svTRID}
	}
	d.Updater, d.Updated = c.client, r.now
	r.put(d)
}

func (r *Registry) startRedemption(d *Domain) {
	d.set(statusPendingDelete)
	d.Grace = &Grace{Status: GraceRedemption, Ends: r.now.Add(cmp.Or(r.dialect.quarantine, redemption))}
}

func (r *Registry) restoreDomain(c *command, d *Domain, restore *node) error {
	op, report := restore.attr("op"), restore.child("report")
	want, known := map[string]GraceStatus{"request": GraceRedemption, "report": GracePendingRestore}[op]
	switch {
	case !known:
		return refuse(2005, "The op of a restore is request or report")
	case op == "report" && r.dialect.restoreAtOnce:
		return refuse(2102, "This registry takes no restore report")
	case (op == "report") != (report != nil):
		return refuse(2003, "A restore has a report if, and only if, its op is report")
	case d.Grace == nil || d.Grace.Status != want:
		return refuse(2304, "%s is not in %s", d.Ref(), want)
	case d.Has("serverUpdateProhibited") || r.reviews[d.Ref()] != nil:
		return refuse(2304, "%s is locked or under review", d.Ref())
	}
	d.Updater, d.Updated = c.client, r.now
	if op == "request" {
		price, err := r.quote(c, d.Ref(), OpRestore, 0)
		if err != nil || r.holdForReview(c, d.Ref()) {
			return err
		}
		r.bill(c, d.Ref(), OpRestore, 0, price)
		if r.restoreRenews(d.Ref()) {
			d.Expires = d.Expires.AddDate(1, 0, 0)
		}
		if r.dialect.restoreAtOnce {
			r.undelete(d)
			return nil
		}
		d.Grace.Status, d.Grace.Ends = GracePendingRestore, r.now.Add(pendingRestore)
		c.extend(r.graceXML("upData", GracePendingRestore))
		r.put(d)
		return nil
	}
	var f fields
	for _, name := range []string{"preData", "postData", "delTime", "resTime", "resReason", "statement"} {
		f.require(report.child(name) != nil, name)
	}
	if f.err != nil || r.holdForReview(c, d.Ref()) {
		return f.err
	}
	r.undelete(d)
	return nil
}

func (r *Registry) restoreRenews(ref Ref) bool {
	o := r.objects[ref]
	return r.dialect.restoreAtOnce && o != nil && o.common().Expires.Before(r.now)
}

func (r *Registry) undelete(d *Domain) {
	if d.Grace.Delete != nil {
		r.reportOutcome(d, *d.Grace.Delete, false)
	}
	d.unset(statusPendingDelete)
	d.Grace = nil
	r.put(d)
}

func (r *Registry) endGrace(d *Domain) {
	if d.Grace.Status == GraceRedemption && r.dialect.quarantine > 0 {
		d.Grace.Status = GracePendingDelete
	}
	switch d.Grace.Status {
	case GraceRedemption:
		d.Grace.Status, d.Grace.Ends = GracePendingDelete, r.now.Add(pendingDelete)
	case GracePendingRestore:
		d.Grace.Status, d.Grace.Ends = GraceRedemption, r.now.Add(redemption)
	case GracePendingDelete:
		cause := batchCause(OpAutoPurge, "Past the pending delete period")
		if d.Grace.Delete != nil {
			r.reportOutcome(d, *d.Grace.Delete, true)
			cause.Silent = true
		}
		r.purge(d, cause)
		return
	default:
		d.Grace = nil
	}
	r.put(d)
}

func (r *Registry) expire(d *Domain) {
	if r.policy.Expiry == ExpiryDelete {
		r.lapse(d)
	} else {
		r.autoRenew(d, 12)
	}
}

func (r *Registry) lapse(d *Domain) {
	r.startRedemption(d)
	r.change(d.Ref(), d, batchCause(OpAutoDelete, "Expired"))
}

func (r *Registry) drop(d *Domain) { r.purge(d, batchCause(OpAutoPurge, "Not renewed, or deleted")) }

// autoRenew charges even an empty account: registries do not let a name lapse for that.
func (r *Registry) autoRenew(d *Domain, months int) {
	price := r.policy.Prices.of(d.Ref(), OpAutoRenew, months)
	r.charge(Charge{Account: d.Sponsor, Object: d.Ref(), Operation: OpAutoRenew, Months: months, Amount: price})
	d.Expires = d.Expires.AddDate(0, months, 0)
	d.Grace = &Grace{Status: GraceAutoRenew, Ends: r.now.Add(autoRenewGrace), Refund: price, Months: months}
	r.change(d.Ref(), d, batchCause(OpAutoRenew, "Renewed at expiry"))
}

func batchCause(op Operation, reason string) Cause {
	return Cause{Operation: op, Who: "Batch", Reason: reason}
}
