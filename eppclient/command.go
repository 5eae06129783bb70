package eppclient

import (
	"encoding/xml"
	"fmt"
)

// command is a command under construction. It keeps the first fault in its
// input, so that the code which builds it can read like the schema.
type command struct {
	name       string // for errors, such as "domain renew"
	verb       node   // such as <renew>
	extensions []*Element
	clTRID     string
	secrets    []Secret // to mask if the registry echoes them
	err        error

	lastSteps    []func(announced *services) // the parts that depend on the login
	omitAuthInfo bool
}

// An Option adjusts one command.
type Option func(*command)

// WithClTRID sets the client transaction id, of 3 to 64 characters, so that
// it can be recorded before the command is sent. The default is a unique one.
func WithClTRID(id string) Option {
	return func(c *command) {
		c.checkToken("ClTRID", id, 3, 64)
		c.clTRID = id
	}
}

// WithExtension adds an element to the command's <extension>. The value is an
// [*Element] or anything else that [xml.Marshal] writes as one element with a
// namespace. Name that namespace in Config.ExtraServices or Dialect.Announce too.
func WithExtension(extension any) Option {
	return func(c *command) {
		text, marshalErr := xml.Marshal(extension)
		e, parseErr := ParseXML(text)
		switch {
		case marshalErr != nil:
			c.refuse("Extension", "%v", marshalErr)
		case parseErr != nil:
			c.refuse("Extension", "%v", parseErr)
		case e.Name.Space == "" || e.Name.Space == NamespaceEPP:
			c.refuse("Extension", "<%s> needs a namespace of its own", e.Name.Local)
		default:
			c.extensions = append(c.extensions, e)
			c.rememberSecretsIn(e)
		}
	}
}

func newCommand(name, verb string, options []Option) *command {
	c := &command{name: name}
	c.verb = c.newNode(NamespaceEPP, verb)
	for _, option := range options {
		option(c)
	}
	return c
}

// objectCommand starts <verb><object:verb> and returns the inner element.
func objectCommand(space, verb string, options []Option) (*command, node) {
	c := newCommand(customaryPrefix(space)+" "+verb, verb, options)
	object := c.newNode(space, verb)
	c.verb.element.Children = []*Element{object.element}
	return c, object
}

func (c *command) newNode(space, local string) node {
	return node{&Element{Name: xml.Name{Space: space, Local: local}}, c}
}

func (c *command) extend(space, local string) node {
	n := c.newNode(space, local)
	c.extensions = append(c.extensions, n.element)
	return n
}

func (c *command) remember(secret Secret) {
	if !secret.IsZero() {
		c.secrets = append(c.secrets, secret)
	}
}

func (c *command) rememberSecretsIn(e *Element) {
	if e == nil {
		return
	}
	if holdsSecret(e.Name.Local) && e.Text != loginSecMarker {
		c.remember(NewSecret(e.Text))
	}
	for _, child := range e.Children {
		c.rememberSecretsIn(child)
	}
}

func (c *command) isHello() bool { return c.name == "hello" }

func (c *command) isProtocolExtension() bool { return c.verb.element.Name.Local == "extension" }

// object returns the element inside the verb, or nil for the commands that have no object.
func (c *command) object() *Element {
	if inside := c.verb.element.Children; len(inside) > 0 && inside[0].Name.Space != NamespaceEPP {
		return inside[0]
	}
	return nil
}

// request puts the document together. An editable one has an <extension> even if that is empty.
func (c *command) request(editable bool) Request {
	root, object := NewElement(NamespaceEPP, "epp"), c.object()
	if c.isHello() || c.isProtocolExtension() {
		object.Add("clTRID", c.clTRID)
		return Request{Root: root.Append(c.verb.element), Object: object}
	}
	body := root.Add("command", "")
	body.Children = append(make([]*Element, 0, 3), c.verb.element)
	var extension *Element
	if editable || len(c.extensions) > 0 {
		extension = body.Add("extension", "").Append(c.extensions...)
	}
	body.Add("clTRID", c.clTRID)
	return Request{root, c.verb.element, object, extension}
}

func (c *command) refuse(field, format string, args ...any) {
	if c.err == nil {
		c.err = &FieldError{Field: field, Problem: fmt.Sprintf(format, args...)}
	}
}

func (c *command) refused(r *Response) error {
	r.Root = masked(r.Root, c.secrets)
	r.readEnvelope()
	return &ResultError{Command: c.name, Response: r}
}

func (c *command) notSent(err error) error {
	return &CommandError{Command: c.name, ClTRID: c.clTRID, Err: err}
}

func (c *command) unanswered(err error) error {
	return &CommandError{Command: c.name, ClTRID: c.clTRID, Sent: true, Err: err}
}

func (c *command) unreadable(err error) error {
	if err == nil {
		return nil
	}
	return c.unanswered(fmt.Errorf("%w: %w", ErrBadReply, err))
}
