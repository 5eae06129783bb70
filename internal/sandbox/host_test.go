package sandbox_test

import (
	"strings"
	"testing"
)

func TestHostCommands(t *testing.T) {
	host := func(verb, name string, parts ...string) string {
		return cmd("h:"+verb, el("h:name", name), strings.Join(parts, ""))
	}
	v4, v6 := el("h:addr", "192.0.2.1"), el(`h:addr ip="v6"`, "2001:db8::1")
	w := start(t)
	w.SeedDomains(x, "one.example")
	w.SeedDomains(y, "other.example")
	c := w.login(x)
	c.want(2303, host("create", "ns.bone.example", v4))
	c.want(2201, host("create", "ns.other.example", v4))
	c.want(2003, host("create", "ns.one.example"))
	c.want(2306, host("create", "ns.example.org", v4))
	c.want(2005, host("create", "ns.one.example", el("h:addr", "2001:db8::1")))
	c.want(1000, host("create", "ns.one.example", v4, v6))
	c.want(1000, cmd("h:check", el("h:name", "ns.one.example")), `avail="0"`)
	c.want(2305, cmd("d:delete", name("one.example")))

	w.login(y).want(1000, updateDomain("other.example", el("d:add", el("d:ns", el("d:hostObj", "ns.one.example")))))
	c.want(2305, host("delete", "ns.one.example"))
	c.want(2305, host("update", "ns1.example.net", el("h:chg", el("h:name", "ns9.example.net"))))
	c.want(1000, host("update", "ns.one.example", el("h:rem", el(`h:addr ip="v6"`, "2001:DB8:0:0::1")), el("h:chg", el("h:name", "dns.one.example"))))
	c.want(2303, host("info", "ns.one.example"))
	c.want(1000, host("info", "dns.one.example"), `s="linked"`, "192.0.2.1", "!2001:db8")
	c.want(1000, cmd("d:info", name("one.example")), "host>dns.one.example<", "!>ns.one.example")
	equal(t, w.domain("other.example").NameServers, []string{"ns1.example.net", "ns2.example.net", "dns.one.example"})

	w.login(y).want(1000, updateDomain("other.example", el("d:rem", el("d:ns", el("d:hostObj", "dns.one.example")))))
	c.want(1000, host("delete", "dns.one.example"))
	equal(t, len(w.Hosts()), 2)
}
