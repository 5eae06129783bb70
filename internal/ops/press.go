package ops

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

// Press does what a Slack button stands for. An action is named "area.verb".
func (o *Operator) Press(ctx context.Context, press registrar.Press) error {
	if err := o.checkOrigin(ctx, press); err != nil {
		return err
	}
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

// A message is recorded just after it is posted, so a quick press waits for that.
const (
	recordChecks = 20
	recordCheck  = 100 * time.Millisecond
)

// checkOrigin refuses a press unless this installation posted that button on that
// message. Another installation of the same Slack app has other rows under the same ids.
func (o *Operator) checkOrigin(ctx context.Context, press registrar.Press) error {
	installation, err := o.store.Installation(ctx)
	if err != nil {
		return err
	}
	if press.Installation != "" && press.Installation != installation.ID {
		return failf(ErrRefused, "another installation of eppflow posted this message; give each installation its own Slack app")
	}
	pressed := func(b registrar.Button) bool { return b.Action == press.Action && b.Value == press.Value }
	for range recordChecks {
		alerts, err := o.store.AlertsShownAt(ctx, press.Channel, press.Timestamp)
		if err != nil || slices.ContainsFunc(alerts, func(a store.StoredAlert) bool { return slices.ContainsFunc(a.Buttons, pressed) }) {
			return err
		}
		if err := retry.Sleep(ctx, recordCheck); err != nil {
			return err
		}
	}
	return failf(ErrRefused, "eppflow has no record of the button %q on this message; use the alert's latest message, or the command line", press.Action)
}
