package sandbox_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func restore(domain, op string) string {
	report := ""
	if op == "report" {
		report = el("g:report", el("g:preData", "a"), el("g:postData", "b"), el("g:delTime", "2030-01-15T22:30:00Z"),
			el("g:resTime", "2030-01-15T22:30:00Z"), el("g:resReason", "Mistake"), el("g:statement", "True"))
	}
	return updateDomain(domain, "<d:chg/>") + el("extension", el("g:update", el(`g:restore op="`+op+`"`, report)))
}

func TestRestore(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	c, info := w.login(x), cmd("d:info", name("a.example"))
	c.want(2304, restore("a.example", "request"))
	c.want(1000, cmd("d:delete", name("a.example")))
	c.want(1000, info, `status s="pendingDelete"`, "redemptionPeriod")
	c.want(2304, renew("a.example", "2031-01-15", 1))
	c.want(2304, restore("a.example", "report"))
	c.want(1000, restore("a.example", "request"), "pendingRestore", "fee>40.00<")
	w.Must(w.Advance(7 * day))
	c.want(1000, info, "redemptionPeriod")
	c.want(1000, restore("a.example", "request"))
	c.want(1000, restore("a.example", "report"))
	c.want(1000, info, `s="ok"`, "!rgp")
}

func TestDeletionStyles(t *testing.T) {
	w := startWith(t, sandbox.Policy{Deletion: sandbox.DeletionPending})
	w.SeedDomains(x, "a.example", "b.example")
	c := w.login(x)
	c.want(1001, cmd("d:delete", name("a.example")))
	w.Must(w.Advance(35 * day))
	c.next(`paResult="1">a.example`, ">TR-2<")
	w.Must(w.SetPolicy(sandbox.Policy{Deletion: sandbox.DeletionImmediate}))
	c.want(1000, cmd("d:delete", name("b.example")))
	equal(t, len(w.Domains()), 0)
}

func TestAutoRenewal(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	w.Must(w.Advance(2*365*day + day))
	c := w.login(x)
	c.next(">autoRenew<", "qDate>2031-01-15T22:30", "exDate>2032-01-15", "autoRenewPeriod")
	c.next(">autoRenew<", "qDate>2032-01-15T22:30", "exDate>2033-01-15")
	c.want(1000, cmd("d:delete", name("a.example")))
	account, _ := w.Account(x)
	equal(t, account.Balance, -1000) // The second year was refunded.
	equal(t, w.domain("a.example").Expires, epoch.AddDate(2, 0, 0))
}

func TestExpiryWithoutRenewal(t *testing.T) {
	w := startWith(t, sandbox.Policy{Expiry: sandbox.ExpiryIgnore})
	w.SeedDomains(x, "a.example")
	w.Must(w.Advance(400 * day))
	equal(t, w.domain("a.example").Statuses, []string{"ok"})

	w.Must(w.SetPolicy(sandbox.Policy{Expiry: sandbox.ExpiryDelete}))
	c := w.login(x)
	c.next(">autoDelete<", "redemptionPeriod")
	w.Must(w.Advance(30 * day))
	equal(t, w.domain("a.example").Grace.Status, sandbox.GracePendingDelete)
	w.Must(w.Advance(5 * day))
	c.next(">autoPurge<", `state="before"`)
	equal(t, len(w.Domains()), 0)
}
