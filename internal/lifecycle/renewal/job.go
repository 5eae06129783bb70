package renewal

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// job is one object on its way through the steps.
type job struct {
	priority sessions.Priority

	// object is the best that is known, and seen the part that is not yet recorded.
	object registrar.Object
	seen   *ingest.Observation
	// storedExpiry is what the database had when it was last read.
	storedExpiry time.Time
	// writtenExpiry is the expiry in the registry's own zone and precision.
	writtenExpiry time.Time

	// repliedExpiry is the expiry in the reply to the renew.
	repliedExpiry time.Time
	// order is the order as it is to be saved, and taken as it was read.
	order, taken registrar.Renewal
	// changed means that recording the job moved its order to another state.
	changed bool
	// sent means that a command may have left.
	sent bool
	// alerted means that the ingester has told operations of the outcome.
	alerted bool
	// trouble is why the registry could not be asked about this object.
	trouble error
}

func newJob(object registrar.Object, priority sessions.Priority) *job {
	return &job{priority: priority, object: object, storedExpiry: object.ExpiresAt, writtenExpiry: object.ExpiresAt}
}

// conclude says what is to become of the order.
func (j *job) conclude(state registrar.RenewalState, reason string) {
	j.order.State, j.order.Reason = state, reason
}

// unfunded reports whether the registry has just refused the command for want of money.
func (j *job) unfunded() bool {
	return j.sent && j.order.Code == int(eppclient.CodeBillingFailure)
}

func (e *Engine) look(ctx context.Context, j *job) error {
	return e.Pool.Do(ctx, j.priority, func(ctx context.Context, session sessions.Reader) error {
		return e.lookWith(ctx, session, j)
	})
}

func (e *Engine) lookWith(ctx context.Context, session sessions.Reader, j *job) error {
	seen, err := objectinfo.Fetch(ctx, session, j.object)
	if err != nil {
		return err
	}
	j.seen = &seen
	if seen.Snapshot == nil || !j.object.SameRegistration(*seen.Snapshot) {
		j.object.State = registrar.Purged
		return nil
	}
	j.object.Snapshot, j.object.State = seen.Snapshot.Normalized().WithoutFalseExpiry(), e.Account().StateOf(*seen.Snapshot)
	j.object.ExpiryAsOf, j.writtenExpiry = seen.Cause.At, seen.Snapshot.ExpiresAt
	return nil
}

// observe locks the jobs' objects, and records what was seen of them.
func (e *Engine) observe(ctx context.Context, tx *store.Tx, jobs ...*job) error {
	stored, err := tx.LockRenewables(ctx, objectIDs(jobs)...)
	if err != nil {
		return err
	}
	var observations []ingest.Observation
	for _, j := range jobs {
		current := stored[j.object.ID]
		if !current.ExpiresAt.Equal(j.storedExpiry) && current.ExpiresAt.After(j.object.ExpiresAt) {
			// Someone renewed it after our look, which must not undo that.
			j.object, j.seen, j.writtenExpiry = current, nil, current.ExpiresAt
		}
		j.object.AutoRenew = current.AutoRenew
		if registrar.FalseExpiry(j.repliedExpiry) {
			if err := tx.Alert(ctx, ingest.FalseExpiryAlert(e.registry.Name, j.object.Ref, j.repliedExpiry)); err != nil {
				return err
			}
		}
		if j.seen != nil {
			observations = append(observations, *j.seen)
		}
	}
	if len(observations) > 0 {
		_, err = ingest.Observe(ctx, tx, e.Account(), observations...)
	}
	return err
}

// takeUp gives a job its open order, and fixes that order's curExpDate if this is
// the first that the registry has said of it.
func takeUp(ctx context.Context, tx *store.Tx, j *job, order registrar.Renewal) error {
	j.order, j.taken = order, order
	// One that the registry has just renewed may be what was meant, and is judged so.
	if order.ExpiryDate != "" || j.trouble != nil || j.object.State == registrar.Purged || j.object.AutoRenewed() {
		return nil
	}
	j.order.ExpiryDate, j.order.ExpiresAt = j.object.ExpiryDate, j.object.ExpiresAt
	return tx.SaveRenewals(ctx, j.order)
}

func objectIDs(jobs []*job) []registrar.ObjectID {
	ids := make([]registrar.ObjectID, len(jobs))
	for i, j := range jobs {
		ids[i] = j.object.ID
	}
	return ids
}
