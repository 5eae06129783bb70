package sandbox

import (
	"cmp"
	"net/netip"
	"slices"
	"strconv"
	"strings"
)

// Range is a span of addresses, which need not be a CIDR block.
type Range struct{ Start, End netip.Addr }

// MustRange parses two addresses, and panics if one is bad. It is for tests.
func MustRange(start, end string) Range {
	return Range{netip.MustParseAddr(start), netip.MustParseAddr(end)}
}

// String writes the range as start-end.
func (r Range) String() string { return r.Start.String() + "-" + r.End.String() }

func (r Range) contains(o Range) bool { return !o.Start.Less(r.Start) && !r.End.Less(o.End) }
func (r Range) overlaps(o Range) bool { return !r.End.Less(o.Start) && !o.End.Less(r.Start) }

func (r Range) validate() error {
	if !r.Start.IsValid() || r.Start.BitLen() != r.End.BitLen() || r.End.Less(r.Start) {
		return refuse(2004, "%s is not a range of addresses", r)
	}
	return nil
}

func readRange(n *node) (Range, error) {
	start, startErr := readAddr(n.text("startAddress"), n.attr("version"))
	end, endErr := readAddr(n.text("endAddress"), n.attr("version"))
	span := Range{start, end}
	return span, cmp.Or(startErr, endErr, span.validate())
}

func (w *writer) ipRange(r Range, attrs ...string) {
	w.start("ipRange", append([]string{"version", ipVersion(r.Start)}, attrs...)...)
	w.leaf("startAddress", r.Start.String())
	w.leaf("endAddress", r.End.String())
	w.end()
}

func (r *Registry) network(roid string) *Network {
	n, _ := r.objects[NetworkRef(roid)].(*Network)
	return n
}

func (r *Registry) checkNetworks(c *command) error {
	var spans []Range
	for _, n := range c.body.all("ipRange") {
		span, err := readRange(n)
		if err != nil {
			return err
		}
		spans = append(spans, span)
	}
	if len(spans) == 0 {
		return refuse(2003, "Nothing to check")
	}
	c.answer(r.objectXML(TypeNetwork, "chkData", func(w *writer) {
		for _, span := range spans {
			free := len(r.ranges[span]) == 0 && r.placeNetwork(&Network{Range: span}) == nil
			w.start("cd")
			w.ipRange(span, "avail", xmlBool(free))
			if !free {
				w.leaf("reason", "In use")
			}
			w.end()
		}
	}))
	return nil
}

func (r *Registry) networkInfo(c *command) error {
	span, err := readRange(c.body.child("ipRange"))
	if err != nil {
		return err
	}
	roids := r.ranges[span]
	if roid := c.body.text("roid"); slices.Contains(roids, roid) {
		roids = []string{roid}
	} else if roid != "" || len(roids) == 0 {
		return refuse(2303, "There is no such network at %s", span)
	}
	c.answer(r.objectXML(TypeNetwork, "infData", func(w *writer) {
		w.ipRange(span)
		for _, roid := range roids {
			r.writeNetwork(w, r.network(roid))
		}
	}))
	return nil
}

func (r *Registry) createNetwork(c *command) error {
	span, err := readRange(c.body.child("ipRange"))
	if err != nil {
		return err
	}
	n := &Network{Range: span, Organization: c.body.text("organization"), AllocType: cmp.Or(c.body.text("allocType"), "assignment")}
	var f fields
	if c.body.child("asn") != nil {
		n.ASN = uint32(f.number(c.body, "asn", 32))
	}
	if err := cmp.Or(f.err, n.amend(nil, c.body), r.placeNetwork(n)); err != nil {
		return err
	}
	for _, roid := range r.ranges[span] {
		if twin := r.network(roid); twin.Organization == n.Organization && twin.AllocType == n.AllocType {
			return refuse(2302, "%s exists as %s", span, roid)
		}
	}
	return r.create(c, n, 12)
}

// placeNetwork finds a new network's parent: the innermost one that holds it, even with the same range.
func (r *Registry) placeNetwork(n *Network) error {
	var around Range
	for span := range r.ranges {
		switch {
		case !span.overlaps(n.Range):
		case !span.contains(n.Range):
			return refuse(2306, "%s overlaps %s without lying inside it", n.Range, span)
		case !around.Start.IsValid() || around.contains(span):
			around = span
		}
	}
	sharing := r.ranges[around]
	for _, roid := range sharing {
		if !slices.ContainsFunc(sharing, func(other string) bool { return r.network(other).Parent == roid }) {
			n.Parent = roid
		}
	}
	return nil
}

func (n *Network) update(body *node) error {
	n.Organization = cmp.Or(body.text("chg", "organization"), n.Organization)
	n.AllocType = cmp.Or(body.text("chg", "allocType"), n.AllocType)
	return n.amend(body.child("rem"), body.child("add"))
}

// amend changes contacts and reverse DNS. A delegation is removed host by host, and goes with its last.
func (n *Network) amend(rem, add *node) error {
	removals := rem.all("reverseDNS")
	for position, element := range slices.Concat(removals, add.all("reverseDNS")) {
		span, err := readRange(element.child("ipRange"))
		if err != nil {
			return err
		}
		i := slices.IndexFunc(n.ReverseDNS, func(d ReverseDNS) bool { return d.Range == span })
		if i < 0 {
			i, n.ReverseDNS = len(n.ReverseDNS), append(n.ReverseDNS, ReverseDNS{Range: span})
		}
		var removed, added []string
		for _, host := range element.texts("hostName") {
			added = append(added, strings.ToLower(host))
		}
		if position < len(removals) {
			removed, added = added, nil
		}
		if err := amend(&n.ReverseDNS[i].Hosts, "reverse DNS host", removed, added); err != nil {
			return err
		}
	}
	n.ReverseDNS = slices.DeleteFunc(n.ReverseDNS, func(d ReverseDNS) bool { return len(d.Hosts) == 0 })
	if err := amendContacts(&n.Contacts, rem, add, "abuse", "admin", "tech"); err != nil {
		return err
	}
	return n.validate()
}

func (n *Network) validate() error {
	if len(n.Contacts) == 0 {
		return refuse(2003, "A network needs a contact") // The schema of an info reply demands one.
	}
	for _, d := range n.ReverseDNS {
		if !n.Range.contains(d.Range) {
			return refuse(2306, "The reverse DNS range %s is not inside %s", d.Range, n.Range)
		}
	}
	var f fields
	f.require(n.Organization != "" && len(n.Organization) <= 30, "organization")
	f.require(slices.Contains([]string{"allocation", "assignment", "reservation"}, n.AllocType), "allocType")
	return cmp.Or(n.Range.validate(), f.err)
}

func (r *Registry) writeNetwork(w *writer, n *Network) {
	w.start("ipRangeInfo")
	w.leaf("roid", n.ROID)
	w.leaf("allocType", n.AllocType)
	w.leaf("organization", n.Organization)
	w.contacts(n.Contacts)
	if n.ASN != 0 {
		w.leaf("asn", strconv.FormatUint(uint64(n.ASN), 10))
	}
	for _, d := range n.ReverseDNS {
		w.start("reverseDNS")
		w.ipRange(d.Range)
		for _, host := range d.Hosts {
			w.dnsName("hostName", host)
		}
		w.end()
	}
	for _, ds := range n.DS {
		w.start("dsData")
		w.ipRange(ds.Range)
		ds.write(w)
		w.end()
	}
	relative := func(element, roid string) {
		if other := r.network(roid); other != nil {
			w.start(element)
			w.ipRange(other.Range)
			w.leaf("roid", roid)
			w.end()
		}
	}
	relative("parentNetwork", n.Parent)
	for _, child := range r.below[n.Ref()] {
		relative("childNetwork", child)
	}
	w.numberProvenance(&n.Common)
	w.end()
}

// numberProvenance is provenance in the order of the schemas for networks and ASNs.
func (w *writer) numberProvenance(c *Common) {
	w.creation(c)
	w.date("exDate", c.Expires)
	w.optional("upID", c.Updater)
	w.date("upDate", c.Updated)
	w.date("trDate", c.Transferred)
}
