package ingest

import (
	"context"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/registrar"
)

// takeEvent merges a poll event into its object, and completes the fact.
func (w *workingSet) takeEvent(ctx context.Context, fact *Fact) error {
	event := fact.Event
	if current := w.lineages[event.Object].Current(); current != nil {
		fact.Prior, fact.Object = *current, *current
	}
	if event.Transfer != nil {
		fact.Direction = tracking.Direction(fact.Account, *event.Transfer, fact.Prior.State == registrar.Active)
	}
	news, isNews := NewsOf(fact.Account, event, fact.Direction)
	if fact.Repeat || fact.merged || !isNews {
		return nil
	}
	if fact.Replayed {
		news.Trust = Replayed
	} else {
		// Earlier versions stored dates in the future.
		for _, o := range w.lineages[event.Object] {
			o.Freshness = o.Believed(time.Now())
		}
	}
	if fact.misdated() {
		news.Misdated, fact.refresh = true, true
	}
	if err := w.takeNews(ctx, fact, news); err != nil {
		return err
	}

	entry := fact.historyEntry()
	if event.Side == registrar.Before {
		entry.Before = event.Snapshot
	}
	if fact.Partner != nil {
		if changes, whole := pairDiff(event, *fact.Partner); whole {
			// The state is eppflow's own field, so the two sides do not contain it.
			state := slices.DeleteFunc(fact.Changes, func(c registrar.Change) bool { return c.Field != "state" || c.From == "" })
			fact.Changes = append(state, changes...)
			entry.Changes = fact.Changes
		}
	}
	if event.Kind != registrar.KindSnapshot || len(entry.Changes) > 0 {
		w.history = append(w.history, entry)
	}
	return nil
}

// takeNews merges news into the registration that it is about.
func (w *workingSet) takeNews(ctx context.Context, fact *Fact, news News) error {
	ref := fact.Event.Object
	living := w.lineages[ref].Living()
	target, bygone := w.lineages[ref].Match(news)
	renamed := w.renamedHost(ref, news)
	if renamed != nil {
		target, bygone = renamed, false
	}

	fact.Prior = registrar.Object{}
	if target != nil {
		fact.Prior = *target
	} else {
		var err error
		if target, err = w.create(ctx, ref); err != nil {
			return err
		}
	}
	merged, superseded := Merge(*target, news)
	if bygone {
		merged.State, superseded = registrar.Purged, true
	}
	if renamed != nil && news.Snapshot != nil && !superseded {
		merged.Ref = ref
	}
	if keepRenamedHosts(*target, &merged, news) {
		fact.refresh = true
	}
	if news.State == registrar.TransferredAway && merged.State == news.State && (news.Snapshot == nil || !news.Snapshot.Complete()) {
		dropPendingTransfer(&merged)
	}
	if news.Trust == Firsthand {
		if fact.Cause.Source != registrar.SourceCommand {
			merged.CheckedAt = news.At
		}
	} else if !superseded {
		merged.HeardAt = registrar.Instant(time.Now())
	}
	if living != nil && living != target && merged.Ref == ref && merged.State != registrar.Purged {
		w.markReplaced(living, fact.Cause, merged.ROID)
	}
	w.update(target, merged)

	fact.Object, fact.Superseded = merged, superseded
	fact.Changes = changesBetween(fact.Prior, merged)
	fact.refresh = fact.refresh || superseded && leavesDoubt(merged, news)
	return nil
}

// renamedHost returns the host that has the news's ROID under another name.
func (w *workingSet) renamedHost(ref registrar.Ref, news News) *registrar.Object {
	host := w.hostsByROID[news.ROID]
	if ref.Type != registrar.Host || host == nil || host.Ref == ref || host.State == registrar.Purged {
		return nil
	}
	return host
}

// markReplaced marks a registration as purged, because its name now has another ROID.
func (w *workingSet) markReplaced(o *registrar.Object, cause registrar.Cause, successor string) {
	replaced := *o
	replaced.State = registrar.Purged
	cause.Action, cause.Reason = "replaced", "the name now belongs to "+successor
	w.history = append(w.history, registrar.HistoryEntry{
		ObjectID: o.ID, Registry: o.Registry, Object: o.Ref, Cause: cause, Changes: registrar.DiffObjects(*o, replaced),
	})
	w.update(o, replaced)
}

func changesBetween(prior, current registrar.Object) []registrar.Change {
	if prior.ID == 0 {
		prior.Ref = current.Ref // a new object's name is not a change
	}
	return registrar.DiffObjects(prior, current)
}

func (f *Fact) historyEntry() registrar.HistoryEntry {
	return registrar.HistoryEntry{
		ObjectID: f.Object.ID, Registry: f.Object.Registry, Object: f.Object.Ref,
		Cause: f.Cause, Changes: f.Changes, Superseded: f.Superseded,
	}
}

// dropPendingTransfer corrects the statuses of an object that was transferred away,
// which is not looked up again.
func dropPendingTransfer(o *registrar.Object) {
	if !o.Statuses.Has(registrar.PendingTransfer) {
		return
	}
	o.Statuses = slices.DeleteFunc(slices.Clone(o.Statuses), func(s registrar.Status) bool { return s == registrar.PendingTransfer })
	if len(o.Statuses) == 0 {
		o.Statuses = registrar.Statuses{registrar.StatusOK}
	}
}
