package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestImportCommand(t *testing.T) {
	dir := t.TempDir()
	configPath, listPath := filepath.Join(dir, "eppflow.yaml"), filepath.Join(dir, "list.csv")
	for path, content := range map[string]string{
		configPath: fmt.Sprintf("{database: {url: %q}, secret_key: %q, registries: {example: {address: 127.0.0.1, client_id: A, password: p}}}",
			testenv.Database(t), secret.GenerateKey().Reveal()),
		listPath: "Domain;Expires;Owner\na.example;03/04/2027;Ann\nb.example;;Bo\n",
	} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	run := func(input string, args ...string) (code int, stdout, stderr string) {
		var out, errOut strings.Builder
		code = Main(t.Context(), append([]string{"import", "--config", configPath}, args...), Streams{In: strings.NewReader(input), Out: &out, Err: &errOut})
		return code, out.String(), errOut.String()
	}

	// In order: the failures must leave nothing for the first success to find.
	for _, step := range []struct {
		input          string
		args           []string
		code           int
		stdout, stderr string
	}{
		{args: []string{listPath, "--type", "zone"}, code: exitUsage, stderr: "--type must be"},
		{args: []string{listPath, "--date-order", "us"}, code: exitUsage, stderr: "--date-order must be"},
		{args: []string{listPath, "--column", "Owner"}, code: exitUsage, stderr: "write HEADING=MEANING"},
		{args: []string{listPath, "--column", "Owner=do_not_renew"}, code: exitFailure, stderr: `do_not_renew is "Ann"`},
		{args: []string{dir}, code: exitFailure, stderr: "is a folder"},
		{args: []string{listPath}, code: exitFailure, stderr: "nothing was imported from list.csv:\n  line 2: the date \"03/04/2027\" is ambiguous"},
		{input: "a.example\nb example\n", args: []string{"-"}, code: exitFailure, stderr: "nothing was imported from standard input:\n  line 2:"},
		{input: "domain,auto_renew\na.example,yes\nA.example.,no\n", args: []string{"-"}, code: exitFailure, stderr: "line 3: a.example has auto_renew false here, but true on line 2"},
		{args: []string{listPath, "--date-order", "dmy"}, stdout: "Imported domains: 2 added, 0 updated, 0 unchanged.", stderr: `ignored the columns ["Owner"]`},
		{args: []string{listPath, "--date-order", "dmy"}, stdout: "0 added, 0 updated, 2 unchanged."},
	} {
		code, stdout, stderr := run(step.input, step.args...)
		if code != step.code || !strings.Contains(stdout, step.stdout) || !strings.Contains(stderr, step.stderr) || strings.Contains(stderr, "\r") {
			t.Errorf("%+v: exit %d\nstdout: %s\nstderr: %s", step, code, stdout, stderr)
		}
	}

	_, stdout, stderr := run("ns1.a.example\n", "-", "--type", "hosts", "--json")
	var got importReport
	if err := json.Unmarshal([]byte(stdout), &got); err != nil {
		t.Fatal(err, stderr)
	}
	want := importReport{Type: "host", Notes: []string{}, ImportResult: store.ImportResult{Rows: 1, Added: 1, GoneNames: []string{}, OverruledNames: []string{}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("JSON (-want +got):\n%s", diff)
	}
}

func TestImportProgress(t *testing.T) {
	var screen strings.Builder
	newImportProgress(&screen, true).written(500, 500)
	if !strings.Contains(screen.String(), "99%") {
		t.Errorf("drew %q", screen.String())
	}
}
