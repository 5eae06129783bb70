package e2e

import (
	"encoding/json"
	"fmt"
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// asRival makes a stack the sandbox's other registrar.
var asRival = forRegistry(settings{"client_id": sandboxtest.ClientY, "password": sandboxtest.PasswordY})

func transferPolicy(policy settings) settings { return forRegistry(settings{"transfers": policy}) }

// requestTransfer runs the command with a code on standard input.
func (s *stack) requestTransfer(code string, args ...string) (transfer ops.Transfer) {
	s.t.Helper()
	ended := s.try(code+"\n", append([]string{"transfer", "request", "--json"}, args...)...)
	if ended.code != 0 {
		s.t.Fatalf("transfer request: %+v", ended)
	}
	s.must(json.Unmarshal([]byte(ended.stdout), &transfer))
	return transfer
}

// awaitTransfer waits until the workflow of an object's latest transfer has the stage.
func (s *stack) awaitTransfer(stage string, args ...string) ops.Transfer {
	s.t.Helper()
	args = append([]string{"transfer", "show"}, args...)
	testenv.Eventually(s.t, "a transfer to be known", func() bool { return s.try("", args...).code == 0 })
	s.awaitStage(query[ops.Transfer](s, args...).Workflow, stage)
	return query[ops.Transfer](s, args...)
}

// rivalAsksFor seeds a domain of ours that the other registrar then requests.
func (s *stack) rivalAsksFor(name string) {
	s.registry.SeedDomains(sandboxtest.ClientX, name)
	s.must(s.registry.RequestTransfer(sandbox.DomainRef(name), sandboxtest.ClientY))
}

func (s *stack) sponsorOf(name string) string {
	domain, _ := s.registry.Domain(name)
	return domain.Sponsor
}

func TestDomainMovesBetweenTwoRegistrars(t *testing.T) {
	t.Parallel()
	losing := newStack(t)
	gaining := newStackOn(t, losing.registry, asRival)
	losing.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	losing.startWorker()
	gaining.startWorker()
	losing.change("host create ns1.shop.example --address 192.0.2.1")
	losing.setStatuses("shop.example", "clientTransferProhibited", "clientUpdateProhibited")

	code := query[ops.Release](losing, "domain", "release", "shop.example", "--wait").AuthInfo
	want(t, "statuses after the release", losing.statusesAtRegistry("shop.example"), "")
	if old := gaining.try(sandboxtest.AuthInfo, "transfer", "request", "shop.example"); old.code != 1 || !strings.Contains(old.stderr, "2202") {
		t.Errorf("a request with the old code ended with %+v", old)
	}
	requested := gaining.requestTransfer(code, "shop.example", "--years", "2", "--idempotency-key", "order-1")
	want(t, "a repeat", gaining.requestTransfer(code, "shop.example", "--years", "2", "--idempotency-key", "order-1").ID, requested.ID)

	question := losing.slack.Await(slacktest.OperationsChannel, "asks for domain shop.example", "the registry will approve it", sandboxtest.ClientY)
	losing.press(question, "Approve", "", "U0STRANGER")
	testenv.Eventually(t, "the stranger to be refused", func() bool { return len(losing.slack.Whispers("U0STRANGER")) > 0 })
	losing.press(question, "Approve", "", allowedUser)
	losing.slack.Await(slacktest.OperationsChannel, "asks for domain shop.example", "Approved by slack:"+allowedUser)
	losing.refused(1, "has been decided: Approved by slack:", "transfer", "reject", "shop.example", "--reason", "fraud")

	losing.awaitTransfer("completed", "shop.example")
	gaining.awaitStage(requested.Workflow, "completed")
	for objectType, name := range map[string]string{"domain": "shop.example", "host": "ns1.shop.example"} {
		want(t, name+" at the losing registrar", losing.shownObject(objectType, name).State, registrar.TransferredAway)
		want(t, name+" at the gaining registrar", gaining.shownObject(objectType, name).State, registrar.Active)
	}
	want(t, "the host's addresses", fmt.Sprint(gaining.shownObject("host", "ns1.shop.example").Addresses), "[192.0.2.1]")
	domain, _ := losing.registry.Domain("shop.example")
	want(t, "the authInfo afterwards", domain.AuthInfo, "")
	want(t, "the expiry", gaining.shownObject("domain", "shop.example").ExpiresAt.Unix(), domain.Expires.Unix())
	want(t, "charges", len(losing.registry.Ledger().Charges), 1)
	row, err := gaining.store.Transfer(t.Context(), requested.ID)
	gaining.must(err)
	want(t, "the stored authInfo", len(row.SealedAuthInfo), 0)
}

func TestContactAndNetworkMoveUnderThePolicyToApprove(t *testing.T) {
	t.Parallel()
	losing := newStack(t, transferPolicy(settings{"outgoing": "approve"}))
	gaining := newStackOn(t, losing.registry, asRival)
	losing.registry.ChangePolicy(func(p *sandbox.Policy) { p.Withheld = []string{sandbox.NSSecureAuthInfo} })
	network := &sandbox.Network{Range: sandbox.MustRange("192.0.2.0", "192.0.2.255"), Organization: "ORG-1", Common: sandbox.Common{Sponsor: sandboxtest.ClientX}}
	losing.must(losing.registry.Seed(network, &sandbox.Contact{
		ID: "sh8013", Email: "ada@shop.example", Common: sandbox.Common{Sponsor: sandboxtest.ClientX, AuthInfo: "c0ntact-Code"},
		Postal: []sandbox.Postal{{Type: "int", Name: "Ada", City: "Leeds", Country: "GB"}},
	}))
	losing.startWorker()
	gaining.startWorker()

	gaining.requestTransfer("c0ntact-Code", "--type", "contact", "sh8013", "--wait")
	gaining.requestTransfer("", "--type", "network", network.ROID, "--range", "192.0.2.0/24", "--wait")
	want(t, "the contact", gaining.shownObject("contact", "sh8013").Email, "ada@shop.example")
	want(t, "the network", gaining.shownObject("network", network.ROID).FirstAddress == netip.MustParseAddr("192.0.2.0"), true)
	if contact, _ := losing.registry.Contact("sh8013"); contact.AuthInfo == "c0ntact-Code" || contact.AuthInfo == "" {
		t.Errorf("without RFC 9154 the authInfo must be replaced, and it is %q", contact.AuthInfo)
	}
	want(t, "who decided", losing.awaitTransfer("completed", "--type", "network", network.ROID).DecidedBy, registrar.Automation)
	want(t, "the network at the losing registrar", losing.shownObject("network", network.ROID).State, registrar.TransferredAway)
	want(t, "questions", len(losing.slack.Messages(slacktest.OperationsChannel)), 0)
}

func TestIncomingTransferEndsInEveryWay(t *testing.T) {
	t.Parallel()
	for name, policy := range map[string]sandbox.Policy{
		"with messages": {}, "three copies, newest first": {Copies: 3, NewestFirst: true}, "in silence": {SilentTransfers: true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := newStackOn(t, sandboxtest.Start(t, sandboxtest.WithPolicy(policy)))
			if policy.SilentTransfers {
				s.configure(transferPolicy(settings{"query_interval": "1s"}))
			}
			s.startWorker()
			for status, stage := range map[sandbox.TransferStatus]string{
				"clientApproved": "completed", "serverApproved": "completed", "clientRejected": "rejected", "serverCancelled": "cancelled", "clientCancelled": "cancelled",
			} {
				name := strings.ToLower(string(status)) + ".example"
				s.registry.SeedDomains(sandboxtest.ClientY, name)
				want(t, "the state after the request", s.requestTransfer(sandboxtest.AuthInfo, name).State, registrar.TransferWaiting)
				if status == "clientCancelled" {
					s.run("transfer", "cancel", name, "--wait")
				} else {
					s.must(s.registry.EndTransfer(sandbox.DomainRef(name), status))
				}
				want(t, "the status", string(s.awaitTransfer(stage, name).Status), string(status))
			}
			s.slack.Await(slacktest.OperationsChannel, "clientrejected.example is rejected")

			s.registry.ChangePolicy(func(p *sandbox.Policy) { p.ImmediateTransfers = true })
			want(t, "an immediate transfer", s.requestTransfer(sandboxtest.AuthInfo, "clientrejected.example", "--wait").State, registrar.TransferCompleted)
			testenv.Eventually(t, "the queue to be empty", func() bool { return s.registry.Usage(sandboxtest.ClientX).Waiting == 0 })
			want(t, "transfers", len(query[[]ops.Transfer](s, "transfer", "list")), 6)
		})
	}
}

func TestHoldRejectsATransferWhateverThePolicy(t *testing.T) {
	t.Parallel()
	s := newStack(t, transferPolicy(settings{"outgoing": "approve"}))
	s.run("case", "open", "--kind", "court", "cv-1", "shop.example")
	s.rivalAsksFor("shop.example")
	s.startWorker()
	s.slack.Await(slacktest.LegalChannel, "cv-1", "a transfer of domain shop.example is being rejected")
	want(t, "the reason", s.awaitTransfer("rejected", "shop.example").DecisionReason, "court_order")
	want(t, "the sponsor", s.sponsorOf("shop.example"), sandboxtest.ClientX)
}

func TestHoldThatOpensLaterOverrulesAnApprovalNotYetSent(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.rivalAsksFor("waiting.example")
	s.rivalAsksFor("approved.example")
	first := s.startWorker()
	s.awaitTransfer("undecided", "waiting.example")
	s.awaitTransfer("undecided", "approved.example")
	s.run("case", "open", "--kind", "udrp", "--lock=false", "D1", "waiting.example")
	s.awaitTransfer("rejected", "waiting.example")
	s.slack.Await(slacktest.OperationsChannel, "asks for domain waiting.example", "Rejected by eppflow (udrp)")

	first.stop()
	s.run("transfer", "approve", "approved.example")
	s.run("case", "open", "--kind", "court", "cv-1", "approved.example")
	s.startWorker()
	s.awaitTransfer("rejected", "approved.example")
	s.slack.Await(slacktest.LegalChannel, "the hold came before the approval was sent")
	want(t, "approvals sent", len(s.registry.Commands("transfer:approve")), 0)
}

func TestPeopleDecideFromTemporalAndSocketMode(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"slack": settings{"app_token": slacktest.AppToken}})
	for _, name := range []string{"update.example", "signal.example", "socket.example"} {
		s.rivalAsksFor(name)
	}
	s.startWorker()

	id := s.awaitTransfer("undecided", "update.example").Workflow
	if err := s.update(id, "reject", map[string]string{"by": "ada", "reason": "spite"}); err == nil || !strings.Contains(err.Error(), "holder_objection") {
		t.Errorf("a rejection for no allowed reason gave %v", err)
	}
	s.must(s.update(id, "reject", map[string]string{"by": "ada", "reason": "fraud"}))
	want(t, "the update's ruling", s.awaitTransfer("rejected", "update.example").Words(), "Rejected by temporal:ada (fraud)")

	s.must(s.temporal.SignalWorkflow(t.Context(), s.awaitTransfer("undecided", "signal.example").Workflow, "", "approve", nil))
	want(t, "the signal's ruling", s.awaitTransfer("completed", "signal.example").Words(), "Approved by temporal:unknown")

	question := s.slack.Await(slacktest.OperationsChannel, "asks for domain socket.example")
	s.slack.PressOverSocket(slacktest.Press{Message: question, Label: "Reject because…", Choice: "unpaid", User: allowedUser})
	want(t, "the button's ruling", s.awaitTransfer("rejected", "socket.example").Words(), "Rejected by slack:"+allowedUser+" (unpaid)")
}

func TestTransferAwayThatEndsWithoutUs(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	// This one is over before its messages are read, so nobody is asked.
	s.rivalAsksFor("late.example")
	s.must(s.registry.EndTransfer(sandbox.DomainRef("late.example"), "clientCancelled"))
	s.rivalAsksFor("lapsed.example")
	s.startWorker()
	s.slack.Await(slacktest.OperationsChannel, "asks for domain lapsed.example")
	s.must(s.registry.Advance(6 * 24 * time.Hour))
	s.awaitTransfer("completed", "lapsed.example")
	s.slack.Await(slacktest.OperationsChannel, "lapsed.example is completed", "left without our approval")
	s.slack.Await(slacktest.OperationsChannel, "asks for domain lapsed.example", "Outcome: The transfer is completed")
	want(t, "the late one", query[ops.Transfer](s, "transfer", "show", "late.example").State, registrar.TransferCancelled)
	for _, message := range s.slack.Messages("") {
		if message.Contains("asks for domain late.example") {
			t.Errorf("people were asked about a transfer that had ended:\n%s", message)
		}
	}
	s.refused(1, "has ended", "transfer", "approve", "late.example")
}

func TestRefusedRejectionAlerts(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.rivalAsksFor("shop.example")
	s.must(s.registry.Inject(sandbox.Fault{Kind: "transfer:reject", Code: 2306, Reason: "Use the portal"}))
	s.startWorker()
	id := s.awaitTransfer("undecided", "shop.example").Workflow
	s.refused(2, "holder_objection", "transfer", "reject", "shop.example")
	s.run("transfer", "reject", "shop.example", "--reason", "fraud")
	s.slack.Await(slacktest.OperationsChannel, "has not taken effect", "Use the portal")
	s.must(s.temporal.SignalWorkflow(t.Context(), id, "", registrar.WakeSignal, nil))
	s.awaitStage(id, "rejected")
}

func TestWorkerKilledInMidTransferPaysOnce(t *testing.T) {
	t.Parallel()
	s := newStack(t, forRegistry(settings{"command_timeout": "3s"}))
	s.registry.SeedDomains(sandboxtest.ClientY, "shop.example")
	s.must(s.registry.Inject(sandbox.Fault{Kind: "transfer:request", Delay: time.Hour}))
	doomed := s.spawnWorker()
	asked := make(chan result, 1)
	go func() { asked <- s.try(sandboxtest.AuthInfo, "transfer", "request", "shop.example") }()
	testenv.Eventually(t, "the request to be sent", func() bool { return len(s.registry.Commands("transfer:request")) > 0 })
	doomed.stop()

	s.startWorker()
	s.awaitTransfer("pending", "shop.example")
	s.must(s.registry.EndTransfer(sandbox.DomainRef("shop.example"), "clientApproved"))
	s.awaitTransfer("completed", "shop.example")
	want(t, "the command's exit code", (<-asked).code, 0)
	want(t, "requests and charges", []int{len(s.registry.Commands("transfer:request")), len(s.registry.Ledger().Charges)}, []int{1, 1})
}

func TestBadTransferRequestRecordsNothing(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	for line, cause := range map[string]string{
		"shop.example s3cret-code":          "never an argument",
		"shop.example --years 11":           "from 0 to 10",
		"shop.example --fee lots":           "an amount",
		"a..example":                        "not a valid domain name",
		"--type host ns1.shop.example":      "moves with its domain",
		"--type network NET1-EXAMPLE":       "needs its range",
		"--type contact sh8013 --years 1":   "only the transfer of a domain",
		"shop.example --auth-info-file abc": "no such file",
	} {
		ended := s.try("c0de", append([]string{"transfer", "request"}, strings.Fields(line)...)...)
		if ended.code != 2 || !strings.Contains(ended.stderr, cause) || strings.Contains(ended.stderr, "s3cret") {
			t.Errorf("%s: %+v; want exit 2 and %q", line, ended, cause)
		}
	}
	s.refused(2, "must contain the authInfo", "transfer", "request", "shop.example")
	want(t, "transfers", len(query[[]ops.Transfer](s, "transfer", "list")), 0)
}
