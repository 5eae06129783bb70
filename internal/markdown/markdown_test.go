package markdown

import "testing"

func TestTextStaysText(t *testing.T) {
	for text, want := range map[string]string{
		"plain words":               "plain words",
		"[x](http://a.example)":     `\[x\](http\://a\.example)`,
		"<b>*bold*</b> &amp;":       `\<b\>\*bold\*\</b\> \&amp;`,
		"one\n\n# two\u202e\x1b[0m": `one \# two \[0m`,
	} {
		if got := Text(text); got != want {
			t.Errorf("Text(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestCodeCannotBeClosedFromInside(t *testing.T) {
	for text, want := range map[string]string{
		"":             "",
		"shop.example": "`shop.example`",
		"a`b``c":       "``` a`b``c ```",
		"a\n\nb":       "`a b`",
	} {
		if got := Code(text); got != want {
			t.Errorf("Code(%q) = %q, want %q", text, got, want)
		}
	}
}
