package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync/spec"
	"github.com/eppflow/eppflow/internal/registrar"
)

// syncFlags gives one desired state on the command line.
type syncFlags interface {
	define(flags *pflag.FlagSet) (use, example string)
	list(name string) (spec.List, error)
}

type syncHostFlags struct {
	host                            spec.Host
	addresses, statuses, registries []string
}

func (f *syncHostFlags) define(flags *pflag.FlagSet) (use, example string) {
	flags.StringArrayVar(&f.addresses, "address", nil, "an `IP` address that the host should have; give all of them")
	flags.StringArrayVar(&f.statuses, "status", nil, "a client `STATUS` that the host should have; give all of them")
	flags.StringArrayVar(&f.registries, "registries", nil, "keep the host at each of these `NAMES`, with addresses only where it is subordinate")
	flags.StringVar(&f.host.RenamedFrom, "renamed-from", "", "rename the host that now has this `NAME`")
	flags.BoolVar(&f.host.Absent, "absent", false, "delete the host, unless a domain uses it")
	return "NAME", `  eppflow host sync ns1.shop.example --address 192.0.2.1 --address 2001:db8::1 --wait
  eppflow host sync ns1.dns.example.net --registries example,other`
}

func (f *syncHostFlags) list(name string) (spec.List, error) {
	f.host.Name, f.host.Addresses, f.host.Statuses = name, syncValues(f.addresses...), syncValues(f.statuses...)
	for _, registry := range syncValues(f.registries...) {
		if registry == "" {
			return spec.List{}, usagef("--registries has an empty name")
		}
		f.host.Registries = append(f.host.Registries, registrar.Registry(registry))
	}
	return spec.List{Hosts: []spec.Host{f.host}}, nil
}

type syncNetworkFlags struct {
	network              spec.Network
	contacts, reverseDNS []string
}

func (f *syncNetworkFlags) define(flags *pflag.FlagSet) (use, example string) {
	n := &f.network
	flags.StringVar(&n.ROID, "roid", "", "if several networks share the range, choose the one with this `ROID`")
	flags.BoolVar(&n.SharesRange, "shares-range", false, "choose the network on the range with this organization and allocation type, or create it")
	flags.StringVar(&n.Organization, "organization", "", "the `ID` of the organization")
	flags.StringVar(&n.AllocationType, "allocation-type", "", "the `TYPE`: allocation, assignment or reservation")
	flags.StringVar(&n.ASN, "asn", "", "the AS `NUMBER`, which only a new network can be given")
	flags.StringArrayVar(&f.contacts, "contact", nil, "a contact as `ROLE=ID`; give all contacts of that role")
	flags.StringArrayVar(&f.reverseDNS, "reverse-dns", nil, "a delegation as `[RANGE=]HOST,HOST`; give all of them")
	flags.BoolVar(&n.Absent, "absent", false, "delete the network, unless others lie inside it")
	return "RANGE | ROID", `  eppflow network sync 192.0.2.0/24 --organization ORG-1 --contact tech=sh8013 --wait
  eppflow network sync 192.0.2.0/24 --reverse-dns 192.0.2.0/25=ns1.shop.example,ns2.shop.example`
}

func (f *syncNetworkFlags) list(name string) (spec.List, error) {
	n := f.network
	n.Range = name
	if n.ROID == "" && !strings.ContainsAny(name, ".:") {
		n.Range, n.ROID = "", name
	}
	for _, contact := range f.contacts {
		cut := strings.IndexAny(contact, "=:")
		if cut < 0 {
			return spec.List{}, usagef("--contact %q needs a role, as in tech=%[1]s", contact)
		}
		if n.Contacts == nil {
			n.Contacts = map[string][]string{}
		}
		role := contact[:cut]
		n.Contacts[role] = append(syncValues(contact[cut+1:]), n.Contacts[role]...)
	}
	if slices.Equal(f.reverseDNS, []string{syncNone}) {
		n.ReverseDNS, f.reverseDNS = []spec.Delegation{}, nil
	}
	for _, delegation := range f.reverseDNS {
		span, hosts, ranged := strings.Cut(delegation, "=")
		if !ranged {
			span, hosts = "", delegation
		}
		n.ReverseDNS = append(n.ReverseDNS, spec.Delegation{Range: span, NameServers: syncValues(hosts)})
	}
	return spec.List{Networks: []spec.Network{n}}, nil
}

// syncNone empties a list. An empty value does not: that is what an unset shell variable looks like.
const syncNone = "none"

// syncValues splits flag values at commas. It returns nil if there are none.
func syncValues(values ...string) []string {
	switch {
	case len(values) == 0:
		return nil
	case slices.Equal(values, []string{syncNone}):
		return []string{}
	}
	return strings.Split(strings.Join(values, ","), ",")
}

// syncFlagError drops the paths from problems with a desired state that came from no file.
func syncFlagError(err error) error {
	invalid, ok := errors.AsType[*config.Error](err)
	if !ok {
		return err
	}
	lines := make([]string, len(invalid.Problems))
	for i, problem := range invalid.Problems {
		_, field, _ := strings.Cut(problem.Key, ".")
		field, _, _ = strings.Cut(field, "[")
		lines[i] = strings.ReplaceAll(field, "_", " ") + ": " + problem.Message
	}
	return usagef("%s", strings.Join(lines, "\n"))
}
