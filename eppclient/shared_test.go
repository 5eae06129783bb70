package eppclient

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// sharedPath locates third-party specs, schemas and samples, which live beside the repository.
func sharedPath(tb testing.TB, name string) string {
	tb.Helper()
	return filepath.Join(testenv.Shared(tb, "epp"), name)
}

func sharedFile(tb testing.TB, name string) string {
	tb.Helper()
	return string(must(os.ReadFile(sharedPath(tb, name))))
}

// sharedFiles returns the names that match a pattern; there must be some.
func sharedFiles(tb testing.TB, pattern string) []string {
	tb.Helper()
	paths := must(filepath.Glob(sharedPath(tb, pattern)))
	if len(paths) == 0 {
		tb.Fatalf("no file matches %s", pattern)
	}
	for i, path := range paths {
		paths[i] = filepath.ToSlash(must(filepath.Rel(sharedPath(tb, ""), path)))
	}
	return paths
}

// serverExamples extracts the whole documents among an RFC's "S:" lines.
func serverExamples(tb testing.TB, rfc string) []string {
	tb.Helper()
	var text strings.Builder
	for line := range strings.Lines(sharedFile(tb, "specs/"+rfc+".txt")) {
		if xml, ok := strings.CutPrefix(strings.TrimLeft(line, " "), "S:"); ok {
			text.WriteString(xml)
		}
	}
	return regexp.MustCompile(`(?s)<\?xml.*?</epp>`).FindAllString(text.String(), -1)
}

// echoing makes a recorded reply echo the clTRID of the command that it answers.
func echoing(xml string) string {
	return regexp.MustCompile(`(<trID>\s*<clTRID>)[^<]*`).ReplaceAllString(xml, "${1}$$ID")
}
