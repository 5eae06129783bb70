package sandbox_test

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func transfer(op string, more ...string) string {
	return cmd("d:transfer "+op, name("a.example"), strings.Join(more, ""))
}

func TestTransferOutcomes(t *testing.T) {
	ref := sandbox.DomainRef("a.example")
	for outcome, tt := range map[sandbox.TransferStatus]struct {
		end     func(losing, gaining *client)
		sponsor string
	}{
		sandbox.ClientApproved:  {func(l, g *client) { g.want(2201, transfer("approve")); l.want(1000, transfer("approve")) }, y},
		sandbox.ClientRejected:  {func(l, _ *client) { l.want(1000, transfer("reject")) }, x},
		sandbox.ClientCancelled: {func(l, g *client) { l.want(2201, transfer("cancel")); g.want(1000, transfer("cancel")) }, x},
		sandbox.ServerApproved:  {func(l, _ *client) { l.Must(l.Advance(5 * day)) }, y},
		sandbox.ServerCancelled: {func(l, _ *client) { l.Must(l.EndTransfer(ref, sandbox.ServerCancelled)) }, x},
	} {
		t.Run(string(outcome), func(t *testing.T) {
			w := start(t)
			w.SeedDomains(x, "a.example")
			w.Must(w.Seed(&sandbox.Host{Name: "ns.a.example", Common: sandbox.Common{Sponsor: x}}))
			losing, gaining := w.login(x), w.login(y)
			gaining.want(2301, transfer("query"))
			gaining.want(1001, transfer("request", seededPW), "trStatus>pending<", "acDate>2030-01-20T22:30")
			gaining.want(2300, transfer("request", seededPW))
			losing.next("trStatus>pending<")
			losing.want(2304, cmd("d:delete", name("a.example")))

			tt.end(losing, gaining)
			ended := "trStatus>" + string(outcome) + "<"
			losing.next(ended)
			gaining.next(ended)
			gaining.want(1000, transfer("query"), ended)
			losing.want(2301, transfer("approve"))

			d, moved := w.domain("a.example"), tt.sponsor == y
			h, _ := w.Host("ns.a.example")
			equal(t, []string{d.Sponsor, h.Sponsor, d.Statuses[0]}, []string{tt.sponsor, tt.sponsor, "ok"})
			equal(t, []bool{d.AuthInfo == "", d.Expires.Year() == 2032, len(w.Ledger().Charges) == 1}, []bool{moved, moved, moved})
		})
	}
}

func TestTransferRefusals(t *testing.T) {
	w := startWith(t, sandbox.Policy{TransferLock: 60 * day})
	w.quirky = true
	w.SeedDomains(x, "a.example")
	c := w.login(y)
	c.want(2202, transfer("request"))
	w.login(x).want(2106, transfer("request", seededPW))
	c.want(2306, transfer("request", seededPW), "!extValue", "<extension>", "too recently")
	fails(t, w.RequestTransfer(sandbox.DomainRef("a.example"), y), "too recently")
	w.Must(w.Advance(60 * day))
	w.Must(w.SetBalance(y, 0))
	c.want(2104, transfer("request", seededPW))
	w.Must(w.Legal(sandbox.URSLock, sandbox.Cause{}, "a.example"))
	c.want(2304, transfer("request", seededPW))
}

func TestImmediateAndSilentTransfer(t *testing.T) {
	w := startWith(t, sandbox.Policy{ImmediateTransfers: true, SilentTransfers: true})
	w.SeedDomains(x, "a.example")
	w.login(y).want(1000, transfer("request", seededPW), "serverApproved")
	equal(t, w.domain("a.example").Sponsor, y)
	equal(t, len(w.Ledger().Messages), 0)
}

func TestServerLockStopsAPendingTransfer(t *testing.T) {
	w := start(t)
	w.SeedDomains(x, "a.example")
	w.Must(w.RequestTransfer(sandbox.DomainRef("a.example"), y))
	w.Must(w.Legal(sandbox.CourtHold, sandbox.Cause{}, "a.example"))
	w.login(x).want(2304, transfer("approve"))
	w.Must(w.Advance(5 * day))
	w.login(y).next("serverCancelled")
}
