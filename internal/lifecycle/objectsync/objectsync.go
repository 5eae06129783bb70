// Package objectsync makes hosts and networks at a registry match their desired
// states. In the code, a desired state is a Wish.
//
// It reads the registry, sends the first command of the plan, and reads again,
// until nothing is left to send. Whatever must outlast a crash, the open command
// and a lock to restore, is committed first. So any call may be repeated, by
// any replica, at any point.
package objectsync

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Engine syncs the desired states of one registry.
type Engine struct {
	*command.Guard
	registry *config.Registry
}

// New returns an engine for the guard's registry.
func New(guard *command.Guard) *Engine { return &Engine{Guard: guard, registry: guard.Pool.Config()} }

// caller says who asked for the sync, which decides who is told.
type caller int

const (
	ownWorkflow caller = iota
	bulkRun
	watch
	dryRun
)

// job is one pass over one revision of a desired state.
type job struct {
	*Engine
	store.WishRecord
	caller caller
	// planning is the dry run that the pass belongs to, if any.
	planning registrar.SyncRunID

	relocks int    // tries during this pass
	relock  string // why the last of them failed
	denied  bool   // the ingester has alerted of the refusal
	// unsent is the command of an earlier pass that had no effect. Sending it again is the same step.
	unsent string
	// alarm is raised if the pass ends in a wait.
	alarm *registrar.Alert
}

// errRestated ends the sync of a desired state that has been set again or forgotten.
var errRestated = errors.New("the desired state has changed")

// Sync sends what one desired state needs, for its own workflow. If there has been
// an outcome since the state was set, it only returns that.
func (e *Engine) Sync(ctx context.Context, id registrar.WishID) (registrar.SyncOutcome, error) {
	return e.sync(ctx, id, ownWorkflow, nil)
}

// sync passes the outcome to record, unless that is nil, in the transaction that saves it.
func (e *Engine) sync(ctx context.Context, id registrar.WishID, by caller, record recorder) (outcome registrar.SyncOutcome, err error) {
	err = e.Pool.Exclusively(ctx, fmt.Sprintf("wish/%d", id), func(ctx context.Context) error {
		for {
			wish, err := e.Store.Wish(ctx, id)
			if err != nil || by == watch && wish.Doubts == 0 && !wish.Unguarded {
				return err
			}
			wish.Effort = wish.Effort.For(wish.Revision)
			if last := wish.Effort.Outcome; by == ownWorkflow && last != nil && wish.Effort.Step == nil && wish.Effort.OwedTo == 0 {
				outcome = *last // a late or repeated wake-up
				return nil
			}
			j := &job{Engine: e, WishRecord: wish, caller: by}
			outcome, err = j.pursue(ctx)
			if by != ownWorkflow && ctx.Err() == nil && err != nil && command.ConcernsOneObject(err) {
				outcome, err = j.outcome(registrar.SyncWaiting, err.Error()), nil // its own workflow tries again
			}
			if err == nil {
				err = j.conclude(ctx, outcome, record)
			}
			if !errors.Is(err, errRestated) {
				return err
			}
		}
	})
	return outcome, err
}

// plan returns what a sync would send. It changes nothing at the
// registry, and sets no desired state.
func (e *Engine) plan(ctx context.Context, run registrar.SyncRunID, wish registrar.Wish) (registrar.SyncOutcome, error) {
	j := &job{Engine: e, caller: dryRun, planning: run}
	j.Registry, j.Wish = e.registry.Name, wish
	earlier, err := e.Store.Wishes(ctx, store.WishFilter{Type: wish.Type, Registry: j.Registry, Name: wish.Ref().Name})
	if err != nil {
		return registrar.SyncOutcome{}, err
	}
	for _, stated := range earlier {
		if stated.Name == wish.Ref().Name && stated.Wish.RenamedFrom == wish.RenamedFrom {
			j.ID, j.ROID = stated.ID, stated.ROID
		}
	}
	seen, err := j.survey(ctx)
	if err != nil {
		return j.unreadable(err)
	}
	outcome := j.outcomeOf(seen)
	outcome.Commands = seen.plan.Commands
	if len(outcome.Commands) > 0 {
		outcome.State = registrar.SyncPlanned
	}
	return outcome, nil
}

func (j *job) priority() sessions.Priority {
	if j.caller == ownWorkflow || j.Effort.OwedTo != 0 {
		return sessions.Urgent
	}
	return sessions.Bulk
}

func (j *job) outcome(state registrar.SyncState, detail string) registrar.SyncOutcome {
	return registrar.SyncOutcome{
		Registry: j.Registry, Object: j.Wish.Ref(), ROID: j.ROID, State: state, Detail: detail, Commands: j.Effort.Push.Accepted,
	}
}

// outcomeOf is the outcome if nothing more is sent.
func (j *job) outcomeOf(seen survey) registrar.SyncOutcome {
	outcome := j.outcome(registrar.SyncMet, seen.remark)
	switch {
	case seen.plan.Passing:
		outcome.State, outcome.Detail = registrar.SyncWaiting, seen.plan.Obstacle
	case seen.plan.Obstacle != "":
		outcome.State, outcome.Detail = registrar.SyncBlocked, seen.plan.Obstacle
	case len(seen.plan.Commands) == 0:
		return outcome
	}
	outcome.Departures = seen.departures
	return outcome
}
