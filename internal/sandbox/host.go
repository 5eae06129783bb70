package sandbox

import (
	"cmp"
	"net/netip"
	"slices"
	"strings"
)

func (r *Registry) createHost(c *command) error {
	if r.objects[c.ref()] != nil {
		return refuse(2302, "%s exists", c.ref())
	}
	addrs, err := readAddrs(c.body.all("addr"))
	if err != nil {
		return err
	}
	h := &Host{Name: c.ref().Name, Addrs: with(nil, addrs...)}
	if err := r.checkGlue(c, h); err != nil {
		return err
	}
	return r.create(c, h, 0)
}

func (r *Registry) updateHost(c *command, h *Host) error {
	removed, err := readAddrs(c.body.child("rem").all("addr"))
	if err != nil {
		return err
	}
	added, err := readAddrs(c.body.child("add").all("addr"))
	if err != nil {
		return err
	}
	if err := amend(&h.Addrs, "address", removed, added); err != nil {
		return err
	}
	name := strings.ToLower(c.body.text("chg", "name"))
	if name == "" && len(removed)+len(added) == 0 {
		return nil
	}
	if name != "" {
		if r.objects[HostRef(name)] != nil {
			return refuse(2302, "%s exists", HostRef(name))
		}
		foreign := func(d *Domain) bool { return d.Sponsor != c.client }
		if r.superordinate(h.Name) == nil && slices.ContainsFunc(r.domainsUsing(h.Name), foreign) {
			return refuse(2305, "Another registrar's domain uses the external host %s", h.Name)
		}
		h.Name = name
	}
	return r.checkGlue(c, h)
}

// checkGlue holds a host to RFC 5732: one under a domain of this registry needs that domain and an
// address, and an external one has none.
func (r *Registry) checkGlue(c *command, h *Host) error {
	if err := r.checkName(h.Ref()); err != nil {
		return err
	}
	zones := r.policy.Zones
	if len(zones) == 0 {
		zones = []string{"example"}
	}
	inZone := func(zone string) bool { return strings.HasSuffix(h.Name, "."+zone) }
	switch d := r.superordinate(h.Name); {
	case d == nil && slices.ContainsFunc(zones, inZone):
		return refuse(2303, "The superordinate domain of %s does not exist", h.Name)
	case d == nil && len(h.Addrs) > 0:
		return refuse(2306, "The external host %s takes no address", h.Name)
	case d == nil:
	case d.Sponsor != c.client:
		return refuse(2201, "%s has another sponsor", d.Ref())
	case d.Has(statusPendingDelete) || d.Has("pendingCreate"):
		return refuse(2304, "%s has the status %s", d.Ref(), d.pending())
	case len(h.Addrs) == 0:
		return refuse(2003, "The subordinate host %s needs an address", h.Name)
	}
	return nil
}

func readAddrs(nodes []*node) (addrs []netip.Addr, err error) {
	for _, n := range nodes {
		a, err := readAddr(n.text(), n.attr("ip"))
		if err != nil {
			return nil, err
		}
		addrs = append(addrs, a)
	}
	return addrs, nil
}

func readAddr(text, version string) (netip.Addr, error) {
	version = cmp.Or(version, "v4")
	a, err := netip.ParseAddr(text)
	if err != nil || a.Zone() != "" || ipVersion(a) != version {
		return a, refuse(2005, "%q is not an IP%s address", text, version)
	}
	return a, nil
}

// domainsUsing scans every domain, so it is kept for renames and purges.
func (r *Registry) domainsUsing(host string) (users []*Domain) {
	if r.linked[HostRef(host)] == 0 {
		return nil
	}
	for _, o := range r.objects {
		if d, ok := o.(*Domain); ok && slices.Contains(d.NameServers, host) {
			users = append(users, d)
		}
	}
	return users
}

// replace puts an object that was called was. Domains follow a renamed host.
func (r *Registry) replace(was Ref, o Object) {
	if o.Ref() != was {
		r.relink(was.Name, o.Ref().Name)
		r.remove(was)
	}
	r.put(o)
}

// relink swaps a name server for others, or for none, in every domain.
func (r *Registry) relink(host string, replacements ...string) {
	for _, user := range r.domainsUsing(host) {
		d, _ := user.clone().(*Domain)
		d.NameServers = with(without(d.NameServers, host), replacements...)
		r.put(d)
	}
}
