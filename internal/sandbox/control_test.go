package sandbox_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func TestControl(t *testing.T) {
	w := start(t)
	server := httptest.NewServer(w.ControlHandler("token"))
	defer server.Close()
	ctx, remote, ref := t.Context(), sandbox.Client{URL: server.URL, Token: "token"}, sandbox.DomainRef("a.example")
	w.SeedDomains(x, "a.example")
	c := w.login(x)

	w.Must(remote.SetPolicy(ctx, sandbox.Policy{Review: []sandbox.Kind{"renew"}, ChangePoll: sandbox.ChangePollDraft01}))
	c.want(1001, renew("a.example", "2031-01-15", 1))
	w.Must(remote.Advance(ctx, day))
	w.Must(remote.SetFaults(ctx, sandbox.Faults{MaxSessions: 3}))
	status, err := remote.Status(ctx)
	w.Must(err)
	equal(t, []any{status.Now, status.Reviews[0].Object, status.Faults.MaxSessions, status.Objects[sandbox.TypeHost]}, []any{epoch.Add(day), ref, 3, 2})

	w.Must(remote.Decide(ctx, ref, true))
	c.next(`paResult="1"`)
	w.Must(remote.RequestTransfer(ctx, ref, y))
	c.next("trStatus>pending<")
	w.Must(remote.EndTransfer(ctx, ref, sandbox.ClientCancelled))
	c.next("clientCancelled")
	w.Must(remote.Edit(ctx, sandbox.Edit{Object: ref, NameServers: []string{"ns.example.org"}}))
	c.next("ns.example.org")
	d, err := remote.Domain(ctx, "a.example")
	w.Must(err)
	equal(t, d, w.domain("a.example"))
	w.Must(remote.Purge(ctx, sandbox.Cause{}, ref))
	c.next("purge")
	w.Must(remote.SetBalance(ctx, x, 100))
	w.Must(remote.LowBalance(ctx, x, 500))
	c.next("availableCredit>1.00<")
	w.Must(remote.Announce(ctx, sandbox.Maintenance{ID: "m-1", Start: epoch, End: epoch.Add(day)}))
	c.next("m-1")
	w.Must(remote.Notify(ctx, x, "Greetings"))
	c.next("Greetings")
	w.Must(remote.Enqueue(ctx, y, sandbox.Raw{Frame: []byte("raw"), ID: "r"}))
	ledger, err := remote.Ledger(ctx)
	w.Must(err)
	equal(t, ledger.Messages[len(ledger.Messages)-1].ID, "r")

	w.Must(remote.Inject(ctx, sandbox.Fault{Code: 2400, Times: sandbox.Always}))
	c.want(2400, pollReq)
	w.Must(remote.ClearInjected(ctx))
	w.Must(remote.ExpireSessions(ctx))
	c.want(2002, pollReq)
	w.Must(remote.DropConnections(ctx))
	c.wantClosed()
	fails(t, remote.Legal(ctx, sandbox.URSLock, sandbox.Cause{}, "a.example"), "a.example does not exist")
}

func TestControlNeedsTheTokenAndLoopback(t *testing.T) {
	w := start(t)
	for _, tt := range []struct {
		token, given, from string
		want               int
	}{
		{"token", "token", "127.0.0.1:1", http.StatusOK},
		{"token", "other", "127.0.0.1:1", http.StatusUnauthorized},
		{"", "", "127.0.0.1:1", http.StatusUnauthorized},
		{"token", "token", "192.0.2.1:1", http.StatusForbidden},
	} {
		req, rec := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/status", strings.NewReader("{}")), httptest.NewRecorder()
		req.RemoteAddr = tt.from
		req.Header.Set("Authorization", "Bearer "+tt.given)
		w.ControlHandler(tt.token).ServeHTTP(rec, req)
		equal(t, rec.Code, tt.want)
	}
}
