package sandbox_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func TestReview(t *testing.T) {
	for verb, tt := range map[string]struct {
		domain, command string
		done            func(*sandbox.Domain) bool
	}{
		"Create": {"new.example", createDomain("new.example"), func(d *sandbox.Domain) bool { return d != nil }},
		"Update": {"a.example", updateDomain("a.example", el("d:add", status("clientHold"))), func(d *sandbox.Domain) bool { return d.Has("clientHold") }},
		"Renew":  {"a.example", renew("a.example", "2031-01-15", 1), func(d *sandbox.Domain) bool { return d.Expires.Year() == 2032 }},
		"Delete": {"a.example", cmd("d:delete", name("a.example")), func(d *sandbox.Domain) bool { return d.Has("pendingDelete") }},
	} {
		for approve, result := range map[bool]string{true: "1", false: "0"} {
			t.Run(verb+result, func(t *testing.T) {
				w := startWith(t, sandbox.Policy{Review: []sandbox.Kind{"domain"}})
				w.SeedDomains(x, "a.example")
				c := w.login(x)
				c.want(1001, tt.command)
				c.want(1000, cmd("d:info", name(tt.domain)), `s="pending`+verb+`"`)
				c.want(2304, cmd("d:delete", name(tt.domain)))
				review := w.Reviews()[0]

				w.Must(w.Decide(review.Object, approve))
				c.next(`paResult="`+result+`">`+tt.domain, ">TR-2<", ">"+review.Transaction.Server+"<")
				d, _ := w.Domain(tt.domain)
				equal(t, tt.done(d), approve)
				account, _ := w.Account(x)
				equal(t, account.Balance != 0, approve && (verb == "Create" || verb == "Renew"))
				fails(t, w.Decide(review.Object, true), "no command under review")
			})
		}
	}
}

func TestReviewOfOtherObjectsAndItsQuirks(t *testing.T) {
	w := startWith(t, sandbox.Policy{Review: []sandbox.Kind{"create"}, ReviewWithoutClTRID: true})
	c := w.login(x)
	for _, command := range []string{
		createContact("noc"), cmd("h:create", el("h:name", "ns.example.org")), createNetwork(span("192.0.2.0", "192.0.2.9"), "assignment"),
	} {
		c.want(1001, command)
		w.Must(w.Decide(w.Reviews()[0].Object, true))
		c.next(`paResult="1"`, "paTRID><svTRID")
	}
	w.ChangePolicy(func(p *sandbox.Policy) { p.SilentReviews = true })
	c.want(1001, createDomain("a.example"))
	w.Must(w.Decide(sandbox.DomainRef("a.example"), true))
	c.want(1300, pollReq)
}

func TestApprovalCannotUndoALock(t *testing.T) {
	w := startWith(t, sandbox.Policy{Review: []sandbox.Kind{"delete"}})
	w.SeedDomains(x, "a.example")
	c := w.login(x)
	c.want(1001, cmd("d:delete", name("a.example")))
	w.Must(w.Legal(sandbox.URSLock, sandbox.Cause{Silent: true}, "a.example"))
	fails(t, w.Decide(sandbox.DomainRef("a.example"), true), "serverDeleteProhibited")
	c.next(`paResult="0"`)
}
