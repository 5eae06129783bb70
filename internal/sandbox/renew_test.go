package sandbox_test

import (
	"strconv"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func renew(domain, current string, years int) string {
	return cmd("d:renew", name(domain), el("d:curExpDate", current), el(`d:period unit="y"`, strconv.Itoa(years)))
}

func TestRenewal(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	c := w.login(x)
	c.want(1000, renew("a.example", "2031-01-15", 2), "exDate>2033-01-15")
	c.want(2306, renew("a.example", "2031-01-15", 2), "not the current expiry")
	c.want(2306, renew("a.example", "2033-01-15", 8), "more than 10 years")
	equal(t, w.Ledger().Charges, []sandbox.Charge{
		{At: epoch, Account: x, Object: sandbox.DomainRef("a.example"), Operation: sandbox.OpRenew, Months: 24, Amount: 2000, ClTRID: "TR-2"},
	})

	w.Must(w.SetPolicy(sandbox.Policy{UTCOffset: 2 * time.Hour}))
	c.want(2306, renew("a.example", "2033-01-15", 1))
	c.want(1000, renew("a.example", "2033-01-16", 1))

	next := renew("a.example", "2034-01-16", 1)
	w.Must(w.SetBalance(x, 999))
	c.want(2104, next)
	c.want(1000, updateDomain("a.example", el("d:add", status("clientRenewProhibited"))))
	c.want(2304, next)
	w.Must(w.ChangeDomain("a.example", sandbox.Cause{}, func(d *sandbox.Domain) { d.NotRenewable = true }))
	c.want(2105, next)
	w.Must(w.SetPolicy(sandbox.Policy{NoRenew: true}))
	c.want(2101, next)
}

func TestFees(t *testing.T) {
	w := startWith(t, sandbox.Policy{Prices: sandbox.Prices{Currency: "EUR", Year: 850, Premium: map[string]sandbox.Money{"gold.example": 25000}}})
	w.SeedDomains(x, "gold.example")
	c := w.login(x)
	questions := el(`f:command name="renew"`, el(`f:period unit="y"`, "2")) + el(`f:command name="restore"`)
	c.want(1000, cmd("d:check", name("a.example"), name("gold.example"))+el("extension", el("f:check", questions)),
		"currency>EUR<", "fee>17.00<", "fee>500.00<", "fee>40.00<", "class>premium<")
	agreed := func(currency, fee string) string {
		return renew("gold.example", "2031-01-15", 1) + el("extension", el("f:renew", el("f:currency", currency), el("f:fee", fee)))
	}
	c.want(2004, agreed("EUR", "249.99"))
	c.want(2004, agreed("USD", "250.00"))
	c.want(1000, agreed("EUR", "250"), "fee>250.00<", "balance>-250.00<")
}
