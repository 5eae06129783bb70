package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/doctor"
	"github.com/eppflow/eppflow/internal/keyrotation"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (s *stack) upkeepSQL(statement string) {
	db := sqlx.MustOpen("postgres", s.databaseURL)
	defer func() { _ = db.Close() }()
	db.MustExec(statement)
}

// wantListedEventTypes ends every test: an event of a type that is not listed
// could not be named in a webhook's events.
func (s *stack) wantListedEventTypes() {
	published, _ := s.store.Notifications(context.Background(), 0) // some tests have no schema
	for _, event := range published {
		if !slices.Contains(registrar.NotificationTypes(), event.Type) {
			s.t.Errorf("add the webhook event %q to registrar.NotificationTypes and docs/webhooks.md", event.Type)
			return
		}
	}
}

// upkeepMessage is a routine change whose frame holds a transfer code.
func upkeepMessage(id, name string) sandbox.Raw {
	return sandbox.Recorded(fmt.Appendf(nil, `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1301"><msg>ok</msg></result>
<msgQ count="1" id="%s"><qDate>2026-01-01T10:00:00Z</qDate><msg>Domain updated.</msg></msgQ>
<resData><infData xmlns="urn:ietf:params:xml:ns:domain-1.0"><name>%s</name><roid>D%[1]s-X</roid><status s="ok"/><clID>ClientX</clID>
<authInfo><pw>transfer-code</pw></authInfo></infData></resData>
<extension><changeData xmlns="urn:ietf:params:xml:ns:changePoll-1.0"><operation>update</operation>
<date>2026-01-01T10:00:00Z</date><svTRID>s%[1]s</svTRID><who>Support</who></changeData></extension>
<trID><clTRID>recorded</clTRID><svTRID>p%[1]s</svTRID></trID></response></epp>`, id, name))
}

func TestUpkeepCheckAndStatusBesideAWorker(t *testing.T) {
	t.Parallel()
	s := newStack(t, forRegistry(settings{"sessions": 1}))
	s.registry.ChangeFaults(func(f *sandbox.Faults) { f.MaxSessions = 1 })
	want(t, "before any worker", query[ops.Status](s, "status").Attention[0].Text, "never polled: is a worker running?")
	s.startWorker()
	testenv.Eventually(t, "nothing to need attention", func() bool { return strings.HasPrefix(s.run("status"), "Nothing needs attention.") })
	t.Log(s.run("check", "--timeout", "1m"), s.run("status"))
	want(t, "refused sessions", s.registry.Usage(sandboxtest.ClientX).SessionRefusals, 0)

	s.refused(2, "nowhere", "check", "--registry", "nowhere")
	s.refused(2, "nowhere", "status", "--registry", "nowhere")
	s.configure(settings{"databse": "typo"})
	ended := s.try("", "check", "--json")
	var report doctor.Report
	s.must(json.Unmarshal([]byte(ended.stdout), &report))
	want(t, "exit code", ended.code, 1)
	want(t, "the finding", strings.Contains(report.Findings[0].Detail, "databse"), true)
}

func TestUpkeepRotatesTheKey(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.must(s.registry.Enqueue(sandboxtest.ClientX, upkeepMessage("1", "shop.example")))
	s.run("poll", "drain")
	old, fresh := s.config["secret_key"], strings.TrimSpace(s.run("key", "generate"))

	s.configure(settings{"secret_key": fresh})
	s.refused(1, "1 of", "check", "--timeout", "1m")
	s.refused(1, "previous_secret_keys", "key", "reseal")

	s.configure(settings{"previous_secret_keys": []any{old}})
	want(t, "check asks for it", strings.Contains(s.run("check", "--timeout", "1m"), "eppflow key reseal"), true)
	want(t, "resealed", query[keyrotation.Result](s, "key", "reseal").Resealed, 1)

	s.configure(settings{"previous_secret_keys": []any{}})
	want(t, "key", query[[]keyrotation.Use](s, "key", "status")[0].Standing, keyrotation.Current)
	want(t, "read again", query[ops.Reprocessed](s, "messages", "reprocess", "--all").Messages, 1)
}

func TestUpkeepPrunedMessageIsExplainedAndStillKnown(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"retention": settings{"messages": "30d"}})
	s.must(s.registry.Enqueue(sandboxtest.ClientX, upkeepMessage("1", "shop.example")))
	s.run("poll", "drain")
	history := s.run("domain", "history", "shop.example")
	s.upkeepSQL(`UPDATE messages SET received_at = now() - interval '31 days'`)
	s.launchWorker("--role", "outbox").awaitLog(t, "frames=1")

	shown := s.run("messages", "show", "1")
	want(t, "shown: "+shown, strings.Contains(shown, "removed by retention") && strings.Contains(shown, "shop.example"), true)
	s.refused(1, "retention has removed", "messages", "show", "1", "--frame")
	want(t, "passed over", query[ops.Reprocessed](s, "messages", "reprocess", "1").Pruned, 1)

	s.must(s.registry.Enqueue(sandboxtest.ClientX, upkeepMessage("1", "shop.example")))
	s.run("poll", "drain")
	want(t, "messages", len(s.inbox()), 1)
	want(t, "history", s.run("domain", "history", "shop.example"), history)
}

func TestUpkeepRedeliversWebhooks(t *testing.T) {
	t.Parallel()
	var lastID atomic.Value
	receiver := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { lastID.Store(r.Header.Get("webhook-id")) }))
	t.Cleanup(receiver.Close)
	endpoint := settings{"url": receiver.URL, "secret": secret.GenerateKey().Reveal()}
	s := newStack(t, settings{"webhooks": settings{"shop": endpoint, "billing": endpoint, "crm": endpoint}})
	s.refused(2, "say what to send", "webhooks", "redeliver")
	s.refused(2, "not in the configuration", "webhooks", "list", "--endpoint", "shpo")
	s.refused(2, "2026-12-01", "webhooks", "redeliver", "--since", "yesterday")
	s.refused(1, "no worker has started", "webhooks", "redeliver", "--endpoint", "shop", "--all")
	s.refused(1, "no event", "webhooks", "redeliver", "msg_unknown")

	// A page of the list ends between two deliveries of one event.
	events := make([]registrar.Notification, 400)
	for i := range events {
		events[i] = registrar.Notification{Type: "domain.changed", Registry: "example"}
	}
	s.must(s.store.SetWebhookEndpoints(t.Context(), map[string][]registrar.NotificationType{"shop": nil, "billing": nil, "crm": nil}))
	s.must(s.store.Publish(t.Context(), events...))
	want(t, "queued", query[ops.Redelivered](s, "webhooks", "redeliver", "--since", "2020-01-01").Queued, 1200)
	listed, distinct := query[[]store.WebhookDelivery](s, "webhooks", "list", "--limit", "0"), map[string]bool{}
	for _, delivery := range listed {
		distinct[delivery.WebhookID+delivery.Endpoint] = true
	}
	want(t, "listed, and distinct", []int{len(listed), len(distinct)}, []int{1200, 1200})

	s.upkeepSQL(`
		UPDATE notifications SET fanned_out = true;
		UPDATE webhook_deliveries SET due_at = NULL, state = CASE WHEN notification_id = 7 THEN 'failed' ELSE 'delivered' END`)
	failed := query[[]store.WebhookDelivery](s, "webhooks", "list", "--endpoint", "shop", "--failed")
	want(t, "queued again", query[ops.Redelivered](s, "webhooks", "redeliver", "--endpoint", "shop", "--failed").Queued, 1)
	s.launchWorker("--role", "outbox")
	testenv.Eventually(t, "the event, under its old id", func() bool { return lastID.Load() == failed[0].WebhookID })
	want(t, "still failed elsewhere", len(query[[]store.WebhookDelivery](s, "webhooks", "list", "--failed")), 2)
}
