package markdown

import (
	"strings"
	"testing"
)

func TestSummary(t *testing.T) {
	for text, want := range map[string]string{
		"URS case of shop.example":      "URS case of shop.example",
		"![x](https://a.example) <b>":   `!\[x\](https\://a.example) \<b\>`,
		"# one\n\nwww.seized.example":   `\# one www\.seized.example`,
		"a" + strings.Repeat("é*", 100): "a" + strings.Repeat(`é\*`, 49) + "…",
	} {
		if got := Summary(text); got != want {
			t.Errorf("Summary(%q) = %q, want %q", text, got, want)
		}
	}
}
