package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestReprocessPicksItsMessagesAndAppliesANewPatternOnce(t *testing.T) {
	database := testenv.Database(t)
	db := storetest.Open(t, database)
	for i, status := range []store.MessageStatus{store.MessageApplied, store.MessageFailed} {
		frame := fmt.Appendf(nil, `<epp><response><result code="1301"/><msgQ count="1" id="%s">
			<msg>Postanowienie sadu: %[1]s.example</msg></msgQ></response></epp>`, status)
		storetest.AddMessage(t, db, registrar.MessageNumber(i+1), status, interpret.Read(frame, interpret.Options{Dialects: catalog.Dialects}).Message, store.Frame{Shown: frame})
	}
	path := filepath.Join(t.TempDir(), "eppflow.yaml")
	settings := fmt.Sprintf(`{database: {url: %q}, secret_key: %q, legal: {patterns: [{kind: court, pattern: sadu}]},
  registries: {example: {address: 127.0.0.1, client_id: A, password: p}}}`, database, secret.GenerateKey().Reveal())
	if err := os.WriteFile(path, []byte(settings), 0o600); err != nil {
		t.Fatal(err)
	}

	for _, step := range []struct {
		args                string
		read, news, alerted int
	}{
		{"", 1, 1, 1},
		{"", 0, 0, 1},
		{"--all", 2, 1, 2},
		{"--all", 2, 0, 2},
		{"applied", 1, 0, 2},
	} {
		code, stdout, stderr := invoke(t, "", append([]string{"messages", "reprocess", "--json", "--config", path}, strings.Fields(step.args)...)...)
		var result ops.Reprocessed
		if err := json.Unmarshal([]byte(stdout), &result); code != exitOK || err != nil {
			t.Fatalf("%+v: exit %d, %v: %s", step, code, err, stderr)
		}
		alerts, err := db.Alerts(t.Context(), store.AlertFilter{})
		alerted := 0
		for _, alert := range alerts {
			if alert.Channel == registrar.LegalChannel {
				alerted += alert.ItemCount
			}
		}
		if err != nil || result.Messages != step.read || result.NewEvents != step.news || alerted != step.alerted {
			t.Errorf("%+v: got %+v and legal alerts about %d objects (%v)", step, result, alerted, err)
		}
	}
	if code, _, _ := invoke(t, "", "messages", "reprocess", "--config", path, "--all", "applied"); code != exitUsage {
		t.Errorf("--all with an id exits %d, want %d", code, exitUsage)
	}
}
