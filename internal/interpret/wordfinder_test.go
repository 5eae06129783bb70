package interpret

import (
	"strings"
	"testing"
)

func FuzzWordFinderAgreesWithContains(f *testing.F) {
	for _, text := range []string{"", "p", "pw", "a PW", "ppas", "toKen", "to\u212aen", "P\u0130N", "\u017fecret", "código", "\xffkey"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got := secretHints.foundIn(text); got != containsAny(strings.ToLower(text), secretHints.words...) {
			t.Errorf("foundIn(%q) = %v", text, got)
		}
	})
}
