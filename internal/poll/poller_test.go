package poll

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func notice(id, text string) sandbox.Raw {
	return sandbox.Raw{ID: id, Frame: fmt.Appendf(nil, `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response>
		<result code="1301"><msg>ok</msg></result><msgQ count="1" id="%s"><msg>%s</msg></msgQ>
		<trID><svTRID>S-1</svTRID></trID></response></epp>`, id, text)}
}

func (r *rig) enqueue(frames ...sandbox.Raw) {
	r.registry.Must(r.registry.Enqueue(sandboxtest.ClientX, frames...))
}

func TestEveryStyleOfQueueIsDrained(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	t.Parallel()
	for name, policy := range map[string]sandbox.Policy{
		"ack names the acked message":          {},
		"ack names the next, dashed ids":       {Ack: sandbox.AckNamesNext, MessageIDs: sandbox.IDsDashed},
		"1300 for the last ack, UUIDs":         {Ack: sandbox.AckLast1300, MessageIDs: sandbox.IDsUUID},
		"bare ack, newest first":               {Ack: sandbox.AckBare, NewestFirst: true},
		"2303 with an undeclared prefix":       {Ack: sandbox.AckGone},
		"code 1000 without a date or any text": {Poll1000: true, NoQueueDate: true, NoQueueText: true},
	} {
		t.Run(name, func(t *testing.T) {
			bothWays(t, policy, func(_ *testing.T, r *rig) {
				r.queue(5)
				r.replica().mustDrain(5, 0, 5)
				r.wantDone(5)
			})
		})
	}
}

func TestReusedIDsRepeatsAndBrokenFramesDoNotBlock(t *testing.T) {
	bothWays(t, sandbox.Policy{}, func(_ *testing.T, r *rig) {
		r.enqueue(notice("1", "First"), notice("1", "Second"), notice("2", "Second"), notice("3", "R&D <broken"), notice("1", "First"))
		r.replica().mustDrain(4, 1, 5)
		r.wantDone(4)
	})
}

func TestMessageIsStoredBeforeItsAck(t *testing.T) {
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		r.queue(20)
		p, received := r.replica(), 0
		p.beforeReceive = func(registrar.Account) {
			if stored, _ := r.inbox(); stored != received || r.usage().Acked != received {
				t.Errorf("before message %d, %d are stored and %d acked", received+1, stored, r.usage().Acked)
			}
			received++
		}
		p.mustDrain(20, 0, 20)
	})
}

func TestPollerPausesAtOnceBehindAMessageThatFillsMemory(t *testing.T) {
	testenv.Slow(t, "reads a very large frame")
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		r.enqueue(notice("1", strings.Repeat("big ", maxLag<<10)), notice("2", "Behind it"))
		p := r.replica()
		p.beforeApply = func() error { return errors.New("disk full") }
		if result := p.drain(); result.Stored != 1 || !strings.Contains(fmt.Sprint(result.Err), "disk full") {
			t.Errorf("drained %+v, want only the first stored", result)
		}
		r.replica().mustDrain(1, 0, 1)
		r.wantDone(2)
	})
}

func TestMessagesAppliedForADecisionLeaveThePollersCount(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.options.Logger, r.account.Pipelining = nil, true
	r.queue(maxLag + 50)
	p := r.replica()
	p.beforeApply = func() error { return p.inbox.ApplyAllPending(t.Context(), r.account.Account()) }
	p.mustDrain(maxLag+50, 0, maxLag+50)
	r.wantDone(maxLag + 50)
}

func TestNothingIsLostOrDoubledWhenCommandsFail(t *testing.T) {
	testenv.Slow(t, "waits out many failures")
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		r.queue(30)
		for _, kind := range []sandbox.Kind{sandbox.KindPollReq, sandbox.KindPollAck} {
			for _, fault := range []sandbox.Fault{{Cut: sandbox.CutBefore}, {Cut: sandbox.CutAfter}, {Code: 2002}, {Code: 2400}, {Code: 2500}} {
				fault.Kind, fault.Skip = kind, 2
				r.inject(fault)
			}
		}
		r.replica().start()
		r.awaitDone(30)
		if logins := r.usage().Logins; logins < 4 {
			t.Errorf("got only %d logins: the faults did not strike", logins)
		}
	})
}

func TestHeadThatStaysAfterItsAckBacksOffAndAlerts(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	bothWays(t, sandbox.Policy{Ack: sandbox.AckIgnored}, func(t *testing.T, r *rig) {
		r.queue(2)
		p := r.replica()
		if result := p.drain(); result.Stored != 1 || !strings.Contains(fmt.Sprint(result.Err), "still at the head") {
			t.Errorf("drained %+v", result)
		}
		if polls := len(r.registry.Commands(sandbox.KindPollReq)); polls != patience+1 {
			t.Errorf("polled %d times, want %d", polls, patience+1)
		}
		if alerts := r.alerts(AlertStuck); len(alerts) != 1 || alerts[0].Facts[0].Value != "1" {
			t.Errorf("got %+v, want one alert about number 1", alerts)
		}
		r.registry.ChangePolicy(func(p *sandbox.Policy) { p.Ack = sandbox.AckBare })
		p.mustDrain(1, 1, 2)
	})
}

func TestMessagesWithoutAnIDAreStoredAndAlerted(t *testing.T) {
	testenv.Slow(t, "waits between tries")
	bothWays(t, sandbox.Policy{MessageIDs: sandbox.IDsAbsent}, func(t *testing.T, r *rig) {
		r.queue(patience + 1)
		p := r.replica()
		p.mustDrain(patience+1, 0, 0)

		blocking := notice("", "Stays for ever")
		blocking.Stuck = true
		r.enqueue(blocking)
		if result := p.drain(); result.Stored != 1 || !strings.Contains(fmt.Sprint(result.Err), "no id") {
			t.Errorf("drained %+v", result)
		}
		if noID, stuck, acks := r.alerts(AlertNoID), r.alerts(AlertStuck), r.registry.Commands(sandbox.KindPollAck); len(noID) != 1 || len(stuck) != 1 || len(acks) != 0 {
			t.Errorf("got %d and %d alerts and %d acks, want one of each alert and no ack", len(noID), len(stuck), len(acks))
		}
	})
}

func TestAlertSaysHowToGetPastAnOversizedFrame(t *testing.T) {
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		r.account.MaxFrameSize = 8 << 10
		r.enqueue(notice("1", "Small"), notice("2", strings.Repeat("large ", 4<<10)), notice("3", "Behind it"))
		p := r.replica()
		if result := p.drain(); result.Acked != 1 || oversized(result.Err) == nil {
			t.Fatalf("drained %+v", result)
		}
		alerts := r.alerts(AlertOversized)
		if len(alerts) != 1 {
			t.Fatalf("got %d alerts, want 1", len(alerts))
		}
		advised := regexp.MustCompile(`registries\.example\.max_frame_size to (\d+)`).FindStringSubmatch(alerts[0].Advice)
		r.account.MaxFrameSize, _ = strconv.Atoi(advised[1])
		r.replica().mustDrain(2, 0, 2)
		r.wantDone(3)
	})
}

func TestMessageBeyondTheXMLLimitsIsKeptWholeAndAcked(t *testing.T) {
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		content := strings.Repeat("<a>", 10_000) + "The core" + strings.Repeat("</a>", 10_000)
		r.enqueue(notice("1", content), notice("2", "Behind it"))
		p := r.replica()
		p.mustDrain(2, 0, 2)
		flagged, err := r.store.Messages(t.Context(), store.MessageFilter{Flagged: true})
		if err != nil || len(flagged) != 1 || !strings.Contains(flagged[0].Problem, "levels of nesting") {
			t.Fatalf("flagged %+v (%v)", flagged, err)
		}
		if frame, err := p.inbox.Original(t.Context(), flagged[0].Number); err != nil || !strings.Contains(string(frame), content) {
			t.Errorf("the stored frame has %d bytes and lacks a part (%v)", len(frame), err)
		}
		if alerts := r.alerts(ingest.AlertUnknownType); len(alerts) != 1 {
			t.Errorf("got %d alerts, want 1", len(alerts))
		}
	})
}

func TestZonelessDatesAreReadInTheAccountsZone(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.account.TimeZone = time.FixedZone("", 2*60*60)
	dated := notice("1", "Hello")
	dated.Frame = bytes.Replace(dated.Frame, []byte("<msg>Hello"), []byte("<qDate>2026-12-01 12:00:00</qDate><msg>Hello"), 1)
	r.enqueue(dated)
	r.replica().mustDrain(1, 0, 1)
	messages, err := r.store.Messages(t.Context(), store.MessageFilter{})
	if want := time.Date(2026, 12, 1, 10, 0, 0, 0, time.UTC); err != nil || !messages[0].QueuedAt.Equal(want) {
		t.Errorf("got %+v (%v), want it queued at %v", messages, err, want)
	}
}

func TestAnnouncedMaintenanceSilencesFailingPollsUntilItEnds(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	p := r.replica()
	p.failureAlert = 0
	announce := func(id, pollType string) {
		message := notice(id, "Maintenance")
		message.Frame = bytes.Replace(message.Frame, []byte("<trID>"), fmt.Appendf(nil,
			`<resData><infData xmlns="urn:ietf:params:xml:ns:epp:maintenance-1.0"><item><id>m1</id><pollType>%s</pollType>
			<start>%s</start><end>%s</end></item></infData></resData><trID>`,
			pollType, time.Now().Add(-time.Hour).Format(time.RFC3339), time.Now().Add(time.Hour).Format(time.RFC3339)), 1)
		r.enqueue(message)
		p.mustDrain(1, 0, 1)
	}
	failOnce := func(wantAlerts int) {
		t.Helper()
		r.inject(sandbox.Fault{Kind: sandbox.KindPollReq, Code: 2400})
		p.drain()
		if len(r.alerts(AlertFailing)) != wantAlerts {
			t.Errorf("got %d alerts, want %d", len(r.alerts(AlertFailing)), wantAlerts)
		}
	}
	announce("1", "create")
	failOnce(0)
	announce("2", "end")
	failOnce(1)
}

func TestPollingThatKeepsFailingAlertsOnce(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	t.Parallel()
	r := newRig(t)
	r.inject(sandbox.Fault{Kind: sandbox.KindPollReq, Code: 2201, Times: sandbox.Always})
	p := r.replica()
	if result := p.drain(); result.Err == nil || len(r.alerts(AlertFailing)) != 0 {
		t.Errorf("a brief failure gave %+v and %d alerts", result, len(r.alerts(AlertFailing)))
	}
	p.failureAlert = 0
	p.drain()
	if len(r.alerts(AlertFailing)) != 1 {
		t.Errorf("got %d alerts, want 1", len(r.alerts(AlertFailing)))
	}
	if statuses, err := r.store.RegistryStatuses(t.Context()); err != nil || !strings.Contains(statuses[0].LastError, "2201") {
		t.Errorf("status is %+v (%v)", statuses, err)
	}
}

func TestPollerPausesWhileApplyingLags(t *testing.T) {
	testenv.Slow(t, "queues many messages")
	t.Parallel()
	r := newRig(t)
	r.options.Logger, r.account.Pipelining = nil, true
	r.queue(maxLag + 50)
	p := r.replica()
	p.beforeApply = func() error {
		testenv.Eventually(t, "the lag to build", func() bool { return r.usage().Acked >= maxLag })
		return errors.New("disk full")
	}
	if result := p.drain(); result.Stored != maxLag || !strings.Contains(fmt.Sprint(result.Err), "disk full") {
		t.Fatalf("drained %+v, want %d stored", result, maxLag)
	}

	// The next poller applies the leftovers, even if its registry gives it nothing.
	r.inject(sandbox.Fault{Kind: sandbox.KindLogin, Cut: sandbox.CutBefore, Times: sandbox.Always})
	r.replica().start()
	testenv.Eventually(t, "the leftovers to be applied", func() bool { _, applied := r.inbox(); return applied == maxLag })
}
