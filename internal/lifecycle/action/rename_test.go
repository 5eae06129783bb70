package action

import (
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestDomainsFollowOurRenameOfTheirHost(t *testing.T) {
	for _, infoFails := range []bool{false, true} {
		t.Run(fmt.Sprint("info fails: ", infoFails), func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			host, domain := registrar.Ref{Type: registrar.Host, Name: "ns.old.test"}, registrar.Ref{Type: registrar.Domain, Name: "served.example"}
			r.advance(r.ask(registrar.Action{Kind: registrar.ActionCreate, Object: host}), registrar.ActionDone)
			r.Registry.SeedDomains(sandboxtest.ClientX, domain.Name)
			r.Must(r.Registry.Edit(sandbox.Edit{Object: sandbox.DomainRef(domain.Name), NameServers: []string{host.Name}}))
			r.Observe(registrar.Object{Ref: domain})
			if infoFails {
				r.Must(r.Registry.Inject(sandbox.Fault{Kind: "info", Code: 2308, Skip: 1, Times: sandbox.Always}))
			}
			r.advance(r.ask(registrar.Action{Kind: registrar.ActionUpdate, Object: host, Spec: registrar.ActionSpec{NewName: "ns.new.test"}}), registrar.ActionDone)
			testenv.Want(t, "name servers", r.Object(domain).NameServers, []string{"ns.new.test"})
		})
	}
}
