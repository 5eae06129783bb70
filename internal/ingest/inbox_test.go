package ingest

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestRedeliveryIsStoredOnceAndAReusedIDTwice(t *testing.T) {
	f := newFixture(t)
	first := f.delivery(update(shop, 1, after, ok))
	reused := f.delivery(update(shop, 2, after, onHold))
	reused.Message.ID = first.Message.ID

	f.receive(first)
	again := f.receive(first)
	f.receive(reused)
	want(t, "redelivered within a batch", f.apply(), []registrar.MessageNumber{again})
	again = f.receive(first)
	want(t, "redelivered later", f.apply(), []registrar.MessageNumber{again})
	want(t, "messages", len(f.messages()), 2)
	want(t, "history entries", len(f.changes(shop)), 2)
}

func TestAnotherProcessReadsWhatWaitsWithTheSameSettings(t *testing.T) {
	f := newFixture(t)
	var err error
	f.classifier, err = legaltext.NewClassifier([]legaltext.LegalPattern{{Kind: registrar.LegalCourt, Pattern: "sadu"}})
	f.check(err)
	f.account.Zone = time.FixedZone("", 2*60*60)
	for i := range batchSize + 1 {
		f.receive(registrar.Delivery{Frame: noticeFrame(i, "Hello")})
	}
	f.receive(registrar.Delivery{Frame: noticeFrame(0, "Postanowienie sadu: shop.example")})

	f.check(f.ApplyAllPending(t.Context(), f.account))
	messages := f.messages()
	want(t, "messages", len(messages), batchSize+2)
	want(t, "the date", messages[0].QueuedAt.UTC(), december(1))
	want(t, "legal alerts", len(f.alerts(legalcase.AlertAction)), 1)
}

func noticeFrame(id int, text string) []byte {
	return fmt.Appendf(nil, `<epp><response><result code="1301"/>
		<msgQ count="1" id="%d"><qDate>2026-12-01 12:00:00</qDate><msg>%s</msg></msgQ></response></epp>`, id, text)
}

// loseKey stores a court order, and then replaces the key that sealed it.
func (f *fixture) loseKey() (number registrar.MessageNumber, lost *secret.Keyring) {
	number, lost = f.receive(sample(f.t, "made/custom-case-court.xml")), f.keys
	clear(f.readings)
	var err error
	f.keys, err = secret.NewKeyring(secret.GenerateKey())
	f.check(err)
	return number, lost
}

func TestNoDecisionPassesAFrameThatItCannotOpen(t *testing.T) {
	f := newFixture(t)
	_, right := f.loseKey()
	if err := f.ApplyAllPending(t.Context(), f.account); !errors.Is(err, secret.ErrUnknownKey) {
		t.Errorf("got %v, want the unknown key", err)
	}
	f.keys = right
	f.apply()
	want(t, "holds", len(f.holds(heldDomain)), 1)
}

func TestFrameWhoseKeyIsGoneBlocksNoQueueAndCanBeRecovered(t *testing.T) {
	f := newFixture(t)
	number, right := f.loseKey()
	f.receive(f.delivery(update(shop, 1, after, ok)))
	f.apply()
	messages := f.messages()
	want(t, "statuses", []store.MessageStatus{messages[0].Status, messages[1].Status}, []store.MessageStatus{store.MessageFailed, store.MessageApplied})
	want(t, "the cause is named", strings.Contains(messages[0].Failure, "previous_secret_keys"), true)
	want(t, "alerted", f.alerts(AlertMessageFailed)[0].Channel, registrar.LegalChannel)

	f.keys = right
	want(t, "new events", f.reprocess(number), 1)
	want(t, "holds", len(f.holds(heldDomain)), 1)
	again := sample(t, "made/custom-case-court.xml")
	want(t, "its id", f.messages()[0].ID, again.Message.ID)
	f.receive(again)
	want(t, "redeliveries", len(f.apply()), 1)
}

func TestRecoveredFrameGivesWayToItsRedelivery(t *testing.T) {
	f := newFixture(t)
	number, right := f.loseKey()
	f.receive(sample(t, "made/custom-case-court.xml"))
	f.apply()
	f.keys = right
	want(t, "new events", f.reprocess(number), 0)
	want(t, "messages", len(f.messages()), 1)
}

func TestFrameThatTripsABugIsKeptAndFlagged(t *testing.T) {
	f := newFixture(t)
	frame := noticeFrame(1, "Hello")
	tree, err := eppclient.ParseXML(frame)
	f.check(err)
	tree.Children = append(tree.Children, nil) // which no parser gives
	number := f.receive(f.Read(f.account, frame, tree))
	f.apply()
	want(t, "the cause is named", strings.Contains(f.messages()[0].Failure, "internal error"), true)
	want(t, "alerted", f.alerts(AlertMessageFailed)[0].Channel, registrar.LegalChannel)
	want(t, "new events", f.reprocess(number), 1)
	want(t, "text", f.messages()[0].Text, "Hello")
}

func TestFramesKeepWaitingWhileTheInboxTakesNone(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	f := newFixture(t)
	f.check(f.sql(`ALTER TABLE messages ADD CONSTRAINT in_the_way CHECK (false)`))
	f.receive(f.delivery(update(shop, 1, after, ok)))
	if progress, err := f.ApplyPending(t.Context(), f.account, f.readings); err == nil || progress.Through != 0 {
		t.Fatalf("got %+v and %v, want an error", progress, err)
	}
	f.check(f.sql(`ALTER TABLE messages DROP CONSTRAINT in_the_way`))
	f.apply()
	want(t, "status", f.messages()[0].Status, store.MessageApplied)
}

func TestMessageThatCannotBeAppliedBlocksNothing(t *testing.T) {
	f := newFixture(t)
	broken := registrar.Ref{Type: registrar.Domain, Name: "UPPER.example"} // refused by a constraint
	for _, event := range []registrar.Event{
		update(broken, 1, after, ok), update(shop, 1, after, ok), update(broken, 2, after, registrar.ServerHold), update(shop, 2, after, onHold),
	} {
		f.receive(f.delivery(event))
	}
	f.apply()

	var statuses []store.MessageStatus
	for _, message := range f.messages() {
		statuses = append(statuses, message.Status)
	}
	want(t, "statuses", statuses, []store.MessageStatus{store.MessageFailed, store.MessageApplied, store.MessageFailed, store.MessageApplied})
	want(t, "the domain", f.object(shop).Statuses, registrar.Statuses{onHold})
	var channels []registrar.Channel
	for _, alert := range f.alerts(AlertMessageFailed) {
		channels = append(channels, alert.Channel)
	}
	want(t, "alerted", channels, []registrar.Channel{registrar.OperationsChannel, registrar.LegalChannel})
}

func TestFrameIsKeptEvenIfItsInterpretationIsNot(t *testing.T) {
	f := newFixture(t)
	delivery := f.delivery(update(shop, 1, after, registrar.ServerHold))
	delivery.Message.ID = "a\x00b"
	number := f.receive(delivery)
	f.receive(delivery)
	want(t, "redeliveries", len(f.apply()), 1)
	frame, err := f.Original(t.Context(), number)
	f.check(err)
	want(t, "frame", frame, delivery.Frame)
	alerts := f.alerts(AlertMessageFailed)
	want(t, "alerts", len(alerts), 1)
	want(t, "alerted", alerts[0].Channel, registrar.LegalChannel)
}

func TestSecretFrameIsSealed(t *testing.T) {
	f := newFixture(t)
	delivery := f.delivery(registrar.Event{Kind: registrar.KindNotice})
	delivery.Frame, delivery.Masked = []byte("<pw>s3cr3t</pw>"), []byte("<pw>***</pw>")
	number := f.receive(delivery)
	f.check(f.sql(`ALTER TABLE arrivals ADD CONSTRAINT unreadable CHECK (position('s3cr3t' IN sealed_frame) = 0)`))
	f.apply()

	stored, err := f.store.Frame(t.Context(), number)
	f.check(err)
	if bytes.Contains(stored.Shown, []byte("s3cr3t")) || bytes.Contains(stored.Sealed, []byte("s3cr3t")) {
		t.Errorf("the secret is readable in %q", stored)
	}
	original, err := f.Original(t.Context(), number)
	f.check(err)
	want(t, "unsealed", original, delivery.Frame)
}
