package renewal

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// recordPatience bounds a recording that goes on after its caller has gone.
const recordPatience = 10 * time.Second

// record commits what came of pursued jobs, together with whatever also adds. It
// does so at a shutdown too, as only the reply tells the price.
func (e *Engine) record(ctx context.Context, jobs []*job, also func(context.Context, *store.Tx) error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), recordPatience)
	defer cancel()
	return e.Store.InTx(ctx, func(tx *store.Tx) error {
		if err := e.observe(ctx, tx, jobs...); err != nil {
			return err
		}
		stored, err := tx.LockRenewals(ctx, objectIDs(jobs)...)
		if err != nil {
			return err
		}
		var changes []change
		for _, j := range jobs {
			current := stored[slices.IndexFunc(stored, func(order registrar.Renewal) bool { return order.ID == j.order.ID })]
			c := change{before: current, after: j.merged(current)}
			j.changed = c.after.State != current.State
			if c.after != current {
				changes = append(changes, c)
			}
			if j.changed && c.after.State == registrar.RenewalRenewed && c.after.NewExpiresAt.IsZero() {
				if err := tx.RequestRefresh(ctx, j.object); err != nil {
					return err
				}
			}
		}
		if err := save(ctx, tx, changes...); err != nil {
			return err
		}
		return also(ctx, tx)
	})
}

// merged returns the order as it is to be stored. If someone else has moved it
// meanwhile their change stays, unless this job knows that money was spent.
func (j *job) merged(current registrar.Renewal) registrar.Renewal {
	order := j.order
	untouched := current.State == j.taken.State && current.Round == j.taken.Round && current.MaxPrice == j.taken.MaxPrice &&
		current.ExpiryDate == order.ExpiryDate && current.OrderedAt.Equal(order.OrderedAt)
	paid := order.State == registrar.RenewalRenewed && (current.State != registrar.RenewalRenewed || current.Price == "")
	accepted := order.State == registrar.RenewalPending && current.State.Open() && current.Round == order.Round
	if !untouched && !paid && !accepted {
		return current
	}
	order.Actor, order.Urgency, order.EndedAt, order.CancelAsked = current.Actor, current.Urgency, current.EndedAt, current.CancelAsked
	if order.State == registrar.RenewalConfirmed {
		order.NewExpiresAt = j.object.ExpiresAt
	}
	return order
}

// change is a locked order, and what it is to become.
type change struct{ before, after registrar.Renewal }

// save writes orders, and tells of those that have come to another state.
func save(ctx context.Context, tx *store.Tx, changes ...change) error {
	var (
		orders []registrar.Renewal
		events []registrar.Notification
	)
	for _, c := range changes {
		if !c.after.State.Open() && c.after.EndedAt.IsZero() {
			c.after.EndedAt = time.Now()
		}
		orders = append(orders, c.after)
		if c.after.State == c.before.State {
			continue
		}
		if err := c.follow(ctx, tx); err != nil {
			return err
		}
		if c.after.State != registrar.RenewalOrdered && c.after.State != registrar.RenewalExpected {
			events = append(events, notification(c.after))
		}
	}
	if err := tx.SaveRenewals(ctx, orders...); err != nil {
		return err
	}
	return tx.Publish(ctx, events...)
}

// follow starts and stops the waiting that goes with a change of state.
func (c change) follow(ctx context.Context, tx *store.Tx) error {
	if c.before.State == registrar.RenewalPending {
		if err := tx.StopAwaitingVerdict(ctx, c.before.ClTRID); err != nil {
			return err
		}
	}
	switch order := c.after; {
	case order.State == registrar.RenewalPending:
		return tx.AwaitVerdict(ctx, order.Registry, order.ClTRID, order.SvTRID, order.Wake())
	case !order.State.Open() && (c.before.State.Waiting() || order.Urgency > 0 || order.Actor != registrar.Automation):
		return resolveAlerts(ctx, tx, order)
	}
	return nil
}

func notification(order registrar.Renewal) registrar.Notification {
	details := map[string]string{
		"order": strconv.FormatInt(int64(order.ID), 10), "years": strconv.Itoa(order.Years), "actor": string(order.Actor),
		"expiry_date": string(order.ExpiryDate), "reason": order.Reason, "price": string(order.Price), "currency": order.Currency,
	}
	if !order.NewExpiresAt.IsZero() {
		details["new_expires_at"] = order.NewExpiresAt.UTC().Format(time.RFC3339)
	}
	maps.DeleteFunc(details, func(_, value string) bool { return value == "" })
	// It needs no key: the change's own transaction makes it happen once.
	return registrar.Notification{Type: registrar.NotificationType("renewal." + order.State), Registry: order.Registry, Object: order.Object, Details: details}
}
