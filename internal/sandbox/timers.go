package sandbox

import (
	"container/heap"
	"time"
)

// timers is a heap of the moments at which objects need the registry's attention. An entry is never
// removed: one that no longer matches its object is skipped.
type timers []timer

type timer struct {
	at  int64 // Unix milliseconds
	ref Ref
}

func (t *timers) Len() int           { return len(*t) }
func (t *timers) Less(i, j int) bool { return (*t)[i].at < (*t)[j].at }
func (t *timers) Swap(i, j int)      { (*t)[i], (*t)[j] = (*t)[j], (*t)[i] }

func (t *timers) Push(x any) {
	next, _ := x.(timer)
	*t = append(*t, next)
}

func (t *timers) Pop() any {
	last := (*t)[len(*t)-1]
	*t = (*t)[:len(*t)-1]
	return last
}

// event is what time does to a domain. It must change the domain, so that it does not come again.
type event struct {
	at     time.Time // zero for never
	happen func(*Registry, *Domain)
}

func (r *Registry) nextEvent(d *Domain) event {
	switch {
	case d.Has(statusPendingDelete) || d.Has("pendingCreate"):
		return event{}
	case r.dialect.nextEvent != nil:
		return r.dialect.nextEvent(r, d)
	}
	return r.expiryEvent(d)
}

func (r *Registry) expiryEvent(d *Domain) event {
	if r.policy.Expiry == ExpiryIgnore {
		return event{}
	}
	return event{d.Expires, (*Registry).expire}
}

// due is the next moment at which something happens to an object by itself, or zero.
func (r *Registry) due(o Object) (next time.Time) {
	consider := func(t time.Time) {
		if !t.IsZero() && (next.IsZero() || t.Before(next)) {
			next = t
		}
	}
	if t := o.common().Transfer; t.isPending() {
		consider(t.Action)
	}
	if d, ok := o.(*Domain); ok {
		if d.Grace != nil {
			consider(d.Grace.Ends)
		}
		consider(r.nextEvent(d).at)
	}
	return next
}

func (r *Registry) schedule(o Object) {
	if at := r.due(o); !at.IsZero() {
		heap.Push(&r.timers, timer{at.UnixMilli(), o.Ref()})
	}
}

func (r *Registry) reschedule() {
	r.timers = nil
	for _, o := range r.objects {
		r.schedule(o)
	}
}

// tick brings the registry up to its clock, stopping at each timer so that events carry their own dates.
func (r *Registry) tick() {
	until := r.clock().Add(r.counters.Offset).UTC().Truncate(time.Millisecond)
	for len(r.timers) > 0 && r.timers[0].at <= until.UnixMilli() {
		t, _ := heap.Pop(&r.timers).(timer)
		o, err := r.edit(t.ref)
		if err != nil || r.due(o).UnixMilli() != t.at {
			continue
		}
		if at := time.UnixMilli(t.at).UTC(); at.After(r.now) {
			r.now = at
		}
		r.fire(o, r.due(o))
	}
	r.now = until
}

func (r *Registry) fire(o Object, due time.Time) {
	d, _ := o.(*Domain)
	switch c := o.common(); {
	case c.Transfer.isPending() && c.Transfer.Action.Equal(due):
		status := ServerApproved
		if c.Has("serverTransferProhibited") || c.Has(statusPendingDelete) || c.Transfer.CaseID != "" {
			status = ServerCancelled
		}
		r.endTransfer(o, status)
	case d.Grace != nil && d.Grace.Ends.Equal(due):
		r.endGrace(d)
	default:
		r.nextEvent(d).happen(r, d)
	}
}
