package sandbox

import (
	"cmp"
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"time"
)

// Cause is what a change poll message says about a change by the registry. Every field is optional.
type Cause struct {
	Operation Operation // update by default, and delete for a purge
	Op        string    // the op attribute
	Who       string
	Reason    string // sent as it is, although the schema allows only 32 characters
	Language  string
	CaseType  string // urs, udrp or custom
	CaseID    string
	CaseName  string
	Text      string // the message's own text
	Silent    bool   // send no message, and leave the change for an audit to find
}

func (c *Cause) validate() error {
	return errors.Join(
		oneOf("CaseType", c.CaseType, "", "urs", "udrp", "custom"),
		oneOf("Operation", c.Operation, "", OpCreate, OpDelete, OpRenew, OpTransfer, OpUpdate,
			OpRestore, OpAutoRenew, OpAutoDelete, OpAutoPurge, OpCustom),
	)
}

// ChangeDomain lets the staff change a domain at will. The function must not call the registry.
func (r *Registry) ChangeDomain(name string, cause Cause, change func(*Domain)) error {
	return changeAs(r, DomainRef(name), cause, change)
}

// ChangeHost is ChangeDomain for a host. Domains follow a new name.
func (r *Registry) ChangeHost(name string, cause Cause, change func(*Host)) error {
	return changeAs(r, HostRef(name), cause, change)
}

// ChangeContact is ChangeDomain for a contact.
func (r *Registry) ChangeContact(id string, cause Cause, change func(*Contact)) error {
	return changeAs(r, ContactRef(id), cause, change)
}

// ChangeNetwork is ChangeDomain for a network.
func (r *Registry) ChangeNetwork(roid string, cause Cause, change func(*Network)) error {
	return changeAs(r, NetworkRef(roid), cause, change)
}

func changeAs[T Object](r *Registry, ref Ref, cause Cause, change func(T)) error {
	return r.step(func() error {
		o, err := editAs[T](r, ref)
		if err != nil {
			return err
		}
		change(o)
		return r.staffChange(ref, o.clone(), cause)
	})
}

// Edit is a change by the staff as plain data, for callers in another process. Zero fields change nothing.
type Edit struct {
	Object         Ref
	Cause          Cause
	AddStatuses    []string
	RemoveStatuses []string
	Sponsor        string
	Expires        time.Time    `json:",omitzero"` // of a domain or a network
	NameServers    []string     // replace a domain's
	Addrs          []netip.Addr // replace a host's
	Rename         string       // a host's new name
	Extra          Extra        // sets these fields, and removes those that are empty
}

// Edit applies a change by the staff.
func (r *Registry) Edit(e Edit) error {
	return r.step(func() error {
		o, err := r.edit(e.Object)
		if err != nil {
			return err
		}
		c := o.common()
		c.unset(e.RemoveStatuses...)
		c.set(e.AddStatuses...)
		for name, value := range e.Extra {
			c.Extra.Set(name, value)
		}
		c.Sponsor = cmp.Or(e.Sponsor, c.Sponsor)
		d, isDomain := o.(*Domain)
		h, isHost := o.(*Host)
		if e.NameServers != nil && !isDomain || (e.Addrs != nil || e.Rename != "") && !isHost || !e.Expires.IsZero() && c.Expires.IsZero() {
			return fmt.Errorf("the edit sets a field that a %s does not have", e.Object.Type)
		}
		if !e.Expires.IsZero() {
			c.Expires = e.Expires
		}
		if e.NameServers != nil {
			d.NameServers = slices.Clone(e.NameServers)
		}
		if e.Addrs != nil {
			h.Addrs = slices.Clone(e.Addrs)
		}
		if e.Rename != "" {
			h.Name = e.Rename
		}
		return r.staffChange(e.Object.normal(), o, e.Cause)
	})
}

func (r *Registry) staffChange(was Ref, o Object, cause Cause) error {
	if err := cmp.Or(cause.validate(), r.tidy(o)); err != nil {
		return err
	}
	if ref := o.Ref(); ref != was && (ref.Type != TypeHost || r.objects[ref] != nil || r.reviews[was] != nil) {
		return fmt.Errorf("cannot rename %s to %s: only a host that is not under review can take a free name", was, ref.Name)
	}
	o.common().Updater, o.common().Updated = "Registry", r.now
	r.change(was, o, cause)
	return nil
}

// change stores an object that the registry changed, and tells the sponsor that it had.
func (r *Registry) change(was Ref, o Object, cause Cause) {
	old := r.objects[was]
	sponsor, id := old.common().Sponsor, r.newTransactionID()
	cause.Operation = cmp.Or(cause.Operation, OpUpdate)
	automatic := cause.Operation == OpAutoRenew || cause.Operation == OpAutoDelete
	if r.policy.ChangePoll == ChangePollRFC8590 && cause.Operation != OpCreate && !automatic {
		r.reportChange(sponsor, old, "before", id, cause)
	}
	r.replace(was, o)
	r.createLinked(o)
	if o.common().Sponsor != sponsor {
		r.moveSubordinates(o)
	}
	r.reportChange(sponsor, o, "after", id, cause)
	r.reportRevision(sponsor, revision{old, o, cause})
}

// Purge removes objects at once, all or none. A domain takes its subordinate hosts along, and a
// purged host leaves the domains that used it.
func (r *Registry) Purge(cause Cause, refs ...Ref) error {
	return r.step(func() error { return r.purgeAll(cause, refs) })
}

func (r *Registry) purgeAll(cause Cause, refs []Ref) error {
	if err := cause.validate(); err != nil {
		return err
	}
	for _, ref := range refs {
		if _, err := r.edit(ref); err != nil {
			return err
		}
	}
	for _, ref := range refs {
		if o, err := r.edit(ref); err == nil { // It may have gone with an earlier one.
			r.purge(o, cause)
		}
	}
	return nil
}

func (r *Registry) purge(o Object, cause Cause) {
	ref := o.Ref()
	if o.common().Transfer.isPending() {
		r.endTransfer(o, ServerCancelled)
	}
	cause.Operation = cmp.Or(cause.Operation, OpDelete)
	if cause.Operation != OpAutoPurge {
		cause.Op = cmp.Or(cause.Op, "purge")
	}
	state := "before"
	if r.policy.ChangePoll == ChangePollDraft01 {
		state = "after"
	}
	r.reportChange(o.common().Sponsor, o, state, r.newTransactionID(), cause)
	r.reportRevision(o.common().Sponsor, revision{before: o, cause: cause})

	for _, name := range r.subordinates(ref) {
		r.purge(r.objects[HostRef(name)].clone(), cause)
	}
	switch o := o.(type) {
	case *Host:
		r.relink(o.Name)
	case *Network:
		for _, roid := range slices.Clone(r.below[ref]) {
			child, _ := r.network(roid).clone().(*Network)
			child.Parent = o.Parent
			r.put(child)
		}
	}
	r.remove(ref)
}

// reportChange queues one RFC 8590 message.
func (r *Registry) reportChange(account string, o Object, state, svTRID string, cause Cause) {
	if cause.Silent || r.policy.ChangePoll == ChangePollNone || r.dialect.notice != nil {
		return
	}
	if r.policy.ChangePoll == ChangePollDraft01 {
		state = ""
	}
	data, extensions := r.describe(o, view{})
	change := r.fragment("changePoll", NSChangePoll, "changeData", func(w *writer) {
		w.leaf("operation", string(cause.Operation), "op", cause.Op)
		w.date("date", r.now)
		w.leaf("svTRID", svTRID)
		w.leaf("who", cmp.Or(cause.Who, "Registry staff"))
		w.optional("caseId", cause.CaseID, "type", cmp.Or(cause.CaseType, "custom"), "name", cause.CaseName)
		w.optional("reason", cause.Reason, "lang", cause.Language)
	}, "state", state)
	r.notify(message{
		Account: account, Object: o.Ref(), Data: []fragment{data}, Extensions: append(extensions, change),
		Text: cmp.Or(cause.Text, fmt.Sprintf("Registry initiated %s of %s.", cause.Operation, o.Ref().Type)),
	})
}
