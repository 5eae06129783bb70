package ops

import (
	"context"
	"strings"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// PushRequest sends one of our domains to another registrar.
type PushRequest struct {
	Target
	// To is the registry's id of that registrar.
	To string `json:"to"`
	// IdempotencyKey makes a repeat of the request return the first one's transfer.
	IdempotencyKey string          `json:"idempotency_key,omitzero"`
	Actor          registrar.Actor `json:"-"`
}

// PushTransfer records a push and starts its workflow.
func (o *Operator) PushTransfer(ctx context.Context, request PushRequest) (Transfer, error) {
	if err := o.NeedJob(ctx, request.Target, profile.TransferPushes); err != nil {
		return Transfer{}, err
	}
	to := strings.TrimSpace(request.To)
	switch {
	case request.Type != registrar.Domain:
		return Transfer{}, failf(ErrInvalid, "only a domain can be pushed")
	case to == "" || !validIdempotencyKey(to):
		return Transfer{}, failf(ErrInvalid, "a push needs the registry's id of the registrar that is to get the domain")
	case !validIdempotencyKey(request.IdempotencyKey):
		return Transfer{}, failf(ErrInvalid, "the idempotency key must be at most 255 bytes of printable text")
	}
	domain, registry, notOurs := o.oursOrUnknown(ctx, request.Target)
	draft := store.Transfer{Transfer: registrar.Transfer{
		Registry: domain.Registry, Object: domain.Ref, Direction: registrar.Outgoing, Pushed: true,
		OtherRegistrar: to, Actor: request.Actor, IdempotencyKey: request.IdempotencyKey,
	}}
	// A repeat may come after the domain has left.
	if earlier, found, err := repeatedTransfer(ctx, o.store.Queries, draft); found || err != nil && notOurs == nil {
		return o.reportedTransfer(earlier), err
	}
	if notOurs != nil {
		return Transfer{}, notOurs
	}
	if registry.Account().Sponsors(to) {
		return Transfer{}, failf(ErrInvalid, "%s is our own id at %s", to, registry.Name)
	}
	push := profile.Transform{Verb: profile.TransferPush, Object: domain.Ref, Receiver: to}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return Transfer{}, err
	}
	if err := setup.Check(push); err != nil {
		return Transfer{}, unfit(err)
	}
	if err := o.catchUp(ctx, registry.Name); err != nil {
		return Transfer{}, err
	}
	switch objection, err := command.LegalObjection(ctx, o.store, registry.Name, push); {
	case err != nil:
		return Transfer{}, err
	case objection != "":
		return Transfer{}, failf(ErrRefused, "%s", objection)
	}
	return o.startTransfer(ctx, draft)
}

// NeedJob fails if the target's registry is known not to have the job.
func (o *Operator) NeedJob(ctx context.Context, target Target, job profile.Job) error {
	_, registry, _ := o.place(target) // the request itself reports a bad target
	if registry == nil {
		return nil
	}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil || !setup.Known() {
		return err
	}
	return unfit(setup.Lacks(job))
}

func (o *Operator) withOffer(ctx context.Context, t Transfer) (Transfer, error) {
	if t.OfferID == "" {
		return t, nil
	}
	offer, err := o.store.Offer(ctx, t.Registry, t.OfferID)
	for _, other := range offer {
		if other.ID != t.ID {
			t.OfferedWith = append(t.OfferedWith, other.Object.Name)
		}
	}
	return t, err
}
