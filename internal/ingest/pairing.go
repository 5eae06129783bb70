package ingest

import (
	"context"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// pairUp finds for each change its other side, whichever came first, and marks
// the changes that the registry has merely sent again under a new id.
func pairUp(ctx context.Context, tx *store.Tx, registry registrar.Registry, facts []*Fact) error {
	var (
		changes []*Fact
		keys    []registrar.PairKey
		dates   []time.Time
	)
	for _, fact := range facts {
		if key := fact.Event.PairKey(registry); key != "" {
			changes, keys, dates = append(changes, fact), append(keys, key), append(dates, fact.Event.At)
		}
	}
	if len(changes) == 0 {
		return nil
	}
	from, to := slices.MinFunc(dates, time.Time.Compare), slices.MaxFunc(dates, time.Time.Compare)
	stored, err := tx.PairSides(ctx, keys, from.Add(-registrar.PairWindow), to.Add(registrar.PairWindow))
	if err != nil {
		return err
	}
	earlier := map[registrar.PairKey][]store.PairSide{}
	for _, side := range stored {
		earlier[side.Key] = append(earlier[side.Key], side)
	}
	for i, fact := range changes {
		fact.compareWithEarlier(earlier[keys[i]])
		earlier[keys[i]] = append(earlier[keys[i]], store.PairSide{Message: fact.Message.Number, Event: fact.Event, Paired: fact.Partner != nil})
	}
	return nil
}

// compareWithEarlier compares a change with the earlier ones that have its pair key.
func (f *Fact) compareWithEarlier(earlier []store.PairSide) {
	if slices.ContainsFunc(earlier, func(side store.PairSide) bool { return repeatsEvent(f.Event, side.Event) }) {
		f.Repeat = true
	}
	for _, side := range slices.Backward(earlier) {
		if f.Event.At.Sub(side.Event.At).Abs() > registrar.PairWindow {
			continue // another change under a reused transaction id
		}
		if !side.Paired && completesPair(f.Event, side.Event) {
			f.Partner, f.partnerMessage = &side.Event, side.Message
		}
		return
	}
}

// completesPair reports whether e is the other side of an earlier event that has
// the same pair key.
func completesPair(e, earlier registrar.Event) bool {
	return (e.Side == registrar.Before) != (earlier.Side == registrar.Before) && e.At.Sub(earlier.At).Abs() <= registrar.PairWindow
}

// repeatsEvent reports whether e only says again what an earlier event with the same
// pair key said.
func repeatsEvent(e, earlier registrar.Event) bool {
	same := e.Object == earlier.Object && e.Side == earlier.Side && e.At.Equal(earlier.At) &&
		e.Who == earlier.Who && e.Reason == earlier.Reason && e.Topic == earlier.Topic &&
		valueOf(e.Case) == valueOf(earlier.Case)
	newlyLegal := e.Legal != "" && e.Legal != earlier.Legal
	return same && !newlyLegal && len(registrar.Diff(valueOf(e.Snapshot), valueOf(earlier.Snapshot))) == 0
}

// pairDiff returns what changed between the two sides of a change, given in
// either order. It reports false unless both describe the whole object.
func pairDiff(a, b registrar.Event) ([]registrar.Change, bool) {
	if a.Side != registrar.Before {
		a, b = b, a
	}
	before, after := valueOf(a.Snapshot), valueOf(b.Snapshot)
	if !before.Complete() || !after.Complete() {
		return nil, false
	}
	return registrar.DiffObjects(registrar.Object{Ref: a.Object, Snapshot: before}, registrar.Object{Ref: b.Object, Snapshot: after}), true
}

func valueOf[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}
