package sandbox_test

import (
	"net/netip"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func TestURS(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	original, c, urs := w.domain("a.example"), w.login(x), sandbox.Cause{CaseID: "urs123"}

	w.Must(w.Legal(sandbox.URSLock, urs, "a.example"))
	c.next(`state="before"`, `s="ok"`, `type="urs">urs123<`, "URS Lock", "!authInfo")
	c.next(`state="after"`, "serverUpdateProhibited", "serverDeleteProhibited", "serverTransferProhibited")
	c.want(2304, updateDomain("a.example", el("d:add", status("clientHold"))))
	c.want(1000, renew("a.example", "2031-01-15", 1))

	w.Must(w.Legal(sandbox.URSSuspend, urs, "a.example"))
	c.next("ns1.example.net", "!dsData")
	c.next("urs-provider", "dsData", "!ns1.example.net")
	w.Must(w.Legal(sandbox.URSSuspend, urs, "a.example"))
	w.Must(w.Legal(sandbox.URSRollback, urs, "a.example"))
	equal(t, w.domain("a.example").Delegation, original.Delegation)
	equal(t, w.domain("a.example").Statuses, original.Statuses)
}

func TestUDRPLeavesRoomForTheRegistrarsLock(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	c := w.login(x)
	w.Must(w.Legal(sandbox.UDRPLock, sandbox.Cause{CaseID: "D2030-1"}, "a.example"))
	c.next(`type="udrp">D2030-1<`)
	c.want(1000, updateDomain("a.example", el("d:add", status("clientUpdateProhibited"))))
	w.Must(w.Legal(sandbox.UDRPRelease, sandbox.Cause{}, "a.example"))
	equal(t, w.domain("a.example").Statuses, []string{"clientUpdateProhibited"})
}

func TestCourtOrder(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example", "b.example")
	c, order := w.login(x), sandbox.Cause{CaseID: "1:30-cv-7", Reason: "Gerichtsbeschluss", Language: "de"}
	for _, action := range []sandbox.LegalAction{sandbox.CourtHold, sandbox.CourtPurge} {
		fails(t, w.Legal(action, order, "a.example", "missing.example"), "missing.example does not exist")
	}
	c.want(1300, pollReq)

	w.Must(w.Legal(sandbox.CourtHold, order, "a.example", "b.example", "A.example"))
	equal(t, w.Usage(x).Waiting, 4)
	c.next(`type="custom" name="court order">1:30-cv-7<`, `lang="de"`)
	c.next("serverHold")
	w.Must(w.Legal(sandbox.CourtRelease, order, "b.example"))
	equal(t, w.domain("b.example").Statuses, []string{"ok"})
}

func TestPurgeInEachStyle(t *testing.T) {
	for style, want := range map[sandbox.ChangePoll][]string{
		sandbox.ChangePollRFC8590: {`op="purge">delete<`, `state="before"`, `count="2"`},
		sandbox.ChangePollDraft01: {`op="purge">delete<`, "!state=", `count="2"`},
		sandbox.ChangePollNone:    {`code="1300"`},
	} {
		w := startWith(t, sandbox.Policy{ChangePoll: style})
		w.SeedDomains(x, "a.example")
		w.Must(w.Seed(&sandbox.Domain{Name: "user.example", Common: sandbox.Common{Sponsor: y}, Delegation: sandbox.Delegation{NameServers: []string{"ns.a.example"}}}))
		w.Must(w.Legal(sandbox.CourtPurge, sandbox.Cause{}, "a.example"))
		contains(t, w.login(x).do(pollReq), want...)
		equal(t, len(w.Domains()), 1)
		equal(t, w.domain("user.example").Statuses, []string{"inactive"})
	}
}

func TestChangeMovesToExtValueWithoutTheExtension(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	w.Must(w.Legal(sandbox.URSLock, sandbox.Cause{}, "a.example"))
	w.loginWith(x).next("<value><changePoll:changeData", sandbox.NSChangePoll+" not in login services", "<resData>", "!<extension>")
}

func TestStaffChangesEveryKindOfObject(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	network := &sandbox.Network{Range: sandbox.MustRange("192.0.2.0", "192.0.2.9"), Common: sandbox.Common{Sponsor: x}}
	w.Must(w.Seed(network))
	c := w.login(x)

	w.Must(w.Edit(sandbox.Edit{Object: sandbox.HostRef("ns1.example.net"), Rename: "ns3.example.net"}))
	c.next("name>ns1.example.net<")
	c.next("name>ns3.example.net<", `s="linked"`)
	w.Must(w.ChangeHost("ns3.example.net", sandbox.Cause{Operation: sandbox.OpCustom, Op: "sync"}, func(h *sandbox.Host) {
		h.Addrs = []netip.Addr{netip.MustParseAddr("192.0.2.3")}
	}))
	c.next(`op="sync">custom<`, "!192.0.2.3")
	c.next("192.0.2.3")
	w.Must(w.ChangeContact("sbx-noc", sandbox.Cause{}, func(c *sandbox.Contact) { c.Email = "new@mail.example" }))
	c.next("!new@")
	c.next("new@")
	w.Must(w.ChangeNetwork(network.ROID, sandbox.Cause{}, func(n *sandbox.Network) { n.Organization = "NEW" }))
	c.next("!>NEW<")
	c.next(">NEW<")

	silent := sandbox.Cause{Silent: true}
	w.Must(w.Edit(sandbox.Edit{Object: sandbox.DomainRef("a.example"), Cause: silent, Sponsor: y, AddStatuses: []string{"serverHold"}}))
	w.Must(w.Purge(silent, network.Ref()))
	c.want(1300, pollReq)
	c.want(1000, cmd("d:info", name("a.example")), "serverHold", "clID>ClientY<", "ns3.example.net")
	equal(t, len(w.Networks()), 0)

	fails(t, w.Edit(sandbox.Edit{Object: sandbox.HostRef("ns3.example.net"), AddStatuses: []string{"serverHold"}}), "cannot have the status")
	fails(t, w.Edit(sandbox.Edit{Object: sandbox.DomainRef("a.example"), Rename: "b.example"}), "does not have")
	fails(t, w.Seed(&sandbox.Domain{Name: "b.example"}), "no account")
}
