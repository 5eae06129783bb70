package verisign

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	namespaceNameStore = "http://www.verisign-grs.com/epp/namestoreExt-1.1"
	namespaceSync      = "http://www.verisign.com/epp/sync-1.0"

	fieldExpiry       = "expiry_month_day"
	settingSubProduct = "sub_product"
	settingDefaultTLD = "default_tld"

	monthDay = "01-02"
)

// Profile is Verisign's.
var Profile = &profile.Profile{
	Name: "verisign", Title: "Verisign (.com, .net, .cc, .tv, .name)",
	Marks: []string{"http://www.verisign-grs.com/epp/namestoreExt-"}, ServerID: "VeriSign",
	Services: []string{namespaceNameStore, namespaceSync},
	Settings: []profile.Setting{
		{Name: settingSubProduct, Default: "dot{TLD}", Help: "the subProduct of a command, where {TLD} stands for COM and {tld} for com. Sources disagree on its form"},
		{Name: settingDefaultTLD, Help: "the TLD for contacts, and for hosts outside the registry's TLDs. By default it is the first of tlds, or com"},
	},
	Fields: []profile.Field{
		{Name: fieldExpiry, Optional: []profile.Use{profile.DomainUpdate}, Help: "moves the expiry forward to a month and day, such as 05-31. The registry charges for it"},
	},
	Check: check, Send: send, RewriteRequest: addSubProduct, ReadInfo: readExpiry,
}

// thin lists the TLDs that keep no contacts.
var thin = []string{"com", "net", "cc", "tv"}

func tldOf(name string) string { return strings.ToLower(name[strings.LastIndex(name, ".")+1:]) }

func defaultTLD(s *profile.Setup) string {
	return cmp.Or(append([]string{s.Setting(settingDefaultTLD)}, append(slices.Clone(s.Choices.TLDs), "com")...)...)
}

func check(s *profile.Setup, t profile.Transform) error {
	values := t.Values
	if date, given := values.Fields[fieldExpiry]; given {
		if _, err := time.Parse(monthDay, date); err != nil {
			return profile.BadField(fieldExpiry, "must be a month and a day, such as 05-31")
		}
	}
	switch isThin := t.Object.Type == registrar.Domain && slices.Contains(thin, tldOf(t.Object.Name)); {
	case isThin && values.Registrant != nil && *values.Registrant != "":
		return &profile.Unsupported{Job: profile.DomainRegistrant, Instead: "leave the registrant out, and keep it in your own systems"}
	case isThin && len(values.Add.Contacts) > 0:
		return &profile.Unsupported{Job: profile.DomainContacts, Instead: "leave the contacts out, and keep them in your own systems"}
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	if date, given := t.Values.Fields[fieldExpiry]; given {
		sync := eppclient.NewElement(namespaceSync, "update")
		sync.Add("expMonthDay", "--"+date)
		options = append(options, eppclient.WithExtension(sync))
	}
	return profile.SendIETF(ctx, s, t, options...)
}

// addSubProduct tells the server which of its TLDs a command is for.
func addSubProduct(s *profile.Setup, r eppclient.Request) error {
	if r.Object == nil || !slices.Contains([]string{eppclient.NamespaceDomain, eppclient.NamespaceHost, eppclient.NamespaceContact}, r.Object.Name.Space) {
		return nil
	}
	tlds := registrar.SortedSet(registrar.Map(r.Object.GetAll("name"), func(name *eppclient.Element) string {
		tld := tldOf(name.Value())
		if r.Object.Name.Space == eppclient.NamespaceDomain || tld == "name" || slices.Contains(thin, tld) && serves(s, tld) || slices.Contains(s.Choices.TLDs, tld) {
			return tld
		}
		return defaultTLD(s)
	}))
	if len(tlds) > 1 {
		return &eppclient.FieldError{Field: "names", Problem: "one command can name only one TLD"}
	}
	tld := append(tlds, defaultTLD(s))[0]
	store := eppclient.NewElement(namespaceNameStore, "namestoreExt")
	store.Add("subProduct", strings.NewReplacer("{TLD}", strings.ToUpper(tld), "{tld}", tld).Replace(s.Setting(settingSubProduct)))
	r.Extension.Append(store)
	return nil
}

// serves reports whether the account may hold the TLD. If not, a host under it is external.
func serves(s *profile.Setup, tld string) bool {
	return len(s.Choices.TLDs) == 0 || slices.Contains(s.Choices.TLDs, tld)
}

// readExpiry lets a sync of the expiry be read back.
func readExpiry(_ context.Context, _ profile.Querier, ref registrar.Ref, _ *eppclient.Response, snapshot *registrar.Snapshot) error {
	if date := string(snapshot.ExpiryDate); ref.Type == registrar.Domain && date != "" {
		snapshot.Fields = registrar.Fields{fieldExpiry: date[len(date)-len(monthDay):]}
	}
	return nil
}
