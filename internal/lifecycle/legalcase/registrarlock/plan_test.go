package registrarlock

import (
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/eppflow/eppflow/internal/registrar"
)

// A registry that follows RFC 5731 strictly, under commands that may be lost and a
// case that may close at any moment, ends with the statuses that it began with.
func TestRegistrarLockLeavesTheDomainAsItWas(t *testing.T) {
	lock := registrar.Statuses{registrar.ClientDeleteProhibited, registrar.ClientTransferProhibited, registrar.ClientUpdateProhibited}
	rapid.Check(t, func(t *rapid.T) {
		own := registrar.SortedSet(registrar.Statuses(rapid.SliceOf(rapid.SampledFrom(append(registrar.Statuses{registrar.ClientHold}, lock...))).Draw(t, "own")))
		statuses, part := own, registrar.CaseObject{Lock: registrar.LockWanted}
		work := func(steps int, lossy bool) {
			for range steps {
				step := PlanLock(&part, statuses, true)
				if statuses.Has(registrar.ClientUpdateProhibited) && !step.Empty() && (len(step.Add) > 0 || !slices.Equal(step.Remove, registrar.Statuses{registrar.ClientUpdateProhibited})) {
					t.Fatalf("a registry would refuse %+v on %v", step, statuses)
				}
				if !lossy || rapid.Bool().Draw(t, "arrives") {
					statuses = registrar.SortedSet(append(without(statuses, step.Remove), step.Add...))
				}
			}
		}
		work(rapid.IntRange(0, 6).Draw(t, "steps"), true)
		if part.Lock == registrar.LockSet && len(without(lock, statuses)) > 0 {
			t.Fatalf("locked with only %v", statuses)
		}
		part.Release(time.Now())
		work(3, true)
		work(3, false)
		if part.Lock != registrar.LockLifted || !slices.Equal(statuses, own) {
			t.Fatalf("%s with %v, want lifted with %v", part.Lock, statuses, own)
		}
	})
}
