package interpret

import (
	"cmp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// shape is what the names and values of an unknown payload give away.
type shape struct {
	values []leaf
	// labels are the [PlainWords] of the payload's names, types and statuses.
	labels string
	// action is the registry's own word for what happened.
	action string
	// standard is set if the payload is, or wraps, one that is named as in EPP.
	standard bool
	// dated is set if it has a date or a status.
	dated bool
}

// abbreviations spell out the words of which EPP's element names are made.
var abbreviations = map[string]string{
	"trn": "transfer", "ren": "renewal", "cre": "create", "del": "delete", "upd": "update", "up": "update",
	"exp": "expiry", "canc": "cancel", "susp": "suspension", "chg": "change", "trd": "trade", "dlg": "delegation",
	"rgp": "restore", "val": "validation", "qua": "qualification", "idt": "identification", "maint": "maintenance",
}

func shapeOf(payload *element) shape {
	s := shape{values: leaves(payload)}
	var labels strings.Builder
	label := func(text string) {
		if labels.Len() < maxReason && len(text) <= maxName {
			labels.WriteString(" " + spaced(text))
		}
	}
	named := func(e *element) {
		s.standard = s.standard || isStandardName(e.Name.Local)
		for word := range strings.FieldsSeq(PlainWords(spaced(e.Name.Local))) {
			label(cmp.Or(abbreviations[word], word))
		}
	}
	named(payload)
	space := strings.TrimRight(payload.Name.Space, "/:-0123456789.")
	label(space[strings.LastIndexAny(space, ":/")+1:])
	for e := range payload.Descendants() {
		if labels.Len() < maxReason && len(e.Children) > 0 && (isStandardName(e.Name.Local) || isWrapper(payload, e)) {
			named(e)
		}
	}
	for _, l := range s.values {
		switch {
		case isAction(l, payload):
			s.action = cmp.Or(s.action, l.value)
			label(l.value)
		case isStatus(l) && containsAny(fold(l.value), "prohibited", "forbidden"):
			s.dated = true
			label("status") // clientTransferProhibited is no news of a transfer
		case isStatus(l):
			s.dated = true
			label(l.value)
		case l.value == "true":
			label(l.name) // a flag, such as <suspended>
		case isDate(l.value):
			s.dated = true
		}
	}
	s.labels = PlainWords(labels.String())
	return s
}

func isStandardName(local string) bool {
	switch local {
	case "infData", "trnData", "panData", "renData", "creData", "delData", "upData", "updData":
		return true
	}
	return false
}

// isWrapper reports whether e is all that the payload holds, and so names the message.
func isWrapper(payload, e *element) bool {
	for len(payload.Children) == 1 {
		payload = payload.Children[0]
		if payload == e {
			return true
		}
	}
	return false
}

func isAction(l leaf, payload *element) bool {
	if len(l.value) > maxName || isDomainName(l.value) || oneOf(l.value, registrar.ObjectTypes()...) != "" {
		return false
	}
	switch l.name {
	case "action", "operation", "op", "command", "event", "eventtype", "eventclass", "eventsubclass", "changetype",
		"msgtype", "msgtypeid", "msgid", "messagetype", "polltype", "notificationtype":
		return true
	case "type": // further down, it is the type of an address or a contact
		return l.owner.element == payload || isWrapper(payload, l.owner.element)
	}
	return false
}

func isStatus(l leaf) bool {
	return containsAny(l.name, "status") || l.name == "state" && !isPersonal(l) || l.name == "stage" ||
		l.name == "s" && strings.Contains(l.parent, "status")
}

// isDate knows a value that starts as 2027-06-30 does.
func isDate(text string) bool {
	const form = "0000-00-00"
	for i := range len(form) {
		if i == len(text) || (form[i] == '-') != (text[i] == '-') || text[i] != '-' && (text[i] < '0' || text[i] > '9') {
			return false
		}
	}
	return true
}

// readShape reads a payload that no reader knows. What it cannot tell from the
// shape stays unknown, so that a person hears of it. It never changes an object:
// an info command follows instead.
func (m *Message) readShape(payload *element, elsewhere func() []registrar.Ref) []registrar.Event {
	s := shapeOf(payload)
	event := registrar.Event{Kind: registrar.KindUnknown, Refresh: true, Reason: reasonIn(s.values), Case: caseIn(payload, s.values)}
	prose := m.Words() + PlainWords(event.Reason)
	event.Topic, event.Urgent = guessTopic(s.labels, prose)

	objects := objectsIn(s.values)
	// With nothing but names in the payload, the text is the message.
	toldInText := len(objects) == len(s.values) && strings.Count(prose, " ") > minSentence+1
	if isOtherObject(payload) {
		objects = slices.DeleteFunc(objects, func(o registrar.Ref) bool { return o.Type == registrar.Domain && !isRegistrable(o.Name) })
	}
	if len(objects) == 0 {
		objects = slices.Concat(elsewhere(), objectsInText(event.Reason))
	}
	if len(objects) == 0 && saysLowBalance(s.labels+prose) {
		return LowBalance(amountsIn(s.values))
	}
	if len(objects) > 0 && slices.ContainsFunc(s.values, func(l leaf) bool { return isSecretName(l.name) || isSecretName(l.parent) }) {
		event.Topic = cmp.Or(event.Topic, TopicAuthCode)
	}
	if payload.Name.Local == "trnData" && event.Topic == TopicTransfer && len(objects) > 0 {
		event.Urgent = true // it may be leaving, and no workflow will watch it
	}

	aboutObject := len(objects) > 0 || isOtherObject(payload)
	explained := s.dated || s.action != "" || toldInText || m.change != nil
	if event.Topic != "" || s.standard || aboutObject && explained || s.action != "" && event.Reason != "" {
		event.Kind, event.Op = registrar.KindNotice, s.action
	}
	return ForEachOrNone(objects, event)
}

// minSentence is the fewest words that explain something.
const minSentence = 3

// isOtherObject reports whether a payload is about a kind of object that we do
// not keep. Some have a domain's name and fields, and must not be taken for it.
func isOtherObject(payload *element) bool {
	switch MappingName(payload) {
	case "nsset", "keyset", "nsgroup", "keygroup", "defreg", "emailfwd", "namewatch", "future", "option", "backorder",
		"app", "application", "launch", "mark", "tmch", "block", "dpml", "eps", "org", "brorg", "asn", "asnreserve":
		return true
	}
	return false
}

// isApplication reports whether the domain in the message is only applied for
// (RFC 8334). Several applications may share a name with the real domain.
func (m *Message) isApplication() bool {
	return slices.ContainsFunc(m.extensions, func(e *element) bool {
		return Child(e, "applicationID") != nil && Child(e, "status").Attribute("s") != "allocated"
	})
}

// unsettled reports whether the message denies what a renData or creData would
// otherwise prove. Some registries send one with a failure or a reminder too.
func (m *Message) unsettled() bool {
	words := m.Words()
	announced := containsAny(words, " will be ", " will expire", " about to ", " reminder", " upcoming ") &&
		!containsAny(words, " has been ", " was ", " success")
	return announced || saysFailed(words) || containsAny(words, " unrenew", " reverted", " reversed") || m.isApplication()
}
