package outbox

import (
	"bytes"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) wantTitles(channel string, want ...string) {
	r.t.Helper()
	if diff := cmp.Diff(want, titles(r.slack.Messages(channel))); diff != "" {
		r.t.Fatalf("messages in %s (-want +got):\n%s", channel, diff)
	}
}

func TestBeforeAndAfterAreOneMessage(t *testing.T) {
	r := newRig(t)
	before, after := legalAlert("URS lock", "shop.example"), legalAlert("URS lock", "shop.example")
	before.Delay = time.Hour
	after.Items[0].Changes = []registrar.Change{{Field: "statuses", Added: []string{"serverHold"}}}

	r.raise(before)
	r.flush()
	r.wantTitles(legal)
	r.raise(after)
	r.flush()
	r.raise(before, after)
	r.flush()
	r.wantTitles(legal, "URS lock")
	if message := r.slack.Await(legal, "shop.example", "added serverHold"); message.Edits != 0 {
		t.Errorf("a repeat caused %d edits", message.Edits)
	}
}

func TestLoneBeforeStillAlerts(t *testing.T) {
	r := newRig(t)
	soon, later := legalAlert("Soon"), legalAlert("Later")
	soon.Delay, later.Delay = 200*time.Millisecond, time.Hour
	stop := r.start()
	r.raise(soon, later)
	r.slack.Await(legal, "Soon")
	stop()
	r.wantTitles(legal, "Soon")
	r.must(New(r.Options).Flush(t.Context(), 2*time.Hour))
	r.wantTitles(legal, "Soon", "Later")
}

func TestCourtOrderOverManyDomainsIsOneMessage(t *testing.T) {
	testenv.Slow(t, "alerts about very many domains")
	r := newRig(t)
	r.start()
	r.start()
	start := time.Now()
	for batch := range 12 {
		var alerts []registrar.Alert
		for i := range 100 {
			alerts = append(alerts, legalAlert("Court order", fmt.Sprintf("seized-%d.example", batch*100+i)))
		}
		r.raise(alerts...)
		r.slack.Await(legal, "Court order")
	}
	message := r.slack.Await(legal, "1200 domains", "seized-0.example", "more. For all of them, run: eppflow alerts show 1")
	r.wantTitles(legal, "Court order")
	if most := int(time.Since(start) / editGap); message.Edits > most {
		t.Errorf("%d edits, want at most %d", message.Edits, most)
	}
	if alert, err := r.Store.AlertByID(t.Context(), 1); err != nil || len(alert.Items) != 1200 {
		t.Errorf("the alert has %d items, %v; want 1200", len(alert.Items), err)
	}
}

func TestDeliveryDoesNotWaitForAnOpenTransaction(t *testing.T) {
	r := newRig(t)
	r.raise(legalAlert("Order", "a.example"))
	r.must(r.Store.InTx(t.Context(), func(tx *store.Tx) error {
		r.must(tx.Alert(t.Context(), legalAlert("Order", "b.example")))
		r.flush()
		r.wantTitles(legal, "Order")
		return nil
	}))
	r.flush()
	r.wantTitles(legal, "Order")
	r.slack.Await(legal, "a.example", "b.example")
}

func TestOutcomeReplacesButtons(t *testing.T) {
	for _, posted := range []bool{true, false} {
		t.Run(fmt.Sprint("posted=", posted), func(t *testing.T) {
			r := newRig(t)
			alert := operationsAlert("transfer", "Transfer")
			alert.Buttons = []registrar.Button{{Label: "Approve", Action: "approve", Value: "1"}}
			r.raise(alert)
			if posted {
				r.flush()
				if got := r.slack.Await(operations).Buttons(); len(got) != 1 {
					t.Fatalf("buttons = %+v, want one", got)
				}
			}
			r.must(r.Store.ResolveAlert(t.Context(), alert.Key, "Approved by slack:U1"))
			r.flush()
			r.wantTitles(operations, "Transfer")
			if got := r.slack.Await(operations, "Approved by slack:U1").Buttons(); len(got) > 0 {
				t.Errorf("buttons are left: %+v", got)
			}
		})
	}
}

func TestRepliesWaitForTheirThread(t *testing.T) {
	r := newRig(t)
	lock, suspension, rollback := legalAlert("Lock"), legalAlert("Suspension"), legalAlert("Rollback")
	lock.Thread, suspension.Thread, rollback.Thread = "case", "case", "case"
	held := lock
	held.Delay = time.Hour
	r.raise(held, suspension, rollback, legalAlert("Other"))
	r.flush()
	r.wantTitles(legal, "Other")

	r.slack.Fail(slacktest.Fault{Status: http.StatusInternalServerError, Times: 2})
	r.raise(lock)
	r.start()
	r.awaitAlertsDelivered()
	r.wantTitles(legal, "Other", "Lock", "Suspension", "Rollback")
	messages := r.slack.Messages(legal)
	for i, want := range []string{"", "", messages[1].Timestamp, messages[1].Timestamp} {
		if messages[i].Thread != want {
			t.Errorf("%s replies to %q, want %q", messages[i].Text, messages[i].Thread, want)
		}
	}
}

func TestLegalGoesFirstInASharedChannel(t *testing.T) {
	r := newRig(t)
	r.useChannels("", operations)
	r.raise(operationsAlert("a", "One"), operationsAlert("b", "Two"), legalAlert("Court"))
	r.flush()
	r.wantTitles(operations, "Court", "One", "Two")
}

func TestTroubleInOneChannelSparesTheOther(t *testing.T) {
	r := newRig(t)
	r.slack.Fail(slacktest.Fault{Channel: operations, RetryAfter: time.Hour})
	r.raise(operationsAlert("a", "One"), operationsAlert("b", "Two"))
	r.start()
	r.start()
	testenv.Eventually(t, "the 429", func() bool { return strings.Contains(r.backlog("operations").LastError, "rate limited") })
	r.raise(legalAlert("Court"))
	r.slack.Await(legal, "Court")
	if calls := r.slack.Calls(""); len(calls) != 2 {
		t.Errorf("%d calls, want one for each channel", len(calls))
	}
}

func TestRateLimitIsWaitedOutInOrder(t *testing.T) {
	testenv.Slow(t, "waits out a rate limit")
	r := newRig(t)
	r.slack.Fail(slacktest.Fault{RetryAfter: time.Second, Times: 1})
	r.raise(legalAlert("One"), legalAlert("Two"))
	stop := r.start()
	r.awaitAlertsDelivered()
	stop()
	r.wantTitles(legal, "One", "Two")
	if calls := r.slack.Calls(""); calls[1].At.Sub(calls[0].At) < time.Second {
		t.Errorf("tried again after %s", calls[1].At.Sub(calls[0].At))
	}
}

func TestRefusedAlertIsKeptAndVisible(t *testing.T) {
	for code, remedy := range map[string]string{"not_in_channel": "invite the app", "invalid_auth": "slack.token"} {
		t.Run(code, func(t *testing.T) {
			r := newRig(t)
			r.FirstRetry = time.Hour
			r.slack.Fail(slacktest.Fault{Error: code})
			r.raise(legalAlert("Court"))
			if err := New(r.Options).Flush(t.Context(), 0); err == nil || !strings.Contains(err.Error(), remedy) {
				t.Errorf("Flush() = %v, want the remedy", err)
			}
			if got := r.backlog("legal"); got.Pending != 1 || got.OldestSeconds <= 0 || !strings.Contains(got.LastError, code) {
				t.Errorf("backlog = %+v", got)
			}
			r.slack.Heal()
			r.flush()
			r.wantTitles(legal, "Court")
			if got := r.backlog("legal"); got.Pending != 0 || got.LastError != "" {
				t.Errorf("backlog after delivery = %+v", got)
			}
		})
	}
}

func TestWithoutSlackAlertsGoToTheLog(t *testing.T) {
	r := newRig(t)
	var log bytes.Buffer
	r.Slack, r.Logger = nil, slog.New(slog.NewTextHandler(&log, nil))
	r.raise(legalAlert("Court", "seized.example"))
	r.flush()
	r.flush()
	if got := log.String(); strings.Count(got, "title=Court") != 1 || !strings.Contains(got, "seized.example") {
		t.Errorf("log = %q", got)
	}
	if got := r.alerts(store.AlertFilter{})[0].Delivery; got != store.AlertInLog {
		t.Errorf("delivery = %q", got)
	}
}
