package spec

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Network states what an IP network should be.
type Network struct {
	Range    string             `json:"range" yaml:"range"`
	Registry registrar.Registry `json:"registry,omitzero" yaml:"registry"`
	// ROID picks one of the networks that share the range.
	ROID string `json:"roid,omitzero" yaml:"roid"`
	// SharesRange picks it by organization and allocation type instead, and creates
	// it beside the others if there is none.
	SharesRange    bool   `json:"shares_range,omitzero" yaml:"shares_range"`
	Organization   string `json:"organization,omitzero" yaml:"organization"`
	AllocationType string `json:"allocation_type,omitzero" yaml:"allocation_type"`
	// ASN is a number, with or without "AS".
	ASN string `json:"asn,omitzero" yaml:"asn"`
	// Contacts holds ids by role. A role that is left out is left alone.
	Contacts   map[string][]string `json:"contacts,omitzero" yaml:"contacts"`
	ReverseDNS []Delegation        `json:"reverse_dns,omitzero" yaml:"reverse_dns"`
	Absent     bool                `json:"absent,omitzero" yaml:"absent"`
}

// Delegation hands the reverse zone of a range to name servers.
type Delegation struct {
	// Range is the whole network if it is left out.
	Range       string   `json:"range,omitzero" yaml:"range"`
	NameServers []string `json:"name_servers" yaml:"name_servers"`
}

// roidForm is roidType of RFC 5730.
var roidForm = regexp.MustCompile(`^[\pL\pN_]{1,80}-[\pL\pN]{1,8}$`)

func (c *checker) network(n Network) {
	earlier := len(c.problems)
	wish := registrar.Wish{
		Type: registrar.Network, Absent: n.Absent, SharesRange: n.SharesRange, Range: c.span("range", n.Range),
		ROID: strings.TrimSpace(n.ROID), AllocationType: strings.ToLower(strings.TrimSpace(n.AllocationType)),
		ASN: c.asn(n.ASN), Contacts: c.contacts(n.Contacts),
	}
	wish.ReverseDNS = c.delegations(wish.Range, n.ReverseDNS)
	if n.Organization != "" {
		wish.Organization = c.token("organization", strings.TrimSpace(n.Organization), 1, 30)
	}
	if wish.ROID != "" && !roidForm.MatchString(wish.ROID) {
		c.failf("roid", "%q is not a ROID, such as NET42-REP", n.ROID)
	}
	if !slices.Contains([]string{"", "allocation", "assignment", "reservation"}, wish.AllocationType) {
		c.failf("allocation_type", "%q is not allocation, assignment or reservation", n.AllocationType)
	}
	if wish.SharesRange && wish.ROID == "" && (wish.Organization == "" || wish.AllocationType == "") {
		c.failf("shares_range", "needs an organization and an allocation type, to tell the network from the others")
	}
	if n.Absent && (n.ASN != "" || n.Contacts != nil || n.ReverseDNS != nil) {
		c.failf("absent", "a network that is to be deleted takes no ASN, contacts or reverse DNS")
	}
	if len(c.problems) > earlier {
		return
	}
	if registry := c.registry("registry", wish.Ref(), n.Registry); registry != nil {
		c.claim("range", registry.Name, wish.Ref())
		c.wishes = append(c.wishes, store.PlacedWish{Registry: registry.Name, Wish: wish})
	}
}

func (c *checker) span(key, text string) registrar.Range {
	span, err := registrar.ParseRange(text)
	if strings.TrimSpace(text) == "" {
		c.failf(key, "needs a range, such as 192.0.2.0/24 or 192.0.2.0-192.0.2.9")
	} else if err != nil {
		c.failf(key, "%v", err)
	}
	return span
}

func (c *checker) asn(text string) uint32 {
	if text == "" {
		return 0
	}
	asn, err := strconv.ParseUint(strings.TrimSpace(strings.TrimPrefix(strings.ToUpper(strings.TrimSpace(text)), "AS")), 10, 32)
	if err != nil || asn == 0 {
		c.failf("asn", "%q is not an AS number, such as 64500", text)
	}
	return uint32(asn)
}

func (c *checker) token(key, text string, shortest, longest int) string {
	length := utf8.RuneCountInString(text)
	if length < shortest || length > longest || strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) || r == ',' }) {
		c.failf(key, "%q is not an id of %d to %d characters", text, shortest, longest)
	}
	return strings.Join(strings.Fields(text), " ") // as XML Schema reads a token
}

func (c *checker) contacts(byRole map[string][]string) map[string][]string {
	if len(byRole) == 0 {
		if byRole != nil {
			c.failf("contacts", `names no role; "tech: []" empties one, and a role that is left out is left alone`)
		}
		return nil
	}
	contacts := map[string][]string{}
	for _, role := range slices.Sorted(maps.Keys(byRole)) {
		key := "contacts." + role
		if !slices.Contains([]string{"abuse", "admin", "tech"}, role) {
			c.failf(key, "%q is not a role: use abuse, admin or tech", role)
		}
		if byRole[role] == nil {
			c.failf(key, "has no value; write [] for no contact")
		}
		contacts[role] = set(key, byRole[role], func(key, id string) string { return c.token(key, id, 3, 16) })
	}
	return contacts
}

func (c *checker) delegations(network registrar.Range, stated []Delegation) []registrar.ReverseDNS {
	if stated == nil {
		return nil
	}
	delegations := []registrar.ReverseDNS{}
	for i, d := range stated {
		key := fmt.Sprintf("reverse_dns[%d]", i+1)
		delegation := registrar.ReverseDNS{Range: network, NameServers: set(key+".name_servers", d.NameServers, c.hostName)}
		if d.Range != "" {
			delegation.Range = c.span(key+".range", d.Range)
		}
		switch {
		case network.IsZero() || delegation.Range.IsZero():
		case !network.Contains(delegation.Range):
			c.failf(key+".range", "%s is not inside the network, %s", delegation.Range, network)
		case slices.ContainsFunc(delegations, func(other registrar.ReverseDNS) bool { return other.Range == delegation.Range }):
			c.failf(key+".range", "%s is delegated twice; list its name servers together", delegation.Range)
		case len(d.NameServers) == 0:
			c.failf(key, "needs name_servers; to end a delegation, leave it out of the list")
		}
		delegations = append(delegations, delegation)
	}
	return delegations
}
