package eppclient

import (
	"cmp"
	"context"
	"net"
	"net/netip"
	"strings"
	"time"
)

// Config says how to reach a registry. Only Address is required.
type Config struct {
	// Address is a host and a port; the port defaults to 700. An https:// URL
	// sends each command as a POST instead, with the server's session cookie.
	Address string
	TLS     TLS
	// SourceAddress is the local address to connect from, for registries with
	// an allow-list. 0.0.0.0 means any IPv4 address.
	SourceAddress netip.Addr

	// DialTimeout covers TCP, TLS and the greeting together. The default is 30 seconds.
	DialTimeout time.Duration
	// CommandTimeout limits the writing of a command, and the wait for its
	// reply. The default is 60 seconds.
	CommandTimeout time.Duration
	// MaxFrameSize is in bytes. The default is [DefaultMaxFrameSize].
	MaxFrameSize int

	// Location is the zone of dates that the registry writes without one. The default is UTC.
	Location *time.Location
	// HostAttributes sends a domain's name servers as hostAttr instead of hostObj.
	HostAttributes bool
	// ExtraServices are object and extension URIs to name at login, if the
	// server offers them, besides those that this package knows.
	ExtraServices []string

	// BeforeCommand, if set, is called before each frame is written, login and
	// hello included. It may block, for a rate limit. After an error the
	// command is not sent and the session stays usable. It must not use the session.
	BeforeCommand func(context.Context) error
	// Trace, if set, gets the XML of every frame, written anew with passwords
	// and authInfo elements masked. It must not use the session.
	Trace func(direction Direction, xml string)
}

// Direction is the way that a traced frame went.
type Direction string

// The directions of a frame.
const (
	Sent     Direction = "sent"
	Received Direction = "received"
)

func (c Config) isURL() bool { return strings.Contains(c.Address, "://") }

func (c Config) withDefaults() (Config, error) {
	switch {
	case c.Address == "":
		return c, &FieldError{"Address", "is required"}
	case c.DialTimeout < 0:
		return c, &FieldError{"DialTimeout", "is negative"}
	case c.CommandTimeout < 0:
		return c, &FieldError{"CommandTimeout", "is negative"}
	case c.MaxFrameSize < 0:
		return c, &FieldError{"MaxFrameSize", "is negative"}
	}
	if _, _, err := net.SplitHostPort(c.Address); err != nil && !c.isURL() {
		c.Address = net.JoinHostPort(strings.Trim(c.Address, "[]"), "700")
	}
	c.DialTimeout = cmp.Or(c.DialTimeout, 30*time.Second)
	c.CommandTimeout = cmp.Or(c.CommandTimeout, time.Minute)
	c.MaxFrameSize = cmp.Or(c.MaxFrameSize, DefaultMaxFrameSize)
	return c, nil
}
