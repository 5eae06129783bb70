package sandbox_test

import (
	"strings"
	"testing"
)

func span(start, end string) string {
	version := map[bool]string{true: "v6", false: "v4"}[strings.Contains(start, ":")]
	return el(`n:ipRange version="`+version+`"`, el("n:startAddress", start), el("n:endAddress", end))
}

func createNetwork(span, allocType string, more ...string) string {
	return cmd("n:create", span, el("n:organization", "ORG-1"), el("n:allocType", allocType),
		el("n:asn", "64500"), el(`n:contact type="admin"`, "noc"), strings.Join(more, ""))
}

func TestNetworkCommands(t *testing.T) {
	w := start(t)
	c := w.login(x)
	whole, part := span("192.0.2.0", "192.0.2.255"), span("192.0.2.10", "192.0.2.20")
	reverse := func(span string) string { return el("n:reverseDNS", span, el("n:hostName", "ns.example.net")) }
	parent, twin, child := el("n:roid", "N2-SBX"), el("n:roid", "N3-SBX"), el("n:roid", "N4-SBX")

	c.want(1000, createContact("noc"))
	c.want(1000, createNetwork(whole, "allocation"), "roid>N2-SBX<")
	c.want(2302, createNetwork(whole, "allocation"))
	c.want(1000, createNetwork(whole, "assignment"))
	c.want(2306, createNetwork(part, "assignment", reverse(whole)))
	c.want(1000, createNetwork(part, "assignment", reverse(part)))
	c.want(2306, createNetwork(span("192.0.2.15", "192.0.2.30"), "assignment"))
	c.want(2004, createNetwork(span("192.0.2.9", "192.0.2.1"), "assignment"))
	c.want(1000, createNetwork(span("2001:db8::", "2001:db8::ffff"), "allocation"))
	var parents []string
	for _, n := range w.Networks() {
		parents = append(parents, n.Parent)
	}
	equal(t, parents, []string{"", "N2-SBX", "N3-SBX", ""})

	c.want(1000, cmd("n:check", whole, span("198.51.100.0", "198.51.100.9")), `avail="0"`, `avail="1"`)
	equal(t, strings.Count(c.want(1000, cmd("n:info", whole)), "<ipnetwork:ipRangeInfo>"), 2)
	c.want(1000, cmd("n:info", whole, twin), "parentNetwork", "childNetwork", "!>allocation<")
	c.want(2303, cmd("n:info", whole, child))
	c.want(1000, cmd("n:update", child, el("n:rem", reverse(part)), el("n:chg", el("n:organization", "ORG-2"))))
	c.want(1000, cmd("n:info", part), "ORG-2", "!reverseDNS")

	c.want(2005, cmd("n:renew", child, el("n:curExpDate", "2031-01-15")))
	renewal := cmd("n:renew", child, el("n:curExpDate", "2031-01-15T22:30:00Z"), el(`n:period unit="m"`, "6"))
	c.want(1000, renewal, "exDate>2031-07-15")
	c.want(2306, renewal)

	c.want(2305, cmd("n:delete", parent))
	other := w.login(y)
	other.want(1001, cmd("n:transfer request", child))
	c.want(1000, cmd("n:info", part), "!status")
	w.Must(w.Advance(5 * day))
	other.next("serverApproved", "roid>N4-SBX<")
	other.want(1000, cmd("n:delete", child))
	c.want(1000, cmd("n:delete", twin))
}
