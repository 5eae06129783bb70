package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"go.temporal.io/api/enums/v1"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const changeDigest = "1F987CC6583E92DF0890718C42ABCDEF1F987CC6583E92DF0890718C42ABCDEF"

// change runs a command line whose arguments hold no spaces, then any that do, and waits for it.
func (s *stack) change(line string, more ...string) ops.Action {
	s.t.Helper()
	return query[ops.Action](s, slices.Concat(strings.Fields(line), more, []string{"--wait"})...)
}

func (s *stack) shownObject(objectType, name string) registrar.Object {
	s.t.Helper()
	return query[registrar.Object](s, objectType, "show", name)
}

func TestChangesOfEveryTypeReachTheRegistryAndTheDatabase(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.startWorker()

	s.change("contact create sh8013 --city Zürich --country CH --email ada@shop.example --fax +41.1 --withhold voice", "--name", "Ada <Shaw>", "--street", "1 Mill Lane, Back")
	s.change("contact update sh8013 --city Bern --voice +41.2x12 --fax=")
	contact := s.shownObject("contact", "sh8013")
	want(t, "contact", fmt.Sprint(contact.Postal, contact.Voice, contact.Fax), "[loc: Ada <Shaw>, 1 Mill Lane, Back, Bern, CH]+41.2x12")

	s.change("host create ns1.example.net")
	s.change("domain create Bücher.example --years 2 --registrant sh8013 --contact admin:sh8013 --ns NS1.example.net", "--ds", "x. IN DS 2371 13 2 "+changeDigest)
	const name = "xn--bcher-kva.example"
	s.change("host create ns1." + name + " --address 192.0.2.1,2001:db8::1")
	s.change("host update ns1." + name + " --rename ns2." + name + " --remove-address 192.0.2.1")
	want(t, "addresses", fmt.Sprint(s.shownObject("host", "ns2."+name).Addresses), "[2001:db8::1]")
	s.change("domain update " + name + " --ns ns2." + name + " --remove-dnssec --add-status clientHold --new-auth-info")
	domain := s.shownObject("domain", name)
	want(t, "domain", fmt.Sprint(domain.NameServers, domain.DS, domain.Statuses), "[ns2."+name+"] [] [clientHold]")
	want(t, "a replacement that changes nothing", s.change("domain update "+name+" --ns ns2."+name).ClTRID, "")
	s.refused(1, "2305", "host", "delete", "ns2."+name, "--wait")
	s.change("host delete ns1.example.net")
	want(t, "host", s.shownObject("host", "ns1.example.net").State, registrar.Purged)

	roid := s.change("network create 192.0.2.0/24 --organization ORG-1 --asn 64496 --contact admin:sh8013 --reverse-dns 192.0.2.0/25=a.example.net,b.example.net").ROID
	s.change("network update 192.0.2.0/24 --remove-reverse-dns 192.0.2.0/25=a.example.net")
	want(t, "reverse DNS", fmt.Sprint(s.shownObject("network", roid).ReverseDNS), "[192.0.2.0-192.0.2.127 b.example.net]")
	s.change("network delete " + roid)
	want(t, "networks", len(s.registry.Networks()), 0)

	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.change("domain delete shop.example")
	s.change("domain restore shop.example")
	s.change("domain restore shop.example --report --reason Mistake")
	want(t, "restored domain", s.shownObject("domain", "shop.example").State, registrar.Active)
	history := query[[]registrar.HistoryEntry](s, "domain", "history", "shop.example")
	if last := history[len(history)-1]; last.Action != "restore report" || !strings.HasPrefix(last.Who, "cli:") {
		t.Errorf("the history ends with %+v", last)
	}
}

func TestBadChangeNamesItsFlagAndRecordsNothing(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	const ada = "contact create sh8013 --name Ada --city Leeds --country GB --email ada@shop.example "
	for line, cause := range map[string]string{
		"domain create shop.example --years 100":                          "--years: 100 is not from 1 to 99",
		"domain create shop.example --years 0":                            `"--years"`,
		"domain create -- -shop.example":                                  "not a valid domain name",
		"domain create shop.example --ns a..example":                      "--ns: ",
		"domain create shop.example --ns a.example --glue a.example=::1":  "--glue: ",
		"domain create shop.example --contact owner:sh8013":               "--contact: ",
		"domain create shop.example --registrant x":                       "--registrant: is shorter",
		"domain create shop.example --fee lots":                           "--fee: ",
		"domain create shop.example --auth-info-file -":                   "--auth-info-file: ",
		"domain update shop.example":                                      "changes nothing",
		"domain update shop.example --ns=":                                "it is empty",
		"domain update shop.example --remove-status serverHold":           "--remove-status: ",
		"domain update shop.example --ns a.example --add-ns b.example":    "--ns: replaces all",
		"domain restore shop.example --reason Mistake":                    "need --report",
		"domain restore shop.example --report --reason Mistake":           "--data-before: is required",
		"host create ns1.shop.example --address 0.0.0.0":                  "--address: ",
		"host update ns1.shop.example --add-status clientHold":            "--add-status: ",
		"contact create sh8013 --name Ada --city Leeds --country GB":      "--email: is required",
		"contact create sh8013 --email ada@shop.example":                  "--name: is required",
		ada + "--country GBR":                                             "--country: ",
		ada + "--voice 555":                                               "--voice: ",
		ada + "--form int --city Zürich":                                  "--form: its city is not ASCII",
		"contact delete x":                                                `contact "x": is shorter`,
		"network create 192.0.2.1/24 --organization O":                    "does not start at",
		"network create 192.0.2.0/24":                                     "--organization: is required",
		"network create 192.0.2.0/24 --reverse-dns 10.0.0.0/8=ns.example": "--reverse-dns: ",
	} {
		s.refused(2, cause, strings.Fields(line)...)
	}
	s.refused(2, "--add-ds: a digest of type 2 has 64", "domain", "update", "shop.example", "--add-ds", "1 13 2 ABCD")
	want(t, "actions", len(query[[]ops.Action](s, "pending", "list", "--all")), 0)
}

func TestPendingCreateWaitsForItsVerdict(t *testing.T) {
	t.Parallel()
	s := newStackOn(t, sandboxtest.Start(t, sandboxtest.WithPolicy(sandbox.Policy{Review: []sandbox.Kind{"create"}, ReviewWithoutClTRID: true})))
	s.startWorker()
	order := []string{"domain", "create", "shop.example", "--idempotency-key", "order-1"}
	approved := query[ops.Action](s, order...)
	denied := query[ops.Action](s, "domain", "create", "denied.example")
	forgotten := query[ops.Action](s, "domain", "create", "forgotten.example")
	for _, action := range []ops.Action{approved, denied, forgotten} {
		s.awaitStage(action.WorkflowID, "pending")
	}
	s.refused(1, "another request", append(order, "--years", "2")...)
	s.refused(1, fmt.Sprint("or abandon it\n  → eppflow pending abandon ", approved.ID), "domain", "delete", "shop.example")
	want(t, "open actions", len(query[[]ops.Action](s, "pending", "list")), 3)

	s.must(s.registry.Decide(sandbox.DomainRef("shop.example"), true))
	s.must(s.registry.Decide(sandbox.DomainRef("denied.example"), false))
	s.run("pending", "abandon", fmt.Sprint(forgotten.ID))
	repeat := query[ops.Action](s, append(order, "--wait")...)
	want(t, "the repeat", fmt.Sprintf("%d %s", repeat.ID, repeat.State), fmt.Sprintf("%d done", approved.ID))
	s.awaitStage(denied.WorkflowID, "denied")
	s.awaitStage(forgotten.WorkflowID, "abandoned")
	s.refused(1, "ended already", "pending", "abandon", fmt.Sprint(approved.ID))
	want(t, "the denied domain", s.shownObject("domain", "denied.example").State, registrar.Purged)
	want(t, "creates", len(s.registry.Commands("create")), 3)
	if shown := s.run("pending", "show", fmt.Sprint(denied.ID)); !strings.Contains(shown, "Pending action denied.") {
		t.Errorf("pending show lacks the registry's reason:\n%s", shown)
	}
}

func TestChangeUnderAHoldIsRefusedWhenAsked(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.must(s.registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs123"}, "shop.example"))
	s.run("poll", "drain")
	s.refused(1, "legal hold", "domain", "delete", "shop.example")
	s.refused(1, "holder cannot be changed", "domain", "update", "shop.example", "--registrant", "other")
	want(t, "actions", len(query[[]ops.Action](s, "pending", "list", "--all")), 0)
}

func TestCreateIsChargedOnceThoughItsWorkerStops(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.must(s.registry.Inject(sandbox.Fault{Kind: "create", Cut: sandbox.CutAfter}))
	s.must(s.registry.Inject(sandbox.Fault{Kind: "info", Code: 2400, Skip: 1, Times: sandbox.Always}))
	first := s.startWorker()
	action := query[ops.Action](s, "domain", "create", "shop.example")
	testenv.Eventually(t, "the create to be sent", func() bool { return len(s.registry.Commands("create")) > 0 })
	first.stop()
	s.registry.ClearInjected()
	s.startWorker()
	s.awaitStage(action.WorkflowID, "done")
	want(t, "creates and charges", []int{len(s.registry.Commands("create")), len(s.registry.Ledger().Charges)}, []int{1, 1})
}

func TestChangeKeepsSecretsAndContactDataOutOfHistory(t *testing.T) {
	t.Parallel()
	const code, email = "kn0wn-Code!", "ada@private.example"
	s := newStack(t)
	w := s.startWorker()
	create := strings.Fields("contact create sh8013 --name Adalind --city Leeds --country GB --auth-info-file - --wait --email " + email)
	s.must(s.registry.Inject(sandbox.Fault{Kind: "create", Code: 2306, Reason: "We dislike " + email + " and " + code}))
	refused, created := s.try(code+"\n", create...), s.try(code+"\n", create...)
	if refused.code != 1 || !strings.Contains(refused.stderr, "We dislike "+email) || created.code != 0 {
		t.Fatalf("the creates ended with %+v and %+v", refused, created)
	}
	contact, _ := s.registry.Contact("sh8013")
	want(t, "the authInfo at the registry", contact.AuthInfo, code)

	public := w.logged() + s.run("alerts", "list", "--json")
	for _, action := range query[[]ops.Action](s, "pending", "list", "--all") {
		events := s.temporal.GetWorkflowHistory(t.Context(), action.WorkflowID, "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT)
		for events.HasNext() {
			event, err := events.Next()
			s.must(err)
			public += event.String()
		}
	}
	if !strings.Contains(public, "cl_trid\\\"") {
		t.Fatal("the search cannot see into payloads")
	}
	for _, private := range []string{code, email, "Adalind"} {
		if strings.Contains(public, private) {
			t.Errorf("%q is in a log, an alert or a workflow's history", private)
		}
	}
	if strings.Contains(fmt.Sprint(refused, created)+s.run("pending", "list", "--all", "--json"), code) {
		t.Error("the authInfo is in a command's output")
	}
}
