package interpret

import (
	"encoding/hex"
	"strings"
	"testing"
)

func TestDigests(t *testing.T) {
	payload := resData(foreign("news", `<n a="1">one</n><pw>first-code</pw>`))
	for kind, frame := range map[string]string{"whole": pollFrame("A and B", payload), "broken": pollFrame("A & B", payload)} {
		original := Read([]byte(frame), Options{Dialects: AllDialects})
		for _, c := range []struct {
			old, new                    string
			sameIdentity, sameSubstance bool
		}{
			{`count="3"`, `count="12"`, true, true},
			{"S-1", "S-2", true, true},
			{"<clTRID>C-1</clTRID>", "", true, true},
			{`id="201"`, `id="202"`, false, true},
			{queued, "2026-12-02T10:00:00Z", false, true},
			{" B<", " C<", false, false},
			{">one<", ">two<", false, false},
			{`a="1"`, `a="2"`, false, false},
			{"first-code", "other-code", false, false},
		} {
			changed := Read([]byte(strings.Replace(frame, c.old, c.new, 1)), Options{Dialects: AllDialects})
			identity, substance := changed.Identity == original.Identity, changed.Substance == original.Substance
			if identity != c.sameIdentity || substance != c.sameSubstance {
				t.Errorf("%s frame, %s to %s: same identity %v, same substance %v", kind, c.old, c.new, identity, substance)
			}
		}
	}
}

// Stored identities must still match after an upgrade.
func TestIdentityIsStableAcrossReleases(t *testing.T) {
	const want = "d0b5dcc0c05049fd25ad1817c16f4d6d1d42633ca49fb6d6e86bde72ac768159"
	identity := Read([]byte(pollFrame("Hello", resData(shopInfo))), Options{Dialects: AllDialects}).Identity
	if got := hex.EncodeToString(identity[:]); got != want {
		t.Errorf("identity = %s", got)
	}
}
