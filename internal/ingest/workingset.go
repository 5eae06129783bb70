package ingest

import (
	"context"
	"maps"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// workingSet holds the locked objects of one transaction in memory, so that a
// batch of any size costs a handful of statements.
type workingSet struct {
	tx       *store.Tx
	registry registrar.Registry
	lineages map[registrar.Ref]Lineage
	// hostsByROID finds a living host that may have been renamed.
	hostsByROID map[string]*registrar.Object

	unknownNames int // how many ids may be needed
	freeIDs      []registrar.ObjectID
	dirty        map[registrar.ObjectID]*registrar.Object
	history      []registrar.HistoryEntry
}

func newWorkingSet(tx *store.Tx, registry registrar.Registry) *workingSet {
	return &workingSet{
		tx: tx, registry: registry, lineages: map[registrar.Ref]Lineage{},
		hostsByROID: map[string]*registrar.Object{}, dirty: map[registrar.ObjectID]*registrar.Object{},
	}
}

func lockWorkingSet(ctx context.Context, tx *store.Tx, registry registrar.Registry, facts []*Fact) (*workingSet, error) {
	w := newWorkingSet(tx, registry)
	for _, objectType := range registrar.ObjectTypes() {
		var names, roids []string
		for _, fact := range facts {
			if fact.Event.Object.Type != objectType {
				continue
			}
			names = append(names, fact.Event.Object.Name)
			if snapshot := fact.Event.Snapshot; snapshot != nil && snapshot.ROID != "" {
				roids = append(roids, snapshot.ROID)
			}
		}
		if len(names) == 0 {
			continue
		}
		slices.Sort(names)
		names = slices.Compact(names)
		objects, err := tx.LockObjects(ctx, registry, objectType, names, roids)
		if err != nil {
			return nil, err
		}
		for i := range objects {
			w.add(&objects[i])
		}
		w.unknownNames += max(len(names)-len(objects), 0)
	}
	return w, nil
}

func (w *workingSet) add(o *registrar.Object) {
	w.lineages[o.Ref] = append(w.lineages[o.Ref], o)
	w.indexHost(o)
}

func (w *workingSet) indexHost(o *registrar.Object) {
	if o.Type == registrar.Host && o.ROID != "" && o.State != registrar.Purged {
		w.hostsByROID[o.ROID] = o
	}
}

// create adds a row that nothing is known of yet.
func (w *workingSet) create(ctx context.Context, ref registrar.Ref) (*registrar.Object, error) {
	if len(w.freeIDs) == 0 {
		ids, err := w.tx.NewObjectIDs(ctx, max(w.unknownNames, 1))
		if err != nil {
			return nil, err
		}
		w.freeIDs, w.unknownNames = ids, 0
	}
	o := &registrar.Object{ID: w.freeIDs[0], Registry: w.registry, Ref: ref, State: registrar.Active}
	w.freeIDs = w.freeIDs[1:]
	w.add(o)
	return o, nil
}

// update gives an object its new value, which may have another name.
func (w *workingSet) update(o *registrar.Object, value registrar.Object) {
	if value.Ref != o.Ref {
		w.lineages[o.Ref] = slices.DeleteFunc(w.lineages[o.Ref], func(other *registrar.Object) bool { return other == o })
		w.lineages[value.Ref] = append(w.lineages[value.Ref], o)
	}
	*o = value
	w.indexHost(o)
	w.dirty[o.ID] = o
}

func (w *workingSet) flush(ctx context.Context) error {
	var objects []registrar.Object
	for _, id := range slices.Sorted(maps.Keys(w.dirty)) {
		objects = append(objects, *w.dirty[id])
	}
	if err := w.tx.SaveObjects(ctx, objects); err != nil {
		return err
	}
	if err := w.tx.AppendHistory(ctx, w.history...); err != nil {
		return err
	}
	return w.tx.Publish(ctx, changeNotifications(w.history)...)
}

// changeNotifications tells other systems of each entry that changed an object,
// as "domain.changed", "host.changed" and so on.
func changeNotifications(entries []registrar.HistoryEntry) []registrar.Notification {
	var notifications []registrar.Notification
	for _, entry := range entries {
		if len(entry.Changes) == 0 || entry.Superseded {
			continue
		}
		details := map[string]string{"source": string(entry.Source), "action": entry.Action, "who": entry.Who, "reason": entry.Reason}
		maps.DeleteFunc(details, func(_, value string) bool { return value == "" })
		notifications = append(notifications, registrar.Notification{
			// It needs no key: the entry's own transaction already makes it happen once.
			Type: registrar.NotificationType(entry.Object.Type + ".changed"), At: entry.At,
			Registry: entry.Registry, Object: entry.Object, Changes: entry.Changes, Details: details,
		})
	}
	return notifications
}
