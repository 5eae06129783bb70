package eppclient

import (
	"cmp"
	"context"
	"errors"
	"time"
)

// Availability says whether one object can be created.
type Availability struct {
	Name      string  // a domain or host name, or a contact id
	Range     IPRange // for a network
	Available bool
	Reason    string
}

// CheckResult is the answer to a check, in the registry's order.
type CheckResult struct {
	Objects  []Availability
	Response *Response
}

func (s *Session) check(ctx context.Context, c *command) (*CheckResult, error) {
	return query(ctx, s, c, "chkData", func(e *Element, r *Response) (*CheckResult, error) {
		var d decoder
		return &CheckResult{Objects: each(e.GetAll("cd"), d.availability), Response: r}, d.err()
	})
}

func namesCheck(space string, names []string, options []Option) *command {
	c, check := objectCommand(space, "check", options)
	c.checkCount("names", len(names), 1, unbounded)
	for i, name := range names {
		check.hostname("name", indexed("names", i), name)
	}
	return c
}

func (d *decoder) availability(e *Element) Availability {
	return Availability{
		Name:      identify(e),
		Range:     d.ipRange(e.Get("ipRange")),
		Available: isTrue(subject(e).Attribute("avail")),
		Reason:    e.Get("reason").FullText(),
	}
}

// subject returns the element that names a payload's object and carries its verdict.
func subject(e *Element) *Element { return cmp.Or(e.Get("name"), e.Get("id"), e.Get("ipRange")) }

// ask runs a command that changes nothing. A reply that is cut short is an
// error, and never passes for a smaller one.
func (s *Session) ask(ctx context.Context, c *command) (*Response, error) {
	r, err := s.do(ctx, c)
	if err != nil {
		return nil, err
	}
	if r.incomplete {
		return nil, c.unreadable(r.ParseError)
	}
	r.Data = merged(r.envelope().All(AnyNamespace, "resData"))
	r.Extension = merged(r.envelope().All(AnyNamespace, "extension"))
	return r, nil
}

// query asks, and decodes the payload that the reply must have.
func query[T any](ctx context.Context, s *Session, c *command, local string, decode func(*Element, *Response) (*T, error)) (*T, error) {
	r, err := s.ask(ctx, c)
	if err != nil {
		return nil, err
	}
	e := r.wholeData(local)
	if len(e.children()) == 0 {
		return nil, c.unreadable(errors.New("it has no " + local))
	}
	value, err := decode(e, r)
	if !isHarmless(err) {
		return nil, c.unreadable(err)
	}
	return value, nil
}

// CreateResult is the answer to a create. The registry's acceptance is never
// turned into an error, so a field that is missing or unreadable is zero.
//
// Name is taken from the reply. Some registries give a contact another id than
// the one that was sent: keep this one.
type CreateResult struct {
	Name      string  // a domain or host name, a contact id or a network's ROID
	Range     IPRange // for a network
	CreatedAt time.Time
	ExpiresAt time.Time
	Response  *Response
}

func (s *Session) create(ctx context.Context, c *command) (*CreateResult, error) {
	r, err := s.do(ctx, c)
	if err != nil {
		return nil, err
	}
	d, e := decoder{location: r.location}, r.data("creData")
	return &CreateResult{
		Name: identify(e), Range: d.ipRange(e.Get("ipRange")),
		CreatedAt: d.time(e.Get("crDate")), ExpiresAt: d.time(e.Get("exDate")), Response: r,
	}, nil
}

// RenewResult is the answer to a renew.
type RenewResult struct {
	Name      string    // a domain name or a network's ROID
	ExpiresAt time.Time // zero if the registry gave no readable date: ask with an info command
	Response  *Response
}

func (s *Session) renew(ctx context.Context, c *command, renew node, period Period) (*RenewResult, error) {
	if period == (Period{}) {
		c.refuse("Period", "is required, as registries' defaults differ")
	}
	renew.period("Period", period)
	r, err := s.do(ctx, c)
	if err != nil {
		return nil, err
	}
	d, e := decoder{location: r.location}, r.data("renData")
	return &RenewResult{Name: identify(e), ExpiresAt: d.time(e.Get("exDate")), Response: r}, nil
}
