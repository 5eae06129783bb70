package eppclient

import (
	"encoding/xml"
	"errors"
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
// namespace. Name that namespace in Config.ExtraServices too.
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
			for d := range e.Descendants() {
				if holdsSecret(d.Name.Local) {
					c.remember(NewSecret(d.Text))
				}
			}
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

func (c *command) isHello() bool { return c.name == "hello" }

func (c *command) document() *Element {
	root := c.newNode(NamespaceEPP, "epp")
	if c.isHello() {
		root.add("hello")
		return root.element
	}
	body := root.add("command")
	body.element.Children = []*Element{c.verb.element}
	if len(c.extensions) > 0 {
		body.add("extension").element.Children = c.extensions
	}
	body.text("clTRID", c.clTRID)
	return root.element
}

func (c *command) refuse(field, format string, args ...any) {
	if c.err == nil {
		c.err = &FieldError{Field: field, Problem: fmt.Sprintf(format, args...)}
	}
}

func (c *command) notSent(err error) error {
	return &CommandError{Command: c.name, ClTRID: c.clTRID, Err: err}
}

func (c *command) unanswered(err error) error {
	return &CommandError{Command: c.name, ClTRID: c.clTRID, Sent: true, Err: err}
}

// payload returns the data that a query's reply must have. A reply that lacks
// it, or is cut short, is an error and never an empty object.
func (c *command) payload(r *Response, local string) (*Element, error) {
	e := r.data(local)
	switch {
	case r.ParseError != nil:
		return nil, c.unreadable(r.ParseError)
	case len(e.children()) == 0:
		return nil, c.unreadable(errors.New("it has no " + local))
	}
	return e, nil
}

func (c *command) unreadable(err error) error {
	if err == nil {
		return nil
	}
	return c.unanswered(fmt.Errorf("%w: %w", ErrBadReply, err))
}
