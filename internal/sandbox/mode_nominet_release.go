package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// Release acts as a Nominet registrar that pushes domains to another, in one case.
func (r *Registry) Release(gaining string, domains ...string) error {
	if err := r.requireMode(ModeNominet); err != nil {
		return err
	}
	return r.step(func() error { return r.release(gaining, domains) })
}

func releaseCommand(r *Registry, c *command) error {
	if err := need(c.body, "registrarTag"); err != nil {
		return err
	}
	names := []string{c.target}
	if registrant := c.body.text("registrant"); registrant != "" {
		names = nil
		for _, d := range matching(r, func(d *Domain) bool { return d.Registrant == registrant && d.Sponsor == c.client }) {
			names = append(names, d.Name)
		}
	} else if _, err := r.owned(c); err != nil {
		return err
	}
	if err := r.release(c.body.text("registrarTag"), names); err != nil || r.policy.ImmediateTransfers {
		return err
	}
	c.reply.code = 1001
	c.answer(r.fragment("r", NSNominetRelease, "releasePending", func(w *writer) { w.escape("The receiving tag must accept the release.") }))
	return nil
}

// release opens a case for all of the domains or none. Under ImmediateTransfers it needs no handshake.
func (r *Registry) release(gaining string, names []string) error {
	if r.accounts[gaining] == nil {
		return refuse(2303, "There is no tag %q", gaining)
	}
	var domains []*Domain
	for _, name := range names {
		d, err := editAs[*Domain](r, DomainRef(name))
		if d == nil {
			return cmp.Or(err, refuse(2303, "%s is not a domain", name))
		}
		if d.Sponsor == gaining {
			return refuse(2106, "%s sponsors %s already", gaining, d.Ref())
		}
		if err := d.permits("Transfer"); err != nil {
			return err
		}
		domains = append(domains, d)
	}
	if len(domains) == 0 {
		return refuse(2303, "There is no domain to release")
	}
	text, caseID := "Registrar Change Notification", ""
	if !r.policy.ImmediateTransfers {
		text, caseID = "Registrar Change Authorisation Request", strconv.FormatInt(r.newSerial(), 10)
	}
	m := r.registrarChange(text, caseID, gaining, domains)
	for _, d := range domains {
		d.Transfer = &Transfer{
			Status: TransferPending, Gaining: gaining, Losing: d.Sponsor, CaseID: caseID,
			Requested: r.now, Action: r.now.Add(cmp.Or(r.policy.TransferWindow, 5*day)),
		}
		if caseID == "" {
			r.endTransfer(d, ServerApproved)
			continue
		}
		d.set(statusPendingTransfer)
		r.put(d)
	}
	if !r.policy.SilentTransfers {
		r.notify(m)
	}
	return nil
}

func (r *Registry) registrarChange(text, caseID, gaining string, domains []*Domain) message {
	first := domains[0]
	holder := r.objects[ContactRef(first.Registrant)]
	if holder == nil { // A seeded domain may have none, and the schema demands one.
		holder = &Contact{
			ID: "unknown", Common: Common{ROID: "C0-SBX", Sponsor: first.Sponsor, Creator: first.Sponsor, Created: first.Created},
			Postal: []Postal{{Type: "loc", Name: "Unknown", City: "Unknown", Country: "GB"}}, Email: "contact@mail.example",
		}
	}
	m := r.notification(text, "rcData", func(w *writer) {
		embed := func(o Object) {
			data, _ := r.describe(o, view{})
			w.WriteString(data.XML)
		}
		w.leaf("orig", first.Sponsor)
		w.leaf("registrarTag", gaining)
		w.optional("caseId", caseID)
		w.start("domainListData", "noDomains", strconv.Itoa(len(domains)))
		for _, d := range domains {
			embed(d)
		}
		w.end()
		embed(holder)
	})
	m.Account, m.Object = gaining, first.Ref()
	return m
}

func handshake(r *Registry, c *command) error {
	domains := matching(r, func(d *Domain) bool {
		return d.Transfer.isPending() && d.Transfer.CaseID == c.target && d.Transfer.Gaining == c.client
	})
	if len(domains) == 0 {
		return refuse(2303, "There is no open case %q for this tag", c.target)
	}
	status, registrant := ClientRejected, c.body.text("registrant")
	if c.kind == "handshake:accept" {
		status = ClientApproved
		if slices.ContainsFunc(domains, func(d *Domain) bool { return d.Has("serverTransferProhibited") }) {
			return refuse(2304, "A domain of the case has the status serverTransferProhibited")
		}
	}
	if err := r.requireOwnContacts(c, registrant, nil); err != nil {
		return err
	}
	for _, d := range domains {
		d.Transfer.Registrant = registrant
		r.endTransfer(d, status)
	}
	c.answer(r.fragment("h", NSNominetHandshake, "hanData", func(w *writer) {
		w.leaf("caseId", c.target)
		if status == ClientApproved {
			w.domainList(domains...)
		}
	}))
	return nil
}

// releaseNotice tells the registrar that released a domain how that ended.
func releaseNotice(r *Registry, o Object, account string) (message, bool) {
	d, _ := o.(*Domain)
	t := o.common().Transfer
	if d == nil || account != t.Losing {
		return message{}, false
	}
	if d.Sponsor == t.Losing { // No public example shows this message.
		return message{Service: NSNominetNotifications, Text: fmt.Sprintf("The release of %s to %s was not accepted.", d.Name, t.Gaining)}, true
	}
	return r.notification("Domains Released Notification", "relData", func(w *writer) {
		w.leaf("accountId", cmp.Or(d.Registrant, "unknown"), "moved", "N")
		w.leaf("from", t.Losing)
		w.leaf("registrarTag", t.Gaining)
		w.domainList(d)
	}), true
}
