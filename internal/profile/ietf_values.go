package profile

import (
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

func (t Transform) gluedNameServers() []eppclient.Nameserver {
	return registrar.Map(t.Values.Add.NameServers, func(name string) eppclient.Nameserver {
		return eppclient.Nameserver{Name: name, Addresses: t.Values.Glue[name]}
	})
}

func postalInfo(p registrar.PostalInfo) eppclient.PostalInfo {
	return eppclient.PostalInfo{
		Type: eppclient.PostalType(p.Form), Name: p.Name, Organization: p.Organization,
		Address: eppclient.Address{Street: p.Street, City: p.City, Province: p.Province, PostalCode: p.PostalCode, CountryCode: p.Country},
	}
}

// postalChanges repeats all that stays, in both forms. Some registries merge a
// postalInfo into the old one, and others replace the old one with it.
func (t Transform) postalChanges() (changes []eppclient.PostalChange) {
	edit := t.Values.Postal
	if edit == (registrar.PostalEdit{Form: edit.Form}) {
		return nil
	}
	edited := edit.Over(t.Before.Postal)
	others := slices.DeleteFunc(slices.Clone(t.Before.Postal), func(form registrar.PostalInfo) bool { return form.Form == edited.Form })
	for _, form := range append(others, edited) {
		info := postalInfo(form)
		change := eppclient.PostalChange{Type: info.Type, Name: &info.Name, Address: &info.Address}
		if info.Organization != "" || form.Form == edited.Form && edit.Organization != nil {
			change.Organization = &info.Organization
		}
		changes = append(changes, change)
	}
	return changes
}

func (t Transform) disclose() *eppclient.Disclose {
	fields := slices.Concat(t.Values.Disclose, t.Values.Withhold)
	if len(fields) == 0 {
		return nil
	}
	forms := func(field string) []eppclient.PostalType {
		if !slices.Contains(fields, field) {
			return nil
		}
		return []eppclient.PostalType{eppclient.PostalInternational, eppclient.PostalLocal}
	}
	return &eppclient.Disclose{
		Allow: len(t.Values.Disclose) > 0, Name: forms("name"), Organization: forms("org"), Address: forms("addr"),
		Voice: slices.Contains(fields, "voice"), Fax: slices.Contains(fields, "fax"), Email: slices.Contains(fields, "email"),
	}
}

func phone(text *string) *eppclient.Phone {
	if text == nil {
		return nil
	}
	number, extension, _ := strings.Cut(*text, "x")
	return &eppclient.Phone{Number: number, Extension: extension}
}

func statuses(v registrar.ActionValues) []eppclient.Status {
	return eppclient.Statuses(registrar.Texts(v.Statuses)...)
}

func contactRefs(v registrar.ActionValues) []eppclient.ContactRef {
	return registrar.Map(v.Contacts, func(c registrar.ContactLink) eppclient.ContactRef {
		return eppclient.ContactRef{Type: c.Role, ID: c.ID}
	})
}

func signers(v registrar.ActionValues) []eppclient.DS {
	return registrar.Map(v.DS, func(ds registrar.DS) eppclient.DS {
		return eppclient.DS{KeyTag: ds.KeyTag, Algorithm: ds.Algorithm, DigestType: ds.DigestType, Digest: ds.Digest}
	})
}

func keys(v registrar.ActionValues) []eppclient.DNSKey {
	return registrar.Map(v.Keys, func(key registrar.DNSKey) eppclient.DNSKey { return eppclient.DNSKey(key) })
}

func reverseDNS(v registrar.ActionValues) []eppclient.ReverseDNS {
	return registrar.Map(v.ReverseDNS, func(zone registrar.ReverseDNS) eppclient.ReverseDNS {
		return eppclient.ReverseDNS{Range: IPRange(zone.Range), Hosts: zone.NameServers}
	})
}

// IPRange returns a range as the client takes it.
func IPRange(r registrar.Range) eppclient.IPRange {
	return eppclient.IPRange{Start: r.First, End: r.Last}
}

func orZero[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}
