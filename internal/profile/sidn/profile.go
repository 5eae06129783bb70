package sidn

import (
	"context"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// namespace lacks its version.
	namespace = "http://rxsd.domain-registry.nl/sidn-ext-epp-"

	settingMonths = "period_months"
	settingRenew  = "renew"
	subscription  = "subscription"
)

var fields = []profile.Field{
	{
		Name: "legalForm", Required: []profile.Use{profile.ContactCreate}, Optional: []profile.Use{profile.ContactUpdate},
		Help: "the legal form, such as PERSOON, BV or ANDERS. A company goes in the contact's name, and its organization is a department",
	},
	{Name: "legalFormRegNo", Optional: []profile.Use{profile.ContactCreate, profile.ContactUpdate}, Help: "the number in the trade register"},
}

// Profile is SIDN's.
var Profile = &profile.Profile{
	Name: "sidn", Title: "SIDN (.nl)",
	Marks: []string{namespace}, Services: []string{namespace},
	TransferAddsNoTime: true,
	AuthInfo:           profile.AuthInfoRules{Issuer: &profile.Issuer{Read: profile.ReadAuthInfo}},
	Settings: []profile.Setting{
		{Name: settingMonths, Default: "12", Values: []string{"1", "3", "12"}, Help: "the months that are sent in place of a period of one year"},
		{
			Name: settingRenew, Default: "extends", Values: []string{"extends", subscription},
			Help: "what a renew does, which is unconfirmed. With subscription, the registry renews by itself and eppflow sends no renew",
		},
	},
	Fields: fields,
	Lacks:  map[profile.Job]string{profile.RestoreReports: "the restore request is enough"},
	Check:  check, Send: send, RewriteRequest: periodInMonths, RewriteReply: explainRefusal, ReadInfo: readLegalForm,
}

func check(s *profile.Setup, t profile.Transform) error {
	switch {
	case t.Verb == profile.Renew && s.Setting(settingRenew) == subscription:
		return &profile.Unsupported{Job: profile.Renewals, Instead: "it renews a domain until that is deleted"}
	case t.Values.Years > 1:
		return &eppclient.FieldError{Field: "Period", Problem: "the registry takes at most one year"}
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	space := s.Setup.Newest(namespace, "1.0")
	if t.Verb == profile.RestoreRequest {
		command := eppclient.NewElement(space, "command")
		command.Add("domainCancelDelete", "").Add("name", t.Object.Name)
		response, err := s.Transform(ctx, eppclient.VerbExtensionTransform, command, options...)
		return profile.Reply{Response: response}, err
	}
	if len(t.Values.Fields) > 0 {
		extension := eppclient.NewElement(space, "ext")
		contact := extension.Add(string(t.Verb), "").Add("contact", "")
		for _, field := range fields {
			if value, given := t.Values.Fields[field.Name]; given {
				contact.Add(field.Name, value)
			}
		}
		options = append(options, eppclient.WithExtension(extension))
	}
	return profile.SendIETF(ctx, s, t, options...)
}

func periodInMonths(s *profile.Setup, r eppclient.Request) error {
	if period := r.Object.Get("period"); period.Attribute("unit") == "y" && period.Value() == "1" {
		period.SetAttribute("unit", "m").Text = s.Setting(settingMonths)
	}
	return nil
}

// explainRefusal copies the details of an error to where RFC 5730 has them, so that people are shown them.
func explainRefusal(root *eppclient.Element) {
	response := root.Get("response")
	result := response.Get("result")
	if !strings.HasPrefix(result.Attribute("code"), "2") {
		return
	}
	for _, detail := range interpret.Child(response.Get("extension"), "ext").Get("response").GetAll("msg") {
		reason := detail.Value()
		if label := strings.TrimSpace(detail.Attribute("code") + " " + detail.Attribute("field")); label != "" {
			reason = label + ": " + reason
		}
		result.Add("extValue", "").Add("reason", reason)
	}
}

// readLegalForm lets a contact's fields be read back.
func readLegalForm(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	contact := interpret.Child(reply.Extension, "ext").Get("infData").Get("contact")
	snapshot.Fields = registrar.Fields{}
	for _, field := range fields {
		if shown := contact.Get(field.Name); shown != nil {
			snapshot.Fields[field.Name] = shown.Value()
		}
	}
	return nil
}
