package workflows

import (
	"fmt"
	"strings"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The stages of a transfer, besides its states: requested, pending, completed,
// rejected, cancelled and failed.
const (
	transferStageUndecided stage = "undecided"
	// transferStageAnswering has a decision that the registry has not accepted yet.
	transferStageAnswering stage = "answering"
	// transferStageSettling fetches an object that has arrived, and voids its authInfo.
	transferStageSettling stage = "settling"
)

// advanceLabel says what the next command to the registry is for.
func (t *transfer) advanceLabel() string {
	switch status := t.status; {
	case status.Settling && status.Pushed:
		return "Fetch the object"
	case status.Settling:
		return "Fetch the object and void its authInfo"
	case !status.State.Open():
		return "Close the command journal"
	case status.State == registrar.TransferRequested && status.Pushed:
		return "Push the domain"
	case status.State == registrar.TransferRequested:
		return "Request the transfer"
	case status.Decision != "":
		return "Tell the registry to " + string(status.Decision)
	}
	return "Query the transfer"
}

// waitLabel labels the timer, which is all that the UI's first tab shows of a wait.
func (t *transfer) waitLabel() string {
	if t.status.Undecided() && t.status.Pushed {
		return fmt.Sprintf("Wait for a decision (without one, the offer lapses on %s)", when(t.status.DueAt))
	}
	if t.status.Undecided() {
		return fmt.Sprintf("Wait for a decision (without one, it is approved on %s)", when(t.status.DueAt))
	}
	return "Wait for the registry"
}

func (t *transfer) show(ctx workflow.Context) {
	status := t.status
	current := stage(status.State)
	var waits string
	switch {
	case status.Settling && status.Pushed:
		current, waits = transferStageSettling, "It has arrived. It is being fetched with its hosts."
	case status.Settling:
		current, waits = transferStageSettling, "It has arrived. It is being fetched with its hosts, and its authInfo voided."
	case !status.State.Open():
		waits = fmt.Sprintf("It is **%s**. %s", status.State, markdown.Text(status.Reason))
	case status.State == registrar.TransferRequested:
		waits = "The request is being sent. That is retried until the registry answers."
	case status.Decision != "":
		current, waits = transferStageAnswering, fmt.Sprintf("The decision is being sent. The registry's deadline is %s.", when(status.DueAt))
	case status.IsPush():
		waits = fmt.Sprintf("It waits for the other registrar to accept it. If that has not happened by %s, it lapses and the domain stays.", when(status.DueAt))
	case status.IsOffer():
		current, waits = transferStageUndecided, fmt.Sprintf("**It waits for a decision. If there is none by %s, the offer will lapse.**\n\n"+
			"Send the signal or update `accept` or `reject` with %s. That settles every domain of the offer.", when(status.DueAt), markdown.Code(`{"by": "your name"}`))
	case status.Undecided():
		current, waits = transferStageUndecided, fmt.Sprintf("**It waits for a decision. If there is none by %s, the registry will approve it.**\n\n"+
			"Send the signal or update `approve` with %s, or `reject` with %s. The reasons are %s.", when(status.DueAt),
			markdown.Code(`{"by": "your name"}`), markdown.Code(`{"by": "your name", "reason": "fraud"}`), markdown.Code(registrar.RejectionNames()))
	default:
		waits = fmt.Sprintf("It waits for the losing registrar until %s, when the registry should approve it. To withdraw it, send the signal or update `cancel` with %s.",
			when(status.DueAt), markdown.Code(`{"by": "your name"}`))
	}
	about := fmt.Sprintf("The %s transfer of %s %s", status.Direction, status.Object.Type, markdown.Code(status.Object.Name))
	if status.OtherRegistrar != "" {
		about += ", with " + markdown.Code(status.OtherRegistrar)
	}
	paragraphs := []string{about + ". " + markdown.Text(status.Words()), waits}
	if t.outage != "" {
		paragraphs = append(paragraphs, "**The registry could not be reached:** "+markdown.Text(t.outage))
	}
	if status.State.Open() && t.checkAt.After(workflow.Now(ctx)) {
		paragraphs = append(paragraphs, fmt.Sprintf("Unless a message comes first, the registry is asked again on %s.", when(t.checkAt)))
	}
	show(ctx, current, strings.Join(append(paragraphs, t.requests.refusal), "\n\n"))
}
