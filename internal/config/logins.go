package config

import (
	"cmp"
	"net"
	"net/netip"
	"net/url"
	"path"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// login is what makes two entries the same account.
type login struct{ host, port, path, clientID string }

// checkLogins refuses two entries with one login. They would share a queue, and a
// legal order that one fetched would not stop a transfer that the other fetched.
func (c *Config) checkLogins(s section) {
	owners := map[login]registrar.Registry{}
	for _, registry := range c.SortedRegistries() {
		login := registry.login()
		if login.host == "" || login.clientID == "" {
			continue // reported already
		}
		if owner, taken := owners[login]; taken {
			s.at(string(registry.Name)).fail("has the same address and client_id as registries.%s, so each would take the other's messages "+
				"and miss its legal holds; keep one entry, and list all the tlds there", owner)
			continue
		}
		owners[login] = registry.Name
	}
}

func (r *Registry) login() login {
	l := login{clientID: strings.ToLower(strings.TrimSpace(r.ClientID))}
	if u, err := url.Parse(r.Address); err == nil && u.Scheme == "https" {
		l.host, l.port, l.path = u.Hostname(), cmp.Or(u.Port(), "443"), path.Clean("/"+u.Path)
	} else {
		l.host, l.port, _ = net.SplitHostPort(r.Address)
	}
	l.host, l.port = canonicalHost(l.host), strings.TrimLeft(l.port, "0")
	return l
}

// canonicalHost gives every spelling of a host one form. It does not ask the DNS.
func canonicalHost(host string) string {
	host = strings.ToLower(strings.TrimSuffix(host, "."))
	if ip, err := netip.ParseAddr(host); err == nil {
		ip = ip.Unmap()
		if ip == netip.IPv6Loopback() || ip.String() == "127.0.0.1" {
			return "localhost"
		}
		return ip.String()
	}
	if name, err := eppclient.NormalizeName(host); err == nil {
		return name
	}
	return host
}
