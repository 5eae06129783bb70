package renewal

import (
	"context"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
)

// losses holds back the objects that seem gone until a shift ends. As in an audit, too many
// of them mean that the answers are wrong, and an object marked as gone is never renewed.
type losses struct {
	census map[registrar.ObjectType]registrar.Census
	items  []registrar.RenewalItem
	// believed is set for the second look.
	believed bool
}

// seemsGone reports whether the look at an object that was ours says that it no longer is.
func (t *task) seemsGone() bool {
	gone := func(state registrar.ObjectState) bool {
		return state == registrar.Purged || state == registrar.TransferredAway
	}
	return !gone(t.storedState) && gone(t.object.State)
}

// withoutLosses counts the tasks, and holds back those whose objects seem gone.
func (s *sweep) withoutLosses(tasks []*task) []*task {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.losses.believed {
		return tasks
	}
	if s.losses.census == nil {
		s.losses.census = map[registrar.ObjectType]registrar.Census{}
	}
	for _, t := range tasks {
		census := s.losses.census[t.object.Type]
		census.Checked++
		if t.seemsGone() {
			census.Missing++
			s.losses.items = append(s.losses.items, t.item)
		}
		s.losses.census[t.object.Type] = census
	}
	return slices.DeleteFunc(tasks, (*task).seemsGone)
}

// settleLosses looks at the objects that were held back again, and accepts the second
// answer. If there are too many, their items fail and nothing else changes.
func (s *sweep) settleLosses(ctx context.Context) error {
	items := s.losses.items
	if _, tooMany := (registrar.AuditTally{Objects: s.losses.census}).Implausible(s.registry.Audit.MaxMissingShare); tooMany {
		for i := range items {
			items[i].Outcome = registrar.RenewalFailed.Outcome()
			items[i].Detail = "it seems gone, but so do too many others, so nothing was changed. Check the account, and run: eppflow audit"
		}
		return s.finishItems(ctx, items)
	}
	s.losses.believed = true
	for len(items) > 0 {
		// One may be back, and be renewed, so the cap still applies.
		size := min(len(items), maxBatch, s.registry.Renewal.MaxPerRun-s.run.Counted)
		if size <= 0 {
			break
		}
		if err := s.workOnBatch(ctx, items[:size]); err != nil {
			return err
		}
		items = items[size:]
	}
	return nil
}
