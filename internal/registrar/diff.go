package registrar

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Change is the difference in one field. A single value goes From one To
// another; a set has members Added and Removed.
type Change struct {
	Field   string   `json:"field"`
	From    string   `json:"from,omitzero"`
	To      string   `json:"to,omitzero"`
	Added   []string `json:"added,omitempty"`
	Removed []string `json:"removed,omitempty"`
}

func (c Change) String() string {
	var parts []string
	if len(c.Added) > 0 {
		parts = append(parts, "added "+strings.Join(c.Added, ", "))
	}
	if len(c.Removed) > 0 {
		parts = append(parts, "removed "+strings.Join(c.Removed, ", "))
	}
	switch {
	case len(parts) > 0:
	case c.From == "":
		parts = append(parts, "set to "+c.To)
	case c.To == "":
		parts = append(parts, "cleared (was "+c.From+")")
	default:
		parts = append(parts, c.From+" → "+c.To)
	}
	return c.Field + ": " + strings.Join(parts, "; ")
}

// Diff lists the fields that differ between two snapshots. It leaves out the
// timestamps that only record that something else changed.
func Diff(before, after Snapshot) []Change {
	var d differ
	d.value("roid", before.ROID, after.ROID)
	d.set("statuses", Texts(before.Statuses), Texts(after.Statuses))
	d.value("sponsor", before.Sponsor, after.Sponsor)
	d.value("expires_at", TimeText(before.ExpiresAt), TimeText(after.ExpiresAt))
	d.value("registrant", before.Registrant, after.Registrant)
	d.set("contacts", Texts(before.Contacts), Texts(after.Contacts))
	d.set("name_servers", before.NameServers, after.NameServers)
	d.set("subordinate_hosts", before.SubordinateHosts, after.SubordinateHosts)
	d.set("grace_periods", before.GracePeriods, after.GracePeriods)
	d.set("ds", Texts(before.DS), Texts(after.DS))
	d.set("dnskeys", Texts(before.Keys), Texts(after.Keys))
	d.set("addresses", Texts(before.Addresses), Texts(after.Addresses))
	d.set("postal", Texts(before.Postal), Texts(after.Postal))
	d.value("voice", before.Voice, after.Voice)
	d.value("fax", before.Fax, after.Fax)
	d.value("email", before.Email, after.Email)
	d.value("range", before.Range().String(), after.Range().String())
	d.value("organization", before.Organization, after.Organization)
	d.value("allocation_type", before.AllocationType, after.AllocationType)
	d.value("asn", asnText(before.ASN), asnText(after.ASN))
	d.set("reverse_dns", Texts(before.ReverseDNS), Texts(after.ReverseDNS))
	d.value("parent", before.Parent, after.Parent)
	return d
}

// DiffObjects is [Diff] with the fields that are ours as well.
func DiffObjects(before, after Object) []Change {
	var d differ
	d.value("name", before.Name, after.Name)
	d.value("state", string(before.State), string(after.State))
	d.value("auto_renew", choiceText(before.AutoRenew), choiceText(after.AutoRenew))
	return append(d, Diff(before.Snapshot, after.Snapshot)...)
}

type differ []Change

func (d *differ) value(field, from, to string) {
	if from != to {
		*d = append(*d, Change{Field: field, From: from, To: to})
	}
}

func (d *differ) set(field string, before, after []string) {
	added, removed := Except(after, before), Except(before, after)
	if len(added)+len(removed) > 0 {
		*d = append(*d, Change{Field: field, Added: added, Removed: removed})
	}
}

// Texts spells each of the values.
func Texts[E any](values []E) []string {
	return Map(values, func(value E) string { return fmt.Sprint(value) })
}

// TimeText spells a time as people are shown it: RFC 3339 in UTC, or empty if zero.
func TimeText(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(time.RFC3339)
}

func asnText(asn uint32) string {
	if asn == 0 {
		return ""
	}
	return strconv.FormatUint(uint64(asn), 10)
}

func choiceText(choice *bool) string {
	if choice == nil {
		return ""
	}
	return strconv.FormatBool(*choice)
}
