// Package docs holds the manual to the product.
package docs

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// files returns the content of the repository's files that end in a suffix.
func files(t *testing.T, suffix string) map[string]string {
	t.Helper()
	found := map[string]string{}
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, suffix) || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := os.ReadFile(path)
		found[path] = string(text)
		return err
	})
	if err != nil || len(found) == 0 {
		t.Fatalf("no files end in %s: %v", suffix, err)
	}
	return found
}

// captures returns the first group of every match, and fails if there is none.
func captures(t *testing.T, pattern string, texts ...string) (groups []string) {
	t.Helper()
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(strings.Join(texts, "\n"), -1) {
		groups = append(groups, match[1])
	}
	if len(groups) == 0 {
		t.Fatalf("nothing matches %s", pattern)
	}
	slices.Sort(groups)
	return groups
}

func wantAllNamed(t *testing.T, page string, names []string) {
	t.Helper()
	text := files(t, ".md")["../docs/"+page]
	for _, name := range names {
		if !strings.Contains(text, "`"+name+"`") {
			t.Errorf("%s does not name %s", page, name)
		}
	}
}

func TestRunbookHasEveryAlertAndNoOther(t *testing.T) {
	kinds := captures(t, `AlertKind += "(\w+)"`, slices.Collect(maps.Values(files(t, ".go")))...)
	pages := files(t, ".md")
	maps.DeleteFunc(pages, func(path, _ string) bool { return !strings.Contains(path, "runbook/") })
	if entries := captures(t, "(?m)^## `(\\w+)`$", slices.Collect(maps.Values(pages))...); !slices.Equal(entries, kinds) {
		t.Errorf("the runbook has\n%v\nand the code raises\n%v", entries, kinds)
	}
	wantAllNamed(t, "runbook/README.md", kinds)
}

func TestEveryWorkflowIsListed(t *testing.T) {
	wantAllNamed(t, "workflows.md", captures(t, `WorkflowType += "(\w+)"`, slices.Collect(maps.Values(files(t, ".go")))...))
}

func TestEveryPackageHasItsLine(t *testing.T) {
	listed := captures(t, "(?m)^- `([\\w/-]+)`: \\S", files(t, ".md")["../docs/architecture.md"])
	packages := map[string]bool{}
	for path := range files(t, ".go") {
		packages[strings.TrimPrefix(strings.TrimPrefix(filepath.Dir(path), "../"), "internal/")] = true
	}
	delete(packages, "deploy") // it has only tests of the deployment files
	delete(packages, "..")     // the root only has the Temporal server compiled before the tests
	for name := range packages {
		if !slices.Contains(listed, name) && !strings.HasPrefix(name, "profile/") { // registries.md lists those
			t.Errorf("architecture.md has no line for the package %s", name)
		}
	}
}

func TestEveryTableIsListedAndTheQueriesRun(t *testing.T) {
	db := sqlx.MustOpen("postgres", testenv.Database(t))
	defer db.Close()
	var tables []string
	if err := db.Select(&tables, `SELECT table_name FROM information_schema.tables WHERE table_schema = 'public'`); err != nil || len(tables) == 0 {
		t.Fatalf("found no tables: %v", err)
	}
	wantAllNamed(t, "database.md", tables)
	for _, query := range captures(t, `(?m)^(SELECT .*);$`, files(t, ".md")["../docs/database.md"]) {
		if _, err := db.Exec(query); err != nil {
			t.Errorf("%s: %v", query, err)
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages := files(t, ".md")
	link, heading, punctuation := regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]+))?\)`), regexp.MustCompile(`(?m)^#+ (.*)$`), regexp.MustCompile(`[^\w -]`)
	for path, text := range pages {
		for _, match := range link.FindAllStringSubmatch(text, -1) {
			target := path
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(path), match[1])
			}
			_, err := os.Stat(target)
			anchored := slices.ContainsFunc(heading.FindAllStringSubmatch(pages[target], -1), func(title []string) bool {
				return strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-") == match[2]
			})
			if err != nil || match[2] != "" && !anchored {
				t.Errorf("%s links to %s#%s, which is not there", path, match[1], match[2])
			}
		}
	}
}
