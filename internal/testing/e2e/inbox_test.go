package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// queueSamples queues the samples that match a pattern, and returns them.
func (s *stack) queueSamples(pattern string) []sandbox.Raw {
	s.t.Helper()
	files, err := filepath.Glob(filepath.Join(testenv.Shared(s.t, "epp/samples"), pattern))
	if err != nil || len(files) == 0 {
		s.t.Fatalf("no samples match %s: %v", pattern, err)
	}
	var queued []sandbox.Raw
	for _, file := range files {
		frame, err := os.ReadFile(file)
		s.must(err)
		queued = append(queued, sandbox.Recorded(frame))
	}
	s.must(s.registry.Enqueue(sandboxtest.ClientX, queued...))
	return queued
}

func (s *stack) inbox() []store.Message {
	s.t.Helper()
	return query[[]store.Message](s, "messages", "list", "--limit", "0")
}

func (s *stack) unacked() int {
	return len(slices.DeleteFunc(s.registry.Ledger().Messages, func(m sandbox.MessageRecord) bool { return m.ID == "" || !m.Acked.IsZero() }))
}

func TestEverySampleIsStoredOnceAndAcked(t *testing.T) {
	t.Parallel()
	for name, pipelining := range map[string]bool{"in turn": false, "pipelined": true} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := newStack(t, forRegistry(settings{"pipelining": pipelining}))
			samples := s.queueSamples("poll/*/*.xml")
			s.queueSamples("poll/*/*.xml") // a registry may deliver anything twice
			distinct := map[registrar.Digest]string{}
			for _, sample := range samples {
				distinct[interpret.Read(sample.Frame, interpret.Options{Dialects: catalog.Dialects}).Identity] = sample.ID
			}
			want(t, "samples with an identity of their own", len(distinct), len(samples))

			worker := s.spawnWorker()
			testenv.Eventually(t, "every message to be acked", func() bool { return s.unacked() == 0 })
			s.must(worker.process.Process.Signal(syscall.SIGTERM))
			s.must(worker.process.Wait())
			want(t, "sessions left open", s.registry.Usage(sandboxtest.ClientX).Sessions, 0)

			var stored, sent []string
			for _, message := range s.inbox() {
				stored = append(stored, message.ID)
				if message.Status != store.MessageApplied {
					t.Errorf("message %s is %s: %s", message.ID, message.Status, message.Failure)
				}
			}
			for _, sample := range samples {
				sent = append(sent, sample.ID)
			}
			want(t, "stored ids", slices.Sorted(slices.Values(stored)), slices.Sorted(slices.Values(sent)))
		})
	}
}

func TestDrainNeedsNoTemporal(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"temporal": settings{"address": rigtest.FreeAddress(t)}})
	for _, name := range []string{"draft01-purge-default-state", "foreign-envelope", "auth-code-in-message", "not-well-formed", "not-a-court-order"} {
		s.queueSamples("made/" + name + ".xml")
	}
	s.queueSamples("poll/verisign/eppproxy-low-account-balance.xml")

	want(t, "report", query[[]poll.Result](s, "poll", "drain"), []poll.Result{{Registry: "example", Stored: 6, Acked: 6}})
	want(t, "purged", query[ops.Object](s, "domain", "show", "Seized.Example.").State, registrar.Purged)
	want(t, "moved", query[ops.Object](s, "domain", "show", "moved.example").State, registrar.TransferredAway)
	s.slack.Await(slacktest.OperationsChannel, "Low balance")

	broken, err := os.ReadFile(testenv.Shared(t, "epp/samples/made/not-well-formed.xml"))
	s.must(err)
	beforeTRID := func(frame string) string { return strings.Split(frame, "<trID>")[0] }
	want(t, "the broken frame", beforeTRID(s.run("messages", "show", "77", "--frame")), beforeTRID(string(broken)))
	want(t, "flagged", query[[]store.Message](s, "messages", "list", "--flagged")[0].ID, "77")

	for _, args := range [][]string{{"show", "75"}, {"show", "75", "--json"}, {"show", "75", "--frame"}, {"list", "--json"}} {
		if output := s.run(append([]string{"messages"}, args...)...); strings.Contains(output, "s3cr3t") || !strings.Contains(output, "leaving.example") {
			t.Errorf("messages %v:\n%s", args, output)
		}
	}

	alerts := len(query[[]store.StoredAlert](s, "alerts", "list"))
	want(t, "reprocessed", query[ops.Reprocessed](s, "messages", "reprocess", "--all"), ops.Reprocessed{Messages: 6, Failures: []string{}})
	want(t, "alerts after reprocessing", len(query[[]store.StoredAlert](s, "alerts", "list")), alerts)
	want(t, "history after reprocessing", len(query[[]registrar.HistoryEntry](s, "domain", "history", "seized.example")), 1)
}

func TestPollingAndSlackGoOnWhileTemporalIsDown(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"temporal": settings{"address": rigtest.FreeAddress(t)}})
	s.launchWorker().awaitLog(t, "waiting for Temporal")
	s.queueSamples("poll/verisign/eppproxy-low-account-balance.xml")
	s.slack.Await(slacktest.OperationsChannel, "Low balance")
}

func TestMessageThatIsNotUnderstoodStillEndsInATrueDatabase(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.must(s.registry.ChangeDomain("shop.example", sandbox.Cause{Who: "Staff"}, func(*sandbox.Domain) {}))
	s.run("poll", "drain")

	s.must(s.registry.ChangeDomain("shop.example", sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Expires = d.Expires.AddDate(3, 0, 0) }))
	s.must(s.registry.Enqueue(sandboxtest.ClientX, sandbox.Recorded([]byte(`<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response>
		<result code="1301"><msg>ok</msg></result><msgQ count="1" id="x1"/>
		<resData><odd:touched xmlns:odd="urn:example:odd" domain="SHOP.example"><odd:how>gently</odd:how></odd:touched></resData>
		<trID><clTRID>x</clTRID><svTRID>y</svTRID></trID></response></epp>`))))
	s.run("poll", "drain")

	truth, _ := s.registry.Domain("shop.example")
	want(t, "expiry", query[ops.Object](s, "domain", "show", "shop.example").ExpiryDate, registrar.DateOf(truth.Expires))
	if shown := s.run("messages", "show", "x1"); !strings.Contains(shown, "gently") {
		t.Errorf("the message's fields are not shown:\n%s", shown)
	}
	want(t, "alerts", len(query[[]store.StoredAlert](s, "alerts", "list", "--kind", string(ingest.AlertUnknownType))), 1)
}
