package e2e

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.temporal.io/sdk/log"
	temporalworker "go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
	"github.com/eppflow/eppflow/workflows"
)

// fixtureKey sealed the fixtures' secrets, which are the sandbox's.
const fixtureKey = "Zml4dHVyZS1rZXktZml4dHVyZS1rZXktZml4dHVyZSE="

// waitingDomain is under a court order whose frame the fixtures have stored and not applied.
const waitingDomain = "waiting.example"

func fixtures(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join("testdata", pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no fixture matches %s: %v", pattern, err)
	}
	return paths
}

// namingReplayer notes the names of the workflows that are registered.
type namingReplayer struct {
	temporalworker.WorkflowReplayer
	names []string
}

func (r *namingReplayer) RegisterWorkflowWithOptions(w any, options workflow.RegisterOptions) {
	r.names = append(r.names, options.Name)
	r.WorkflowReplayer.RegisterWorkflowWithOptions(w, options)
}

func TestRecordedHistoriesReplay(t *testing.T) {
	t.Parallel()
	replayer := &namingReplayer{WorkflowReplayer: temporalworker.NewWorkflowReplayer()}
	workflows.Register(replayer)
	for _, name := range replayer.names {
		fixtures(t, "format-*/"+name+"-*.history.json")
	}
	for _, path := range fixtures(t, "format-*/*.history.json") {
		if err := replayer.ReplayWorkflowHistoryFromJSONFile(log.NewStructuredLogger(testenv.Logger(t)), path); err != nil {
			t.Errorf("%s does not replay; guard the change with workflow.GetVersion: %v", path, err)
		}
	}
}

func TestReleasedDatabasesOpenWhole(t *testing.T) {
	t.Parallel()
	for _, dir := range fixtures(t, "format-*") {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			url := restore(t, filepath.Join(dir, "database.sql"))
			s := newStack(t, settings{"database": settings{"url": url}, "secret_key": fixtureKey})
			s.run("migrate")

			data, err := os.ReadFile(filepath.Join(dir, "reports.json"))
			s.must(err)
			var reports map[string]any
			s.must(json.Unmarshal(data, &reports))
			for line, then := range reports {
				if lost := lostFrom(then, query[any](s, strings.Fields(line)...)); lost != "" {
					t.Errorf("eppflow %s: %s", line, lost)
				}
			}

			cfg, err := config.Load(s.configPath)
			s.must(err)
			open, err := storetest.Open(t, url).Transfers(t.Context(), store.TransferFilter{Direction: registrar.Incoming, OnlyOpen: true})
			s.must(err)
			code, err := cfg.Keyring().Open(open[0].SealedAuthInfo)
			s.must(err)
			want(t, "the sealed authInfo", string(code), sandboxtest.AuthInfo)

			s.refused(1, "legal hold", "domain", "delete", "locked.example")
			s.refused(1, "legal hold", "domain", "delete", waitingDomain)
			s.startWorker()
			s.awaitStage("legal-case/example/urs1", "unacknowledged")
		})
	}
}

func restore(t *testing.T, path string) (url string) {
	t.Helper()
	url = testenv.EmptyDatabase(t)
	dump, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	db, err := sql.Open("postgres", url)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	if _, err := db.ExecContext(t.Context(), string(dump)); err != nil {
		t.Fatal(err)
	}
	return url
}

// lostFrom names something in one JSON value that another lacks. That may have more fields.
func lostFrom(then, now any) string {
	switch then := then.(type) {
	case map[string]any:
		now, _ := now.(map[string]any)
		for key, value := range then {
			// A link has the namespace, which is new for each test.
			if lost := lostFrom(value, now[key]); lost != "" && key != "workflow_url" {
				return "." + key + lost
			}
		}
	case []any:
		now, _ := now.([]any)
		if len(now) != len(then) {
			return fmt.Sprintf(" had %d elements and has %d", len(then), len(now))
		}
		for i := range then {
			if lost := lostFrom(then[i], now[i]); lost != "" {
				return fmt.Sprintf("[%d]%s", i, lost)
			}
		}
	default:
		if then != now {
			return fmt.Sprintf(" was %v and is %v", then, now)
		}
	}
	return ""
}
