package ops_test

import (
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func renewalOf(name string, years int, key string) ops.RenewRequest {
	return ops.RenewRequest{Target: domainNamed(name), Years: years, IdempotencyKey: key, Actor: clerk}
}

func TestRenewalIsOrderedOnceEvenUnderALegalHold(t *testing.T) {
	o, ctx := newOffice(t)
	o.hold(shop)
	o.rig.TakeWakes()
	first, err := o.Renew(ctx, renewalOf(shop, 0, "k1"))
	o.rig.Must(err)
	if first.Joined || first.Years != 1 || first.State != registrar.RenewalOrdered {
		t.Errorf("got %+v, want a new order for one year", first)
	}
	o.wantStarted(first.WorkflowID)

	for _, key := range []string{"k1", "k2", ""} {
		again, err := o.Renew(ctx, renewalOf(shop, 0, key))
		o.rig.Must(err)
		if !again.Joined || again.ID != first.ID {
			t.Errorf("with the key %q: got %+v, want to join order %d", key, again, first.ID)
		}
	}
	_, err = o.Renew(ctx, renewalOf(shop, 2, "k1"))
	wantError(t, err, ops.ErrRefused, `"k1"`)
	_, err = o.Renew(ctx, renewalOf(shop, 2, ""))
	wantError(t, err, ops.ErrRefused, fmt.Sprint("order ", first.ID))
	testenv.Want(t, "suggestion", ops.SuggestedCommand(err), fmt.Sprint("eppflow renew cancel ", first.ID))

	blog := o.rig.AddDomain("blog.example")
	ids := atOnce(t, func() (registrar.RenewalID, error) {
		order, err := o.Renew(ctx, renewalOf(blog.Name, 1, ""))
		return order.ID, err
	})
	testenv.Want(t, "orders of parallel requests", len(ids), 1)
}

func TestOnlyANewRequestBringsACancelledRenewalBack(t *testing.T) {
	o, ctx := newOffice(t)
	order, err := o.Renew(ctx, renewalOf(shop, 1, "k1"))
	o.rig.Must(err)
	_, err = o.CancelRenewal(ctx, order.ID, clerk)
	o.rig.Must(err)

	order, err = o.Renew(ctx, renewalOf(shop, 1, "k1"))
	o.rig.Must(err)
	testenv.Want(t, "state after a repeat", order.State, registrar.RenewalCancelled)

	order, err = o.Renew(ctx, renewalOf(shop, 2, "k2"))
	o.rig.Must(err)
	if order.Joined || order.Years != 2 || order.State != registrar.RenewalOrdered {
		t.Errorf("got %+v, want a new order for two years", order)
	}
}

func TestBadRenewalOrdersNothing(t *testing.T) {
	o, ctx := newOffice(t)
	for _, c := range []struct {
		kind  error
		cause string
		spoil func(*ops.RenewRequest)
	}{
		{ops.ErrInvalid, "years", func(r *ops.RenewRequest) { r.Years = 11 }},
		{ops.ErrInvalid, "only domains and networks", func(r *ops.RenewRequest) { r.Type = registrar.Host }},
		{ops.ErrInvalid, `"June"`, func(r *ops.RenewRequest) { r.CurrentExpiry = "June" }},
		{ops.ErrInvalid, `"cheap"`, func(r *ops.RenewRequest) { r.MaxPrice = "cheap" }},
		{ops.ErrNotFound, "stranger.example", func(r *ops.RenewRequest) { r.Name = "stranger.example" }},
		{ops.ErrRefused, "2001-01-01", func(r *ops.RenewRequest) { r.CurrentExpiry = "2001-01-01" }},
	} {
		request := renewalOf(shop, 1, "")
		c.spoil(&request)
		_, err := o.Renew(ctx, request)
		wantError(t, err, c.kind, c.cause)
	}
	o.config.Registries["example"].Renewal.Mode = config.RenewalRegistry
	_, err := o.Renew(ctx, renewalOf(shop, 1, ""))
	wantError(t, err, ops.ErrRefused, "renewal.mode")

	orders, err := o.Renewals(ctx, store.RenewalFilter{})
	o.rig.Must(err)
	testenv.Want(t, "orders", len(orders), 0)
}
