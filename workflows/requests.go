package workflows

import (
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// request is the input of a signal or update with which a person decides something.
type request struct {
	// By is recorded with the decision. Temporal does not check it.
	By     string                    `json:"by"`
	Reason registrar.RejectionReason `json:"reason,omitzero"`
}

func (r request) actor() registrar.Actor {
	const longest = 100
	name := []rune(markdown.Line(r.By))
	if len(name) == 0 {
		return "temporal:unknown"
	}
	return registrar.Actor("temporal:" + string(name[:min(len(name), longest)]))
}

// requestHandler serves people's requests from the Temporal UI, each as a signal or
// as an update. An update gets an answer. A signal cannot, so its error is kept in
// refusal, for the workflow to show.
type requestHandler struct {
	wakeups *wakeups
	signals []workflow.ReceiveChannel
	busy    int
	refusal string
}

// handle serves the signal and the update of that name.
func (h *requestHandler) handle(ctx workflow.Context, name string, serve func(workflow.Context, request) error) error {
	run := func(ctx workflow.Context, r request) error {
		h.busy++
		defer func() { h.busy-- }()
		defer h.wakeups.wake()
		return serve(ctx, r)
	}
	signals := workflow.GetSignalChannel(ctx, name)
	h.signals = append(h.signals, signals)
	workflow.Go(ctx, func(ctx workflow.Context) {
		for workflow.Await(ctx, func() bool { return signals.Len() > 0 }) == nil {
			var r request
			h.refusal = ""
			if !signals.ReceiveAsync(&r) {
				h.refusal = fmt.Sprintf("The last %s signal was ignored: its input is not a JSON object.", markdown.Code(name))
				h.wakeups.wake()
			} else if err := run(ctx, r); err != nil {
				h.refusal = fmt.Sprintf("The last %s signal was refused: %s", markdown.Code(name), markdown.Text(reasonOf(err)))
			}
		}
	})
	return workflow.SetUpdateHandler(ctx, name, run)
}

// awaitIdle waits until every request is answered. Call it before a run ends.
func (h *requestHandler) awaitIdle(ctx workflow.Context) error {
	return workflow.Await(ctx, func() bool {
		for _, signals := range h.signals {
			if signals.Len() > 0 {
				return false
			}
		}
		return h.busy == 0 && workflow.AllHandlersFinished(ctx)
	})
}
