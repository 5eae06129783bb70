package store_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func outboxStore(t testing.TB) *store.Store {
	t.Helper()
	db, err := store.Open(testenv.Database(t))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func alertAbout(key string, items ...registrar.AlertItem) registrar.Alert {
	return registrar.Alert{Kind: "test", Channel: registrar.OperationsChannel, Key: key, Title: "Title", Items: items}
}

func domainItem(name, note string, changes ...registrar.Change) registrar.AlertItem {
	return registrar.AlertItem{Object: registrar.Ref{Type: registrar.Domain, Name: name}, Note: note, Changes: changes}
}

func raiseAlerts(t testing.TB, db *store.Store, alerts ...registrar.Alert) []store.StoredAlert {
	t.Helper()
	for _, alert := range alerts {
		if err := db.Alert(t.Context(), alert); err != nil {
			t.Fatal(err)
		}
	}
	stored, err := db.Alerts(t.Context(), store.AlertFilter{})
	if err != nil {
		t.Fatal(err)
	}
	return stored
}

func TestAlertsMergeByKey(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	type items = []registrar.AlertItem
	quiet := func(d time.Duration, items ...registrar.AlertItem) registrar.Alert {
		alert := alertAbout("k", items...)
		alert.Quiet = d
		return alert
	}
	a, b := domainItem("a.example", "before"), domainItem("b.example", "")
	changed := domainItem("a.example", "after", registrar.Change{Field: "statuses", Added: []string{"serverHold"}})
	for name, test := range map[string]struct {
		raised []registrar.Alert
		want   []items
	}{
		"repeat":               {[]registrar.Alert{alertAbout("k"), alertAbout("k")}, []items{nil}},
		"no key":               {[]registrar.Alert{alertAbout(""), alertAbout("")}, []items{nil, nil}},
		"items join":           {[]registrar.Alert{alertAbout("k", b), alertAbout("k", a)}, []items{{b, a}}},
		"item replaced":        {[]registrar.Alert{alertAbout("k", a, b), alertAbout("k", changed)}, []items{{changed, b}}},
		"changes kept":         {[]registrar.Alert{alertAbout("k", changed), alertAbout("k", a)}, []items{{changed}}},
		"twice in one":         {[]registrar.Alert{alertAbout("k", a, changed, a)}, []items{{changed}}},
		"within quiet":         {[]registrar.Alert{quiet(time.Hour, a), quiet(time.Hour, b)}, []items{{a, b}}},
		"after quiet":          {[]registrar.Alert{quiet(time.Microsecond, a), quiet(time.Microsecond, b)}, []items{{a}, {b}}},
		"after quiet, known":   {[]registrar.Alert{quiet(time.Microsecond, a, b), quiet(time.Microsecond, changed)}, []items{{changed, b}}},
		"after quiet, no item": {[]registrar.Alert{quiet(time.Microsecond), quiet(time.Microsecond)}, []items{nil, nil}},
	} {
		t.Run(name, func(t *testing.T) {
			var got []items
			for _, alert := range raiseAlerts(t, outboxStore(t), test.raised...) {
				got = append(got, alert.Items)
			}
			if diff := cmp.Diff(test.want, got); diff != "" {
				t.Errorf("items of each alert (-want +got):\n%s", diff)
			}
		})
	}
}

func TestShorterDelayReleasesAnAlert(t *testing.T) {
	db := outboxStore(t)
	held := alertAbout("k")
	held.Delay = time.Hour
	if got := raiseAlerts(t, db, held)[0]; got.DueAt.Sub(got.RaisedAt) != time.Hour {
		t.Errorf("raised at %v and due at %v, want an hour later", got.RaisedAt, got.DueAt)
	}
	if got := raiseAlerts(t, db, alertAbout("k"), held)[0]; got.DueAt.After(time.Now()) {
		t.Errorf("still held until %v", got.DueAt)
	}
}

func TestConcurrentAlertsBecomeOne(t *testing.T) {
	db := outboxStore(t)
	var group sync.WaitGroup
	for i := range 40 {
		group.Go(func() {
			if err := db.Alert(t.Context(), alertAbout("k", domainItem(fmt.Sprint(i, ".example"), ""))); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if got := raiseAlerts(t, db); len(got) != 1 || got[0].ItemCount != 40 {
		t.Errorf("got %+v, want one alert with 40 items", got)
	}
}

func TestOutboxTakesAnyText(t *testing.T) {
	db := outboxStore(t)
	text := "'\"\\{}\x00" + strings.Repeat("long ", 100_000)
	alert := alertAbout(text, domainItem(text, text))
	alert.Thread, alert.Title = text, text
	got, err := db.AlertByID(t.Context(), raiseAlerts(t, db, alert)[0].ID)
	if err != nil || !cmp.Equal(alert, got.Alert) {
		t.Errorf("the alert did not come back as it was raised; error %v", err)
	}
	if err := errors.Join(
		db.ResolveAlert(t.Context(), text, text+"\xff"),
		db.Publish(t.Context(), registrar.Notification{Key: text, Details: map[string]string{text: text}}),
		db.Wake(t.Context(), registrar.Wake{WorkflowID: text, Summary: text}),
	); err != nil {
		t.Error(err)
	}
}

func TestOutboxFollowsItsTransaction(t *testing.T) {
	db, ctx := outboxStore(t), t.Context()
	for _, test := range []struct {
		end  error
		want int
	}{{errors.New("rolled back"), 0}, {nil, 3}} {
		_ = db.InTx(ctx, func(tx *store.Tx) error {
			event := registrar.Notification{Key: "k", Type: "domain.changed", At: time.Now()}
			return errors.Join(tx.Alert(ctx, alertAbout("k")), tx.Publish(ctx, event, event), tx.Wake(ctx, registrar.Wake{}), test.end)
		})
		notifications, err := db.Notifications(ctx, 0)
		backlogs, backlogErr := db.OutboxBacklog(ctx)
		if err := errors.Join(err, backlogErr); err != nil {
			t.Fatal(err)
		}
		got := len(notifications)
		for _, backlog := range backlogs {
			got += backlog.Pending
		}
		if got != test.want {
			t.Errorf("after %v the outbox holds %d rows, want %d", test.end, got, test.want)
		}
	}
}

// BenchmarkJoinAlert shows that joining costs the same whatever the alert's size.
func BenchmarkJoinAlert(b *testing.B) {
	for _, size := range []int{1000, 100_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			db, alert := outboxStore(b), alertAbout("k")
			for i := range size {
				alert.Items = append(alert.Items, domainItem(fmt.Sprint(i, ".example"), ""))
			}
			raiseAlerts(b, db, alert)
			for i := size; b.Loop(); i++ {
				if err := db.Alert(b.Context(), alertAbout("k", domainItem(fmt.Sprint(i, ".example"), ""))); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
