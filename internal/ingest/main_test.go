package ingest

import (
	"crypto/sha256"
	"database/sql"
	"encoding/json"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

var shop = registrar.Ref{Type: registrar.Domain, Name: "shop.example"}

// fixture is an Ingester with a database of its own, fed by one registry.
type fixture struct {
	*Ingester
	t        *testing.T
	url      string
	account  registrar.Account
	sent     int
	readings Readings
}

func newFixture(t *testing.T) *fixture {
	t.Helper()
	keys, err := secret.NewKeyring(secret.GenerateKey())
	if err != nil {
		t.Fatal(err)
	}
	url := testenv.Database(t)
	return &fixture{Ingester: New(storetest.Open(t, url), keys, nil), readings: Readings{}, t: t, url: url, account: registrar.Account{Registry: "example", Sponsor: "ClientX"}}
}

func (f *fixture) check(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

// delivery wraps events in a message with the next id.
func (f *fixture) delivery(events ...registrar.Event) registrar.Delivery {
	f.sent++
	content, err := json.Marshal(events)
	f.check(err)
	id := strconv.Itoa(f.sent)
	return registrar.Delivery{
		Frame: content, Message: registrar.Message{ID: id, Type: "test", Events: events},
		Identity: sha256.Sum256(append(content, id...)), Substance: sha256.Sum256(content),
	}
}

func (f *fixture) receive(delivery registrar.Delivery) registrar.MessageNumber {
	f.t.Helper()
	number, err := f.Receive(f.t.Context(), f.account, delivery.Frame)
	f.check(err)
	f.readings[number] = delivery
	return number
}

// send receives each event as a message, and then applies them as one batch.
func (f *fixture) send(events ...registrar.Event) {
	f.t.Helper()
	for _, event := range events {
		f.receive(f.delivery(event))
	}
	f.apply()
	for _, message := range f.messages() {
		if message.Status != store.MessageApplied {
			f.t.Fatalf("message %s is %s: %s", message.ID, message.Status, message.Failure)
		}
	}
}

func (f *fixture) apply() (redelivered []registrar.MessageNumber) {
	f.t.Helper()
	for more := true; more; {
		progress, err := f.ApplyPending(f.t.Context(), f.account, f.readings)
		f.check(err)
		redelivered, more = append(redelivered, progress.Redelivered...), progress.More
	}
	return redelivered
}

func (f *fixture) messages() []store.Message {
	f.t.Helper()
	messages, err := f.store.Messages(f.t.Context(), store.MessageFilter{OldestFirst: true})
	f.check(err)
	return messages
}

func (f *fixture) object(ref registrar.Ref) registrar.Object {
	f.t.Helper()
	object, err := f.store.Object(f.t.Context(), f.account.Registry, ref)
	f.check(err)
	return object
}

// changes returns an object's history, as the changes of each entry.
func (f *fixture) changes(ref registrar.Ref) [][]string {
	f.t.Helper()
	entries, err := f.store.History(f.t.Context(), f.object(ref).ID)
	f.check(err)
	var lines [][]string
	for _, entry := range entries {
		lines = append(lines, registrar.Texts(entry.Changes))
	}
	return lines
}

func (f *fixture) alerts(kind registrar.AlertKind) []store.StoredAlert {
	f.t.Helper()
	alerts, err := f.store.Alerts(f.t.Context(), store.AlertFilter{Kind: kind})
	f.check(err)
	return alerts
}

// sql runs a statement behind the store's back, as a person with psql would.
func (f *fixture) sql(statement string) error {
	db, err := sql.Open("postgres", f.url)
	f.check(err)
	defer func() { _ = db.Close() }()
	_, err = db.ExecContext(f.t.Context(), statement)
	return err
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func december(day int) time.Time { return time.Date(2026, 12, day, 10, 0, 0, 0, time.UTC) }

// update is one side of a registry's update that leaves ref with the statuses.
func update(ref registrar.Ref, day int, side registrar.Side, statuses ...registrar.Status) registrar.Event {
	return registrar.Event{
		Kind: registrar.KindChange, Object: ref, Operation: registrar.OperationUpdate, Side: side,
		At: december(day), ServerTRID: "SV-1", Who: "Staff",
		Snapshot: &registrar.Snapshot{ROID: "R1-" + ref.Name, Sponsor: "ClientX", Statuses: statuses},
	}
}

func purge(ref registrar.Ref, day int) registrar.Event {
	event := update(ref, day, registrar.Before, registrar.StatusOK)
	event.Operation, event.Op = registrar.OperationDelete, registrar.OpPurge
	return event
}

func withROID(event registrar.Event, roid string) registrar.Event {
	event.Snapshot.ROID = roid
	return event
}
