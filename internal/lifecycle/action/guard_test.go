package action

import (
	"context"
	"fmt"
	"net/netip"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) shop() *sandbox.Domain {
	domain, _ := r.Registry.Domain("shop.example")
	return domain
}

func (r *rig) changeShop(change func(*sandbox.Domain)) {
	r.T.Helper()
	r.Must(r.Registry.ChangeDomain("shop.example", sandbox.Cause{Silent: true}, change))
}

func (r *rig) signShop() {
	r.changeShop(func(d *sandbox.Domain) {
		d.DS = []sandbox.DS{{KeyTag: 2371, Algorithm: 13, DigestType: 2, Digest: strings.Repeat("AB", 32)}}
	})
}

// finish retries an action until a step succeeds, after which it must be in the state.
func (r *rig) finish(id registrar.ActionID, want registrar.ActionState) store.Action {
	r.T.Helper()
	r.Retry(func(ctx context.Context) error { return r.runner.Advance(ctx, id) })
	return r.advance(id, want)
}

func (r *rig) wantText(text string, parts ...string) {
	r.T.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			r.T.Errorf("%q lacks %q", text, part)
		}
	}
}

// wantClaim checks whether the one alert of a refusal says that nothing was changed.
func (r *rig) wantClaim(unchanged bool) {
	r.T.Helper()
	testenv.Want(r.T, "the claim that nothing was changed", strings.Contains(r.WantAlerts(AlertRefused, 1)[0].Advice, "Nothing was changed"), unchanged)
}

func onHolder(spec registrar.ActionSpec) registrar.Action {
	return registrar.Action{Kind: registrar.ActionUpdate, Object: registrar.Ref{Type: registrar.Contact, Name: "holder"}, Spec: spec}
}

func TestUpdateIsDoneOnlyIfInfoShowsIt(t *testing.T) {
	r := newRig(t, sandbox.Policy{Updates: sandbox.UpdatesIgnoreDNSSEC})
	r.signShop()
	unsign := onDomain(registrar.ActionUpdate, "shop.example", registrar.ActionSpec{RemoveDNSSEC: true})
	r.wantText(r.advance(r.ask(unsign), registrar.ActionIncomplete).Reason, "Not applied: remove DS record 2371")
	testenv.Want(t, "stored DS records", len(r.Object(unsign.Object).DS), 1)
	r.WantAlerts(AlertIncomplete, 1)

	r.Must(r.Registry.SetPolicy(sandbox.Policy{}))
	r.advance(r.ask(unsign), registrar.ActionDone)
	testenv.Want(t, "stored DS records", len(r.Object(unsign.Object).DS), 0)
}

func TestRefusalSaysWhichHalfHappened(t *testing.T) {
	r := newRig(t, sandbox.Policy{Updates: sandbox.UpdatesFailAtDNSSEC})
	r.signShop()
	update := suspendShop
	update.Spec.RemoveDNSSEC = true
	r.wantText(r.advance(r.ask(update), registrar.ActionRefused).Reason, "2004", "Applied: add status clientHold.", "Not applied: remove DS record 2371")
	if stored := r.Object(update.Object); !stored.Statuses.Has(registrar.ClientHold) || len(stored.DS) != 1 {
		t.Errorf("the database has %v and %v", stored.Statuses, stored.DS)
	}
	r.wantClaim(false)
}

func TestNothingWasChangedIsSaidOnlyIfInfoShowsIt(t *testing.T) {
	for authInfo, unchanged := range map[registrar.AuthInfoChoice]bool{"": true, registrar.AuthInfoUnset: false} {
		t.Run("authInfo "+string(authInfo), func(t *testing.T) {
			r := newRig(t, sandbox.Policy{Updates: sandbox.UpdatesFailAtDNSSEC})
			r.signShop()
			r.changeShop(func(d *sandbox.Domain) { d.AuthInfo = "0ld-Code" })
			r.refuses(onDomain(registrar.ActionUpdate, "shop.example", registrar.ActionSpec{RemoveDNSSEC: true, AuthInfo: authInfo}), "2004")
			testenv.Want(t, "the authInfo is as it was", r.shop().AuthInfo == "0ld-Code", unchanged)
			r.wantClaim(unchanged)
		})
	}
}

func TestActionWithheldAfterAFailureDoesNotClaimThatNothingWasChanged(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Code: 2400}))
	id := r.ask(onDomain(registrar.ActionUpdate, "shop.example", registrar.ActionSpec{Registrant: new("other")}))
	r.interrupted(id)
	enginetest.StoreCourtOrder(t, r.Ingester, "shop.example")
	r.wantText(r.advance(id, registrar.ActionRefused).Reason, "legal hold")
	r.wantClaim(false)
}

func TestRefusalThatTookEffectQuotesNoPersonalData(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Code: 2400, Reason: "ada@shop.example is odd", Times: sandbox.Always}))
	id := r.ask(onHolder(registrar.ActionSpec{Email: "ada@shop.example"}))
	r.interrupted(id)
	r.Must(r.Registry.ChangeContact("holder", sandbox.Cause{Silent: true}, func(c *sandbox.Contact) { c.Email = "ada@shop.example" }))
	testenv.Want(t, "reason", r.advance(id, registrar.ActionDone).PublicReason(), "info shows that it took effect, although the registry answered 2400")
}

func TestActionThatMakesTheRegistryHangUpEnds(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	t.Parallel()
	for name, fault := range enginetest.HangUps("update", "shop.example") {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			r.Must(r.Registry.Inject(fault))
			id := r.ask(suspendShop)
			r.interrupted(id)
			r.advance(r.ask(createNew), registrar.ActionDone)
			r.finish(id, registrar.ActionRefused)
			testenv.Want(t, "updates", len(r.Registry.Commands("update")), 6)
			r.wantText(r.WantAlerts(AlertRefused, 1)[0].Text, "stopped sending")
		})
	}
}

func TestContactUpdateKeepsTheRestOfThePostalInfo(t *testing.T) {
	postal := func() []sandbox.Postal {
		return []sandbox.Postal{
			{Type: "int", Name: "Ada Shaw", Org: "Shop AG", Street: []string{"1 Mill Lane"}, City: "Zurich", PostalCode: "8001", Country: "CH"},
			{Type: "loc", Name: "Ada Shaw", Org: "Laden AG", Street: []string{"Mühlweg 1"}, City: "Zürich", PostalCode: "8001", Country: "CH"},
		}
	}
	for name, updates := range map[string]sandbox.Updates{"merged": sandbox.UpdatesExact, "replaced": sandbox.UpdatesReplacePostal} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandbox.Policy{Updates: updates})
			r.Must(r.Registry.ChangeContact("holder", sandbox.Cause{Silent: true}, func(c *sandbox.Contact) { c.Postal = postal() }))
			r.advance(r.ask(onHolder(registrar.ActionSpec{Postal: registrar.PostalEdit{Form: "int", Name: new("Ada Lane")}})), registrar.ActionDone)
			r.advance(r.ask(onHolder(registrar.ActionSpec{Postal: registrar.PostalEdit{Form: "loc", City: new("Bern")}})), registrar.ActionDone)
			wanted := postal()
			wanted[0].Name, wanted[1].City = "Ada Lane", "Bern"
			contact, _ := r.Registry.Contact("holder")
			testenv.Want(t, "postalInfo", contact.Postal, wanted)
		})
	}
}

func TestNameServersThatStayKeepTheirGlue(t *testing.T) {
	const ns1, ns2, other = "ns1.shop.example", "ns2.shop.example", "ns.example.net"
	address := func(text string) []netip.Addr { return []netip.Addr{netip.MustParseAddr(text)} }
	for name, test := range map[string]struct {
		spec registrar.ActionSpec
		glue string
	}{
		"in a new list": {registrar.ActionSpec{NameServers: []string{ns1, other}}, "map[ns1.shop.example:[192.0.2.1]]"},
		"removed and added again": {
			registrar.ActionSpec{Remove: registrar.ActionValues{NameServers: []string{ns1, ns2}}, Add: registrar.ActionValues{NameServers: []string{ns1, other}}},
			"map[ns1.shop.example:[192.0.2.1]]",
		},
		"beside new glue": {
			registrar.ActionSpec{NameServers: []string{ns1, ns2}, Glue: registrar.Glue{ns2: address("192.0.2.9")}},
			"map[ns1.shop.example:[192.0.2.1] ns2.shop.example:[192.0.2.9]]",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			registry := sandboxtest.Start(t, sandboxtest.WithPolicy(sandbox.Policy{HostAttrOnly: true}))
			e := enginetest.New(t, registry, func(account *config.Registry) { account.HostAttributes = true })
			r := &rig{e, Runner{Guard: e.Guard, Keys: e.Keys}}
			registry.SeedDomains(sandboxtest.ClientX, "shop.example")
			r.changeShop(func(d *sandbox.Domain) {
				d.NameServers, d.Glue = []string{ns1, ns2}, map[string][]netip.Addr{ns1: address("192.0.2.1"), ns2: address("192.0.2.2")}
			})
			r.advance(r.ask(onDomain(registrar.ActionUpdate, "shop.example", test.spec)), registrar.ActionDone)
			testenv.Want(t, "glue", fmt.Sprint(r.shop().Glue), test.glue)
		})
	}
}
