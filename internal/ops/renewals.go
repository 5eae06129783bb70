package ops

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// justRenewed is the time after a renewal in which another request is treated as
// a repeat, unless it names the new expiry.
const justRenewed = 24 * time.Hour

// RenewRequest asks for one renewal of a domain or network.
type RenewRequest struct {
	Target
	// Years is the registry's renewal.years if it is zero.
	Years int `json:"years,omitzero"`
	// CurrentExpiry names the expiry to renew from. It is needed only to renew
	// what has just been renewed.
	CurrentExpiry registrar.Date `json:"current_expiry,omitzero"`
	// MaxPrice replaces the registry's ceiling on a domain's price per year.
	MaxPrice registrar.Amount `json:"max_price,omitzero"`
	// IdempotencyKey makes a repeat of the request return the first one's order.
	IdempotencyKey string          `json:"idempotency_key,omitzero"`
	Actor          registrar.Actor `json:"-"`
}

// Renewal is an order as it is reported. One that a sweep carried out without
// a problem has no workflow of its own.
type Renewal struct {
	registrar.Renewal
	Run
	// Joined means that the request found this order, and placed no new one.
	Joined bool `json:"joined,omitzero"`
}

func (o *Operator) renewal(order registrar.Renewal) Renewal {
	return Renewal{Renewal: order, Run: o.run(order.Wake().WorkflowID)}
}

// Renew places an order and starts its workflow. If the renewal is under way
// already, or a sweep has just made it, it returns that order instead.
func (o *Operator) Renew(ctx context.Context, request RenewRequest) (Renewal, error) {
	fingerprint, err := request.fingerprint()
	if err != nil {
		return Renewal{}, err
	}
	// Check for a repeat first: the first request may have changed the state, so that this one would be refused.
	if earlier, err := o.repeatedRenewal(ctx, o.store.Queries, request.IdempotencyKey, fingerprint); err != nil || earlier.Joined {
		return earlier, err
	}
	object, registry, err := o.findOurs(ctx, request.Target)
	if err != nil {
		return Renewal{}, err
	}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return Renewal{}, err
	}
	request.Years = cmp.Or(request.Years, registry.Renewal.Years)
	if err := setup.Check(profile.Transform{Verb: profile.Renew, Object: object.Ref, Values: registrar.ActionSpec{Years: request.Years}}); err != nil {
		return Renewal{}, unfit(err)
	}
	switch {
	case registry.Renewal.Mode == config.RenewalRegistry:
		return Renewal{}, failf(ErrRefused, "%s renews automatically, so eppflow sends it no renew command: its renewal.mode is registry", registry.Name)
	case request.Years < 1 || request.Years > registry.Renewal.MaxYears:
		return Renewal{}, failf(ErrInvalid, "years must be between 1 and %d", registry.Renewal.MaxYears)
	}
	placed, err := recordRequest(ctx, o, func(tx *store.Tx) (Renewal, error) {
		return o.recordRenewal(ctx, tx, request, fingerprint, object)
	})
	if err != nil {
		return Renewal{}, err
	}
	if placed.State.Open() {
		o.wakeNow(ctx, placed.Wake())
	}
	return placed, nil
}

// recordRenewal holds the object's lock, as a sweep does when it places or ends
// an order, so the expiry and the orders that it reads belong together.
func (o *Operator) recordRenewal(ctx context.Context, tx *store.Tx, request RenewRequest, fingerprint []byte, object registrar.Object) (Renewal, error) {
	if _, err := tx.LockObjects(ctx, object.Registry, object.Type, []string{object.Name}, nil); err != nil {
		return Renewal{}, err
	}
	if earlier, err := o.repeatedRenewal(ctx, tx.Queries, request.IdempotencyKey, fingerprint); err != nil || earlier.Joined {
		return earlier, err
	}
	object, err := tx.ObjectByID(ctx, object.Type, object.ID)
	if err != nil {
		return Renewal{}, err
	}
	earlier, err := tx.LockRenewals(ctx, object.ID)
	if err != nil {
		return Renewal{}, err
	}
	order, joined, err := request.order(object, earlier, time.Now())
	if err != nil {
		return Renewal{}, err
	}
	if order, err = tx.PlaceRenewal(ctx, order); err != nil {
		return Renewal{}, err
	}
	if request.IdempotencyKey != "" {
		if err := tx.SaveRenewalRequest(ctx, store.RenewalRequest{Key: request.IdempotencyKey, Fingerprint: fingerprint, Order: order.ID}); err != nil {
			return Renewal{}, err
		}
	}
	placed := o.renewal(order)
	placed.Joined = joined
	if !order.State.Open() {
		return placed, nil
	}
	return placed, tx.Wake(ctx, order.Wake())
}

// order returns the order that meets the request, given the object's earlier ones.
func (r RenewRequest) order(object registrar.Object, earlier []registrar.Renewal, now time.Time) (_ registrar.Renewal, joined bool, _ error) {
	draft := registrar.NewRenewal(object, r.Years, r.Actor, now)
	draft.MaxPrice = r.MaxPrice
	again := fmt.Sprintf("to pay for more, give %s as the current expiry", cmp.Or(object.ExpiryDate, "its expiry"))
	if i := slices.IndexFunc(earlier, func(order registrar.Renewal) bool { return order.State.Open() }); i >= 0 {
		return r.join(earlier[i])
	}
	for _, order := range slices.Backward(earlier) {
		recent := order.State == registrar.RenewalRenewed && now.Sub(order.EndedAt) < justRenewed
		switch {
		case recent && r.CurrentExpiry == "" && order.Actor == registrar.Automation && order.Years == r.Years:
			return order, true, nil
		case recent && (r.CurrentExpiry == "" || r.CurrentExpiry == order.ExpiryDate):
			return order, false, failf(ErrRefused, "%s was renewed for %s at %s, by order %d: %s",
				object.Ref, registrar.YearsText(order.Years), registrar.TimeText(order.EndedAt), order.ID, again)
		case order.ExpiryDate != "" && order.ExpiryDate == draft.ExpiryDate:
			draft = draft.Reopening(order)
		}
	}
	switch {
	case r.CurrentExpiry != "" && draft.ExpiryDate == "":
		return draft, false, failf(ErrRefused, "the registry has not reported the expiry of %s: leave the current expiry out, or run an audit first", object.Ref)
	case r.CurrentExpiry != "" && r.CurrentExpiry != draft.ExpiryDate:
		return draft, false, failf(ErrRefused, "%s expires on %s, not on %s", object.Ref, draft.ExpiryDate, r.CurrentExpiry)
	case r.CurrentExpiry == "" && object.AutoRenewed():
		return draft, false, failf(ErrRefused, "the registry has just renewed %s automatically: %s", object.Ref, again)
	}
	return draft, false, nil
}

// join assigns an open order to the requester, and retries it if it is stuck.
func (r RenewRequest) join(open registrar.Renewal) (_ registrar.Renewal, joined bool, _ error) {
	if open.Years != r.Years || r.CurrentExpiry != "" && r.CurrentExpiry != open.ExpiryDate {
		err := failf(ErrRefused, "another %s, for %s, is %s as order %d: wait for it, or cancel it",
			open.Title(), registrar.YearsText(open.Years), open.State, open.ID)
		return open, false, suggestf(err, "eppflow renew cancel %d", open.ID)
	}
	if open.State != registrar.RenewalPending {
		open.State, open.Reason, open.CancelAsked = registrar.RenewalOrdered, "", false
		open.Actor, open.MaxPrice = r.Actor, cmp.Or(r.MaxPrice, open.MaxPrice)
	}
	return open, true, nil
}

// repeatedRenewal returns an order that is Joined if the key has been used before.
func (o *Operator) repeatedRenewal(ctx context.Context, q store.Queries, key string, fingerprint []byte) (Renewal, error) {
	if key == "" {
		return Renewal{}, nil
	}
	earlier, err := q.RenewalRequest(ctx, key)
	switch {
	case errors.Is(err, store.ErrNotFound):
		return Renewal{}, nil
	case err != nil:
		return Renewal{}, err
	case !bytes.Equal(earlier.Fingerprint, fingerprint):
		return Renewal{}, failf(ErrRefused, "the idempotency key %q was used for another request: order %d", key, earlier.Order)
	}
	order, err := q.Renewal(ctx, earlier.Order)
	repeated := o.renewal(order)
	repeated.Joined = err == nil
	return repeated, err
}

// fingerprint checks the request's form and hashes it.
func (r RenewRequest) fingerprint() ([]byte, error) {
	ref, err := r.ref()
	_, dateErr := time.Parse(time.DateOnly, string(r.CurrentExpiry))
	switch {
	case err != nil:
		return nil, err
	case r.Type != registrar.Domain && r.Type != registrar.Network:
		return nil, failf(ErrInvalid, "only domains and networks are renewed")
	case r.CurrentExpiry != "" && dateErr != nil:
		return nil, failf(ErrInvalid, "the current expiry %q is not a date such as 2027-06-01", r.CurrentExpiry)
	case r.MaxPrice != "" && !r.MaxPrice.Valid():
		return nil, failf(ErrInvalid, "the price %q is not an amount such as 25 or 12.50", r.MaxPrice)
	case r.MaxPrice != "" && r.Type == registrar.Network:
		return nil, failf(ErrInvalid, "a network cannot have a price ceiling: registries quote prices only for domains")
	case !validIdempotencyKey(r.IdempotencyKey):
		return nil, failf(ErrInvalid, "the idempotency key must be at most 255 bytes of printable text")
	case r.Actor == "":
		return nil, failf(ErrInvalid, "the request needs an actor")
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %q %d %q %q", r.Registry, ref, r.Years, r.CurrentExpiry, r.MaxPrice))
	return sum[:], nil
}
