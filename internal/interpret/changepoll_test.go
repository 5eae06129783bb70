package interpret

import (
	"net/netip"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

var byValue = cmp.Options{cmpopts.EquateComparable(netip.Addr{}), cmpopts.EquateEmpty()}

func TestChangeInFull(t *testing.T) {
	info := mapping("domain", "infData", `<name>BÜCHER.example</name><roid>D1-EX</roid><status s="SERVERHOLD"/>
		<registrant>R1</registrant><contact type="tech">T1</contact><ns><hostObj>NS2.example.net.</hostObj><hostObj>ns1.example.net</hostObj></ns>
		<host>ns.xn--bcher-kva.example</host><clID>us</clID><crDate>2020-01-01T01:00:00+01:00</crDate><exDate>2028-01-01T00:00:00+01:00</exDate>`)
	extensions := `<extension><changeData xmlns="urn:ietf:params:xml:ns:changePoll-1.0" state="before">
		<operation op="lock">custom</operation><date>2026-11-30T12:00:00+02:00</date><svTRID>T-9</svTRID><who>Desk
		4</who><caseId type="udrp">D2026-1</caseId><reason lang="de">Verfahren läuft</reason></changeData>
		<infData xmlns="https://registry.example/secDNS-1.1.xsd"><dsData><keyTag>7</keyTag><alg>13</alg><digestType>2</digestType><digest>AB12</digest></dsData></infData>
		<infData xmlns="urn:ietf:params:xml:ns:rgp-1.0"><rgpStatus s="renewPeriod"/></infData></extension>`
	want := registrar.Message{
		ID: "201", QueuedAt: instant(t, queued), Text: "Domain updated.",
		Type: "urn:ietf:params:xml:ns:domain-1.0 infData + changeData",
		Events: []registrar.Event{{
			Kind: registrar.KindChange, Object: registrar.Ref{Type: registrar.Domain, Name: "xn--bcher-kva.example"},
			Operation: registrar.OperationCustom, Op: "lock", Side: registrar.Before, At: instant(t, "2026-11-30T10:00:00Z"),
			ServerTRID: "T-9", Who: "Desk 4", Reason: "Verfahren läuft", ReasonLang: "de",
			Case: &registrar.CaseRef{Type: registrar.CaseUDRP, ID: "D2026-1"}, Legal: registrar.LegalUDRP,
			Snapshot: &registrar.Snapshot{
				ROID: "D1-EX", Statuses: registrar.Statuses{registrar.ServerHold}, Sponsor: "us", Registrant: "R1",
				Contacts:    []registrar.ContactLink{{Role: "tech", ID: "T1"}},
				NameServers: []string{"ns1.example.net", "ns2.example.net"}, SubordinateHosts: []string{"ns.xn--bcher-kva.example"},
				CreatedAt: instant(t, "2020-01-01T00:00:00Z"), ExpiresAt: instant(t, "2027-12-31T23:00:00Z"), ExpiryDate: "2028-01-01",
				GracePeriods: []string{"renewPeriod"}, DS: []registrar.DS{{KeyTag: 7, Algorithm: 13, DigestType: 2, Digest: "AB12"}},
			},
		}},
	}
	got := messageIn(pollFrame("Domain\n updated.", resData(info)+extensions))
	if diff := cmp.Diff(want, got, byValue, cmpopts.IgnoreFields(registrar.Event{}, "LegalRule")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

const networkRange = `<ipRange version="v4"><startAddress>192.0.2.0</startAddress><endAddress>192.0.2.255</endAddress></ipRange>`

func TestEveryOperationOnEveryObjectType(t *testing.T) {
	objects := map[registrar.Ref]string{
		{Type: registrar.Domain, Name: "shop.example"}:  shopInfo,
		{Type: registrar.Host, Name: "ns.shop.example"}: mapping("host", "infData", `<name>NS.shop.example</name><status s="ok"/>`),
		{Type: registrar.Contact, Name: "Ab12"}:         mapping("contact", "infData", `<id>Ab12</id><status s="ok"/>`),
		{Type: registrar.Network, Name: "b_1-EX"}: mapping("ipnetwork", "infData",
			networkRange+`<ipRangeInfo><roid>b_1-EX</roid><organization>O1</organization></ipRangeInfo>`),
	}
	operations := []registrar.Operation{"create", "delete", "renew", "transfer", "update", "restore", "autoRenew", "autoDelete", "autoPurge", "custom"}
	for object, info := range objects {
		for _, operation := range operations {
			for state, side := range map[string]registrar.Side{"": registrar.After, ` state="after"`: registrar.After, ` state="before"`: registrar.Before} {
				m := messageIn(pollFrame("", resData(info)+changeData(state, `<operation op="x">`+string(operation)+"\n</operation>")))
				e := m.Events[0]
				if len(m.Events) != 1 || e.Kind != registrar.KindChange || e.Object != object || e.Operation != operation ||
					e.Op != "x" || e.Side != side || !e.Snapshot.Complete() || e.Refresh {
					t.Errorf("%s of %s with %q gives %s", operation, object, state, polltest.Summaries(m))
				}
			}
		}
	}
}

func TestOddChanges(t *testing.T) {
	change := func(content string) string { return pollFrame("", resData(shopInfo)+changeData("", content)) }
	held := mapping("domain", "infData", `<name>shop.example</name><status s="serverHold">By court order</status>`)
	checkEvents(t, []eventCase{
		{"upper case", change(`<operation op="PURGE">DELETE</operation><caseId type="URS">1</caseId>`),
			"change domain/shop.example delete/purge after [ok] case=urs/1 legal=urs"},
		{"operation of its own", change(`<operation>freeze</operation>`), "change domain/shop.example custom/freeze after [ok] refresh"},
		{"case type of its own", change(`<operation>update</operation><caseId type="court">1</caseId>`),
			"change domain/shop.example update after [ok] case=custom/1 legal=court"},
		{"object only in the text", pollFrame("Removed shop.example", changeData("", `<operation op="purge">delete</operation><caseId type="urs">1</caseId>`)),
			"notice domain/shop.example delete/purge case=urs/1 legal=urs refresh"},
		{"unknown payload", pollFrame("", resData(foreign("lock", "<domain>shop.example</domain>"))+changeData("", `<operation>update</operation><caseId type="urs">1</caseId>`)),
			"notice domain/shop.example case=urs/1 legal=urs topic=lock refresh"},
		{"one of two networks", pollFrame("", resData(mapping("ipnetwork", "infData", networkRange+
			"<ipRangeInfo><roid>b_1</roid></ipRangeInfo><ipRangeInfo><roid>b_2</roid></ipRangeInfo>"))+changeData("", "<operation>delete</operation>")),
			"notice network/b_1 refresh; notice network/b_2 refresh"},
		{"reason beside a status", pollFrame("", resData(held)+changeData("", `<operation>update</operation>`)),
			"change domain/shop.example update after [serverHold] legal=court"},
		{"old reason beside a status", pollFrame("", resData(held)+changeData("", `<operation>autoRenew</operation>`)),
			"change domain/shop.example autoRenew after [serverHold]"},
	})
}
