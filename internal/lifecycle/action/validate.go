package action

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/netip"
	"regexp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// FieldError names the part of a request that cannot be sent.
type FieldError struct {
	// Field is a path in the JSON of a [registrar.ActionSpec], such as
	// "add.name_servers". It is "name" for the object's name, and empty for the whole.
	Field   string
	Problem string
}

func (e *FieldError) Error() string { return strings.TrimPrefix(e.Field+": "+e.Problem, ": ") }

func invalid(field, format string, args ...any) error {
	return &FieldError{Field: field, Problem: fmt.Sprintf(format, args...)}
}

// Canonical spells a spec's names and addresses as an info command will show them.
func Canonical(spec registrar.ActionSpec) registrar.ActionSpec {
	names := func(list []string) []string { return registrar.Map(list, eppclient.CanonicalName) }
	for _, v := range []*registrar.ActionValues{&spec.Add, &spec.Remove} {
		v.NameServers, v.Addresses = names(v.NameServers), registrar.Map(v.Addresses, netip.Addr.Unmap)
		v.ReverseDNS = registrar.Map(v.ReverseDNS, func(zone registrar.ReverseDNS) registrar.ReverseDNS {
			return registrar.ReverseDNS{Range: zone.Range, NameServers: names(zone.NameServers)}
		})
	}
	spec.NameServers, spec.NewName = names(spec.NameServers), eppclient.CanonicalName(spec.NewName)
	glue := registrar.Glue{}
	for name, addresses := range spec.Glue {
		name = eppclient.CanonicalName(name)
		glue[name] = append(glue[name], addresses...)
	}
	spec.Glue = glue
	return spec
}

// Validate returns a [*FieldError] or a [*profile.Unsupported] if the action could not be sent. Known is
// the object as the database has it, and may be empty.
func Validate(action registrar.Action, known registrar.Snapshot, authInfo eppclient.Secret, setup *profile.Setup) error {
	if err := checkFields(action); err != nil {
		return err
	}
	if err := checkSense(action); err != nil {
		return err
	}
	// What is filled in from the registry just before sending must not fail here.
	known.NameServers = nil
	if action.Kind == registrar.ActionUpdate && len(known.Postal) == 0 {
		known.Postal = []registrar.PostalInfo{{Form: action.Spec.Postal.Over(nil).Form, Name: "unknown", City: "unknown", Country: "ZZ"}}
	}
	t := Transform(action, &known)
	t.AuthInfo = authInfo
	return validate(t, setup)
}

// validate holds a command against the schemas.
func validate(t profile.Transform, setup *profile.Setup) error {
	if !t.Values.Postal.IsZero() && t.Values.Postal.Over(t.Before.Postal).Form == "" {
		return invalid("postal.form", "is required, as the contact has both an int and a loc form")
	}
	err := setup.Validate(t)
	_, unsupported := errors.AsType[*profile.Unsupported](err)
	refusal, refused := errors.AsType[*eppclient.FieldError](err)
	switch {
	case !refused || unsupported:
		return err
	case !setup.Known() && len(t.Values.Fields) > 0:
		return nil // it is checked once the registry has been reached
	case strings.HasPrefix(refusal.Field, "field "):
		return invalid("fields", "%s: %s", strings.TrimPrefix(refusal.Field, "field "), refusal.Problem)
	case refusal.Field == "update":
		return errNoChange
	}
	field := specField(refusal.Field)
	if field == "add.name_servers" && len(t.Values.Glue) > 0 && strings.Contains(refusal.Field, "Addresses") {
		field = "glue"
	}
	return &FieldError{Field: field, Problem: refusal.Problem}
}

var errNoChange = &FieldError{Problem: "the update changes nothing"}

var listIndex = regexp.MustCompile(`\[\d+\]`)

// specField translates the client's name for a field.
func specField(clientField string) string {
	path := strings.TrimPrefix(listIndex.ReplaceAllString(clientField, ""), "DNSSEC.")
	side := "add."
	if strings.HasPrefix(path, "Remove") {
		side = "remove."
	}
	for _, prefix := range []string{"Add.", "Remove."} {
		path = strings.TrimPrefix(path, prefix)
	}
	fields := map[string]string{
		"Nameservers": side + "name_servers", "Contacts": side + "contacts", "Addresses": side + "addresses", "ReverseDNS": side + "reverse_dns",
		"Statuses": side + "statuses", "AddStatuses": "add.statuses", "RemoveStatuses": "remove.statuses",
		"DS": "add.ds", "AddDS": "add.ds", "RemoveDS": "remove.ds", "Keys": "add.dnskeys", "AddKeys": "add.dnskeys", "RemoveKeys": "remove.dnskeys",
		"RemoveAll": "remove_dnssec", "Period": "years", "Registrant": "registrant", "NewName": "new_name",
		"AuthInfo": "auth_info", "Voice": "voice", "Fax": "fax", "Email": "email", "Disclose": "disclose",
		"Organization": "organization", "AllocationType": "allocation_type",
		"PostalInfo": "postal.form", "PostalInfo.Name": "postal.name", "PostalInfo.Organization": "postal.organization",
		"PostalInfo.Address.Street": "postal.street", "PostalInfo.Address.City": "postal.city", "PostalInfo.Address.Province": "postal.province",
		"PostalInfo.Address.PostalCode": "postal.postal_code", "PostalInfo.Address.CountryCode": "postal.country",
		"DataBefore": "report.data_before", "DataAfter": "report.data_after", "DeletedAt": "report.deleted_at", "RestoredAt": "report.restored_at",
		"Reason": "report.reason", "Statements": "report.statements", "Other": "report.other",
	}
	for ; path != ""; path = path[:max(strings.LastIndex(path, "."), 0)] {
		if field, known := fields[path]; known {
			return field
		}
	}
	return "name"
}

// usableFields lists the spec's fields that a command has a place for. A set
// that starts with "." can be added to and, in an update, removed from.
func usableFields(objectType registrar.ObjectType, kind registrar.ActionKind) []string {
	const contactFields = "auth_info postal voice fax email disclose withhold"
	return strings.Fields(map[string]string{
		"domain create":          ".name_servers .contacts .ds .dnskeys auth_info registrant glue years fee currency",
		"domain update":          ".name_servers .contacts .ds .dnskeys .statuses auth_info registrant glue name_servers remove_dnssec unlock_first",
		"domain restore_request": "fee currency",
		"domain restore_report":  "report",
		"host create":            ".addresses",
		"host update":            ".addresses .statuses new_name",
		"contact create":         contactFields,
		"contact update":         contactFields + " .statuses",
		"network create":         ".contacts .reverse_dns organization allocation_type asn",
		"network update":         ".contacts .reverse_dns organization allocation_type",
	}[string(objectType)+" "+string(kind)])
}

// checkFields refuses a value that the command would silently leave out.
func checkFields(action registrar.Action) error {
	usable := usableFields(action.Object.Type, action.Kind)
	spec := action.Spec
	var given []string
	for _, set := range jsonKeys(spec.Add) {
		given = append(given, "add."+set)
	}
	for _, set := range jsonKeys(spec.Remove) {
		given = append(given, "remove."+set)
	}
	for _, field := range append(given, jsonKeys(spec)...) {
		entry := strings.TrimPrefix(field, "add")
		if action.Kind == registrar.ActionUpdate && strings.HasPrefix(field, "remove.") {
			entry = strings.TrimPrefix(field, "remove")
		}
		if field != "add" && field != "remove" && field != "fields" && !slices.Contains(usable, entry) {
			return invalid(field, "has no place in a %s %s", action.Object.Type, action.Kind.Words())
		}
	}
	return nil
}

// jsonKeys lists the fields of a value that are set.
func jsonKeys[T registrar.ActionSpec | registrar.ActionValues](value T) []string {
	var fields map[string]json.RawMessage
	text, _ := json.Marshal(value) // only a date can fail, which the schema check then refuses
	_ = json.Unmarshal(text, &fields)
	return slices.Sorted(maps.Keys(fields))
}

// checkSense refuses what the schemas allow, but no registry would take.
func checkSense(action registrar.Action) error {
	spec := action.Spec
	for _, err := range []error{checkValues("add.", spec.Add, action.Range), checkValues("remove.", spec.Remove, action.Range)} {
		if err != nil {
			return err
		}
	}
	for _, name := range spec.NameServers {
		if _, err := eppclient.NormalizeName(name); err != nil {
			return invalid("name_servers", "%v", err)
		}
	}
	for name := range spec.Glue {
		if !slices.Contains(slices.Concat(spec.Add.NameServers, spec.NameServers), name) {
			return invalid("glue", "%s is not among the name servers to add", name)
		}
	}
	for field, list := range map[string][]string{"disclose": spec.Disclose, "withhold": spec.Withhold} {
		for _, item := range list {
			if !slices.Contains([]string{"name", "org", "addr", "voice", "fax", "email"}, item) {
				return invalid(field, "%q is not one of name, org, addr, voice, fax and email", item)
			}
		}
	}
	switch {
	case len(spec.NameServers) > 0 && len(spec.Add.NameServers)+len(spec.Remove.NameServers) > 0:
		return invalid("name_servers", "replaces all name servers, so none can be added or removed as well")
	case len(spec.Disclose) > 0 && len(spec.Withhold) > 0:
		return invalid("withhold", "one command can either disclose or withhold")
	case spec.UnlockFirst && (!slices.Contains(spec.Remove.Statuses, registrar.ClientUpdateProhibited) || spec.AuthInfo == ""):
		return invalid("unlock_first", "is only for an update that removes clientUpdateProhibited and sets the authInfo")
	case spec.Fee != "" && !registrar.Amount(spec.Fee).Valid():
		return invalid("fee", "%q is not an amount such as 5.00", spec.Fee)
	case spec.Currency != "" && !registrar.ValidCurrency(spec.Currency):
		return invalid("currency", "%q is not three capital letters", spec.Currency)
	case spec.Currency != "" && spec.Fee == "":
		return invalid("currency", "needs a fee")
	case spec.NewName == action.Object.Name:
		return invalid("new_name", "is the name that the host has")
	}
	return nil
}

func checkValues(side string, values registrar.ActionValues, network registrar.Range) error {
	for _, status := range values.Statuses {
		if !strings.HasPrefix(string(status), "client") {
			return invalid(side+"statuses", "%q is not a status that a registrar can set, such as clientHold", status)
		}
	}
	digestBytes := map[uint8]int{1: 20, 2: 32, 4: 48} // SHA-1, SHA-256 and SHA-384
	for _, ds := range values.DS {
		// A digest that was cut short when pasted would take the domain off the DNS.
		if size := digestBytes[ds.DigestType]; side == "add." && size != 0 && len(ds.Digest) != 2*size {
			return invalid(side+"ds", "a digest of type %d has %d hexadecimal digits, not %d", ds.DigestType, 2*size, len(ds.Digest))
		}
	}
	for _, zone := range values.ReverseDNS {
		if !network.Contains(zone.Range) {
			return invalid(side+"reverse_dns", "%s is not inside the network, %s", zone.Range, network)
		}
	}
	return nil
}
