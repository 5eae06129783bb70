package legaltext

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestLegalWordings(t *testing.T) {
	for _, set := range []string{"development", "second", "third", "fourth", "fifth"} {
		t.Run(set, func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join("testdata", "legal", set+".txt"))
			if err != nil {
				t.Fatal(err)
			}
			for line := range strings.Lines(string(data)) {
				label, quoted, _ := strings.Cut(strings.TrimSpace(line), " ")
				if label == "#" {
					continue
				}
				text, err := strconv.Unquote(`"` + quoted + `"`)
				if err != nil {
					t.Fatalf("%s: %v", line, err)
				}
				want := registrar.LegalKind(strings.TrimPrefix(label, "none"))
				if got, rule := new(Classifier).Classify(registrar.Event{Reason: text}, ""); got != want {
					t.Errorf("%q is %q, want %q: %s", text, got, want, rule)
				}
			}
		})
	}
}

func TestLexiconFitsItsIndexes(t *testing.T) {
	if n := len(legalLexicon().nodes); n > math.MaxUint16 {
		t.Errorf("the lexicon has %d nodes, more than a uint16 can index", n)
	}
}
