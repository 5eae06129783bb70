package outbox

import (
	"context"
	"fmt"
	"log/slog"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
	"github.com/eppflow/eppflow/notifier"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	legal      = slacktest.LegalChannel
	operations = slacktest.OperationsChannel
)

// rig is a database and a Slack, with options that wait for little.
type rig struct {
	Options
	t     testing.TB
	slack *slacktest.Server
}

func newRig(t testing.TB) *rig {
	t.Helper()
	url := testenv.Database(t)
	r := &rig{t: t, slack: slacktest.New(t), Options: Options{
		Store: storetest.Open(t, url), DatabaseURL: url, Logger: testenv.Logger(t),
		PollInterval: 50 * time.Millisecond, SlackInterval: time.Millisecond, FirstRetry: time.Millisecond,
	}}
	r.useChannels(legal, operations)
	return r
}

func (r *rig) useChannels(legal, operations string) {
	r.Slack = notifier.NewSlack(destination.SlackOptions{
		Token: slacktest.Token, APIURL: r.slack.URL, LegalChannel: legal, OperationsChannel: operations,
	})
}

// start runs a replica until stop is called or the test ends.
func (r *rig) start() (stop func()) {
	ctx, cancel := context.WithCancel(r.t.Context())
	outbox := New(r.Options)
	var running sync.WaitGroup
	running.Go(func() { outbox.Run(ctx) })
	stop = func() { cancel(); running.Wait() }
	r.t.Cleanup(stop)
	return stop
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) raise(alerts ...registrar.Alert) {
	r.t.Helper()
	r.must(r.Store.InTx(r.t.Context(), func(tx *store.Tx) error {
		for _, alert := range alerts {
			if err := tx.Alert(r.t.Context(), alert); err != nil {
				return err
			}
		}
		return nil
	}))
}

func (r *rig) flush() {
	r.t.Helper()
	r.must(New(r.Options).Flush(r.t.Context(), 0))
}

func (r *rig) alerts(filter store.AlertFilter) []store.StoredAlert {
	r.t.Helper()
	alerts, err := r.Store.Alerts(r.t.Context(), filter)
	r.must(err)
	return alerts
}

func (r *rig) backlog(destination string) store.Backlog {
	r.t.Helper()
	backlogs, err := r.Store.OutboxBacklog(r.t.Context())
	r.must(err)
	for _, backlog := range backlogs {
		if backlog.Destination == destination {
			return backlog
		}
	}
	return store.Backlog{}
}

func (r *rig) awaitAlertsDelivered() {
	r.t.Helper()
	testenv.Eventually(r.t, "every alert's delivery", func() bool { return len(r.alerts(store.AlertFilter{Undelivered: true})) == 0 })
}

func legalAlert(title string, domains ...string) registrar.Alert {
	alert := registrar.Alert{Kind: "legal", Channel: registrar.LegalChannel, Key: title, Title: title}
	for _, name := range domains {
		alert.Items = append(alert.Items, registrar.AlertItem{Object: registrar.Ref{Type: registrar.Domain, Name: name}})
	}
	return alert
}

func operationsAlert(kind registrar.AlertKind, title string) registrar.Alert {
	return registrar.Alert{Kind: kind, Channel: registrar.OperationsChannel, Key: title, Title: title}
}

func titles(messages []slacktest.Message) []string {
	var texts []string
	for _, message := range messages {
		texts = append(texts, message.Text)
	}
	return texts
}

func TestCommitIsHeardWithoutPolling(t *testing.T) {
	r := newRig(t)
	r.PollInterval = time.Hour
	r.start()
	for _, title := range []string{"One", "Two", "Three"} {
		r.raise(legalAlert(title))
		r.awaitAlertsDelivered()
	}
	r.wantTitles(legal, "One", "Two", "Three")
}

func TestDeliveryOutlastsADatabaseOutage(t *testing.T) {
	r := newRig(t)
	replica := *r
	proxy, url := testenv.ProxyDatabase(t, r.DatabaseURL)
	replica.Store, replica.DatabaseURL = storetest.Open(t, url), url
	replica.start()
	r.raise(legalAlert("Before"))
	r.awaitAlertsDelivered()

	proxy.Cut()
	r.raise(legalAlert("During"))
	proxy.Restore()
	r.slack.Await(legal, "During")
}

func TestPruneKeepsWhatStillMatters(t *testing.T) {
	r := newRig(t)
	undecided := operationsAlert("transfer", "Undecided")
	undecided.Buttons = []registrar.Button{{Label: "Approve"}}
	r.raise(legalAlert("Legal"), operationsAlert("notice", "Done"), undecided)
	r.flush()
	r.raise(operationsAlert("notice", "Undelivered"))

	for _, test := range []struct {
		age  time.Duration
		want int64
	}{{time.Hour, 0}, {-time.Hour, 1}} {
		if pruned, err := r.Store.PruneOutbox(t.Context(), time.Now().Add(-test.age)); err != nil || pruned != test.want {
			t.Errorf("pruning at age %s deleted %d, %v; want %d", test.age, pruned, err, test.want)
		}
	}
	if left := r.alerts(store.AlertFilter{Key: "Done"}); len(left) > 0 {
		t.Errorf("the wrong alert was pruned; still there: %+v", left)
	}
}

// BenchmarkLegalAlert measures from before an alert's transaction until Slack
// has it, while the operations channel is rate limited and has a backlog.
func BenchmarkLegalAlert(b *testing.B) {
	r := newRig(b)
	r.PollInterval, r.Logger = 0, slog.New(slog.DiscardHandler)
	r.slack.Fail(slacktest.Fault{Channel: operations, RetryAfter: time.Hour})
	var backlog []registrar.Alert
	for i := range 10_000 {
		alert := operationsAlert("transfer", fmt.Sprint("Transfer ", i))
		alert.Thread, alert.Buttons = alert.Title, []registrar.Button{{Label: "Approve"}}
		backlog = append(backlog, alert)
	}
	r.raise(backlog...)
	r.start()

	var total, worst time.Duration
	for i := 0; b.Loop(); i++ {
		start := time.Now()
		r.raise(legalAlert(fmt.Sprintf("Alert %d.", i), "shop.example"))
		r.slack.Await(legal, fmt.Sprintf("Alert %d.", i))
		took := time.Since(start)
		total, worst = total+took, max(worst, took)
	}
	b.ReportMetric(total.Seconds()*1000/float64(b.N), "mean-ms")
	b.ReportMetric(worst.Seconds()*1000, "worst-ms")
}
