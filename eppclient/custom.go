package eppclient

import (
	"cmp"
	"context"
	"strings"
)

// Verb says what [Session.Query] or [Session.Transform] does with an element.
// [TransferOp.Verb] gives the verbs of transfers.
type Verb string

// The verbs of RFC 5730 that take an object.
const (
	VerbCheck  Verb = "check"
	VerbInfo   Verb = "info"
	VerbCreate Verb = "create"
	VerbDelete Verb = "delete"
	VerbRenew  Verb = "renew"
	VerbUpdate Verb = "update"
)

// The verbs of a protocol extension (RFC 5730, section 2.7.1). The element goes
// in <epp><extension>, and gets a last child <clTRID> in its own namespace.
// Only the caller knows whether such a command changes anything.
const (
	VerbExtensionQuery     Verb = "extension query"
	VerbExtensionTransform Verb = "extension transform"
)

// Verb returns the verb for <transfer> with this operation.
func (op TransferOp) Verb() Verb { return Verb("transfer " + op) }

var (
	queryVerbs = []Verb{VerbCheck, VerbInfo, TransferQuery.Verb(), VerbExtensionQuery}
	allVerbs   = append([]Verb{
		VerbCreate, VerbDelete, VerbRenew, VerbUpdate, VerbExtensionTransform,
		TransferRequest.Verb(), TransferApprove.Verb(), TransferReject.Verb(), TransferCancel.Verb(),
	}, queryVerbs...)
)

// Query sends a query that this package has no type for. The object may be of
// any namespace. It refuses every verb but check, info, transfer query and
// extension query. A reply that cannot be read in full is an error.
func (s *Session) Query(ctx context.Context, verb Verb, object *Element, options ...Option) (*Response, error) {
	return s.ask(ctx, customCommand(verb, queryVerbs, object, options))
}

// Transform sends a command that this package has no type for, and that may
// change something. It takes the verbs of queries too, since at some registries
// an info has effects. The registry's acceptance is never turned into an error.
func (s *Session) Transform(ctx context.Context, verb Verb, object *Element, options ...Option) (*Response, error) {
	return s.do(ctx, customCommand(verb, allVerbs, object, options))
}

func customCommand(verb Verb, allowed []Verb, object *Element, options []Option) *command {
	local, op, _ := strings.Cut(string(verb), " ")
	c := newCommand(string(verb), local, options)
	oneOf(c, "verb", verb, allowed...)
	if object == nil || object.Name.Space == "" || object.Name.Space == NamespaceEPP {
		c.refuse("object", "needs a namespace of its own")
	}
	c.adopt("object", object)
	if c.isProtocolExtension() && len(c.extensions) > 0 {
		c.refuse("Extension", "cannot go with an extension command")
	}
	if c.err != nil {
		return c
	}
	c.name = cmp.Or(customaryPrefix(object.Name.Space), object.Name.Space) + " " + c.name
	c.verb.element.Append(object.clone()) // the dialect edits it
	if local == "transfer" {
		c.verb.attr("op", op)
	}
	return c
}

// adopt checks that a caller's tree can be written as it is, and notes its secrets.
func (c *command) adopt(field string, root *Element) {
	if problem := unwritable(root, maxDepth); problem != "" {
		c.refuse(field, "%s", problem)
		return
	}
	c.rememberSecretsIn(root)
}

// unwritable says why e cannot be written as XML, or returns "".
func unwritable(e *Element, levelsLeft int) string {
	switch {
	case e == nil:
		return "has a nil element"
	case levelsLeft == 0:
		return "is nested too deeply"
	case !isLocalName(e.Name.Local):
		return "has an element whose name XML forbids"
	case !isXMLText(e.Text):
		return "<" + e.Name.Local + "> has a control character or is not UTF-8"
	}
	for _, attr := range e.Attr {
		if !isLocalName(attr.Name.Local) || !isXMLText(attr.Value) {
			return "<" + e.Name.Local + "> has an attribute that XML forbids"
		}
	}
	for _, child := range e.Children {
		if problem := unwritable(child, levelsLeft-1); problem != "" {
			return problem
		}
	}
	return ""
}

func isLocalName(name string) bool {
	for _, c := range []byte(name) {
		if !inName[c] || c == ':' {
			return false
		}
	}
	return startsName(name)
}
