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
