package sandbox

import "strings"

func fredInfData(r *Registry, o Object, v view) fragment {
	c := o.common()
	return r.objectXML(o.Ref().Type, "infData", func(w *writer) {
		provenance := func() {
			w.creation(c)
			w.optional("upID", c.Updater)
			w.date("upDate", c.Updated)
			r.writeExpiry(w, c.Expires)
			w.date("trDate", c.Transferred)
			if v.authInfo {
				w.optional("authInfo", c.AuthInfo)
			}
		}
		w.key(o.Ref())
		w.leaf("roid", c.ROID)
		for _, s := range r.fredStatuses(o) {
			w.empty("status", "s", s)
		}
		switch o := o.(type) {
		case *Domain:
			w.optional("registrant", o.Registrant)
			for _, role := range o.Contacts {
				w.leaf("admin", role.ID)
			}
			w.optional("nsset", o.NSSet)
			w.optional("keyset", o.KeySet)
			provenance()
		case *Contact:
			w.start("postalInfo")
			o.Postal[0].write(w)
			w.end()
			w.optional("voice", o.Voice.Number)
			w.optional("fax", o.Fax.Number)
			w.leaf("email", o.Email)
			provenance()
			o.Disclose.write(w, "addr", "voice", "fax", "email", "vat", "ident", "notifyEmail")
			c.Extra.write(w, "vat")
			c.Extra.writeWithAttrs(w, "ident", "type")
			c.Extra.write(w, "notifyEmail")
		case *DNSSet:
			provenance()
			o.write(w)
		}
	})
}

// fredStatuses puts an object's statuses in FRED's words.
func (r *Registry) fredStatuses(o Object) (shown []string) {
	for _, s := range r.statuses(o) {
		switch {
		case s == "serverHold":
			shown = with(shown, "serverOutzoneManual", "outzone")
		case s == "inactive":
			shown = with(shown, "outzone")
		case s == statusPendingDelete:
			shown = with(shown, "deleteCandidate")
		case s == "linked" || strings.HasPrefix(s, "server"):
			shown = with(shown, s)
		}
	}
	if d, ok := o.(*Domain); ok && !d.Expires.After(r.now) {
		shown = with(shown, "expired")
		if r.now.Sub(d.Expires) >= fredOutOfZone {
			shown = with(shown, "outzone")
		}
	}
	if len(shown) == 0 {
		return []string{"ok"}
	}
	return shown
}

// inline is a message as FRED sends it, with its data in place of a text.
func inline(data fragment) message { return message{Inline: true, Data: []fragment{data}} }

func fredTransferNotice(r *Registry, o Object, account string) (message, bool) {
	t := o.common().Transfer
	return inline(r.objectXML(o.Ref().Type, "trnData", func(w *writer) {
		w.key(o.Ref())
		w.date("trDate", t.Action)
		w.leaf("clID", t.Gaining)
	})), account == t.Losing
}

func fredNotice(r *Registry, v revision) message {
	switch ref := v.before.Ref(); {
	case r.dialect.namespaces[ref.Type] == "": // a seeded host
		return plainNotice(r, v)
	case v.after != nil:
		return inline(r.objectXML(ref.Type, "updateData", func(w *writer) {
			w.leaf("opTRID", r.newTransactionID())
			w.wrap("oldData", []fragment{fredInfData(r, v.before, view{})})
			w.wrap("newData", []fragment{fredInfData(r, v.after, view{})})
		}))
	case ref.Type == TypeDomain:
		return inline(r.objectXML(ref.Type, "delData", func(w *writer) {
			w.key(ref)
			r.writeExpiry(w, r.now)
		}))
	default:
		return inline(r.objectXML(ref.Type, "idleDelData", func(w *writer) { w.key(ref) }))
	}
}

func fredLowCredit(r *Registry, a *account, threshold Money) message {
	zone := r.policy.Zones[0]
	return inline(r.fragment("fred", NSFred, "lowCreditData", func(w *writer) {
		w.leaf("zone", zone)
		w.zoneCredit("limit", zone, threshold)
		w.zoneCredit("credit", zone, a.Balance)
	}))
}
