// Package demo fills the sandbox registry, plays a few incidents there, and
// shows the alerts that the worker makes of them.
package demo

import (
	"errors"
	"net/netip"
	"time"

	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
)

// AuthInfo is the transfer code of every domain that eppflow-dev seeds.
const AuthInfo = "Sandb0x-transfer-code"

const (
	day = 24 * time.Hour

	lockedDomain = "shop.example"
	purgedDomain = "seized.example"
	changedHost  = "ns1.hosting.example"
	otherHost    = "ns2.hosting.example"
)

// Script says in words what Play does.
const Script = "a URS lock on " + lockedDomain + ", a court-ordered purge of " + purgedDomain +
	" and a new address for " + changedHost

// Domain returns a plain domain for the sandbox.
func Domain(name, sponsor string, expires time.Time) *sandbox.Domain {
	return &sandbox.Domain{
		Name:       name,
		Common:     sandbox.Common{Sponsor: sponsor, AuthInfo: AuthInfo, Expires: expires},
		Delegation: sandbox.Delegation{NameServers: []string{changedHost, otherHost}},
	}
}

func host(name, address string) *sandbox.Host {
	return &sandbox.Host{
		Name:   name,
		Common: sandbox.Common{Sponsor: workspace.OurAccount},
		Addrs:  []netip.Addr{netip.MustParseAddr(address)},
	}
}

func portfolio(now time.Time) []sandbox.Object {
	return []sandbox.Object{
		Domain("hosting.example", workspace.OurAccount, now.Add(700*day)),
		host(changedHost, "192.0.2.1"),
		host(otherHost, "192.0.2.2"),
		Domain(lockedDomain, workspace.OurAccount, now.Add(300*day)),
		Domain(purgedDomain, workspace.OurAccount, now.Add(200*day)),
		Domain("blog.example", workspace.OurAccount, now.Add(400*day)),
		Domain("news.example", workspace.OurAccount, now.Add(100*day)),
	}
}

// Seed gives an empty registry our portfolio, and the rival one domain.
func Seed(registry *sandbox.Registry) error {
	if len(registry.Status().Objects) > 0 {
		return nil
	}
	now := registry.Now()
	return registry.Seed(append(portfolio(now), Domain("incoming.example", workspace.RivalAccount, now.Add(250*day)))...)
}

// Creation is the notice through which the worker learns of a seeded object.
func Creation(object sandbox.Ref) sandbox.Edit {
	return sandbox.Edit{Object: object, Cause: sandbox.Cause{Operation: sandbox.OpCreate, Reason: "Seeded by eppflow-dev"}}
}

// Play queues notices of the portfolio, and then the incidents of Script.
func Play(registry *sandbox.Registry) error {
	var err error
	for _, object := range portfolio(registry.Now()) {
		err = errors.Join(err, registry.Edit(Creation(object.Ref())))
	}
	return errors.Join(err,
		registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs123"}, lockedDomain),
		registry.Legal(sandbox.CourtPurge, sandbox.Cause{CaseID: "cv-0042"}, purgedDomain),
		registry.Edit(sandbox.Edit{
			Object: sandbox.HostRef(changedHost),
			Addrs:  []netip.Addr{netip.MustParseAddr("192.0.2.53"), netip.MustParseAddr("2001:db8::53")},
			Cause:  sandbox.Cause{Reason: "Renumbering"},
		}),
	)
}
