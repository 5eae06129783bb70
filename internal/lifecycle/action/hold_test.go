package action

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestHoldIsCheckedJustBeforeSending(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Edit(sandbox.Edit{Object: sandbox.DomainRef("shop.example"), AddStatuses: []string{"clientTransferProhibited"}}))
	id := r.ask(deleteShop)
	r.Must(r.Registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs123"}, "shop.example"))
	r.drain()
	r.advance(id, registrar.ActionRefused)

	for _, spec := range []registrar.ActionSpec{
		{Remove: registrar.ActionValues{Statuses: []registrar.Status{registrar.ClientTransferProhibited}}},
		{Registrant: new("other")},
	} {
		r.refuses(onDomain(registrar.ActionUpdate, "shop.example", spec), "legal hold")
	}
	holder := registrar.Action{Kind: registrar.ActionUpdate, Object: registrar.Ref{Type: registrar.Contact, Name: "holder"}}
	holder.Spec.Postal.Name = new("Someone Else")
	r.refuses(holder, "registrant of shop.example")
	if sent := len(r.Registry.Commands("delete")) + len(r.Registry.Commands("update")); sent != 0 {
		t.Errorf("%d commands were sent", sent)
	}

	holder.Spec = registrar.ActionSpec{Voice: new("+44.1134960000")}
	r.advance(r.ask(holder), registrar.ActionDone)
}

func TestHoldCountsWhileItsMessageIsOnlyStored(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.ask(deleteShop)
	enginetest.StoreCourtOrder(t, r.Ingester, "shop.example")
	r.advance(id, registrar.ActionRefused)
	testenv.Want(t, "deletes sent", len(r.Registry.Commands("delete")), 0)
}
