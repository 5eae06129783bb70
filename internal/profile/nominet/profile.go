package nominet

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The namespaces, without their versions.
const (
	base             = "http://www.nominet.org.uk/epp/xml/"
	domainExtension  = base + "domain-nom-ext-"
	contactExtension = base + "contact-nom-ext-"
	release          = base + "std-release-"
	handshake        = base + "std-handshake-"
	warning          = base + "std-warning-"
)

const (
	pushInstead  = "give the holder's new registrar the domain with `eppflow transfer push NAME --to TAG`"
	renewInstead = "renew an expired domain. A deleted one must be registered again"
)

// Profile is Nominet's.
var Profile = &profile.Profile{
	Name: "nominet", Title: "Nominet (.uk)",
	Marks:    []string{domainExtension, contactExtension, release, handshake, base + "std-notifications-"},
	Services: []string{domainExtension, contactExtension, release, handshake, warning},
	Pushes:   true,
	Settings: []profile.Setting{{
		Name: "ietf_transfers", Default: "false", Values: profile.Booleans,
		Help:    "whether transfers can also be requested with an authInfo, as in the RFCs. That is unconfirmed",
		Enables: []profile.Job{profile.TransferRequests, profile.TransferAnswers, profile.TransferCancels},
	}},
	Fields: slices.Concat(contactFields, domainFields),
	Lacks: map[profile.Job]string{
		profile.TransferRequests: "ask the losing registrar to push the domain to our tag, and then run `eppflow transfer accept NAME`",
		profile.TransferAnswers:  pushInstead,
		profile.TransferCancels:  "ask the other registrar to reject the transfer",
		profile.ContactTransfers: "a registrant moves with its domains",
		profile.DomainContacts:   "give only a registrant",
		profile.Restores:         renewInstead,
		profile.RestoreReports:   renewInstead,
	},
	Check: check, Send: send, ReadInfo: readInfo,
}

func check(s *profile.Setup, t profile.Transform) error {
	values, domain := t.Values, t.Object.Type == registrar.Domain
	switch length := utf8.RuneCountInString(t.Receiver); {
	case t.Verb == profile.TransferPush && (length < 3 || length > 16):
		return &eppclient.FieldError{Field: "to", Problem: "a tag has 3 to 16 characters"}
	case domain && t.Verb == profile.Create && (values.Registrant == nil || *values.Registrant == ""):
		return &eppclient.FieldError{Field: "registrant", Problem: "the registry requires one"}
	case domain && t.Verb == profile.Update && values.AuthInfo == registrar.AuthInfoGiven && s.Lacks(profile.TransferRequests) != nil:
		return &profile.Unsupported{Job: "transfer by authInfo", Instead: pushInstead}
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (reply profile.Reply, err error) {
	if command := transferCommand(s.Setup, t); command != nil {
		reply.Response, err = s.Transform(ctx, eppclient.VerbUpdate, command, options...)
		reply.Transfer = &eppclient.Transfer{}
	} else {
		if len(t.Values.Fields) > 0 {
			options = append(options, eppclient.WithExtension(extension(s.Setup, t)))
		}
		reply, err = profile.SendIETF(ctx, s, t, options...)
	}
	if err == nil {
		reply.Warnings = warningsIn(reply.Response)
	}
	return reply, err
}

// transferCommand returns a release or a handshake, or nil for any other transform.
func transferCommand(s *profile.Setup, t profile.Transform) (command *eppclient.Element) {
	switch t.Verb {
	case profile.TransferPush:
		command = eppclient.NewElement(s.Newest(release, "1.0"), "release")
		command.Add("domainName", t.Object.Name)
		command.Add("registrarTag", t.Receiver)
	case profile.OfferAccept:
		command = eppclient.NewElement(s.Newest(handshake, "1.0"), "accept")
		command.Add("caseId", t.OfferID)
	case profile.OfferReject:
		command = eppclient.NewElement(s.Newest(handshake, "1.0"), "reject")
		command.Add("caseId", t.OfferID)
	}
	return command
}

// extensionsIn returns a reply's extensions in any version of a namespace.
func extensionsIn(reply *eppclient.Response, namespace string) (found []*eppclient.Element) {
	if reply == nil || reply.Extension == nil {
		return nil
	}
	for _, e := range reply.Extension.Children {
		if strings.HasPrefix(e.Name.Space, namespace) {
			found = append(found, e)
		}
	}
	return found
}

func warningsIn(reply *eppclient.Response) []string {
	return registrar.Map(extensionsIn(reply, warning), func(e *eppclient.Element) string {
		return strings.TrimSpace(e.Name.Local + " " + e.Attribute("field-name"))
	})
}

func readInfo(_ context.Context, _ profile.Querier, ref registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	snapshot.Fields = fieldsIn(reply)
	switch {
	case len(snapshot.Statuses) == 0: // an object in good standing may have none
		snapshot.Statuses = registrar.Statuses{registrar.StatusOK}
	case ref.Type == registrar.Domain && snapshot.Statuses.Has(registrar.PendingDelete):
		// It shows from day 30 after the expiry, and a plain renew works until day 90.
		snapshot.GracePeriods = append(snapshot.GracePeriods, registrar.ExpiredPeriod)
	}
	return nil
}
