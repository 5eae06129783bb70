package catalog

import (
	"maps"
	"path/filepath"
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestEveryDialectIsListed(t *testing.T) {
	if files, _ := filepath.Glob("../*/poll.go"); len(files) != len(Dialects) {
		t.Errorf("%d dialects are listed for %v", len(Dialects), files)
	}
}

// No dialect may take another's messages, or those of the standards.
func TestEverySampleWithAllDialects(t *testing.T) {
	files, _ := filepath.Glob("../*/testdata/poll.txt")
	expected := map[string]string{}
	for _, file := range append(files, "../../interpret/testdata/samples.txt") {
		dialecttest.CheckSamples(t, file, Dialects...)
		maps.Copy(expected, polltest.Expectations(t, file))
	}
	for path := range polltest.Samples(t) {
		if expected[path] == "" {
			t.Errorf("%s has no expectation", path)
		}
	}
}
