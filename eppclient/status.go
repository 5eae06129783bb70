package eppclient

import (
	"regexp"
	"slices"
)

// Status is a status of a domain, host or contact, with the reason given for it.
type Status struct {
	Value    string // such as "clientHold"
	Reason   string
	Language string // of Reason; English if empty
}

// Statuses returns statuses without reasons.
func Statuses(values ...string) []Status {
	statuses := make([]Status, len(values))
	for i, value := range values {
		statuses[i].Value = value
	}
	return statuses
}

func decodeStatuses(object *Element) []Status {
	return distinct(each(object.GetAll("status"), decodeStatus))
}

func decodeStatus(e *Element) Status {
	if value := e.Attribute("s"); value != "" {
		return Status{Value: value, Reason: e.FullText(), Language: e.Attribute("lang")}
	}
	return Status{Value: e.Text}
}

func (n node) statuses(field string, statuses []Status) {
	allowed, most := schemaStatuses(n.element.Name.Space)
	n.checkCount(field, len(statuses), 0, most)
	for i, status := range statuses {
		field := indexed(field, i)
		if !slices.Contains(allowed, status.Value) {
			n.refuse(field, "%q is not a %s status", status.Value, customaryPrefix(n.element.Name.Space))
		}
		n.checkLanguage(field+".Language", status.Language)
		n.line("status", field+".Reason", status.Reason, 0, unbounded).attr("s", status.Value).attr("lang", status.Language)
	}
}

// schemaStatuses returns an object's statuses and how many a command may list.
func schemaStatuses(space string) (allowed []string, most int) {
	allowed = []string{
		"ok", "pendingCreate", "pendingDelete", "pendingTransfer", "pendingUpdate",
		"clientDeleteProhibited", "clientUpdateProhibited", "serverDeleteProhibited", "serverUpdateProhibited",
	}
	switch space {
	case NamespaceHost:
		return append(allowed, "linked"), 7
	case NamespaceContact:
		return append(allowed, "linked", "clientTransferProhibited", "serverTransferProhibited"), 7
	}
	return append(allowed, "inactive", "pendingRenew", "clientHold", "serverHold", "clientRenewProhibited",
		"serverRenewProhibited", "clientTransferProhibited", "serverTransferProhibited"), 11
}

var languagePattern = regexp.MustCompile(`^([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?$`)

func (c *command) checkLanguage(field, tag string) {
	if !languagePattern.MatchString(tag) {
		c.refuse(field, "%q is not a language tag", tag)
	}
}
