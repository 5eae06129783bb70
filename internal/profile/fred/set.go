package fred

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"maps"
	"net/netip"
	"slices"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const maxSetSize = 10

// dnsSet is an nsset, which holds name servers, or a keyset, which holds DNSSEC keys.
// Other domains may use a set, so it is never edited: a change gets another set.
type dnsSet struct {
	mapping
	servers registrar.Glue
	keys    []registrar.DNSKey
	tech    []string
	sponsor string
}

// wantedSets returns the sets that a transform changes, as they are to be. An empty one is to be taken off the domain.
func wantedSets(s *profile.Setup, t profile.Transform) (sets []dnsSet) {
	v, registrant := t.Values, t.Before.Registrant
	if v.Registrant != nil {
		registrant = *v.Registrant
	}
	tech := []string{cmp.Or(v.Fields[fieldTech], s.Setting(settingTech), registrant)}
	if len(v.Add.NameServers)+len(v.Remove.NameServers) > 0 {
		servers := registrar.Glue{}
		for _, name := range registrar.Except(t.Before.NameServers, v.Remove.NameServers) {
			servers[name] = t.Before.Glue[name]
		}
		for _, name := range v.Add.NameServers {
			if _, kept := servers[name]; !kept {
				servers[name] = v.Glue[name]
			}
		}
		sets = append(sets, dnsSet{mapping: nssets, servers: servers, tech: tech})
	}
	if len(v.Add.Keys)+len(v.Remove.Keys) > 0 || v.RemoveDNSSEC {
		kept := registrar.Except(unspaced(t.Before.Keys), unspaced(v.Remove.Keys))
		if v.RemoveDNSSEC {
			kept = nil
		}
		keys := registrar.Snapshot{Keys: slices.Concat(kept, unspaced(v.Add.Keys))}.Normalized().Keys
		sets = append(sets, dnsSet{mapping: keysets, keys: keys, tech: tech})
	}
	return sets
}

func unspaced(keys []registrar.DNSKey) []registrar.DNSKey {
	return registrar.Map(keys, func(key registrar.DNSKey) registrar.DNSKey {
		key.PublicKey = strings.Join(strings.Fields(key.PublicKey), "")
		return key
	})
}

func (set dnsSet) names() []string { return slices.Sorted(maps.Keys(set.servers)) }

func (set dnsSet) addresses(name string) []string {
	return registrar.SortedSet(registrar.Texts(set.servers[name]))
}

func (set dnsSet) check() error {
	if len(set.servers) > maxSetSize {
		return refuse("Nameservers", "the registry takes ten at most")
	}
	if len(set.keys) > maxSetSize {
		return refuse("DNSSEC.Keys", "the registry takes ten at most")
	}
	for _, name := range set.names() {
		if _, err := eppclient.NormalizeName(name); err != nil {
			return refuse("Nameservers", err.Error())
		}
	}
	for _, key := range set.keys {
		if raw, err := base64.StdEncoding.DecodeString(key.PublicKey); err != nil || len(raw) == 0 {
			return refuse("DNSSEC.Keys", "a public key is not base64")
		}
	}
	return nil
}

// id follows from the content, so that a repeat, or another domain, finds the set there already. An empty set has none.
func (set dnsSet) id() string {
	if len(set.servers)+len(set.keys) == 0 {
		return ""
	}
	lines := registrar.Texts(set.keys)
	for _, name := range set.names() {
		lines = append(lines, name+" "+strings.Join(set.addresses(name), " "))
	}
	lines = append(lines, registrar.Map(set.tech, strings.ToUpper)...)
	digest := sha256.Sum256([]byte(strings.Join(registrar.SortedSet(lines), "\n")))
	return fmt.Sprintf("EF-%X", digest[:12])
}

// newSets lists the sets that must exist before a domain can point to them.
func newSets(s *profile.Setup, t profile.Transform) (needed []profile.Prerequisite) {
	for _, set := range wantedSets(s, t) {
		if id := set.id(); id != "" {
			needed = append(needed, profile.Prerequisite{Type: set.name, Name: id, Create: set.create, Find: set.find})
		}
	}
	return needed
}

func (set dnsSet) create(ctx context.Context, s profile.Session, options ...eppclient.Option) (*eppclient.Response, error) {
	command := eppclient.NewElement(set.uri(s.Setup), "create")
	command.Add("id", set.id())
	for _, name := range set.names() {
		server := command.Add("ns", "")
		server.Add("name", name)
		for _, address := range set.addresses(name) {
			server.Add("addr", address)
		}
	}
	for _, key := range set.keys {
		record := command.Add("dnskey", "")
		record.Add("flags", strconv.Itoa(int(key.Flags)))
		record.Add("protocol", strconv.Itoa(int(key.Protocol)))
		record.Add("alg", strconv.Itoa(int(key.Algorithm)))
		record.Add("pubKey", key.PublicKey)
	}
	for _, id := range set.tech {
		command.Add("tech", id)
	}
	return s.Transform(ctx, eppclient.VerbCreate, command, options...)
}

func (set dnsSet) find(ctx context.Context, q profile.Querier) (*profile.Found, error) {
	found, err := readSet(ctx, q, set.mapping, set.id())
	switch {
	case errors.Is(err, eppclient.CodeObjectDoesNotExist):
		return nil, nil
	case errors.Is(err, eppclient.CodeAuthorizationError):
		return &profile.Found{}, nil
	case err != nil:
		return nil, err
	}
	return &profile.Found{Sponsor: found.sponsor, AsWanted: found.id() == set.id()}, nil
}

func readSet(ctx context.Context, q profile.Querier, m mapping, id string) (dnsSet, error) {
	query := eppclient.NewElement(m.uri(q.Setup()), "info")
	query.Add("id", id)
	reply, err := q.Query(ctx, eppclient.VerbInfo, query)
	if err != nil {
		return dnsSet{}, err
	}
	data := reply.Data.Child(eppclient.AnyNamespace, "infData")
	if !strings.EqualFold(data.Get("id").Value(), id) {
		return dnsSet{}, fmt.Errorf("%w: it does not describe the set", eppclient.ErrBadReply)
	}
	set := dnsSet{
		mapping: m, servers: registrar.Glue{}, sponsor: data.Get("clID").Value(),
		tech: registrar.Map(data.GetAll("tech"), (*eppclient.Element).Value),
	}
	var unreadable error
	for _, server := range data.GetAll("ns") {
		set.servers[eppclient.CanonicalName(server.Get("name").Value())] = registrar.Map(server.GetAll("addr"), func(e *eppclient.Element) netip.Addr {
			address, err := netip.ParseAddr(e.Value())
			unreadable = cmp.Or(unreadable, err)
			return address
		})
	}
	number := func(e *eppclient.Element, bits int) uint64 {
		value, err := strconv.ParseUint(e.Value(), 10, bits)
		unreadable = cmp.Or(unreadable, err)
		return value
	}
	set.keys = unspaced(registrar.Map(data.GetAll("dnskey"), func(key *eppclient.Element) registrar.DNSKey {
		return registrar.DNSKey{
			Flags: uint16(number(key.Get("flags"), 16)), Protocol: uint8(number(key.Get("protocol"), 8)),
			Algorithm: uint8(number(key.Get("alg"), 8)), PublicKey: key.Get("pubKey").Value(),
		}
	}))
	if unreadable != nil {
		return dnsSet{}, fmt.Errorf("%w: %w", eppclient.ErrBadReply, unreadable)
	}
	return set, nil
}
