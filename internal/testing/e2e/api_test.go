package e2e

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/api"
	"github.com/eppflow/eppflow/internal/api/apitest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const (
	shopToken    = "shop-token-0123456789"
	billingToken = "billing-token-0123456789"
)

// shop is a system that works an installation through the API alone.
type shop struct {
	*stack
	api    *apitest.Client
	worker *worker
	orders int
}

func TestShopUsesEveryDocumentedRoute(t *testing.T) {
	t.Parallel()
	registry := sandboxtest.Start(t, sandboxtest.WithPolicy(sandbox.Policy{Claims: map[string]string{"brand.example": "2030/key/1"}}))
	s := &shop{stack: newStackOn(t, registry, settings{"log": settings{"level": "debug"}, "http": settings{"api": settings{"tokens": settings{
		"shop":    settings{"token": shopToken, "access": "read-write"},
		"billing": settings{"token": billingToken, "access": "read-write"},
	}}}})}
	s.worker, s.api = s.startWorker(), apitest.NewClient(t, "http://"+s.httpAddress, shopToken)

	s.createsAndReadsObjects()
	s.renewsOnce()
	s.syncs()
	s.transfers()
	s.followsCases()
	s.readsEverySample()
	s.forgets()
	s.givesUpWhatIsStuck()

	want(t, "the document", string(s.api.Do("GET /v1/openapi.yaml", "").Body), api.Document)
	elsewhere := pushesAndAccepts(t).Unexercised()
	for _, route := range s.api.Unexercised() {
		want(t, route+" never succeeded", slices.Contains(elsewhere, route), false)
	}
	want(t, "the log has the token", strings.Contains(s.worker.logged(), shopToken), false)
	s.awaitProbe("/metrics", http.StatusOK, `eppflow_api_requests_total{route="GET /v1/openapi.yaml",status="200"} 1`)
}

// ordering returns a client with a new idempotency key.
func (s *shop) ordering() *apitest.Client {
	s.orders++
	return s.api.With("Idempotency-Key", fmt.Sprint("order-", s.orders))
}

// follow waits until what is at the path has the state.
func (s *shop) follow(path, state string) {
	s.t.Helper()
	testenv.Eventually(s.t, path+" to be "+state, func() bool {
		row := apitest.Call[struct {
			State, Reason string
			EndedAt       string `json:"ended_at"`
		}](s.api, "GET "+path, "")
		if row.State != state && row.EndedAt != "" {
			s.t.Fatalf("%s is %s, not %s: %s", path, row.State, state, row.Reason)
		}
		return row.State == state
	})
}

func (s *shop) act(body string) ops.Action {
	s.t.Helper()
	reply := s.ordering().Do("POST /v1/actions", body)
	if reply.Status != http.StatusAccepted {
		s.t.Fatalf("%s: %s", body, reply.Body)
	}
	s.follow(reply.Header.Get("Location"), "done")
	return apitest.Call[ops.Action](s.api, "GET "+reply.Header.Get("Location"), "")
}

func (s *shop) createsAndReadsObjects() {
	s.act(`{"type": "contact", "name": "sh8013", "kind": "create",
		"spec": {"postal": {"name": "Ada", "city": "Leeds", "country": "GB"}, "email": "ada@shop.example"}}`)
	created := s.act(`{"type": "domain", "name": "Shop.example", "kind": "create", "auth_info": "s3cr3t-Code", "spec": {"registrant": "sh8013"}}`)
	want(s.t, "actor and key", fmt.Sprint(created.Actor, " ", created.IdempotencyKey), "api:shop api:shop:order-2")
	domain, _ := s.registry.Domain("shop.example")
	want(s.t, "the authInfo", domain.AuthInfo, "s3cr3t-Code")
	s.act(`{"type": "host", "name": "ns1.shop.example", "kind": "create", "spec": {"add": {"addresses": ["192.0.2.1"]}}}`)
	s.act(`{"type": "domain", "name": "shop.example", "kind": "update", "spec": {"add": {"statuses": ["clientTransferProhibited"]}}}`)
	s.act(`{"type": "network", "name": "192.0.2.0/24", "kind": "create", "spec": {"organization": "ORG-1", "add": {"contacts": [{"role": "admin", "id": "sh8013"}]}}}`)
	s.registry.SeedDomains(sandboxtest.ClientX, "back.example")
	s.act(`{"type": "domain", "name": "back.example", "kind": "delete"}`)
	s.act(`{"type": "domain", "name": "back.example", "kind": "restore_request"}`)
	s.act(`{"type": "domain", "name": "back.example", "kind": "restore_report", "spec": {"report": {"reason": "Mistake"}}}`)
	want(s.t, "actions", len(apitest.List[ops.Action](s.api, "/v1/actions?type=domain&name=BACK.example&limit=2")), 3)

	for _, path := range []string{"domains/shop.example", "networks/192.0.2.0%2F24"} {
		want(s.t, path, apitest.Call[ops.Object](s.api, "PUT /v1/"+path+"/auto-renew", `{"auto_renew": false}`).AutoRenew, new(false))
		want(s.t, path, apitest.Call[ops.Object](s.api, "PUT /v1/"+path+"/auto-renew", `{"auto_renew": null}`).AutoRenew, nil)
	}
	for objectType, name := range map[string]string{"domain": "shop.example", "host": "ns1.shop.example", "contact": "sh8013", "network": "192.0.2.0%2F24"} {
		collection := "/v1/" + objectType + "s"
		object := apitest.Call[ops.Object](s.api, "GET "+collection+"/"+name, "")
		listed := apitest.List[ops.Object](s.api, collection+"?state=active&limit=1")
		want(s.t, "the last of "+collection, listed[len(listed)-1].Ref, object.Ref)
		want(s.t, name+"'s history", fmt.Sprint(apitest.List[registrar.HistoryEntry](s.api, collection+"/"+name+"/history?limit=1")),
			fmt.Sprint(query[[]registrar.HistoryEntry](s.stack, objectType, "history", object.Name)))
	}
}

func (s *shop) renewsOnce() {
	const body = `{"type": "domain", "name": "shop.example", "years": 2}`
	client := s.ordering()
	order := apitest.Call[ops.Renewal](client, "POST /v1/renewals", body)
	s.follow(fmt.Sprint("/v1/renewals/", order.ID), "renewed")
	want(s.t, "a repeat", apitest.Call[ops.Renewal](client, "POST /v1/renewals", body).ID, order.ID)
	client.Refused(http.StatusConflict, "used for another request", "POST /v1/renewals", `{"type": "domain", "name": "back.example"}`)
	s.wantRenewCommands(1)

	// An order that is due stays open when the account has no money.
	s.must(s.registry.Seed(&sandbox.Domain{Name: "due.example", Common: sandbox.Common{Sponsor: sandboxtest.ClientX, Expires: time.Now().AddDate(0, 0, 20)}}))
	want(s.t, "the import's exit code", s.try("due.example\n", "import", "-").code, 0)
	s.must(s.registry.Inject(sandbox.Fault{Kind: "renew", Code: 2104, Times: sandbox.Always}))
	other := apitest.Call[ops.Renewal](client.With("Authorization", "Bearer "+billingToken), "POST /v1/renewals", `{"type": "domain", "name": "due.example"}`)
	want(s.t, "another token's order under the same key", other.Actor, "api:billing")
	s.follow(fmt.Sprint("/v1/renewals/", other.ID), "blocked")
	s.ordering().Refused(http.StatusConflict, "or cancel it", "POST /v1/renewals", `{"type": "domain", "name": "due.example", "years": 2}`)
	want(s.t, "cancelled", apitest.Call[ops.Renewal](s.api, fmt.Sprintf("POST /v1/renewals/%d/cancel", other.ID), "").State, registrar.RenewalCancelled)
	want(s.t, "orders", len(apitest.List[ops.Renewal](s.api, "/v1/renewals?limit=1")), 2)
}

func (s *shop) syncs() {
	const wishes = `{"hosts": [{"name": "ns1.shop.example", "addresses": ["192.0.2.2"]}, {"name": "ns2.shop.example", "addresses": ["192.0.2.3"]}]}`
	want(s.t, "the plan", apitest.Call[registrar.SyncReport](s.api, "POST /v1/sync/plan", wishes).Tally, registrar.SyncTally{Planned: 2})
	want(s.t, "wishes after a plan", len(apitest.List[registrar.StatedWish](s.api, "/v1/sync/wishes?type=host")), 0)
	apitest.Call[ops.Run](s.api, "POST /v1/sync", wishes)
	testenv.Eventually(s.t, "both hosts to be in sync", func() bool {
		return len(apitest.List[registrar.StatedWish](s.api, "/v1/sync/wishes?type=host&state=in_sync&limit=1")) == 2
	})
	host, _ := s.registry.Host("ns1.shop.example")
	want(s.t, "addresses", fmt.Sprint(host.Addrs), "[192.0.2.2]")
	forgotten := apitest.Call[apitest.Page[registrar.StatedWish]](s.api, "DELETE /v1/sync/wishes/host/ns2.shop.example", "")
	want(s.t, "the withdrawn wish", forgotten.Items[0].State, registrar.SyncForgotten)
}

func (s *shop) transfers() {
	s.act(`{"type": "domain", "name": "shop.example", "kind": "update", "spec": {"add": {"statuses": ["clientUpdateProhibited"]}}}`)
	release := apitest.Call[ops.Release](s.api, "POST /v1/domains/shop.example/release", "")
	s.follow(fmt.Sprint("/v1/actions/", release.ID), "done")
	domain, _ := s.registry.Domain("shop.example")
	want(s.t, "the released code", release.AuthInfo, domain.AuthInfo)

	for _, decision := range []struct{ verb, body, state string }{{"approve", "", "completed"}, {"reject", `{"reason": "fraud"}`, "rejected"}} {
		name := decision.verb + ".example"
		s.rivalAsksFor(name)
		var asked []ops.Transfer
		testenv.Eventually(s.t, "the request for "+name, func() bool {
			asked = apitest.List[ops.Transfer](s.api, "/v1/transfers?direction=outgoing&open=true&type=domain&name="+name)
			return len(asked) == 1
		})
		path := fmt.Sprint("/v1/transfers/", asked[0].ID)
		want(s.t, "decided by", apitest.Call[ops.Transfer](s.api, "POST "+path+"/"+decision.verb, decision.body).DecidedBy, "api:shop")
		s.follow(path, decision.state)
	}

	s.registry.SeedDomains(sandboxtest.ClientY, "theirs.example")
	reply := s.ordering().Do("POST /v1/transfers", `{"type": "domain", "name": "theirs.example", "auth_info": "`+sandboxtest.AuthInfo+`"}`)
	path := reply.Header.Get("Location")
	s.follow(path, "pending")
	apitest.Call[ops.Transfer](s.api, "POST "+path+"/cancel", "")
	s.follow(path, "cancelled")
	want(s.t, "transfers", len(apitest.List[ops.Transfer](s.api, "/v1/transfers?limit=1")), 3)

	want(s.t, "Cache-Control", reply.Header.Get("Cache-Control"), "no-store")
	for _, code := range []string{release.AuthInfo, sandboxtest.AuthInfo, "s3cr3t-Code"} {
		want(s.t, "the log or a reply has "+code, strings.Contains(s.worker.logged()+string(reply.Body), code), false)
	}
}

func (s *shop) followsCases() {
	opened := apitest.Call[apitest.Page[ops.Case]](s.api, "POST /v1/cases", `{"kind": "udrp", "reference": "D2026/17", "domains": ["back.example"]}`).Items[0]
	path := fmt.Sprint("/v1/cases/", opened.ID)
	s.api.Refused(http.StatusConflict, "legal hold", "POST /v1/domains/back.example/release", "")
	want(s.t, "acknowledged by", apitest.Call[ops.Case](s.api, "POST "+path+"/acknowledge", "").AcknowledgedBy, "api:shop")
	testenv.Eventually(s.t, "the lock", func() bool {
		return apitest.Call[ops.CaseFile](s.api, "GET "+path, "").Parts[0].Lock == registrar.LockSet
	})
	want(s.t, "close reason", apitest.Call[ops.Case](s.api, "POST "+path+"/close", `{"reason": "Denied"}`).CloseReason, "Denied")
	want(s.t, "by reference", apitest.List[ops.Case](s.api, "/v1/cases?reference=d2026/17")[0].ID, opened.ID)
	want(s.t, "open cases", len(apitest.List[ops.Case](s.api, "/v1/cases?open=true")), 0)
}

// readsEverySample has the document checked against what real registries send.
func (s *shop) readsEverySample() {
	for _, pattern := range []string{"poll/*/*.xml", "made/auth-code-in-message.xml", "made/latin1.xml", "made/ipnetwork-poll-*.xml"} {
		s.queueSamples(pattern)
	}
	const last = "That was all."
	s.must(s.registry.Notify(sandboxtest.ClientX, last))
	testenv.Eventually(s.t, "the samples to be applied", func() bool {
		return apitest.Call[apitest.Page[store.Message]](s.api, "GET /v1/messages?limit=1", "").Items[0].Text == last
	})
	messages := apitest.List[store.Message](s.api, "/v1/messages?limit=50")
	want(s.t, "messages", len(messages), len(s.inbox()))
	coded := messages[slices.IndexFunc(messages, func(m store.Message) bool { return m.Events[0].Object.Name == "leaving.example" })]
	frame := string(apitest.Call[struct{ Frame []byte }](s.api, fmt.Sprint("GET /v1/messages/", coded.Number), "").Frame)
	want(s.t, "the frame is there, and masked", strings.Contains(frame, "leaving.example") && !strings.Contains(frame, "s3cr3t"), true)

	frames := 0
	for _, listed := range apitest.List[ops.Case](s.api, "/v1/cases?limit=3") {
		frames += len(apitest.Call[ops.CaseExport](s.api, fmt.Sprintf("GET /v1/cases/%d/export", listed.ID), "").Frames)
	}
	want(s.t, "exports have frames", frames > 0, true)
	want(s.t, "claim", apitest.Call[ops.Claim](s.api, "GET /v1/domains/brand.example/claims", "").Keys, []ops.ClaimKey{{Key: "2030/key/1"}})
	type described struct{ Profile string }
	want(s.t, "profile", apitest.Call[[]described](s.api, "GET /v1/registries", "")[0].Profile, "ietf")
	want(s.t, "no balance", strings.Contains(apitest.Call[[]ops.RegistryBalance](s.api, "GET /v1/balances", "")[0].Error, "no balance query"), true)
	want(s.t, "status tells of the cases", apitest.Call[ops.Status](s.api, "GET /v1/status", "").Registries[0].OpenCases.Count > 0, true)
}

func (s *shop) givesUpWhatIsStuck() {
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = []sandbox.Kind{"create"} })
	action := apitest.Call[ops.Action](s.ordering(), "POST /v1/actions", `{"type": "domain", "name": "stuck.example", "kind": "create"}`)
	s.follow(fmt.Sprint("/v1/actions/", action.ID), "pending")
	s.ordering().Refused(http.StatusConflict, "or abandon it", "POST /v1/actions", `{"type": "domain", "name": "stuck.example", "kind": "delete"}`)
	abandoned := apitest.Call[ops.Action](s.api, fmt.Sprintf("POST /v1/actions/%d/abandon", action.ID), `{"reason": "Refunded"}`)
	want(s.t, "reason", abandoned.Reason, "given up by api:shop: Refunded")
}

func (s *shop) forgets() {
	s.act(`{"type": "contact", "name": "old-1", "kind": "create",
		"spec": {"postal": {"name": "Ada", "city": "Leeds", "country": "GB"}, "email": "ada@shop.example"}}`)
	s.act(`{"type": "domain", "name": "old.example", "kind": "create"}`)
	s.act(`{"type": "host", "name": "ns1.old.example", "kind": "create", "spec": {"add": {"addresses": ["192.0.2.1"]}}}`)
	for _, path := range []string{"hosts/ns1.old.example", "domains/old.example", "contacts/old-1", "networks/192.0.2.0%2F24"} {
		want(s.t, path, apitest.Call[ops.Object](s.api, "POST /v1/"+path+"/forget", `{"reason": "Sold"}`).State, registrar.Purged)
	}
}
