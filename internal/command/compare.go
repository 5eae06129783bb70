package command

import (
	"maps"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Compare says what an object shows of a create, update, delete or restore, given
// how it stood before the command and how it stands now.
func Compare(t profile.Transform, before, now registrar.Sighting) Finding {
	switch {
	case ExternalHost(t) && now.Foreign:
		return Finding{Evidence: InEffect}
	case now.Hidden && !before.Hidden:
		return Finding{Evidence: Inconclusive}
	case t.Verb == profile.Create:
		return compareCreation(t.Values, before, now)
	case t.Verb == profile.Delete:
		return Finding{Evidence: deletionEvidence(now.Ours)}
	case now.Ours == nil || before.Ours == nil:
		return Finding{Evidence: NoEffect, Missing: []string{"everything, because the object is no longer ours"}}
	case now.Ours.Statuses.Has(registrar.PendingUpdate) && !before.Ours.Statuses.Has(registrar.PendingUpdate):
		return Finding{Evidence: UnderWay}
	case t.Verb != profile.Update:
		return Finding{Evidence: restoreEvidence(t.Verb, *before.Ours, *now.Ours)}
	}
	finding := Finding{Hidden: t.Values.AuthInfo != "" || len(t.Values.Disclose)+len(t.Values.Withhold) > 0}
	if t.Values.NewName != "" {
		finding.note("rename to "+t.Values.NewName, now.Renamed)
	}
	finding.compare(t.Values, *before.Ours, *now.Ours)
	return finding
}

// ExternalHost reports whether a transform creates a host without addresses. Many
// registries share such a host among all registrars, whoever sponsors it.
func ExternalHost(t profile.Transform) bool {
	return t.Verb == profile.Create && t.Object.Type == registrar.Host && len(t.Values.Add.Addresses) == 0
}

func compareCreation(values registrar.ActionSpec, before, now registrar.Sighting) Finding {
	switch {
	case now.Ours == nil && now.Reserved && !before.Reserved && !before.Foreign:
		return Finding{Evidence: UnderWay, Guessed: true} // some registries hide an application from info
	case now.Ours == nil:
		return Finding{Evidence: NoEffect, Missing: []string{"create"}}
	case now.Ours.Statuses.Has(registrar.PendingCreate):
		return Finding{Evidence: UnderWay}
	}
	finding := Finding{Applied: []string{"create"}}
	finding.compare(values, registrar.Snapshot{}, *now.Ours)
	return finding
}

func deletionEvidence(now *registrar.Snapshot) Evidence {
	switch {
	case now == nil || now.InRedemption() || now.FlaggedAsDeleted():
		// Many registries answer 1001 as redemption begins, and send panData only at the purge.
		return InEffect
	case now.Statuses.Has(registrar.PendingDelete):
		return UnderWay
	}
	return NoEffect
}

func restoreEvidence(verb profile.Verb, before, now registrar.Snapshot) Evidence {
	switch {
	case verb == profile.RestoreReport && !before.BeingDeleted():
		return Inconclusive // the request alone restored it
	case !now.BeingDeleted(), verb == profile.RestoreRequest && now.AwaitsRestoreReport():
		return InEffect
	case len(now.GracePeriods) == 0, now.AwaitsRestoreReport():
		return Inconclusive
	}
	return NoEffect
}

func (f *Finding) note(part string, shown bool) {
	if shown {
		f.Applied = append(f.Applied, part)
	} else {
		f.Missing = append(f.Missing, part)
	}
}

// compare looks only at what info can show, and the command was to make different.
// It names a contact's fields without their values, which are personal data.
func (f *Finding) compare(values registrar.ActionSpec, before, now registrar.Snapshot) {
	had, has := membersOf(before), membersOf(now)
	added, removed := members(values.Add, values.Glue), members(values.Remove, nil)
	if values.RemoveDNSSEC {
		maps.Copy(removed, members(registrar.ActionValues{DS: before.DS, Keys: before.Keys}, nil))
	}
	for _, name := range values.Remove.NameServers {
		maps.Copy(removed, members(registrar.ActionValues{NameServers: []string{name}}, before.Glue))
	}
	for _, key := range slices.Sorted(maps.Keys(added)) {
		if had[key] == "" {
			f.note("add "+added[key], has[key] != "")
		}
	}
	for _, key := range slices.Sorted(maps.Keys(had)) {
		switch {
		case removed[key] != "" && added[key] == "":
			f.note("remove "+had[key], has[key] == "")
		case has[key] == "":
			f.Lost = append(f.Lost, had[key])
		}
	}
	for _, field := range fields(values, before, now) {
		switch {
		case field.wanted != nil && fold(*field.wanted) != fold(field.was):
			f.note("change "+field.name, fold(*field.wanted) == fold(field.is))
		case field.was != "" && field.is == "":
			f.Lost = append(f.Lost, field.name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(values.Fields)) {
		if is, shown := now.Fields[name]; shown {
			f.note("set "+name, fold(is) == fold(values.Fields[name]))
		}
	}
	switch {
	case len(f.Applied) > 0 && len(f.Missing) > 0:
		f.Evidence = PartlyInEffect
	case len(f.Applied) > 0:
		f.Evidence = InEffect
	case len(f.Missing) > 0:
		f.Evidence = NoEffect
	default:
		f.Evidence = Inconclusive
	}
}

// field is a single value of an object. Wanted is nil if the command leaves it alone.
type field struct {
	name    string
	wanted  *string
	was, is string
}

func fields(values registrar.ActionSpec, before, now registrar.Snapshot) []field {
	given := func(text string) *string {
		if text == "" {
			return nil
		}
		return &text
	}
	edit := values.Postal
	form := edit.Over(before.Postal).Form
	was, is := registrar.PostalEdit{Form: form}.Over(before.Postal), registrar.PostalEdit{Form: form}.Over(now.Postal)
	if len(now.Postal) == 1 {
		is = now.Postal[0] // some registries keep one form, whichever was sent
	}
	var street *string
	if edit.Street != nil {
		street = new(strings.Join(*edit.Street, " "))
	}
	return []field{
		{"registrant", values.Registrant, before.Registrant, now.Registrant},
		{"organization", given(values.Organization), before.Organization, now.Organization},
		{"allocation type", given(values.AllocationType), before.AllocationType, now.AllocationType},
		{"name", edit.Name, was.Name, is.Name},
		{"organization", edit.Organization, was.Organization, is.Organization},
		{"street", street, strings.Join(was.Street, " "), strings.Join(is.Street, " ")},
		{"city", edit.City, was.City, is.City},
		{"province", edit.Province, was.Province, is.Province},
		{"postal code", edit.PostalCode, was.PostalCode, is.PostalCode},
		{"country", edit.Country, was.Country, is.Country},
		{"voice", values.Voice, before.Voice, now.Voice},
		{"fax", values.Fax, before.Fax, now.Fax},
		{"email", given(values.Email), before.Email, now.Email},
	}
}

// membersOf leaves out the statuses that a registry sets and removes by itself.
func membersOf(s registrar.Snapshot) map[string]string {
	statuses := slices.DeleteFunc(slices.Clone(s.Statuses), func(status registrar.Status) bool { return !strings.HasPrefix(string(status), "client") })
	return members(registrar.ActionValues{
		Statuses: statuses, NameServers: s.NameServers, Contacts: s.Contacts, DS: s.DS, Keys: s.Keys, Addresses: s.Addresses, ReverseDNS: s.ReverseDNS,
	}, s.Glue)
}

// members describes each member of the sets, under a key that is the same for equal ones.
func members(v registrar.ActionValues, glue registrar.Glue) map[string]string {
	described := map[string]string{}
	add := func(set string, texts []string) {
		for _, text := range texts {
			described[fold(set+text)] = set + " " + text
		}
	}
	add("status", registrar.Texts(v.Statuses))
	add("name server", v.NameServers)
	add("contact", registrar.Texts(v.Contacts))
	add("DS record", registrar.Texts(v.DS))
	add("DNSKEY record", registrar.Texts(v.Keys))
	add("address", registrar.Texts(v.Addresses))
	for _, name := range v.NameServers {
		add("glue of "+name, registrar.Texts(glue[name]))
	}
	for _, zone := range v.ReverseDNS {
		add("reverse DNS of "+zone.Range.String(), zone.NameServers)
	}
	return described
}

// fold drops the differences that registries bring in: case and spacing.
func fold(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), "")) }
