package cli

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/spf13/cobra"
)

func invoke(t *testing.T, stdin string, args ...string) (code int, stdout, stderr string) {
	var out, errOut bytes.Buffer
	code = Main(t.Context(), args, Streams{In: strings.NewReader(stdin), Out: &out, Err: &errOut})
	return code, out.String(), errOut.String()
}

func TestExitCodes(t *testing.T) {
	for _, test := range []struct {
		args []string
		code int
		says string
	}{
		{[]string{"--help"}, exitOK, ""},
		{[]string{"--version"}, exitOK, ""},
		{[]string{"completion", "bash"}, exitOK, ""},
		{[]string{}, exitUsage, "needs a command"},
		{[]string{"domian"}, exitUsage, `did you mean "domain"`},
		{[]string{"domain", "lsit"}, exitUsage, `did you mean "list"`},
		{[]string{"domain", "show"}, exitUsage, "accepts 1 arg"},
		{[]string{"domain", "list", "--limit", "-1"}, exitUsage, "--limit"},
		{[]string{"run", "--role", "cook"}, exitUsage, "not a role"},
		{[]string{"decode", "-", "--time-zone", "Mars/Olympus"}, exitUsage, "--time-zone"},
		{[]string{"decode", "missing.xml"}, exitFailure, "missing.xml"},
		{[]string{"decode", "-"}, exitFailure, "eppflow: -: "},
		{[]string{"migrate", "--config", "missing.yaml"}, exitFailure, "missing.yaml"},
	} {
		code, stdout, stderr := invoke(t, "", test.args...)
		if code != test.code || !strings.Contains(stderr, test.says) || code != exitOK && stdout != "" {
			t.Errorf("%v: exit %d, stdout %q, stderr %q; want exit %d and %q", test.args, code, stdout, stderr, test.code, test.says)
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	var check func(*cobra.Command)
	check = func(cmd *cobra.Command) {
		if !cmd.HasSubCommands() && (cmd.Short == "" || !strings.Contains(cmd.Example, cmd.CommandPath())) {
			t.Errorf("%s lacks a description or an example of itself", cmd.CommandPath())
		}
		for _, child := range cmd.Commands() {
			check(child)
		}
	}
	check(rootCommand(&app{}))
}

const lockMessage = `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1301"><msg>ok</msg></result>
<msgQ count="1" id="201"><qDate>2026-12-01T11:00:00+01:00</qDate><msg>Domain&#x9b;2J updated.</msg></msgQ>
<resData><infData xmlns="urn:ietf:params:xml:ns:domain-1.0"><name>Shop.Example</name></infData></resData>
<extension><changeData xmlns="urn:ietf:params:xml:ns:changePoll-1.0"><operation>update</operation>
<date>2026-12-01T10:00:00Z</date><who>URS Admin</who><caseId type="urs">urs123</caseId><reason>URS Lock</reason>
</changeData></extension></response></epp>`

func TestDecodePrintsThePromisedJSON(t *testing.T) {
	_, stdout, stderr := invoke(t, lockMessage, "decode", "-", "--json")
	var message struct {
		ID       string
		QueuedAt string `json:"queued_at"`
		Events   []map[string]json.RawMessage
	}
	var compact bytes.Buffer
	if err := json.Compact(&compact, []byte(stdout)); err != nil {
		t.Fatal(err, stderr)
	}
	if err := json.Unmarshal(compact.Bytes(), &message); err != nil {
		t.Fatal(err)
	}
	wanted := map[string]string{
		"kind": `"change"`, "object": `{"type":"domain","name":"shop.example"}`, "operation": `"update"`, "op": `""`, "state": `"after"`,
		"at": `"2026-12-01T10:00:00Z"`, "who": `"URS Admin"`, "reason": `"URS Lock"`, "case": `{"type":"urs","id":"urs123"}`, "legal": `"urs"`,
	}
	got := map[string]string{}
	for field := range wanted {
		got[field] = string(message.Events[0][field])
	}
	if diff := cmp.Diff(wanted, got); diff != "" || message.ID != "201" || message.QueuedAt != "2026-12-01T10:00:00Z" {
		t.Errorf("message %s of %s (-want +got):\n%s", message.ID, message.QueuedAt, diff)
	}
}

func TestRegistryTextCannotSteerTheTerminal(t *testing.T) {
	_, stdout, _ := invoke(t, lockMessage, "decode", "-")
	if strings.ContainsRune(stdout, 0x9b) || !strings.Contains(stdout, "update: domain shop.example") {
		t.Errorf("decode printed %q", stdout)
	}
}
