package interpret

import (
	"html"
	"net/netip"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/registrar"
)

func trnData(status string) string {
	return mapping("domain", "trnData", `<name>shop.example</name><trStatus>`+status+`</trStatus><reID>them</reID>
		<reDate>2026-11-30T08:00:00Z</reDate><acID>us</acID><acDate>2026-12-05T08:00:00Z</acDate>`)
}

func TestEveryTransferStatus(t *testing.T) {
	for _, status := range []registrar.TransferStatus{"pending", "clientApproved", "clientCancelled", "clientRejected", "serverApproved", "serverCancelled"} {
		event := messageIn(pollFrame("", resData(trnData(string(status))))).Events[0]
		want := &registrar.TransferReport{
			Status: status, RequestedBy: "them", RequestedAt: instant(t, "2026-11-30T08:00:00Z"),
			ActionBy: "us", ActionAt: instant(t, "2026-12-05T08:00:00Z"),
		}
		if diff := cmp.Diff(want, event.Transfer); diff != "" {
			t.Errorf("%s (-want +got):\n%s", status, diff)
		}
		if event.At.After(instant(t, queued)) {
			t.Errorf("%s is dated %s, after it was queued", status, event.At)
		}
	}
}

func TestVerdictKeepsItsTransactionIDs(t *testing.T) {
	event := messageIn(pollFrame("", resData(mapping("host", "panData",
		`<name paResult="false">ns.shop.example</name><paTRID><clTRID>A</clTRID><svTRID>B</svTRID></paTRID><paDate>2026-11-30T08:00:00Z</paDate>`)))).Events[0]
	if *event.PendingAction != (registrar.Verdict{ClientTRID: "A", ServerTRID: "B"}) || !event.At.Equal(instant(t, "2026-11-30T08:00:00Z")) {
		t.Errorf("verdict = %+v at %s", event.PendingAction, event.At)
	}
}

func TestMappingsWhereverTheyAre(t *testing.T) {
	const pending = "transfer domain/shop.example pending to=them"
	checkEvents(t, []eventCase{
		{"elements in msg", pollFrame(trnData("pending"), ""), pending},
		{"CDATA in msg", pollFrame("<![CDATA["+trnData("pending")+"]]>", ""), pending},
		{"escaped in msg", pollFrame(html.EscapeString(trnData("pending")), ""), pending},
		{"extension", pollFrame("", "<extension>"+trnData("pending")+"</extension>"), pending},
		{"unknown wrapper", pollFrame("", resData(foreign("pollData", "<data>"+trnData("pending")+"</data>"))), pending + " refresh"},
		{"quoted in a sentence is only text", pollFrame(html.EscapeString("They sent "+trnData("serverApproved")), ""), "notice domain/shop.example refresh"},
		{"infData in a wrapper may be old", pollFrame("", resData(foreign("old", shopInfo))), "notice domain/shop.example refresh"},
		{"status spelled otherwise", pollFrame("", resData(trnData("CLIENT_CANCELED"))), "transfer domain/shop.example clientCancelled to=them"},
		{"status unknown", pollFrame("", resData(trnData("escalated"))), "notice domain/shop.example topic=transfer urgent refresh"},
		{"no verdict", pollFrame("", resData(mapping("domain", "panData", "<name>shop.example</name>"))), "notice domain/shop.example refresh"},
		{"look-alike host", pollFrame("", resData(foreign("infData", `<name>ns.shop.example</name><status s="ok"/><addr>192.0.2.1</addr>`))),
			"snapshot host/ns.shop.example [ok]"},
		{"look-alike with more to say", pollFrame("", resData(foreign("infData", `<name>shop.example</name><status s="ok"/><ns/><tier>2</tier>`))),
			"snapshot domain/shop.example [ok] refresh"},
		{"unreadable expiry", pollFrame("", resData(mapping("domain", "infData", `<name>shop.example</name><status s="ok"/><exDate>soon</exDate>`))),
			"snapshot domain/shop.example [ok] refresh"},
		{"networks that share a range", pollFrame("", resData(mapping("ipnetwork", "infData", networkRange+
			`<ipRangeInfo><roid>b_1</roid><organization>A</organization></ipRangeInfo><ipRangeInfo><roid>b_2</roid><organization>B</organization></ipRangeInfo>`))),
			"snapshot network/b_1; snapshot network/b_2"},
	})
}

func TestSnapshotsOfHostsContactsAndNetworks(t *testing.T) {
	first, last := netip.MustParseAddr("192.0.2.0"), netip.MustParseAddr("192.0.2.255")
	for payload, want := range map[string]registrar.Snapshot{
		mapping("host", "infData", `<name>ns.shop.example</name><addr ip="v6">2001:DB8:0:0:0:0:0:1</addr><addr>192.0.2.0</addr>`): {
			Addresses: []netip.Addr{first, netip.MustParseAddr("2001:db8::1")},
		},
		mapping("contact", "infData", `<id>C1</id><postalInfo type="int"><name>N</name><org>O</org><addr><street>S</street><city>C</city>
			<sp>P</sp><pc>1</pc><cc>NL</cc></addr></postalInfo><voice x="12">+31.1</voice><fax>+31.2</fax><email>c@shop.example</email>`): {
			Postal: []registrar.PostalInfo{{Form: "int", Name: "N", Organization: "O", Street: []string{"S"}, City: "C", Province: "P", PostalCode: "1", Country: "NL"}},
			Voice:  "+31.1x12", Fax: "+31.2", Email: "c@shop.example",
		},
		mapping("ipnetwork", "infData", networkRange+`<ipRangeInfo><roid>b_2</roid><allocType>assignment</allocType><organization>O1</organization>
			<asn>64500</asn><contact type="abuse">A1</contact><reverseDNS>`+networkRange+`<hostName>NS.shop.example</hostName></reverseDNS>
			<parentNetwork>`+networkRange+`<roid>b_1</roid></parentNetwork></ipRangeInfo>`): {
			ROID: "b_2", FirstAddress: first, LastAddress: last, Organization: "O1", AllocationType: "assignment", ASN: 64500, Parent: "b_1",
			Contacts:   []registrar.ContactLink{{Role: "abuse", ID: "A1"}},
			ReverseDNS: []registrar.ReverseDNS{{Range: registrar.Range{First: first, Last: last}, NameServers: []string{"ns.shop.example"}}},
		},
	} {
		if diff := cmp.Diff(&want, messageIn(pollFrame("", resData(payload))).Events[0].Snapshot, byValue); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}

func TestMaintenance(t *testing.T) {
	event := messageIn(pollFrame("", resData(mapping("epp:maintenance", "infData", `<item><id>m1</id><pollType>update</pollType>
		<systems><system><name>EPP</name><impact>partial</impact></system></systems><environment type="ote"/>
		<start>2026-12-09T06:00:00+01:00</start><end>2026-12-09T08:00:00+01:00</end><reason>emergency</reason><detail>https://registry.example/m1</detail>
		<description lang="de">Umzug</description><description>Move</description><tlds><tld>EXAMPLE</tld></tlds></item>`)))).Events[0]
	want := &registrar.Maintenance{
		ID: "m1", Notice: "update", Start: instant(t, "2026-12-09T05:00:00Z"), End: instant(t, "2026-12-09T07:00:00Z"), Environment: "ote",
		Systems: []registrar.MaintenanceSystem{{Name: "EPP", Impact: "partial"}}, TLDs: []string{"example"},
		Reason: "emergency", Description: "Move", Detail: "https://registry.example/m1",
	}
	if diff := cmp.Diff(want, event.Maintenance); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
