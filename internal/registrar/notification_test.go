package registrar

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestNotificationTypePatterns(t *testing.T) {
	for pattern, want := range map[NotificationType]bool{
		"domain.changed": true, "domain.*": true, "*.changed": true, "*": true,
		"": false, "domain": false, "domain.change": false, "domain_changed": false, "domai..changed": false, "domian.*": false, "\xff": false,
	} {
		if got := pattern.Known(); got != want {
			t.Errorf("%q is known: %t, want %t", pattern, got, want)
		}
	}
}

func TestNotificationTypesAreDocumented(t *testing.T) {
	page, err := os.ReadFile("../../docs/webhooks.md")
	if err != nil {
		t.Fatal(err)
	}
	var documented []NotificationType
	for _, row := range regexp.MustCompile("(?m)(?:^\\||,) `([a-z_]+\\.[a-z_.]+)`").FindAllSubmatch(page, -1) {
		documented = append(documented, NotificationType(row[1]))
	}
	if diff := cmp.Diff(NotificationTypes(), documented); diff != "" {
		t.Errorf("docs/webhooks.md (-listed +documented):\n%s", diff)
	}
}

// This finds what the source spells out. The end-to-end tests hold every event
// that is published, however its type was put together, to the list as well.
func TestNotificationTypesInTheSourceAreListed(t *testing.T) {
	found := 0
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			for _, value := range notificationTypesIn(node) {
				if pattern := NotificationType(spelling(value)); !pattern.Known() {
					t.Errorf("%s publishes %q: add it to NotificationTypes and docs/webhooks.md", path, pattern)
				}
				found++
			}
		}
		return nil
	})
	if err != nil || found == 0 {
		t.Errorf("found %d types: %v", found, err)
	}
}

// notificationTypesIn returns what a declaration, conversion or literal makes a type of.
func notificationTypesIn(node ast.Node) []ast.Expr {
	switch node := node.(type) {
	case *ast.ValueSpec:
		if lastName(node.Type) == "NotificationType" {
			return node.Values
		}
	case *ast.CallExpr:
		if lastName(node.Fun) == "NotificationType" {
			return node.Args
		}
	case *ast.CompositeLit:
		for _, element := range node.Elts {
			if field, ok := element.(*ast.KeyValueExpr); ok && lastName(node.Type) == "Notification" && lastName(field.Key) == "Type" {
				return []ast.Expr{field.Value}
			}
		}
	}
	return nil
}

func lastName(expr ast.Expr) string {
	switch expr := expr.(type) {
	case *ast.Ident:
		return expr.Name
	case *ast.SelectorExpr:
		return expr.Sel.Name
	}
	return ""
}

// spelling returns a string expression with "*" for its variable parts.
func spelling(expr ast.Expr) string {
	switch expr := expr.(type) {
	case *ast.BasicLit:
		text, _ := strconv.Unquote(expr.Value)
		return strings.ReplaceAll(text, "%s", "*")
	case *ast.BinaryExpr:
		return spelling(expr.X) + spelling(expr.Y)
	case *ast.CallExpr:
		if lastName(expr.Fun) == "Sprintf" {
			return spelling(expr.Args[0])
		}
	}
	return "*"
}
