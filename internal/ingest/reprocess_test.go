package ingest

import (
	"os"
	"testing"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func sample(t *testing.T, name string) registrar.Delivery {
	t.Helper()
	frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return interpret.Read(frame, interpret.Options{Dialects: catalog.Dialects})
}

func (f *fixture) reprocess(number registrar.MessageNumber) int {
	f.t.Helper()
	news, err := f.Reprocess(f.t.Context(), f.account, number)
	f.check(err)
	return news
}

var heldDomain = registrar.Ref{Type: registrar.Domain, Name: "held.example"}

func TestReprocessAppliesWhatAnOlderInterpreterMissedOnce(t *testing.T) {
	f := newFixture(t)
	delivery := sample(t, "made/custom-case-court.xml")
	delivery.Message.Events = []registrar.Event{{Kind: registrar.KindUnknown}}
	number := f.receive(delivery)
	f.apply()

	want(t, "new events", f.reprocess(number), 1)
	want(t, "locked", f.object(heldDomain).Statuses.ServerLocked(), true)
	alerts := len(f.alerts(""))

	want(t, "new events the second time", f.reprocess(number), 0)
	want(t, "history entries", len(f.changes(heldDomain)), 1)
	want(t, "alerts", len(f.alerts("")), alerts)
}

func TestReprocessDoesNotUndoLaterNewsOfTheSameInstant(t *testing.T) {
	f := newFixture(t)
	delivery := sample(t, "made/custom-case-court.xml")
	later := withROID(update(heldDomain, 1, after, ok), delivery.Message.Events[0].Snapshot.ROID)
	delivery.Message.Events = []registrar.Event{{Kind: registrar.KindUnknown}}
	number := f.receive(delivery)
	f.send(later)

	f.reprocess(number)
	want(t, "statuses", f.object(heldDomain).Statuses, registrar.Statuses{ok})
}

func TestReprocessRecoversAFailedMessage(t *testing.T) {
	f := newFixture(t)
	f.check(f.sql(`ALTER TABLE domains ADD CONSTRAINT in_the_way CHECK (name <> 'held.example')`))
	number := f.receive(sample(t, "made/custom-case-court.xml"))
	f.apply()
	want(t, "status", f.messages()[0].Status, store.MessageFailed)

	f.check(f.sql(`ALTER TABLE domains DROP CONSTRAINT in_the_way`))
	want(t, "new events", f.reprocess(number), 1)
	want(t, "status", f.messages()[0].Status, store.MessageApplied)
	want(t, "locked", f.object(heldDomain).Statuses.ServerLocked(), true)
}
