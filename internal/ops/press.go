package ops

import (
	"context"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Press does what a Slack button stands for. An action is named "area.verb".
func (o *Operator) Press(ctx context.Context, press registrar.Press) error {
	area, verb, _ := strings.Cut(string(press.Action), ".")
	id, err := strconv.ParseInt(press.Value, 10, 64)
	switch {
	case err == nil && press.Action == registrar.AcknowledgeButton:
		_, err = o.AcknowledgeCase(ctx, registrar.CaseID(id), press.Actor)
	case err == nil && area == "transfer":
		ruling := registrar.Ruling{Decision: registrar.Decision(verb), DecisionReason: registrar.RejectionReason(press.Choice), DecidedBy: press.Actor}
		_, err = o.DecideTransfer(ctx, registrar.TransferID(id), ruling)
	default:
		err = failf(ErrInvalid, "this version of eppflow does not know the button %q", press.Action)
	}
	return err
}
