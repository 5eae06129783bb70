package outbox

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/converter"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func caseWake(id string) registrar.Wake {
	return registrar.Wake{Type: "LegalCase", WorkflowID: id, Subject: registrar.Subject{Registry: "example", ID: 7}, Summary: "URS *123*"}
}

func (r *rig) wake(wakes ...registrar.Wake) {
	r.t.Helper()
	for _, wake := range wakes {
		r.must(r.Store.Wake(r.t.Context(), wake))
	}
}

func (r *rig) awaitWakes(pending int) {
	r.t.Helper()
	testenv.Eventually(r.t, fmt.Sprint(pending, " pending wake-ups"), func() bool { return r.backlog("temporal").Pending == pending })
}

// history describes the starts and signals in a workflow's history.
func (r *rig) history(id string) ([]string, error) {
	var lines []string
	text := converter.GetDefaultDataConverter()
	events := r.Temporal.GetWorkflowHistory(r.t.Context(), id, "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT)
	for events.HasNext() {
		event, err := events.Next()
		if err != nil {
			return nil, err
		}
		if start := event.GetWorkflowExecutionStartedEventAttributes(); start != nil {
			var summary string
			r.must(text.FromPayload(event.GetUserMetadata().GetSummary(), &summary))
			lines = append(lines, start.GetWorkflowType().GetName(), start.GetTaskQueue().GetName(), text.ToStrings(start.GetInput())[0], summary)
		}
		if signal := event.GetWorkflowExecutionSignaledEventAttributes(); signal != nil {
			lines = append(lines, signal.GetSignalName())
		}
	}
	return lines, nil
}

func TestWakesStartAndSignalWorkflows(t *testing.T) {
	r := newRig(t)
	r.Temporal, r.TaskQueue = temporaltest.Client(t), "queue"
	running, absent := caseWake("case"), caseWake("absent")
	running.IfRunning, absent.IfRunning = true, true
	refused := caseWake(strings.Repeat("long", 1000))
	r.wake(refused, running, caseWake("case"), caseWake("case"), absent)
	r.start()
	r.awaitWakes(1)
	r.wake(running)
	r.awaitWakes(1)

	got, err := r.history("case")
	r.must(err)
	want := []string{"LegalCase", "queue", `{"registry":"example","id":7}`, `URS \*123\*`, "wake", "wake"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("history (-want +got):\n%s", diff)
	}
	if _, err := r.history("absent"); err == nil {
		t.Error("a wake-up for a running workflow started one")
	}
	if r.backlog("temporal").LastError == "" {
		t.Error("the refused wake-up shows no error")
	}
}

func TestSlackGoesOnWhileTemporalIsDown(t *testing.T) {
	r := newRig(t)
	address, namespace := temporaltest.Namespace(t)
	proxy := testenv.NewProxy(t, address)
	proxy.Cut()
	r.Temporal, r.TaskQueue = temporaltest.Dial(t, proxy.Address(), namespace), "queue"
	r.wake(caseWake("case"))
	r.start()
	r.raise(legalAlert("Court"))
	r.slack.Await(legal, "Court")
	r.awaitWakes(1)

	proxy.Restore()
	r.awaitWakes(0)
	if _, err := r.history("case"); err != nil {
		t.Error(err)
	}
}

func TestWakesOfAnotherSubjectAreNotMerged(t *testing.T) {
	other := caseWake("case")
	other.Subject.ID++
	groups := mergeWakes([]store.PendingWake{{ID: 1, Wake: caseWake("case")}, {ID: 2, Wake: other}, {ID: 3, Wake: caseWake("case")}})
	if len(groups) != 1 || !cmp.Equal(groups[0].ids, []int64{1, 3}) {
		t.Errorf("groups = %+v, want rows 1 and 3 now and row 2 later", groups)
	}
}
