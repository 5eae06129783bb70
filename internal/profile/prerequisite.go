package profile

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
)

// Prerequisite is an object of a registry's own kind that must exist before a transform can name it.
type Prerequisite struct {
	// Type is the registry's word for the kind. Name must be the same whenever the transform is.
	Type, Name string
	// Create sends exactly one command, with the options, and returns the client's error as it is.
	Create func(context.Context, Session, ...eppclient.Option) (*eppclient.Response, error)
	// Find returns nil if the registry has no object of that name.
	Find func(context.Context, Querier) (*Found, error)
}

func (p Prerequisite) String() string { return p.Type + " " + p.Name }

// Found is what a registry has under a prerequisite's name.
type Found struct {
	Sponsor string
	// AsWanted means that it holds just what Create would send.
	AsWanted bool
}

// Prerequisites lists what must exist before a transform is sent.
func (s *Setup) Prerequisites(t Transform) []Prerequisite {
	if s.Profile.Prerequisites == nil {
		return nil
	}
	return s.Profile.Prerequisites(s, t)
}
