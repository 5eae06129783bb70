package ops

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

// Renewal returns one order.
func (o *Operator) Renewal(ctx context.Context, id registrar.RenewalID) (Renewal, error) {
	order, err := o.store.Renewal(ctx, id)
	return o.renewal(order), orNotFound(err, "renewal order", id)
}

// Renewals lists a page of orders, the newest first.
func (o *Operator) Renewals(ctx context.Context, filter store.RenewalFilter) ([]Renewal, error) {
	if err := checkChoice(filter.State, "a state", registrar.RenewalStates()); err != nil {
		return nil, err
	}
	if _, err := o.registries(filter.Registry); err != nil {
		return nil, err
	}
	if strings.Contains(filter.Name, ".") { // no ROID has a dot
		ref, err := Target{Type: registrar.Domain, Name: filter.Name}.ref()
		if err != nil {
			return nil, err
		}
		filter.Name = ref.Name
	}
	orders, err := o.store.Renewals(ctx, filter)
	return convertAll(orders, o.renewal), err
}

// CancelRenewal cancels an open order. It withdraws nothing at the registry, and
// the next sweep orders again unless auto_renew is off.
func (o *Operator) CancelRenewal(ctx context.Context, id registrar.RenewalID, actor registrar.Actor) (Renewal, error) {
	err := renewal.Cancel(ctx, o.store, o.config, id, actor)
	if errors.Is(err, renewal.ErrUnsettled) {
		return Renewal{}, failf(ErrRefused, "order %d cannot be cancelled yet: %w", id, err)
	} else if err != nil && !errors.Is(err, store.ErrNotFound) {
		return Renewal{}, err
	}
	order, err := o.Renewal(ctx, id)
	if err == nil && order.State != registrar.RenewalCancelled {
		return Renewal{}, failf(ErrRefused, "order %d has ended already: %s", id, order.State)
	}
	return order, err
}

// AwaitRenewal returns an order once it has ended or is stuck. Its workflow may
// go on for weeks after that.
func (o *Operator) AwaitRenewal(ctx context.Context, id registrar.RenewalID) (Renewal, error) {
	for pause := 50 * time.Millisecond; ; pause = min(2*pause, time.Second) {
		order, err := o.Renewal(ctx, id)
		if err != nil || order.State != registrar.RenewalOrdered && order.State != registrar.RenewalPending {
			return order, err
		}
		if retry.Sleep(ctx, pause) != nil {
			return order, ctx.Err()
		}
	}
}
