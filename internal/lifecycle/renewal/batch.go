package renewal

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// task is a job within a run. One whose item has an outcome needs nothing more.
type task struct {
	*job
	item registrar.RenewalItem
	// storedState is the object's state ahead of the look.
	storedState registrar.ObjectState
}

func (t *task) end(outcome registrar.RenewalOutcome, detail string) {
	t.item.Outcome, t.item.Detail, t.item.Order = outcome, detail, t.order.ID
	t.item.ExpiryDate = cmp.Or(t.order.ExpiryDate, t.item.ExpiryDate)
}

func (t *task) ended() bool { return t.item.Outcome != "" }

func (s *sweep) workOnBatch(ctx context.Context, items []registrar.RenewalItem) error {
	tasks, err := s.survey(ctx, items)
	if err != nil || s.stopped() {
		return err
	}
	if s.dry {
		return s.plan(ctx, tasks)
	}
	tasks = s.withoutLosses(tasks)
	if len(tasks) == 0 {
		return nil
	}
	if err := s.place(ctx, tasks); err != nil {
		return err
	}
	var (
		pursued []*job
		failure error
	)
	for _, t := range tasks {
		if t.ended() || failure != nil || s.stopped() {
			continue
		}
		failure = s.renew(ctx, t)
		if failure == nil {
			pursued = append(pursued, t.job)
		}
	}
	done := outcomes(tasks)
	err = s.record(ctx, pursued, func(ctx context.Context, tx *store.Tx) error {
		for _, t := range tasks {
			if err := s.handOver(ctx, tx, t); err != nil {
				return err
			}
		}
		return tx.FinishRenewalItems(ctx, s.id, done)
	})
	if err == nil {
		s.count(done)
	}
	return cmp.Or(failure, err)
}

// survey looks at each object. A dry run leaves out those for which nothing would be sent.
func (s *sweep) survey(ctx context.Context, items []registrar.RenewalItem) ([]*task, error) {
	ids := make([]registrar.ObjectID, len(items))
	for i, item := range items {
		ids[i] = item.ObjectID
	}
	objects, err := s.Store.Renewables(ctx, ids...)
	if err != nil {
		return nil, err
	}
	open, err := s.Store.OpenRenewals(ctx, ids...)
	if err != nil {
		return nil, err
	}
	tasks := make([]*task, len(items))
	for i, item := range items {
		t := &task{job: newJob(objects[item.ObjectID], sessions.Bulk), item: item, storedState: objects[item.ObjectID].State}
		tasks[i] = t
		t.order = t.openAmong(open)
		if s.dry && t.order.State.Waiting() && t.order.State != registrar.RenewalBlocked {
			t.end(t.order.State.Outcome(), t.order.Reason)
		} else if !s.stopped() {
			t.trouble = s.look(ctx, t.job)
		}
		if t.trouble != nil && !command.ConcernsOneObject(t.trouble) && !objectinfo.Hopeless(t.trouble) {
			return nil, t.trouble
		}
	}
	return tasks, ctx.Err()
}

// openAmong returns the object's open order, or the zero order.
func (j *job) openAmong(orders []registrar.Renewal) registrar.Renewal {
	for _, order := range orders {
		if order.ObjectID == j.object.ID && order.State.Open() {
			return order
		}
	}
	return registrar.Renewal{}
}

// place records the looks, and gives each task an order or an outcome.
func (s *sweep) place(ctx context.Context, tasks []*task) error {
	tasks = slices.DeleteFunc(slices.Clone(tasks), (*task).ended)
	jobs := make([]*job, len(tasks))
	for i, t := range tasks {
		jobs[i] = t.job
	}
	return s.Store.InTx(ctx, func(tx *store.Tx) error {
		if err := s.observe(ctx, tx, jobs...); err != nil {
			return err
		}
		orders, err := tx.LockRenewals(ctx, objectIDs(jobs)...)
		for _, t := range tasks {
			if err == nil {
				err = s.placeOne(ctx, tx, t, orders)
			}
		}
		return err
	})
}

func (s *sweep) placeOne(ctx context.Context, tx *store.Tx, t *task, orders []registrar.Renewal) error {
	t.item.Outcome = "" // the transaction may be on its second try
	t.order = t.openAmong(orders)
	if t.order.State.Open() {
		return takeUp(ctx, tx, t.job, t.order)
	}
	draft, due := s.draft(t)
	if !due {
		return nil
	}
	for _, ended := range orders {
		if ended.ObjectID != draft.ObjectID || ended.ExpiryDate != draft.ExpiryDate || draft.ExpiryDate == "" {
			continue
		}
		if ended.State == registrar.RenewalRenewed {
			t.order = ended
			t.end(registrar.RenewalFailed.Outcome(), fmt.Sprintf("order %d has paid for this period, but the old expiry still shows: ask the registry", ended.ID))
			return nil
		}
		draft = draft.Reopening(ended)
	}
	order, err := tx.PlaceRenewal(ctx, draft)
	t.order, t.taken = order, order
	return err
}

// draft returns a new order for an object that has none open, or ends the task.
func (s *sweep) draft(t *task) (_ registrar.Renewal, due bool) {
	now, object := time.Now(), t.object
	order := registrar.NewRenewal(object, s.registry.Renewal.Years, registrar.Automation, now)
	due = isDue(s.policy, object.ExpiresAt, now)
	switch {
	case autoRenewChoice(s.policy, object) == nil:
		t.end(registrar.OutcomeUndecided, "")
	case !wantsRenewal(s.policy, object):
		t.end(registrar.OutcomeDeclined, "")
	case t.trouble != nil && (!due || s.policy.ByRegistry):
		t.end(registrar.RenewalFailed.Outcome(), t.trouble.Error())
	case object.State == registrar.Purged, object.State == registrar.TransferredAway:
		state, reason := judgeOrder(s.policy, order, object, now)
		t.end(state.Outcome(), reason)
	case runsOn(s.policy, object, now):
		t.end(registrar.OutcomeNotDue, runsOnReason)
	case !due && object.AutoRenewed():
		t.end(registrar.RenewalConfirmed.Outcome(), fmt.Sprintf("the registry has renewed it, until %s", object.ExpiryDate))
	case !due:
		t.end(registrar.OutcomeNotDue, "it expires on "+cmp.Or(string(object.ExpiryDate), "no stated date"))
	}
	return order, !t.ended()
}

// renew pursues a task's order. Trouble with this one object is not the run's.
func (s *sweep) renew(ctx context.Context, t *task) error {
	if t.trouble == nil {
		t.trouble = s.pursue(ctx, t.job)
		if t.trouble != nil && (ctx.Err() != nil || !command.ConcernsOneObject(t.trouble)) {
			return t.trouble
		}
	}
	switch {
	case t.trouble != nil:
		t.conclude(t.taken.State, t.trouble.Error())
		t.end(registrar.RenewalOrdered.Outcome(), t.order.Reason)
	case t.stopsRun():
		// The fault is the account's, so the order waits for the next run like the rest.
		s.stop(t.order.Reason)
		t.order.State = t.taken.State
		t.end(registrar.OutcomeDeferred, t.order.Reason)
	case t.order.State == registrar.RenewalRenewed:
		t.end(t.order.State.Outcome(), profile.Cost{Amount: t.order.Price, Currency: t.order.Currency}.String())
	default:
		t.end(t.order.State.Outcome(), t.order.Reason)
	}
	// Orders that stay stuck must not use up every run's cap.
	t.item.Counted = (t.sent || t.trouble != nil) && (!t.taken.State.Waiting() || t.order.State != t.taken.State)
	return nil
}

// stopsRun reports whether the account has run out of money. An order that was
// stuck already may only be too expensive.
func (t *task) stopsRun() bool { return t.unfunded() && !t.taken.State.Waiting() }

// handOver passes on what a task leaves to be done, and tells a workflow that waits of a change.
func (s *sweep) handOver(ctx context.Context, tx *store.Tx, t *task) error {
	switch {
	case t.stopsRun():
		if err := tx.StopRenewalRun(ctx, s.id, t.order.Reason); err != nil {
			return err
		}
		return tx.Alert(ctx, billingAlert(s.registry.Name, t.order.Reason))
	case t.ended() && t.taken.State.Waiting() && t.order.State == t.taken.State:
	case t.ended() && (t.taken.State.Waiting() || t.order.State.Waiting() || t.trouble != nil && t.order.State.Open()):
		return tx.Wake(ctx, t.order.Wake())
	}
	return nil
}

// outcomes returns the items of the tasks that have ended.
func outcomes(tasks []*task) (items []registrar.RenewalItem) {
	for _, t := range tasks {
		if t.ended() {
			items = append(items, t.item)
		}
	}
	return items
}
