package eppclient

import (
	"regexp"
	"strings"
	"testing"

	"golang.org/x/net/idna"
)

func TestNormalizeName(t *testing.T) {
	for input, want := range map[string]string{
		" Shop.EXAMPLE. ":       "shop.example",
		"BÜCHER.example":        "xn--bcher-kva.example",
		"bu\u0308cher.example":  "xn--bcher-kva.example",
		"XN--BCHER-KVA.example": "xn--bcher-kva.example",
		"faß.example":           "xn--fa-hia.example",
		"例え。テスト":                "xn--r8jz45g.xn--zckzah",
		"r3--sn.example":        "r3--sn.example",
	} {
		if got, err := NormalizeName(input); err != nil || got != want {
			t.Errorf("NormalizeName(%q) = %q, %v; want %q", input, got, err, want)
		}
	}
	for _, input := range []string{
		"", ".", "a..example", "a.example..", "-a.example", "a-.example", "-ü.example", "ü-.example", "a b.example", "a_b.example",
		"<a>.example", "\xff.example", "xn--0.example", strings.Repeat("a", 64) + ".example", strings.Repeat("a.", 127) + "example",
	} {
		if got, err := NormalizeName(input); err == nil {
			t.Errorf("NormalizeName(%q) = %q", input, got)
		}
	}
	if got := CanonicalName(" _DMARC.Example. "); got != "_dmarc.example" {
		t.Errorf("an invalid name from a registry became %q", got)
	}
}

func TestNameProperties(t *testing.T) {
	random, alphabet := seeded(), []rune("abcXYZ019--..üÉßςя例א_ \u0308\u200d。")
	letterDigitHyphen := regexp.MustCompile(`^[a-z0-9-]{1,63}(\.[a-z0-9-]{1,63})*$`)
	accepted := 0
	for range 5000 {
		name := make([]rune, 1+random.IntN(10))
		for i := range name {
			name[i] = alphabet[random.IntN(len(alphabet))]
		}
		ascii, err := NormalizeName(string(name))
		if err != nil {
			continue
		}
		accepted++
		for _, form := range []string{ascii, strings.ToUpper(ascii) + ".", must(idna.ToUnicode(ascii))} {
			if again, err := NormalizeName(form); again != ascii || !letterDigitHyphen.MatchString(ascii) {
				t.Fatalf("%q became %q, but %q became %q, %v", string(name), ascii, form, again, err)
			}
		}
	}
	if accepted < 500 {
		t.Errorf("only %d names were valid, too few to show anything", accepted)
	}
}
