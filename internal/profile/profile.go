// Package profile puts commands in the form that a registry needs.
//
// A [Transform] says what is to change, in the terms of the IETF's mappings. A
// [Profile] turns it into one EPP command.
package profile

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
)

// Name names a profile.
type Name string

// Profile is everything that is peculiar to one registry.
type Profile struct {
	Name Name
	// Send sends exactly one command, with the options, and returns the client's error as it is.
	Send func(context.Context, *eppclient.Session, Transform, ...eppclient.Option) (Reply, error)
}

// IETF is a registry that follows the RFCs.
var IETF = &Profile{Name: "ietf", Send: SendIETF}

// Validate returns the [*eppclient.FieldError] that sending a transform would, without a connection.
func (p *Profile) Validate(config eppclient.Config, t Transform) error {
	return eppclient.Validate(config, func(ctx context.Context, s *eppclient.Session) error {
		_, err := p.Send(ctx, s, t)
		return err
	})
}
