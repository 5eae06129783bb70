package objectsync

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// maxTries is how often one command or lookup is tried while the registry answers.
	maxTries = 3
	// maxPushes within pushWindow stops a sync whose changes someone keeps undoing.
	maxPushes  = 4
	pushWindow = 24 * time.Hour
)

// pursue sends commands until the desired state is met or something stops it, and then
// restores any lock that it has lifted.
func (j *job) pursue(ctx context.Context) (registrar.SyncOutcome, error) {
	for {
		if waitsFor, err := j.settle(ctx); err != nil || waitsFor != "" {
			return j.outcome(registrar.SyncWaiting, waitsFor), err
		}
		next, outcome, err := j.choose(ctx)
		if err != nil {
			return outcome, err
		}
		if next == nil && j.Effort.OwedTo != 0 {
			var obstacle string
			if next, obstacle, err = j.restoreLock(ctx); err != nil || obstacle != "" {
				return j.outcome(registrar.SyncWaiting, obstacle), err
			}
		}
		if next == nil {
			return outcome, nil
		}
		if err := j.send(ctx, *next); err != nil {
			return outcome, err
		}
	}
}

// choose reads the registry and returns the next command, or else the outcome.
func (j *job) choose(ctx context.Context) (*order, registrar.SyncOutcome, error) {
	if j.State == registrar.SyncForgotten {
		return nil, j.outcome(registrar.SyncForgotten, ""), nil
	}
	seen, err := j.survey(ctx)
	if err != nil {
		outcome, err := j.unreadable(err)
		return nil, outcome, err
	}
	outcome := j.outcomeOf(seen)
	if len(seen.plan.Commands) == 0 && (seen.plan.Obstacle == "" || len(seen.departures) == 0) {
		return nil, outcome, nil
	}
	if state, reason := j.reasonToStop(seen); reason != "" {
		outcome.State, outcome.Detail = state, reason
		return nil, outcome, nil
	}
	if len(seen.plan.Commands) == 0 {
		return nil, outcome, nil
	}
	return &order{command: seen.plan.Commands[0], survey: seen}, outcome, nil
}

// reasonToStop says why nothing more is sent for an unmet desired state. Without a
// reason the state means nothing.
func (j *job) reasonToStop(seen survey) (registrar.SyncState, string) {
	effort, push := j.Effort, j.Effort.Push
	needs := strings.Join(registrar.Texts(seen.departures), "; ")
	fresh := len(push.Tried) == 0
	switch {
	case effort.Refusal != "":
		return registrar.SyncFailed, effort.Refusal
	case fresh && effort.WasMet && j.registry.Sync.OnDrift != config.DriftSync:
		return registrar.SyncDrifted, "it would take " + needs
	case fresh && effort.WasMet && j.Wish.Absent:
		return registrar.SyncDrifted, "it exists again, and nothing is deleted unasked"
	case fresh && effort.WasMet && j.Wish.Type == registrar.Network && seen.object == nil:
		return registrar.SyncDrifted, "it is gone, and no network is created unasked"
	case len(seen.plan.Commands) == 0:
		return "", ""
	case fresh && len(effort.PushesSince(time.Now().Add(-pushWindow))) >= maxPushes:
		return registrar.SyncDrifted, fmt.Sprintf("pushed %d times in a day, and it would still take %s", maxPushes, needs)
	}
	verb := seen.plan.Commands[0].Verb
	if push.Setback == "" && push.Tries(verb) >= maxTries {
		j.Effort.Push.Setback = fmt.Sprintf("%d tries to %s it had no effect", maxTries, verb)
	}
	relocked := verb == registrar.SyncUnlock && push.Did(registrar.SyncRelock)
	if push.Did(registrar.SyncUpdate) || push.Did(verb) && !relocked {
		j.Effort.Refusal = "the registry accepted the change, yet it would still take " + needs
		return registrar.SyncFailed, j.Effort.Refusal
	}
	return registrar.SyncBlocked, j.Effort.Push.Setback
}

// restoreLock returns the command that restores our lock, or why that must wait.
// It returns neither if the lock needs no restoring. No legal hold stops it,
// because a lock only protects.
func (j *job) restoreLock(ctx context.Context) (next *order, obstacle string, err error) {
	// The host may have been renamed meanwhile, which reading the desired name reveals.
	var owed registrar.Object
	host, err := j.readHost(ctx, j.Wish.Host)
	if err == nil {
		owed, err = j.Store.ObjectByID(ctx, registrar.Host, j.Effort.OwedTo)
	}
	if err == nil && owed.Name != j.Wish.Host {
		host, err = j.readHost(ctx, owed.Name)
	}
	switch failure, unreadable := errors.AsType[lookupError](err); {
	case unreadable:
		obstacle = failure.Error()
	case err != nil:
		return nil, "", err
	case host == nil || !host.SameRegistration(owed.Snapshot) || host.Statuses.Has(registrar.ClientUpdateProhibited) ||
		j.Account().StateOf(host.Snapshot) == registrar.TransferredAway:
		j.Effort.OwedTo = 0
		return nil, "", nil
	case j.relocks >= maxTries || j.relock != "":
		obstacle = j.relock
		if obstacle == "" {
			obstacle = "the registry does not show it"
		}
	default:
		obstacle = relockObstacle(j.Account(), host)
	}
	if obstacle != "" {
		j.alarm = j.liftedAlert(obstacle)
		return nil, "our clientUpdateProhibited is lifted and cannot be restored yet: " + obstacle, nil
	}
	j.relocks++
	return &order{command: relockCommand(host.Ref)}, "", nil
}

// unreadable makes an outcome of a failed lookup, which is never a departure.
func (j *job) unreadable(err error) (registrar.SyncOutcome, error) {
	if failure, ok := errors.AsType[lookupError](err); ok {
		return j.outcome(registrar.SyncBlocked, failure.Error()), nil
	}
	return registrar.SyncOutcome{}, err
}
