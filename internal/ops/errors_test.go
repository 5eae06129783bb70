package ops_test

import (
	"errors"
	"testing"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func errorOf[T any](_ T, err error) error { return err }

func TestUnknownIDIsNotFound(t *testing.T) {
	o, ctx := newOffice(t)
	for _, err := range []error{
		errorOf(o.Case(ctx, 404)),
		errorOf(o.FindCase(ctx, ops.CaseName{Reference: "404"})),
		errorOf(o.AcknowledgeCase(ctx, 404, clerk)),
		errorOf(o.CloseCase(ctx, 404, ops.CloseRequest{Actor: clerk})),
		errorOf(o.Action(ctx, 404)),
		errorOf(o.AbandonAction(ctx, 404, "no reason", clerk)),
		errorOf(o.Renewal(ctx, 404)),
		errorOf(o.CancelRenewal(ctx, 404, clerk)),
		errorOf(o.Transfer(ctx, 404)),
		errorOf(o.FindTransfer(ctx, domainNamed("404.example"))),
		errorOf(o.DecideTransfer(ctx, 404, registrar.Ruling{Decision: registrar.Approve, DecidedBy: clerk})),
	} {
		wantError(t, err, ops.ErrNotFound, "404")
	}
}

func TestOrdersAreUnavailableWhileTemporalIsDownAndCanBeRepeated(t *testing.T) {
	o, ctx := newOffice(t)
	order := func() []error {
		return []error{
			errorOf(o.Change(ctx, changeOf(registrar.ActionCreate, "new.example", "k1"))),
			errorOf(o.Renew(ctx, renewalOf(shop, 1, "k2"))),
			errorOf(o.RequestTransfer(ctx, transferOf("theirs.example", "k3"))),
		}
	}
	o.temporal.down = true
	for _, err := range order() {
		wantError(t, err, ops.ErrUnavailable, "Temporal")
	}
	open, err := o.rig.Store.OpenLifecycles(ctx)
	o.rig.Must(err)
	testenv.Want(t, "open work", open, nil)

	o.temporal.down = false
	o.rig.Must(errors.Join(order()...))
	testenv.Want(t, "workflows in the outbox", len(o.rig.TakeWakes()), 3)
}

func TestDomainThatIsNoLongerOursIsRefused(t *testing.T) {
	o, ctx := newOffice(t)
	o.rig.Must(o.rig.Registry.ChangeDomain(shop, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Sponsor = sandboxtest.ClientY }))
	o.rig.Observe(registrar.Object{Ref: registrar.Ref{Type: registrar.Domain, Name: shop}})
	for _, err := range []error{
		errorOf(o.Change(ctx, changeOf(registrar.ActionDelete, shop, ""))),
		errorOf(o.Renew(ctx, renewalOf(shop, 1, ""))),
		errorOf(o.OpenCase(ctx, udrpOver(shop))),
	} {
		wantError(t, err, ops.ErrRefused, "no longer ours")
	}
}
