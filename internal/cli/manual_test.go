package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

var (
	commandLine = regexp.MustCompile(`(?m)(?:^ *|\| |&& |go run \./cmd/)eppflow ((?:"[^"\n]*"|'[^'\n]*'|[^\n#|&<>])+)`)
	shellWord   = regexp.MustCompile(`"[^"]*"|'[^']*'|\S+`)
	shellBlock  = regexp.MustCompile("(?s)```sh\n.*?```")
)

// TestManualAndHelpShowRealCommands parses each example as far as can be done without running it.
func TestManualAndHelpShowRealCommands(t *testing.T) {
	var examples strings.Builder
	pages, _ := filepath.Glob("../../docs/*.md")
	runbook, _ := filepath.Glob("../../docs/runbook/*.md")
	for _, page := range slices.Concat(pages, runbook, []string{"../../README.md", "../../CONTRIBUTING.md"}) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		examples.WriteString(strings.Join(shellBlock.FindAllString(string(text), -1), "\n"))
	}
	var gather func(*cobra.Command)
	gather = func(cmd *cobra.Command) {
		examples.WriteString("\n" + cmd.Example)
		for _, child := range cmd.Commands() {
			gather(child)
		}
	}
	gather(rootCommand(&app{}))

	lines := commandLine.FindAllStringSubmatch(strings.ReplaceAll(examples.String(), "\\\n", " "), -1)
	if len(lines) < 100 {
		t.Fatalf("found only %d examples", len(lines))
	}
	for _, line := range lines {
		if strings.Contains(line[1], "$(") {
			continue // its value comes from the shell
		}
		if err := parseExample(line[1]); err != nil {
			t.Errorf("eppflow %s: %v", line[1], err)
		}
	}
}

func parseExample(line string) error {
	words := shellWord.FindAllString(line, -1)
	for i, word := range words {
		words[i] = strings.Trim(word, `"'`)
	}
	root := rootCommand(&app{})
	root.InitDefaultCompletionCmd()
	root.InitDefaultVersionFlag()
	cmd, rest, err := root.Find(words)
	if err != nil {
		return err
	}
	cmd.InitDefaultHelpFlag()
	if err := cmd.ParseFlags(rest); err != nil {
		return err
	}
	if args := cmd.Flags().Args(); cmd.HasSubCommands() && !strings.Contains(cmd.Use, " ") && len(args) > 0 {
		return usagef("unknown command %q", args[0])
	}
	if err := cmd.ValidateRequiredFlags(); err != nil {
		return err
	}
	return cmd.ValidateArgs(cmd.Flags().Args())
}
