package eppclient

import (
	"errors"
	"slices"
)

// A Dialect adapts a session to a registry that departs from the RFCs. The
// zero Dialect changes nothing.
//
// A session calls its functions one at a time. They must not use the session.
type Dialect struct {
	// Announce lists URIs to name at login, if the server offers them, besides
	// those that this package knows. Omit lists URIs never to name.
	Announce, Omit []string
	// Unlisted lists extensions that the server takes although its greeting omits
	// them. They are not named at login, and commands that need them are sent.
	Unlisted []string
	// HostAttributes has the effect of Config.HostAttributes.
	HostAttributes bool

	// RewriteRequest, if set, edits each document before it is sent, login and
	// hello included. After an error nothing is sent, and the caller gets a
	// [*FieldError]: the one returned, or one with the error's text.
	RewriteRequest func(Request) error
	// RewriteReply, if set, edits each reply before it is decoded. The reply may
	// be incomplete. Response.Raw and the trace show it as it was received.
	RewriteReply func(root *Element)
}

// Request is an outgoing document and its main parts, for editing in place.
// A part that the document lacks is nil.
type Request struct {
	Root      *Element // <epp>
	Verb      *Element // such as <renew>, <login> or <poll>
	Object    *Element // such as <domain:renew>, or the element of an extension command
	Extension *Element // the <extension> that goes with a Verb; it is sent unless it is left empty
}

// SetDialect chooses the session's dialect. Call it after [Dial], when the
// greeting is known, and before [Session.Login]. It also works in [Validate].
func (s *Session) SetDialect(d Dialect) { s.chosen.Store(&d) }

var noDialect Dialect

func (s *Session) dialect() *Dialect {
	if d := s.chosen.Load(); d != nil {
		return d
	}
	return &noDialect
}

func (s *Session) hostAttributes() bool { return s.config.HostAttributes || s.dialect().HostAttributes }

// compose returns a command's document as this session sends it.
func (s *Session) compose(c *command) (*Element, error) {
	for _, step := range c.lastSteps {
		step(s.announced.Load())
	}
	if c.err != nil {
		return nil, c.err
	}
	rewrite := s.dialect().RewriteRequest
	request := c.request(rewrite != nil)
	if rewrite == nil {
		return request.Root, nil
	}
	body := request.Root.Get("command")
	if err := rewrite(request); err != nil {
		return nil, dialectRefusal(err, c.secrets)
	}
	if body != nil && len(request.Extension.Children) == 0 {
		body.Children = slices.DeleteFunc(body.Children, func(e *Element) bool { return e == request.Extension })
	}
	c.adopt("Dialect", request.Root)
	return request.Root, c.err
}

func dialectRefusal(err error, secrets []Secret) *FieldError {
	if refusal, ok := errors.AsType[*FieldError](err); ok {
		return &FieldError{refusal.Field, scrubbed(refusal.Problem, secrets)}
	}
	return &FieldError{"command", scrubbed(err.Error(), secrets)}
}

// readReply traces a frame and reads it in the session's dialect.
func (s *Session) readReply(frame []byte, c *command) *Response {
	r := readResponse(frame, s.config.Location)
	s.trace(Received, r.Root, c.secrets)
	if rewrite := s.dialect().RewriteReply; rewrite != nil && r.Root != nil {
		c.rememberSecretsIn(r.Root) // the dialect may move them to where no name marks them
		rewrite(r.Root)
		r.readEnvelope()
	}
	return r
}
