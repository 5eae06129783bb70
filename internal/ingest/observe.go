package ingest

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Observation is what the reply to a command showed of an object. Never make one from
// a command that failed.
type Observation struct {
	Ref registrar.Ref
	// Snapshot is nil if there are no details, and may be a fragment, such as
	// the expiry that a renewal returned.
	Snapshot *registrar.Snapshot
	// State may be left empty: a whole snapshot implies it.
	State registrar.ObjectState
	// Cause.At must be when the command was sent, not when it was answered, so
	// that a poll message or another answer which overtook it is not overwritten.
	Cause registrar.Cause
}

// Observe records observations in a transaction of their own, and returns a fact
// for each.
func (in *Ingester) Observe(ctx context.Context, account registrar.Account, observations ...Observation) (facts []*Fact, err error) {
	err = in.store.InTx(ctx, func(tx *store.Tx) (err error) {
		facts, err = Observe(ctx, tx, account, observations...)
		return err
	})
	return facts, err
}

// Observe records observations as part of tx, and returns a fact for each.
// History grows only where something changed.
func Observe(ctx context.Context, tx *store.Tx, account registrar.Account, observations ...Observation) ([]*Fact, error) {
	facts := make([]*Fact, len(observations))
	for i, seen := range observations {
		seen.Cause.At = registrar.Instant(seen.Cause.At)
		facts[i] = &Fact{Account: account, Cause: seen.Cause, Event: registrar.Event{
			Kind: registrar.KindSnapshot, Object: seen.Ref, Snapshot: seen.Snapshot, At: seen.Cause.At,
		}}
	}
	objects, err := lockWorkingSet(ctx, tx, account.Registry, facts)
	if err != nil {
		return nil, err
	}
	now := time.Now() // taken after the row locks, so later than any news that came first
	for i, fact := range facts {
		news := News{At: fact.Cause.At, RecordedAt: now, Trust: Firsthand, Snapshot: fact.Event.Snapshot, State: observations[i].State}
		if news.Snapshot != nil {
			news.ROID = news.Snapshot.ROID
			if news.State == "" && news.Snapshot.Complete() {
				news.State = account.StateOf(*news.Snapshot)
			}
		}
		if news.State == registrar.Purged || news.State == registrar.TransferredAway {
			lineage := objects.lineages[fact.Event.Object]
			if match, _ := lineage.Match(news); match == nil && lineage.Living() == nil {
				continue // a lookup must not add an object that is not ours
			} else if match == nil {
				// Someone else has registered the name anew, so ours must have ended.
				news = News{At: news.At, RecordedAt: now, Trust: news.Trust, State: registrar.Purged}
			}
		}
		if err := objects.takeNews(ctx, fact, news); err != nil {
			return nil, err
		}
		if len(fact.Changes) > 0 {
			objects.history = append(objects.history, fact.historyEntry())
		}
	}
	if err := objects.flush(ctx); err != nil {
		return nil, err
	}
	return facts, react(ctx, tx, facts)
}

// SetAutoRenew records an operator's choice for a domain or network; nil takes
// the choice back.
func SetAutoRenew(ctx context.Context, tx *store.Tx, registry registrar.Registry, ref registrar.Ref, choice *bool, actor registrar.Actor) (registrar.Object, error) {
	fact := &Fact{
		Event: registrar.Event{Object: ref},
		Cause: registrar.Cause{At: registrar.Instant(time.Now()), Source: registrar.SourceOperator, Action: "set auto_renew", Who: string(actor)},
	}
	objects, err := lockWorkingSet(ctx, tx, registry, []*Fact{fact})
	if err != nil {
		return registrar.Object{}, err
	}
	living := objects.lineages[ref].Living()
	if living == nil {
		return registrar.Object{}, fmt.Errorf("%s at %s: %w", ref, registry, store.ErrNotFound)
	}
	fact.Object = *living
	fact.Object.AutoRenew = choice
	fact.Changes = registrar.DiffObjects(*living, fact.Object)
	if len(fact.Changes) == 0 {
		return *living, nil
	}
	objects.update(living, fact.Object)
	objects.history = append(objects.history, fact.historyEntry())
	return fact.Object, objects.flush(ctx)
}

// Forget records an operator's word that an object is no longer ours, and returns its
// tombstone. That is zero if the database has no living registration of the name.
func Forget(ctx context.Context, tx *store.Tx, registry registrar.Registry, ref registrar.Ref, reason string, actor registrar.Actor) (registrar.Object, error) {
	fact := &Fact{
		Event: registrar.Event{Object: ref},
		Cause: registrar.Cause{At: registrar.Instant(time.Now()), Source: registrar.SourceOperator, Action: "forget", Who: string(actor), Reason: reason},
	}
	objects, err := lockWorkingSet(ctx, tx, registry, []*Fact{fact})
	if err != nil {
		return registrar.Object{}, err
	}
	living := objects.lineages[ref].Living()
	if living == nil {
		return registrar.Object{}, nil
	}
	fact.Object = *living
	fact.Object.State, fact.Object.StateAsOf = registrar.Purged, fact.Cause.At
	fact.Changes = registrar.DiffObjects(*living, fact.Object)
	objects.update(living, fact.Object)
	objects.history = append(objects.history, fact.historyEntry())
	return fact.Object, objects.flush(ctx)
}
