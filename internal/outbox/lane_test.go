package outbox

import (
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestReplicasShareOnePaceAndPostOnce(t *testing.T) {
	testenv.Slow(t, "waits out a rate limit")
	r := newRig(t)
	r.SlackInterval = 100 * time.Millisecond
	var want []string
	for i := range 12 {
		want = append(want, fmt.Sprint("Alert ", i))
		r.raise(legalAlert(want[i]))
	}
	for range 3 {
		r.start()
	}
	r.awaitAlertsDelivered()
	r.wantTitles(legal, want...)
	calls := r.slack.Calls("")
	if took, least := calls[11].At.Sub(calls[0].At), (12-slackBurst)*r.SlackInterval; took < least {
		t.Errorf("12 messages took %s, want at least %s", took, least)
	}
}

func TestLaneOfALostReplicaIsTakenOver(t *testing.T) {
	r := newRig(t)
	const lane, term = "slack " + legal, 500 * time.Millisecond
	r.raise(legalAlert("Court"))
	start := time.Now()
	lost, _, err := r.Store.LeaseLane(t.Context(), lane, term)
	r.must(err)
	r.flush()
	if took := r.slack.Calls("")[0].At.Sub(start); took < term {
		t.Errorf("posted after %s, within the other's lease", took)
	}

	// The lost replica thaws, and must not end a later lease.
	_, _, err = r.Store.LeaseLane(t.Context(), lane, time.Hour)
	r.must(err)
	r.must(r.Store.ReleaseLane(t.Context(), lost, store.LaneRest{}))
	if _, busyFor, err := r.Store.LeaseLane(t.Context(), lane, term); err != nil || busyFor < time.Minute {
		t.Errorf("the lane is busy for %s, %v; want about an hour", busyFor, err)
	}
}

func TestWebhookRetriesLastNearlyThreeDays(t *testing.T) {
	var total time.Duration
	for failures := range webhookAttempts - 1 {
		total += retry.Doubled(failures+1, New(Options{}).options.FirstRetry, longestWebhookRetry)
	}
	if got := total.Round(time.Hour); got != 69*time.Hour {
		t.Errorf("retries last %s", got)
	}
}
