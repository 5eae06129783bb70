// Package profile says how to speak to one registry.
//
// A [Transform] says what is to change, in the terms of the IETF's mappings. A
// [Profile] holds everything that is peculiar to one registry, and has a folder of
// its own below this one. A [Setup] joins a profile to an account's settings and its
// server's greeting, and turns a transform into one EPP command.
package profile

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Name names a profile.
type Name string

// Auto stands for the profile that the greeting shows.
const Auto Name = "auto"

// Profile is everything that is peculiar to one registry. What it leaves out is as in the RFCs.
type Profile struct {
	Name Name
	// Title names the registry for a person, such as "Nominet (.uk)".
	Title string

	// Marks are the beginnings of URIs that only this registry offers.
	Marks []string
	// ServerID is the beginning of its svID. It counts only if no profile's mark is offered.
	ServerID string
	// Services are URIs to announce at login. One that ends in "-" stands for the newest version offered.
	Services []string
	// Unlisted are extensions that the registry takes although its greeting omits them.
	Unlisted []string

	// RunsUntilDeleted means that a name does not lapse, whatever expiry it shows.
	RunsUntilDeleted bool
	// HostAttributes means that name servers are sent as hostAttr.
	HostAttributes bool
	// TransferAddsNoTime means that a transfer request has no period unless a person gives one.
	TransferAddsNoTime bool
	// Pushes means that the losing registrar can begin a transfer. Send must then take its verbs.
	Pushes   bool
	AuthInfo AuthInfoRules
	Settings []Setting
	Fields   []Field
	// Lacks holds the jobs that the registry does not have, each with what to do instead.
	Lacks map[Job]string

	// Check refuses a transform that the registry would refuse, with an [*eppclient.FieldError] or an [*Unsupported].
	Check func(*Setup, Transform) error
	// Send replaces [SendIETF], which it may call. It sends exactly one command, with
	// the options, and returns the client's error as it is.
	Send func(context.Context, Session, Transform, ...eppclient.Option) (Reply, error)
	// Prerequisites lists the objects that an action must create before it sends a transform.
	Prerequisites func(*Setup, Transform) []Prerequisite
	// Expect returns the values that info should show of a transform, where the registry drops some or implies more.
	Expect func(t Transform, now registrar.Snapshot) registrar.ActionSpec
	// Remarks say what the registry's own codes for a success mean.
	Remarks map[eppclient.Code]string
	// RewriteRequest edits every document that is sent, queries and the login included.
	RewriteRequest func(*Setup, eppclient.Request) error
	// RewriteReply edits every reply before it is decoded. It must leave poll messages as they are.
	RewriteReply func(root *eppclient.Element)
	// ReadInfo adds to a snapshot what an info reply has in the registry's own form.
	ReadInfo func(context.Context, Querier, registrar.Ref, *eppclient.Response, *registrar.Snapshot) error
	// TicketOpen asks whether the review with a [Reply]'s ticket goes on.
	TicketOpen func(ctx context.Context, q Querier, object registrar.Ref, ticket string) (bool, error)
	// Balance asks for the account's balance, which some registries keep for each zone.
	Balance func(context.Context, Querier) ([]Balance, error)
}

// IETF is a registry that follows the RFCs.
var IETF = &Profile{Name: "ietf", Title: "a registry that follows the RFCs"}

// AuthInfoRules say which authInfo a registry takes.
type AuthInfoRules struct {
	// Length is that of the codes which eppflow makes. Zero is the client's default.
	Length int
	// NotOnContacts means that a contact has none.
	NotOnContacts bool
	// Issuer is set if the registry makes a domain's code itself.
	Issuer *Issuer
}

// Setting is a choice that an account makes under `settings`, where sources disagree or say nothing.
type Setting struct {
	Name    string `json:"name"`
	Default string `json:"default,omitzero"`
	// Value is the account's. It is set only in reports.
	Value string `json:"value,omitzero"`
	Help  string `json:"help"`
	// Values, if set, are all that it may be.
	Values []string `json:"values,omitempty"`
	// Enables are jobs in the profile's Lacks that the registry has after all, if the setting is "true".
	Enables []Job `json:"-"`
}

// Session is a session that can change objects, with its setup.
type Session struct {
	*eppclient.Session
	Setup *Setup
}

// Querier is a session that can only ask.
type Querier interface {
	Setup() *Setup
	// LoginReply is the registry's answer to this session's login.
	LoginReply() *eppclient.Response
	Query(context.Context, eppclient.Verb, *eppclient.Element, ...eppclient.Option) (*eppclient.Response, error)
}
