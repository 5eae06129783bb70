package outbox

import (
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestFloodBecomesADigest(t *testing.T) {
	testenv.Slow(t, "raises many alerts")
	r := newRig(t)
	var alerts []registrar.Alert
	for i := range 1100 {
		alerts = append(alerts, operationsAlert("drift", fmt.Sprint("Drift ", i)))
	}
	decision := operationsAlert("drift", "Decide")
	decision.Buttons = []registrar.Button{{Label: "Accept"}}
	r.raise(append(alerts, decision, operationsAlert("balance", "Low balance"))...)
	r.flush()
	r.slack.Await(operations, "1100 alerts", "Drift 0", "eppflow alerts show")

	r.raise(operationsAlert("drift", "Straggler"))
	r.flush()
	r.slack.Await(operations, "1101 alerts")
	r.wantTitles(operations, "Decide", "Low balance", "Digest of drift alerts")
	if got := r.alerts(store.AlertFilter{Key: "Straggler"})[0].Delivery; got != store.AlertInDigest {
		t.Errorf("delivery = %q", got)
	}
}

func TestWhatIsNoFlood(t *testing.T) {
	r := newRig(t)
	for i := range floodThreshold - 1 {
		r.raise(operationsAlert("drift", fmt.Sprint("Drift ", i)), legalAlert(fmt.Sprint("URS ", i)), legalAlert(fmt.Sprint("UDRP ", i)))
	}
	r.flush()
	if got, want := len(r.slack.Messages("")), 3*(floodThreshold-1); got != want {
		t.Errorf("%d messages, want %d", got, want)
	}
}
