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

// desk takes people's requests from the Temporal UI, each as a signal or as an
// update. An update is answered; what is wrong with a signal goes on the screen.
type desk struct {
	alarm   *alarm
	signals []workflow.ReceiveChannel
	busy    int
	refusal string
}

// take serves the signal and the update of that name.
func (d *desk) take(ctx workflow.Context, name string, serve func(workflow.Context, request) error) error {
	handle := func(ctx workflow.Context, r request) error {
		d.busy++
		defer func() { d.busy-- }()
		defer d.alarm.ring()
		return serve(ctx, r)
	}
	signals := workflow.GetSignalChannel(ctx, name)
	d.signals = append(d.signals, signals)
	workflow.Go(ctx, func(ctx workflow.Context) {
		for workflow.Await(ctx, func() bool { return signals.Len() > 0 }) == nil {
			var r request
			d.refusal = ""
			if !signals.ReceiveAsync(&r) {
				d.refusal = fmt.Sprintf("The last %s signal was ignored: its input is not a JSON object.", markdown.Code(name))
				d.alarm.ring()
			} else if err := handle(ctx, r); err != nil {
				d.refusal = fmt.Sprintf("The last %s signal was refused: %s", markdown.Code(name), markdown.Text(reasonOf(err)))
			}
		}
	})
	return workflow.SetUpdateHandler(ctx, name, handle)
}

// close waits until no request is unanswered, which must be so when a run ends.
func (d *desk) close(ctx workflow.Context) error {
	return workflow.Await(ctx, func() bool {
		for _, signals := range d.signals {
			if signals.Len() > 0 {
				return false
			}
		}
		return d.busy == 0 && workflow.AllHandlersFinished(ctx)
	})
}
