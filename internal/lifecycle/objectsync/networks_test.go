package objectsync_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) seedContacts() {
	r.T.Helper()
	r.Registry.Must(r.Registry.Seed(&sandbox.Domain{
		Name: "contacts.example", Common: sandbox.Common{Sponsor: sandboxtest.ClientX},
		Contacts: []sandbox.ContactRole{{Type: "tech", ID: "ann"}, {Type: "admin", ID: "bob"}},
	}))
}

// tree describes each network by its organization and its parent's.
func (r *rig) tree() (lines []string) {
	for _, network := range r.Registry.Networks() {
		line := network.Organization
		if parent, ok := r.Registry.Network(network.Parent); ok {
			line += " in " + parent.Organization
		}
		lines = append(lines, line)
	}
	slices.Sort(lines)
	return lines
}

func (r *rig) network(organization string) *sandbox.Network {
	r.T.Helper()
	all := r.Registry.Networks()
	i := slices.IndexFunc(all, func(n *sandbox.Network) bool { return n.Organization == organization })
	if i < 0 {
		r.T.Fatalf("%s has no network", organization)
	}
	return all[i]
}

const family = `networks:
- {range: 192.0.2.0/25, organization: DESK, contacts: {tech: ann}}
- {range: 192.0.2.0/24, organization: SHOP, allocation_type: assignment, shares_range: true, contacts: {tech: ann}}
- {range: 192.0.2.0/24, organization: ISP, allocation_type: allocation, contacts: {tech: ann, admin: bob}, asn: AS64500}
- {range: "2001:db8::/32", organization: SIX, contacts: {tech: ann}}`

func TestParentsAreCreatedFirstAndDeletedLast(t *testing.T) {
	r := newRig(t)
	r.seedContacts()
	testenv.Want(t, "first run", r.finish(r.openRun(family)), registrar.SyncTally{Changed: 4})
	testenv.Want(t, "networks", r.tree(), []string{"DESK in SHOP", "ISP", "SHOP in ISP", "SIX"})
	testenv.Want(t, "second run", r.finish(r.openRun(family)), registrar.SyncTally{Unchanged: 4})
	r.WantAlerts(objectsync.AlertDigest, 2)

	r.sync(`networks: {range: 192.0.2.0/24, absent: true}`, registrar.SyncBlocked, "still holds")
	const gone = `networks:
- {range: 192.0.2.0/24, absent: true}
- {range: 192.0.2.0/24, organization: SHOP, allocation_type: assignment, shares_range: true, absent: true}
- {range: 192.0.2.0/25, absent: true}`
	testenv.Want(t, "plan", r.finish(r.openDryRun(gone)), registrar.SyncTally{Planned: 3})
	testenv.Want(t, "deletion", r.finish(r.openRun(gone)), registrar.SyncTally{Changed: 3})
	testenv.Want(t, "networks", r.tree(), []string{"SIX"})
	r.wantSent(7)
}

func TestANetworkKeepsWhatTheWishLeavesOut(t *testing.T) {
	r := newRig(t)
	r.seedContacts()
	r.sync(`networks: {range: 192.0.2.0/24, organization: ISP, contacts: {tech: ann, admin: bob}, reverse_dns: {name_servers: [a.example, b.example]}}`, registrar.SyncMet, "")
	r.sync(`networks: {range: 192.0.2.0/24, organization: NEW, allocation_type: allocation, contacts: {tech: bob}}`, registrar.SyncMet, "")
	byROID := fmt.Sprintf("networks: {range: 192.0.2.0/24, roid: %s, ", r.network("NEW").ROID)
	r.sync(byROID+`reverse_dns: [{name_servers: [b.example, c.example]}, {range: 192.0.2.0/25, name_servers: d.example}]}`, registrar.SyncMet, "")
	network := r.network("NEW")
	testenv.Want(t, "network", fmt.Sprintf("%s %v %v", network.AllocType, network.Contacts, network.ReverseDNS),
		"allocation [{admin bob} {tech bob}] [{192.0.2.0-192.0.2.255 [b.example c.example]} {192.0.2.0-192.0.2.127 [d.example]}]")
	testenv.Want(t, "the wish by ROID replaces that by range", r.sweep(), registrar.SyncTally{Unchanged: 1})

	r.sync(`networks: {range: 192.0.2.0/24, organization: ISP}`, registrar.SyncBlocked, "already has the desired state")
	r.sync(byROID+`asn: 64501}`, registrar.SyncBlocked, "cannot change the ASN")
	r.sync(byROID+`contacts: {tech: [], admin: []}}`, registrar.SyncBlocked, "without a contact")
	r.wantSent(3)
}

func TestChildrenWaitForAParentUnderReview(t *testing.T) {
	r := newRig(t, sandboxtest.WithPolicy(sandbox.Policy{Review: []sandbox.Kind{"network:create"}, SilentReviews: true}))
	r.seedContacts()
	testenv.Want(t, "run", r.finish(r.openRun(family)), registrar.SyncTally{Waiting: 4})
	testenv.Want(t, "networks", r.tree(), []string{"ISP", "SIX"})

	r.Registry.Must(r.Registry.Decide(sandbox.NetworkRef(r.network("ISP").ROID), true))
	r.Registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = nil })
	testenv.Want(t, "without a verdict, being listed proves nothing", r.sweep(), registrar.SyncTally{Waiting: 4})
	r.Account.Pending.Deadline = 0
	testenv.Want(t, "after the deadline", r.sweep(), registrar.SyncTally{Changed: 4})
	r.wantSent(4)
}

func TestNoChildIsCreatedInPlaceOfARefusedParent(t *testing.T) {
	r := newRig(t)
	r.seedContacts()
	r.Registry.Must(r.Registry.Inject(sandbox.Fault{Kind: "network:create", Code: 2104}))
	testenv.Want(t, "run", r.finish(r.openRun(family)), registrar.SyncTally{Failed: 1, Blocked: 2, Changed: 1})
	testenv.Want(t, "networks", r.tree(), []string{"SIX"})
	r.WantAlerts(objectsync.AlertStuck, 0)
}
