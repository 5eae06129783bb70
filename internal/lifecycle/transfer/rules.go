package transfer

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
)

// decisionButton returns the action of the button that makes the decision. Its value is the transfer's id.
func decisionButton(d registrar.Decision) registrar.ButtonAction {
	return registrar.ButtonAction("transfer." + d)
}

// Rejection returns the ruling that a hold forces on a transfer away.
func Rejection(h registrar.Hold) registrar.Ruling {
	reason := map[registrar.LegalKind]registrar.RejectionReason{registrar.LegalURS: "urs", registrar.LegalUDRP: "udrp", registrar.LegalCourt: "court_order"}[h.Kind]
	return registrar.Ruling{Decision: registrar.Reject, DecisionReason: cmp.Or(reason, "suspected_legal_action"), DecidedBy: registrar.Automation}
}

// RefusalReason says why the transfer cannot take a ruling, or returns "" if it can.
func RefusalReason(t registrar.Transfer, ruling registrar.Ruling, holds []registrar.Hold) string {
	switch {
	case t.IsOffer() && !slices.Contains(t.Decisions(), ruling.Decision):
		return fmt.Sprintf("the %s is an offer: accept or reject it", t.Title())
	case !slices.Contains(t.Decisions(), ruling.Decision):
		return fmt.Sprintf("the %s is not ours to %s", t.Title(), ruling.Decision)
	case ruling.DecisionReason == registrar.Unwanted && !t.IsOffer():
		return "a rejection needs one of these reasons: " + registrar.RejectionNames()
	case t.IsPush() && t.State == registrar.TransferWaiting:
		return fmt.Sprintf("the %s is a push, which cannot be withdrawn: ask the other registrar to reject it", t.Title())
	case t.Decision != "":
		return fmt.Sprintf("the %s has been decided: %s", t.Title(), t.Words())
	case !t.State.Open():
		return fmt.Sprintf("the %s has ended: it is %s", t.Title(), t.State)
	case ruling.Decision == registrar.Approve && len(holds) > 0:
		return fmt.Sprintf("%s is under a legal hold (%s), so it cannot be transferred away", t.Object, holds[0])
	}
	return ""
}
