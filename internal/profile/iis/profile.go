package iis

import (
	"context"
	"fmt"
	"regexp"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	extensionURI = "urn:se:iis:xml:epp:iis-"

	maxRenewalYears = 9
	// maxNameServers is the most that a transfer request can name.
	maxNameServers = 5
)

// Profile is that of the Swedish Internet Foundation.
var Profile = &profile.Profile{
	Name: "iis", Title: "Internetstiftelsen (.se, .nu)",
	Marks: []string{"urn:se:iis:"}, Services: []string{extensionURI},
	TransferAddsNoTime: true,
	AuthInfo:           profile.AuthInfoRules{NotOnContacts: true},
	Fields: []profile.Field{
		{
			Name: "orgno", Required: []profile.Use{profile.ContactCreate}, Pattern: regexp.MustCompile(`^\[[A-Z]{2}\].{1,123}$`),
			Help: "the number of the person or organization, after its country, such as [SE]555555-1111",
		},
		{
			Name: "vatno", Optional: []profile.Use{profile.ContactCreate, profile.ContactUpdate}, Pattern: regexp.MustCompile(`^.{1,32}$`),
			Help: "the VAT number, of at most 32 characters",
		},
		{Name: "ns", Optional: []profile.Use{profile.DomainTransfer}, Help: "up to five name servers, with commas between them, that replace the domain's"},
		{Name: "atExpDate", Optional: []profile.Use{profile.DomainDelete}, Values: profile.Booleans, Help: "if true, the domain is not deactivated before it expires"},
	},
	Lacks: map[profile.Job]string{profile.RestoreReports: "restore the domain without a report"},
	Check: check, Send: send, ReadInfo: readInfo,
}

func check(_ *profile.Setup, t profile.Transform) error {
	switch v := t.Values; {
	case t.Use() == profile.ContactCreate && (v.Voice == nil || *v.Voice == ""):
		return &eppclient.FieldError{Field: "Voice", Problem: "the registry requires a telephone number"}
	case t.Use() == profile.DomainCreate && len(v.Add.Contacts) > 0:
		return &profile.Unsupported{Job: "admin, tech or billing contacts on a new domain", Instead: "create it with only its registrant, and add them in an update"}
	case t.Verb == profile.Renew && v.Years > maxRenewalYears:
		return &eppclient.FieldError{Field: "Period", Problem: fmt.Sprintf("the registry renews for 1 to %d years", maxRenewalYears)}
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	extension := eppclient.NewElement(s.Setup.Newest(extensionURI, "1.2"), string(t.Verb))
	switch fields := t.Values.Fields; {
	case t.Use() == profile.DomainDelete, t.Verb == profile.RestoreRequest:
		// An update sets or clears a flag. The guard has judged the command by its own verb.
		extension.Name.Local = "update"
		flag := map[profile.Verb]string{profile.Delete: "1", profile.RestoreRequest: "0"}[t.Verb]
		extension.Add("clientDelete", flag).SetAttribute("atExpDate", fields["atExpDate"])
		t = profile.Transform{Verb: profile.Update, Object: t.Object}
	case fields["ns"] != "":
		extension.Name.Local = "transfer"
		if err := addNameServers(extension.Add("ns", ""), profile.List(fields["ns"])); err != nil {
			return profile.Reply{}, err
		}
	default:
		profile.WithFields(extension, fields, "orgno", "vatno")
	}
	if len(extension.Children) > 0 {
		options = append(options, eppclient.WithExtension(extension))
	}
	return profile.SendIETF(ctx, s, t, options...)
}

func addNameServers(ns *eppclient.Element, names []string) error {
	if len(names) == 0 || len(names) > maxNameServers {
		return profile.BadField("ns", "must have 1 to %d names", maxNameServers)
	}
	for _, name := range names {
		name, err := eppclient.NormalizeName(name)
		if err != nil {
			return profile.BadField("ns", "%v", err)
		}
		ns.Add("hostObj", name)
	}
	return nil
}

func readInfo(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	data := profile.FindIn(reply.Extension, extensionURI, "infData")
	profile.ShowFields(snapshot, data, "vatno")
	readState(data, snapshot)
	return nil
}

// readState shows a domain's state as a status, and clientDelete as the redemption that it amounts to.
func readState(data *eppclient.Element, snapshot *registrar.Snapshot) {
	if state := data.Get("state").Value(); state != "" && state != "active" {
		snapshot.Statuses = append(snapshot.Statuses, registrar.Status(state))
	}
	if profile.Boolean(data.Get("clientDelete").Value()) == "true" {
		others := slices.DeleteFunc(snapshot.Statuses, func(status registrar.Status) bool { return status == "ok" })
		snapshot.Statuses = append(others, registrar.PendingDelete)
		snapshot.GracePeriods = append(snapshot.GracePeriods, "redemptionPeriod")
	}
}
