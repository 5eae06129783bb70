package legalcase

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestCaseReferenceIsShortPrintableText(t *testing.T) {
	if got := Reference(" 1:26-cv\n\t0042\x00 "); got != "1:26-cv 0042" {
		t.Errorf("got %q", got)
	}
	long := strings.Repeat("é", 300)
	a, b := Reference(long+"a"), Reference(long+"b")
	if a == b || len(a) > MaxReference || !utf8.ValidString(a) {
		t.Errorf("two long references became %q and %q", a, b)
	}
}
