//go:build !race

package chaos

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// TestAckBeforeCommitIsCaught gives eppflow, and a mutant of it, the same crash at
// the same point: with a message in hand and its insert not committed.
func TestAckBeforeCommitIsCaught(t *testing.T) {
	testenv.Slow(t, "builds a second binary")
	mutant := buildEagerAcker(t)
	s := newSite(t)
	r := s.registries[0]

	s.crashWhileStoring(r, testenv.Binary(t, "eppflow"))
	if lost := lostMessages(s.evidenceOf(r)); len(lost) > 0 {
		t.Errorf("eppflow itself: %v", lost)
	}

	s.crashWhileStoring(r, mutant)
	e := s.evidenceOf(r)
	want := []string{"message " + e.Ledger.Messages[1].ID + " was stored 0 times, want 1"}
	if diff := cmp.Diff(want, lostMessages(e)); diff != "" {
		t.Errorf("the check's findings about the mutant (-want +got):\n%s", diff)
	}
}

// crashWhileStoring has a binary fetch one message, and ends it and PostgreSQL while
// a table lock holds its insert up. The real eppflow then drains what is left.
func (s *site) crashWhileStoring(r *registry, binary string) {
	obstacle, err := s.DB.BeginTx(s.t.Context(), nil)
	s.Must(err)
	defer obstacle.Rollback()
	_, err = obstacle.Exec(`LOCK TABLE arrivals IN SHARE MODE`)
	s.Must(err)

	r.Must(r.Notify(us, "Read by "+binary))
	drain := s.Command("poll", "drain", "--registry", r.name)
	drain.Path = binary
	s.Must(drain.Start())
	s.await("the insert to wait for the lock", func() bool {
		return s.Count(`SELECT count(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%INSERT INTO arrivals%'`) > 0
	})
	s.Must(drain.Process.Kill())
	_ = drain.Wait() // it reports the kill
	s.Must(s.Postgres.Crash())
	s.restartPostgres()

	// Nobody is left to confirm that the session has ended, and waiting that out takes 15 seconds.
	_, err = s.DB.Exec(`DELETE FROM session_slots`)
	s.Must(err)
	s.Run("poll", "drain", "--registry", r.name)
}

// buildEagerAcker builds an eppflow that acknowledges each message before it stores it.
func buildEagerAcker(t *testing.T) (binary string) {
	const (
		store = "if err := p.receive(ctx, taken); err != nil {"
		ack   = "if _, err = session.Ack(ctx, message.ID); err != nil { return true, err }\n"
	)
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	root, dir := testenv.Root(t), t.TempDir()
	original, patched := filepath.Join(root, "internal", "poll", "poller.go"), filepath.Join(dir, "poller.go")
	source, err := os.ReadFile(original)
	must(err)
	if found := strings.Count(string(source), store); found != 1 {
		t.Fatalf("the patch no longer applies: %s has %q %d times", original, store, found)
	}
	must(os.WriteFile(patched, []byte(strings.Replace(string(source), store, ack+store, 1)), 0o600))

	overlay, binary := filepath.Join(dir, "overlay.json"), filepath.Join(dir, "eager-acker")
	replacements, err := json.Marshal(map[string]any{"Replace": map[string]string{original: patched}})
	must(err)
	must(os.WriteFile(overlay, replacements, 0o600))
	build := exec.CommandContext(t.Context(), "go", "build", "-overlay", overlay, "-ldflags=-s -w", "-o", binary, "./cmd/eppflow")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("build the mutant: %v\n%s", err, output)
	}
	return binary
}
