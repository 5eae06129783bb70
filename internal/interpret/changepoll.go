package interpret

import (
	"cmp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// isChangeData finds change poll (RFC 8590 and its drafts) in any namespace.
func isChangeData(e *element) bool {
	return e.Name.Local == "changeData" && (MappingName(e) == "changepoll" || Child(e, "operation") != nil)
}

// explain adds who did what and why to the events that the payloads gave.
func (m *Message) explain(events []registrar.Event) []registrar.Event {
	change := m.readChange()
	if !slices.ContainsFunc(events, func(e registrar.Event) bool { return !e.Object.IsZero() }) {
		return append(m.changeWithoutObject(change), events...)
	}
	for i, event := range events {
		if !event.Object.IsZero() {
			events[i] = explained(event, change)
		}
	}
	return events
}

func (m *Message) readChange() registrar.Event {
	operation, reason := Child(m.change, "operation"), Child(m.change, "reason")
	event := registrar.Event{
		Kind: registrar.KindChange,
		Operation: oneOf(operation.Value(),
			registrar.OperationCreate, registrar.OperationDelete, registrar.OperationRenew,
			registrar.OperationTransfer, registrar.OperationUpdate, registrar.OperationRestore,
			registrar.OperationAutoRenew, registrar.OperationAutoDelete, registrar.OperationAutoPurge,
			registrar.OperationCustom),
		Op:         oneLine(operation.Attribute("op")),
		Side:       cmp.Or(oneOf(m.change.Attribute("state"), registrar.Before), registrar.After),
		At:         m.Time(Value(m.change, "date")),
		ServerTRID: Value(m.change, "svTRID"),
		Who:        Value(m.change, "who"),
		Reason:     reason.FullText(),
		Case:       readCase(Child(m.change, "caseId")),
	}
	if event.Reason != "" {
		event.ReasonLang = cmp.Or(reason.Attribute("lang"), "en")
	}
	if event.Operation == "" {
		// An operation of the registry's own is a custom one in all but name.
		event.Operation, event.Refresh = registrar.OperationCustom, true
		event.Op = strings.TrimSpace(operation.FullText() + " " + event.Op)
	} else if event.Operation != registrar.OperationCustom {
		event.Op = strings.ToLower(event.Op)
	}
	if !event.At.IsZero() {
		m.decoded[m.change] = true
	}
	return event
}

func readCase(caseID *element) *registrar.CaseRef {
	written, name := caseID.Attribute("type"), oneLine(caseID.Attribute("name"))
	if caseID.Value() == "" && written == "" && name == "" {
		return nil
	}
	caseType := oneOf(written, registrar.CaseURS, registrar.CaseUDRP, registrar.CaseCustom)
	if caseType == "" {
		caseType, name = registrar.CaseCustom, strings.TrimSpace(written+" "+name)
	}
	return &registrar.CaseRef{Type: caseType, ID: caseID.FullText(), Name: name}
}

func explained(event, change registrar.Event) registrar.Event {
	if change.Reason != "" || change.Operation != registrar.OperationUpdate && event.Kind == registrar.KindSnapshot {
		// A note beside a status outlives its cause, so it explains only an update.
		event.Reason, event.ReasonLang = change.Reason, change.ReasonLang
	}
	event.At = cmp.Or(change.At, event.At)
	event.ServerTRID, event.Who, event.Case = change.ServerTRID, change.Who, cmp.Or(change.Case, event.Case)
	if event.Kind != registrar.KindSnapshot && event.Kind != registrar.KindChange {
		return event
	}
	event.Kind, event.Operation, event.Op, event.Side = change.Kind, change.Operation, change.Op, change.Side
	event.Refresh = (event.Refresh || change.Refresh) && change.Side == registrar.After && !event.Purges()
	return event
}

// changeWithoutObject handles change data that came without its object. The
// text may name one, but that is no ground for changing it.
func (m *Message) changeWithoutObject(change registrar.Event) []registrar.Event {
	objects := objectsInText(m.text)
	if len(objects) > 0 {
		change.Kind, change.Side, change.Refresh = registrar.KindNotice, "", true
	}
	return ForEachOrNone(objects, change)
}
