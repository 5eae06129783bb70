package sandbox

import (
	"net/netip"
	"slices"
	"time"
)

// view is how much of an object a reader sees. The zero value is a poll message's.
type view struct {
	hosts      string // the hosts attribute of a domain info
	authInfo   bool
	maskSecret bool // show only whether the authInfo is set (RFC 9154)
}

func (r *Registry) info(c *command) error {
	o, err := r.edit(c.ref())
	if err != nil {
		return err
	}
	sponsor := o.common().Sponsor == c.client
	if given := c.body.child("authInfo"); given != nil {
		if err := o.common().authorize(given.text("pw")); err != nil {
			return err
		}
	} else if !sponsor && (c.objectType == TypeContact || r.policy.PrivateInfo) {
		return refuse(2201, "%s has another sponsor", c.ref())
	}
	r.answerWith(c, o, view{
		hosts: c.body.child("name").attr("hosts"), authInfo: sponsor && !r.dialect.hiddenAuthInfo, maskSecret: c.session.uses(NSSecureAuthInfo),
	})
	return nil
}

func (r *Registry) answerWith(c *command, o Object, v view) {
	data, extensions := r.describe(o, v)
	c.answer(data)
	for _, f := range extensions {
		c.extend(f)
	}
}

// authorize never accepts an unset authInfo, not even for an empty one (RFC 9154, section 4.4).
func (c *Common) authorize(authInfo string) error {
	if c.AuthInfo == "" || c.AuthInfo != authInfo {
		return refuse(2202, "The authorization code is not correct")
	}
	return nil
}

// describe writes an object's infData, and the extensions that belong to it.
func (r *Registry) describe(o Object, v view) (data fragment, extensions []fragment) {
	if r.dialect.infData != nil {
		return r.dialect.infData(r, o, v), r.dialect.infExtensions(r, o)
	}
	ref := o.Ref()
	data = r.objectXML(ref.Type, "infData", func(w *writer) {
		if n, ok := o.(*Network); ok {
			w.ipRange(n.Range)
			r.writeNetwork(w, n)
			return
		}
		if a, ok := o.(*ASN); ok {
			a.write(w)
			return
		}
		w.key(ref)
		w.leaf("roid", o.common().ROID)
		for _, s := range r.statuses(o) {
			w.empty("status", "s", s)
		}
		switch o := o.(type) {
		case *Domain:
			r.writeDomain(w, o, v)
		case *Host:
			w.addrs("addr", o.Addrs)
			w.provenance(&o.Common, v)
		case *Contact:
			o.write(w, v)
		}
	})
	if d, ok := o.(*Domain); ok {
		if len(d.DS)+len(d.Keys) > 0 {
			extensions = append(extensions, r.fragment("secDNS", NSSecDNS, "infData", d.writeDNSSEC))
		}
		if d.Grace != nil && slices.Contains(r.dialect.extensions, NSGrace) {
			extensions = append(extensions, r.graceXML("infData", d.Grace.Status))
		}
	}
	if r.dialect.infExtensions != nil {
		extensions = append(extensions, r.dialect.infExtensions(r, o)...)
	}
	return data, extensions
}

func (w *writer) creation(c *Common) {
	w.leaf("clID", c.Sponsor)
	w.leaf("crID", c.Creator)
	w.date("crDate", c.Created)
}

func (w *writer) provenance(c *Common, v view) {
	w.creation(c)
	w.optional("upID", c.Updater)
	w.date("upDate", c.Updated)
	w.date("exDate", c.Expires)
	w.date("trDate", c.Transferred)
	if v.authInfo && c.AuthInfo != "" {
		w.start("authInfo")
		if v.maskSecret {
			w.empty("pw")
		} else {
			w.leaf("pw", c.AuthInfo)
		}
		w.end()
	}
}

func (r *Registry) writeExpiry(w *writer, t time.Time) {
	if r.dialect.expiryIsDate && !t.IsZero() {
		w.leaf("exDate", r.policy.local(t).Format(time.DateOnly))
	} else {
		w.date("exDate", t)
	}
}

func (w *writer) addrs(name string, addrs []netip.Addr) {
	for _, a := range addrs {
		w.leaf(name, a.String(), "ip", ipVersion(a))
	}
}

func (w *writer) contacts(roles []ContactRole) {
	for _, role := range roles {
		w.leaf("contact", role.ID, "type", role.Type)
	}
}

func ipVersion(a netip.Addr) string {
	if a.Is4() {
		return "v4"
	}
	return "v6"
}
