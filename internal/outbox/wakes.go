package outbox

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

const (
	workflowsAtOnce = 8
	// wakesRead is how far ahead repeats are looked for.
	wakesRead        = 1000
	longestWakeRetry = 15 * time.Second
)

// waker starts and signals workflows.
type waker struct{ Options }

func (w *waker) due(ctx context.Context) (bool, error) {
	wakes, err := w.Store.DueWakes(ctx, 1)
	return len(wakes) > 0, err
}

func (w *waker) deliver(ctx context.Context) (store.LaneRest, error) {
	wakes, err := w.Store.DueWakes(ctx, wakesRead)
	if err != nil {
		return store.LaneRest{}, err
	}
	groups := mergeWakes(wakes)
	failures := sendAll(groups, func(group wakeGroup) error { return temporalutil.Wake(ctx, w.Temporal, w.TaskQueue, group.Wake) })

	var delivered []int64
	var lastFailure error
	err = record(ctx, func(ctx context.Context) error {
		for i, group := range groups {
			if failures[i] == nil {
				delivered = append(delivered, group.ids...)
				continue
			}
			lastFailure = fmt.Errorf("wake %s: %w", group.WorkflowID, failures[i])
			if err := w.Store.FailWakes(ctx, group.ids, lastFailure, retry.Doubled(group.Attempts+1, w.FirstRetry, longestWakeRetry)); err != nil {
				return err
			}
		}
		return w.Store.FinishWakes(ctx, delivered)
	})
	return store.LaneRest{}, errors.Join(lastFailure, err)
}

// wakeGroup is the wake-ups that one signal serves.
type wakeGroup struct {
	store.PendingWake
	ids []int64
}

// mergeWakes groups the wake-ups of the first few workflows. A court order over
// a thousand domains would otherwise put a thousand signals into one history.
func mergeWakes(wakes []store.PendingWake) []wakeGroup {
	var groups []wakeGroup
	for _, wake := range wakes {
		i := slices.IndexFunc(groups, func(group wakeGroup) bool { return group.WorkflowID == wake.WorkflowID })
		switch {
		case i < 0 && len(groups) < workflowsAtOnce:
			groups = append(groups, wakeGroup{wake, []int64{wake.ID}})
		case i < 0:
		case wake.IfRunning || !groups[i].IfRunning && groups[i].Subject == wake.Subject:
			groups[i].ids = append(groups[i].ids, wake.ID)
		case groups[i].IfRunning:
			groups[i] = wakeGroup{wake, append(groups[i].ids, wake.ID)}
		}
	}
	return groups
}
