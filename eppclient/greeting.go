package eppclient

import (
	"context"
	"fmt"
	"slices"
	"time"
)

// Greeting is what a server says about itself (RFC 5730, section 2.4).
type Greeting struct {
	ServerID   string
	ServerTime time.Time // zero if missing or unreadable
	Versions   []string
	Languages  []string
	Objects    []string // namespace URIs
	Extensions []string // namespace URIs
	DataPolicy *Element // <dcp>
}

// Offers reports whether the server offers an object or extension URI.
func (g Greeting) Offers(uri string) bool {
	return slices.Contains(g.Objects, uri) || slices.Contains(g.Extensions, uri)
}

// Greeting returns the server's latest greeting.
func (s *Session) Greeting() Greeting { return *s.greeting.Load() }

// Offers reports whether the server offers an object or extension URI.
func (s *Session) Offers(uri string) bool { return s.Greeting().Offers(uri) }

// Hello asks for a new greeting. It keeps a session from idling out, but does
// not prove that it is still logged in.
func (s *Session) Hello(ctx context.Context) (Greeting, error) {
	c := newCommand("hello", "hello", nil)
	if err := s.takeTurn(ctx, c); err != nil {
		return Greeting{}, err
	}
	defer s.endTurn()
	if err := s.send(ctx, c); err != nil {
		return Greeting{}, err
	}
	frame, err := s.nextFrame(ctx, s.config.CommandTimeout)
	if err == nil {
		err = s.acceptGreeting(c, frame)
	}
	if err == nil {
		return s.Greeting(), nil
	}
	s.abort(err)
	if OutcomeOf(err) != OutcomeRefused {
		err = c.unanswered(err)
	}
	return Greeting{}, err
}

func (s *Session) acceptGreeting(c *command, frame []byte) error {
	r := s.readReply(frame, c)
	e := r.Root.Child(AnyNamespace, "greeting")
	switch {
	case e != nil:
		s.greeting.Store(decodeGreeting(e, s.config.Location))
		return nil
	case r.Code != 0 && !r.Code.Success():
		return c.refused(r)
	case r.ParseError != nil:
		return fmt.Errorf("%w: no greeting: %w", ErrBadReply, r.ParseError)
	}
	return fmt.Errorf("%w: no greeting", ErrBadReply)
}

func decodeGreeting(e *Element, loc *time.Location) *Greeting {
	menu := e.Get("svcMenu")
	serverTime, _ := ParseTime(e.Get("svDate").Value(), loc)
	return &Greeting{
		ServerID:   e.Get("svID").Value(),
		ServerTime: serverTime,
		Versions:   each(menu.GetAll("version"), (*Element).Value),
		Languages:  each(menu.GetAll("lang"), (*Element).Value),
		Objects:    each(menu.GetAll("objURI"), (*Element).Value),
		Extensions: each(menu.Get("svcExtension").GetAll("extURI"), (*Element).Value),
		DataPolicy: e.Get("dcp"),
	}
}
