package registrar

import (
	"maps"
	"net/netip"
	"slices"
	"strings"
	"time"
	"unicode"
)

// ActionSpec holds the values of an action, but never an authInfo. Zero fields
// change nothing, and a pointer to "" removes a value.
type ActionSpec struct {
	// Add is also what a new object starts with.
	Add      ActionValues   `json:"add,omitzero"`
	Remove   ActionValues   `json:"remove,omitzero"`
	AuthInfo AuthInfoChoice `json:"auth_info,omitzero"`
	// Fields never hold the value of a secret field.
	Fields Fields `json:"fields,omitempty"`

	// Domains.
	Years      int     `json:"years,omitzero"`
	Registrant *string `json:"registrant,omitzero"`
	// NameServers replaces whichever the domain has when the command is sent.
	NameServers  []string `json:"name_servers,omitempty"`
	Glue         Glue     `json:"glue,omitempty"`
	RemoveDNSSEC bool     `json:"remove_dnssec,omitzero"`
	// UnlockFirst removes clientUpdateProhibited in a command of its own, since a registry may take
	// no other change beside that. If the rest then fails, the removed statuses are put back.
	UnlockFirst bool `json:"unlock_first,omitzero"`
	// Fee is the most that a create or restore may cost (RFC 8748).
	Fee      string        `json:"fee,omitzero"`
	Currency string        `json:"currency,omitzero"`
	Report   RestoreReport `json:"report,omitzero"`

	// Hosts.
	NewName string `json:"new_name,omitzero"`

	// Contacts. A number is written as +1.7035555555 or +1.7035555555x12.
	Postal PostalEdit `json:"postal,omitzero"`
	Voice  *string    `json:"voice,omitzero"`
	Fax    *string    `json:"fax,omitzero"`
	Email  string     `json:"email,omitzero"`
	// Disclose and Withhold list name, org, addr, voice, fax or email.
	Disclose []string `json:"disclose,omitempty"`
	Withhold []string `json:"withhold,omitempty"`

	// Networks.
	Organization   string `json:"organization,omitzero"`
	AllocationType string `json:"allocation_type,omitzero"`
	ASN            uint32 `json:"asn,omitzero"`
}

// ActionValues are the members that a command adds to an object's sets, or removes.
type ActionValues struct {
	Statuses    []Status      `json:"statuses,omitempty"`
	NameServers []string      `json:"name_servers,omitempty"`
	Contacts    []ContactLink `json:"contacts,omitempty"`
	DS          []DS          `json:"ds,omitempty"`
	Keys        []DNSKey      `json:"dnskeys,omitempty"`
	Addresses   []netip.Addr  `json:"addresses,omitempty"`
	ReverseDNS  []ReverseDNS  `json:"reverse_dns,omitempty"`
}

// Texts returns all the values as text.
func (v ActionValues) Texts() []string {
	return slices.Concat(Texts(v.Addresses), Texts(v.Statuses), v.NameServers, Texts(v.Contacts), Texts(v.DS), Texts(v.Keys), Texts(v.ReverseDNS))
}

// AuthInfoChoice says what an action does about the authInfo.
type AuthInfoChoice string

// The choices.
const (
	// AuthInfoGenerated is a random code that nobody is shown.
	AuthInfoGenerated AuthInfoChoice = "generated"
	AuthInfoGiven     AuthInfoChoice = "given"
	AuthInfoUnset     AuthInfoChoice = "unset"
	// AuthInfoVoided is unset where the registry allows that, and else generated.
	AuthInfoVoided AuthInfoChoice = "voided"
	// AuthInfoIssued is a code that the registry makes, for the person who has asked for a release.
	AuthInfoIssued AuthInfoChoice = "issued"
)

// RestoreReport is the account that completes a restore (RFC 3915, section 4.2.5).
type RestoreReport struct {
	Reason     string    `json:"reason,omitzero"`
	DataBefore string    `json:"data_before,omitzero"`
	DataAfter  string    `json:"data_after,omitzero"`
	DeletedAt  time.Time `json:"deleted_at,omitzero"`
	RestoredAt time.Time `json:"restored_at,omitzero"`
	Statements []string  `json:"statements,omitempty"`
	Other      string    `json:"other,omitzero"`
}

// PostalEdit changes parts of one form of a contact's name and address.
type PostalEdit struct {
	// Form is "int" or "loc". It is needed only for a contact that has both.
	Form         string    `json:"form,omitzero"`
	Name         *string   `json:"name,omitzero"`
	Organization *string   `json:"organization,omitzero"`
	Street       *[]string `json:"street,omitzero"`
	City         *string   `json:"city,omitzero"`
	Province     *string   `json:"province,omitzero"`
	PostalCode   *string   `json:"postal_code,omitzero"`
	Country      *string   `json:"country,omitzero"`
}

// IsZero reports whether the edit says nothing.
func (e PostalEdit) IsZero() bool { return e == PostalEdit{} }

// Over returns the form that the edit makes of a contact's present ones. Its
// Form is empty if the contact has two and the edit names neither.
func (e PostalEdit) Over(forms []PostalInfo) PostalInfo {
	info := PostalInfo{Form: e.Form}
	for _, form := range forms {
		if form.Form == e.Form || e.Form == "" && len(forms) == 1 {
			info = form
		}
	}
	takeEdit(&info.Name, e.Name)
	takeEdit(&info.Organization, e.Organization)
	takeEdit(&info.Street, e.Street)
	takeEdit(&info.City, e.City)
	takeEdit(&info.Province, e.Province)
	takeEdit(&info.PostalCode, e.PostalCode)
	takeEdit(&info.Country, e.Country)
	if info.Form == "" && len(forms) == 0 {
		info.Form = "int"
		if strings.ContainsFunc(info.String(), func(r rune) bool { return r > unicode.MaxASCII }) {
			info.Form = "loc"
		}
	}
	return info
}

func takeEdit[T any](field, edit *T) {
	if edit != nil {
		*field = *edit
	}
}

// Against turns what the spec says of name servers into what it adds to and removes from an object.
func (s ActionSpec) Against(object Snapshot) ActionSpec {
	if len(s.NameServers) > 0 {
		s.Add.NameServers = Except(s.NameServers, object.NameServers)
		s.Remove.NameServers = Except(object.NameServers, s.NameServers)
		s.NameServers = nil
	}
	given := s.Glue
	s.Glue = Glue{}
	for _, name := range Except(s.Remove.NameServers, Except(s.Remove.NameServers, s.Add.NameServers)) {
		s.Glue[name] = object.Glue[name] // removed and added again
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		s.Glue[name] = given[name]
		// A hostAttr cannot be edited, only replaced.
		if slices.Contains(object.NameServers, name) && !slices.Equal(sortedByText(given[name]), sortedByText(object.Glue[name])) {
			s.Add.NameServers = append(Except(s.Add.NameServers, []string{name}), name)
			s.Remove.NameServers = append(Except(s.Remove.NameServers, []string{name}), name)
		}
	}
	return s
}

// WithoutSettled drops the changes of status that an object does not need, which registries refuse.
func (s ActionSpec) WithoutSettled(statuses Statuses) ActionSpec {
	s.Add.Statuses = slices.DeleteFunc(slices.Clone(s.Add.Statuses), statuses.Has)
	s.Remove.Statuses = slices.DeleteFunc(slices.Clone(s.Remove.Statuses), func(status Status) bool { return !statuses.Has(status) })
	return s
}
