package registrar

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"time"
)

// PairWindow is how far apart the two sides of one change may be dated.
const PairWindow = time.Minute

// PairKey is shared by the two sides of one change. It is 32 hexadecimal digits.
type PairKey string

// PairKey returns the event's key, which is empty for anything but a change.
// Registries may reuse a transaction id, so the dates must be compared as well.
func (e Event) PairKey(registry Registry) PairKey {
	if e.Kind != KindChange || e.Object.IsZero() {
		return ""
	}
	object := e.Object.Name
	if e.Object.Type == Host && e.Snapshot != nil && e.Snapshot.ROID != "" {
		object = e.Snapshot.ROID // the two sides of a rename differ in name
	}
	parts := []string{string(registry), string(e.Object.Type), object, string(e.Operation), e.Op, e.ServerTRID}
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return PairKey(hex.EncodeToString(sum[:16]))
}

// Completes reports whether e is the other side of an earlier event that has
// the same pair key.
func (e Event) Completes(earlier Event) bool {
	return (e.Side == Before) != (earlier.Side == Before) && e.At.Sub(earlier.At).Abs() <= PairWindow
}

// Repeats reports whether e only says again what an earlier event with the same
// pair key said.
func (e Event) Repeats(earlier Event) bool {
	same := e.Object == earlier.Object && e.Side == earlier.Side && e.At.Equal(earlier.At) &&
		e.Who == earlier.Who && e.Reason == earlier.Reason && e.Topic == earlier.Topic &&
		valueOf(e.Case) == valueOf(earlier.Case)
	newlyLegal := e.Legal != "" && e.Legal != earlier.Legal
	return same && !newlyLegal && len(Diff(valueOf(e.Snapshot), valueOf(earlier.Snapshot))) == 0
}

// PairDiff returns what changed between the two sides of a change, given in
// either order. It reports false unless both describe the whole object.
func PairDiff(a, b Event) ([]Change, bool) {
	if a.Side != Before {
		a, b = b, a
	}
	before, after := valueOf(a.Snapshot), valueOf(b.Snapshot)
	if !before.Complete() || !after.Complete() {
		return nil, false
	}
	return DiffObjects(Object{Ref: a.Object, Snapshot: before}, Object{Ref: b.Object, Snapshot: after}), true
}

func valueOf[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}
