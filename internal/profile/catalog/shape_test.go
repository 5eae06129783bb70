package catalog_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func read(frame []byte, dialects []interpret.Dialect) registrar.Message {
	return interpret.Read(frame, interpret.Options{Dialects: dialects}).Message
}

// Without its dialect, a sample stands for a message from a registry that we do not know.
func TestSamplesAreUnderstoodByShapeAlone(t *testing.T) {
	var total, understood int
	for path, frame := range polltest.Samples(t) {
		if !strings.HasPrefix(path, "poll/") {
			continue
		}
		total++
		if message := read(frame, interpret.NoDialects); message.Understood() {
			understood++
		} else {
			t.Errorf("%s: %s", path, polltest.Summaries(message))
		}
	}
	t.Logf("%d of %d are understood", understood, total)
}

func TestShapeNeverContradictsADialect(t *testing.T) {
	frames := polltest.Samples(t)
	frames["a failed renewal"] = []byte(polltest.Payload("DOMAIN_RENEWAL_FAILED", "urn:ietf:params:xml:ns:domain-1.0", "renData",
		"<name>a.example</name><exDate>2030-01-01</exDate>"))
	for path, frame := range frames {
		byShape, byDialect := read(frame, interpret.NoDialects), read(frame, catalog.Dialects)
		for _, event := range byShape.Events {
			news, changes := ingest.NewsOf(registrar.Account{}, event, registrar.Outgoing)
			agrees := func(other registrar.Event) bool {
				known, _ := ingest.NewsOf(registrar.Account{}, other, registrar.Outgoing)
				return other.Object == event.Object && other.Action() == event.Action() && reflect.DeepEqual(known, news)
			}
			if changes && !slices.ContainsFunc(byDialect.Events, agrees) {
				t.Errorf("%s:\n  by shape %s\nby dialect %s", path, polltest.Summary(event), polltest.Summaries(byDialect))
			}
		}
	}
}
