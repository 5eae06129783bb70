package audit

import (
	"fmt"
	"strconv"

	"github.com/eppflow/eppflow/internal/registrar"
)

// An audit ends in one alert, of either kind.
const (
	AlertDigest  registrar.AlertKind = "audit_digest"
	AlertStopped registrar.AlertKind = "audit_stopped"
)

// digestFindings is how many findings a digest names.
const digestFindings = 200

func digest(audit registrar.Audit, pressing []registrar.Finding) registrar.Alert {
	alert := registrar.Alert{
		Kind: AlertDigest, Channel: registrar.OperationsChannel, Registry: audit.Registry, WorkflowID: audit.WorkflowID,
		Key:   fmt.Sprintf("audit/%d", audit.ID),
		Title: fmt.Sprintf("Audit of %s: %s", audit.Registry, audit.Tally),
		Items: digestItems(pressing),
	}
	for _, kind := range registrar.FindingKinds() {
		if count := audit.Tally.Findings[kind]; count > 0 {
			alert.Facts = append(alert.Facts, registrar.Field{Name: string(kind), Value: strconv.Itoa(count)})
		}
	}
	report := fmt.Sprintf("eppflow audit report %d", audit.ID)
	if len(pressing) > 0 {
		alert.Advice = "Read all findings with: " + report
	}
	switch {
	case audit.State == registrar.AuditStopped:
		alert.Kind, alert.Title = AlertStopped, fmt.Sprintf("The audit of %s stopped: too many objects seem gone", audit.Registry)
		alert.Text = audit.Trouble() + "."
		alert.Advice = fmt.Sprintf("Check that address, client_id and sponsor_id are those of the production account, and read: %s. "+
			"If the objects are really gone, run: eppflow audit --registry %s --max-missing-share 1", report, audit.Registry)
	case audit.Obstacle != "":
		alert.Text = fmt.Sprintf("It could not finish: %s. The next audit begins with what is left.", audit.Obstacle)
	case audit.State == registrar.AuditOutOfTime:
		alert.Text = "Its time budget ran out. The next audit begins with what is left."
	}
	return alert
}

// digestItems makes one item of each object's findings.
func digestItems(findings []registrar.Finding) (items []registrar.AlertItem) {
	positions := map[registrar.Ref]int{}
	for _, finding := range findings {
		text := finding.Text()
		if finding.Kind == registrar.FindingDetails && finding.Object.Type == registrar.Contact {
			text = finding.Change.Field + " changed" // personal data stays out of Slack
		}
		if i, seen := positions[finding.Object]; seen {
			items[i].Note += "; " + text
			continue
		}
		positions[finding.Object] = len(items)
		items = append(items, registrar.AlertItem{Object: finding.Object, Note: text})
	}
	return items
}
