package sandboxtest

import (
	"bytes"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

// schemaFolders names each mode's folders under ../shared/epp/xsd. A mode that is not here has only the IETF's.
var schemaFolders = map[sandbox.Mode][]string{
	sandbox.ModeIETF:            {".", "fee-drafts"},
	sandbox.ModeVerisign:        {"verisign", "launch", "fee-drafts"},
	sandbox.ModeIdentityDigital: {"launch", "fee-drafts"},
	sandbox.ModeGoDaddy:         {"launch", "fee-drafts"},
	sandbox.ModeCentralNic:      {"verisign", "launch", "fee-drafts"},
	sandbox.ModeNomulus:         {"launch", "fee-drafts"},
	sandbox.ModeNominet:         {"nominet"},
	sandbox.ModeEURid:           {"eurid"},
	sandbox.ModeFRED:            {"fred"},
	sandbox.ModeEE:              {"ee"},
	sandbox.ModeRegistroBR:      {"registrobr"},
	sandbox.ModeAFNIC:           {"afnic"},
	sandbox.ModeIIS:             {"iis"},
	sandbox.ModeDK:              {"dkhm"},
}

// frnic14 is the only version of AFNIC's schema at hand, so frames are checked as if they used it.
const frnic14 = "http://www.afnic.fr/xml/epp/frnic-1.4"

// unpublished lists the top elements of namespaces that have no public schema. Their content is not checked.
var unpublished = map[string][]string{
	sandbox.NSNeulevel:                     {"extension"},
	sandbox.NSSIDN:                         {"ext", "command"},
	sandbox.NSSwitchBalance:                {"info", "infData"},
	sandbox.NSITSession:                    {"creditMsgData"},
	sandbox.NSITContact:                    {"create", "update", "infData"},
	sandbox.FeeVersion("0.21").Namespace(): {"check", "create", "renew", "transfer", "update", "chkData", "creData", "renData", "trnData", "updData"},
}

// ValidateCommands fails the test unless every frame received so far is valid under the mode's
// schemas. Patterns, if any, choose the frames. It also fails if there is no frame to check.
func (s *Server) ValidateCommands(patterns ...sandbox.Kind) {
	s.t.Helper()
	var frames [][]byte
	for _, c := range s.Ledger().Commands {
		if len(patterns) == 0 || slices.ContainsFunc(patterns, func(k sandbox.Kind) bool { return k.Matches(c.Kind) }) {
			frames = append(frames, c.Frame)
		}
	}
	if err := Validate(s.t, s.Mode(), frames...); err != nil {
		s.t.Error(err)
	}
}

// Validate checks frames against a mode's schemas with xmllint. Without that program or the schemas
// the test is skipped, or fails when CI=true.
func Validate(t testing.TB, mode sandbox.Mode, frames ...[]byte) error {
	t.Helper()
	if len(frames) == 0 {
		return errors.New("there is no frame to validate")
	}
	xsd := Shared(t, "xsd")
	xmllint, err := exec.LookPath("xmllint")
	Need(t, "xmllint", err)
	// Not t.TempDir, which cannot be called from a cleanup.
	dir, err := os.MkdirTemp("", "eppflow-frames-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)

	files, err := schemaFiles(xsd, mode)
	if err != nil {
		return err
	}
	args := []string{"--noout", "--nonet", "--schema", "all.xsd"}
	for i, frame := range frames {
		name := fmt.Sprintf("frame-%d.xml", i)
		files[name], args = bytes.ReplaceAll(frame, []byte(sandbox.NSFrnic), []byte(frnic14)), append(args, name)
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
			return err
		}
	}
	cmd := exec.Command(xmllint, args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err == nil {
		return nil
	}
	var report strings.Builder
	for line := range strings.Lines(string(out)) {
		if name, failed := strings.CutSuffix(line, " fails to validate\n"); failed {
			fmt.Fprintf(&report, "%s\n\n", files[name])
		} else if !strings.HasSuffix(line, " validates\n") && !strings.Contains(line, "Skipping import") {
			report.WriteString(line)
		}
	}
	return fmt.Errorf("xmllint with the schemas of %s: %w\n%s", mode, err, &report)
}

var targetNamespace = regexp.MustCompile(`targetNamespace="([^"]+)"`)

// schemaFiles returns all.xsd, which joins the mode's schemas, and the files that it needs beside it.
func schemaFiles(xsd string, mode sandbox.Mode) (map[string][]byte, error) {
	const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace=%q>%s</schema>`
	const include = `<import namespace=%q schemaLocation=%q/>`
	folders := schemaFolders[mode]
	if folders == nil {
		folders = []string{"."}
	}
	files := map[string][]byte{}
	var imports []byte
	for _, folder := range folders {
		path := filepath.Join(xsd, folder, "all.xsd")
		content, err := os.ReadFile(path)
		match := targetNamespace.FindSubmatch(content)
		if match == nil {
			return nil, errors.Join(err, fmt.Errorf("%s names no target namespace", path))
		}
		imports = fmt.Appendf(imports, include, match[1], (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath())
	}
	for namespace, elements := range unpublished {
		name := fmt.Sprintf("open-%d.xsd", len(files))
		files[name] = fmt.Appendf(nil, schema, namespace, `<element name="`+strings.Join(elements, `"/><element name="`)+`"/>`)
		imports = fmt.Appendf(imports, include, namespace, name)
	}
	files["all.xsd"] = fmt.Appendf(nil, schema, "urn:example:eppflow:all", imports)
	return files, nil
}

// Shared returns a path under ../shared/epp. Package testenv could find it too, but it imports the
// packages whose tests use this one.
func Shared(t testing.TB, name string) string {
	t.Helper()
	dir, err := os.Getwd()
	Need(t, "the working directory", err)
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	path := filepath.Join(dir, "..", "shared", "epp", filepath.FromSlash(name))
	_, err = os.Stat(path)
	Need(t, "../shared/epp/"+name, err)
	return path
}

// Need skips the test if something is not there, or fails it when CI=true.
func Need(t testing.TB, what string, err error) {
	t.Helper()
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("cannot use %s: %v", what, err)
	} else if err != nil {
		t.Skipf("cannot use %s: %v", what, err)
	}
}
