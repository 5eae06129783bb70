package keyrotation

import (
	"context"
	"database/sql"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
	"github.com/eppflow/eppflow/migrations"
)

func TestMain(m *testing.M) { testenv.Main(m) }

type rig struct {
	*testing.T
	store *store.Store
	sql   *sql.DB
	// old and fresh have one key each; both seals with fresh's and also opens with old's.
	old, fresh, both *secret.Keyring
}

func newRig(t *testing.T) rig {
	t.Parallel()
	url, old, fresh := testenv.Database(t), secret.GenerateKey(), secret.GenerateKey()
	r := rig{T: t, store: storetest.Open(t, url), sql: must(sql.Open("postgres", url))}
	t.Cleanup(func() { _ = r.sql.Close() })
	r.old, r.fresh, r.both = must(secret.NewKeyring(old)), must(secret.NewKeyring(fresh)), must(secret.NewKeyring(fresh, old))
	return r
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (r rig) storeFrame(id string, sealed []byte) registrar.MessageNumber {
	var number registrar.MessageNumber
	must(0, r.sql.QueryRowContext(r.Context(), `SELECT nextval('message_numbers')`).Scan(&number))
	storetest.AddMessage(r, r.store, number, store.MessageApplied, registrar.Message{ID: id}, store.Frame{Shown: []byte("masked"), Sealed: sealed})
	return number
}

func (r rig) wantUses(want map[Standing]int) {
	r.Helper()
	got := map[Standing]int{}
	for _, use := range must(Uses(r.Context(), r.store, r.both)) {
		got[use.Standing] += use.Values
	}
	if diff := cmp.Diff(want, got); diff != "" {
		r.Errorf("values by key (-want +got):\n%s", diff)
	}
}

func TestResealMovesWhatItCanOpen(t *testing.T) {
	r := newRig(t)
	damaged := r.old.Seal([]byte("damaged"))
	damaged[len(damaged)-1]++
	r.storeFrame("damaged", damaged)
	r.storeFrame("lost", must(secret.NewKeyring(secret.GenerateKey())).Seal([]byte("lost")))
	r.storeFrame("plain", nil)
	r.storeFrame("current", r.fresh.Seal([]byte("current")))
	frames := map[registrar.MessageNumber]string{}
	for i := range pageSize + 20 {
		frame := fmt.Sprint("frame ", i)
		frames[r.storeFrame(frame, r.old.Seal([]byte(frame)))] = frame
	}
	r.wantUses(map[Standing]int{Current: 1, Previous: len(frames) + 1, Missing: 1})

	result := must(Reseal(t.Context(), r.store, r.both))
	if result.Resealed != len(frames) || result.Unopened != 2 || !strings.Contains(result.Failures[0], "messages.sealed_frame of row 1") {
		t.Errorf("%+v", result)
	}
	for number, want := range frames {
		if got, err := r.fresh.Open(must(r.store.Frame(t.Context(), number)).Sealed); string(got) != want {
			t.Fatalf("message %d opens as %q, %v", number, got, err)
		}
	}
	r.wantUses(map[Standing]int{Current: len(frames) + 1, Previous: 1, Missing: 1})
	if again := must(Reseal(t.Context(), r.store, r.both)); again.Resealed != 0 {
		t.Errorf("a second run resealed %d", again.Resealed)
	}
}

// blockedReseal starts a resealing that gets stuck at a row which a worker is erasing.
func (r rig) blockedReseal(ctx context.Context) (erasing *sql.Tx, done <-chan error) {
	for _, id := range []string{"first", "erased", "last"} {
		r.storeFrame(id, r.old.Seal([]byte(id)))
	}
	erasing = must(r.sql.BeginTx(r.Context(), nil))
	must(erasing.ExecContext(r.Context(), `UPDATE messages SET sealed_frame = NULL WHERE message_id = 'erased'`))
	ended := make(chan error, 1)
	go func() {
		_, err := Reseal(ctx, r.store, r.both)
		ended <- err
	}()
	testenv.Eventually(r, "the resealing to wait for the row", func() (waiting bool) {
		err := r.sql.QueryRowContext(r.Context(), `
			SELECT count(*) > 0 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`).Scan(&waiting)
		return must(waiting, err)
	})
	return erasing, ended
}

func TestSecretErasedMeanwhileStaysErased(t *testing.T) {
	r := newRig(t)
	erasing, done := r.blockedReseal(t.Context())
	must(0, erasing.Commit())
	must(0, <-done)
	r.wantUses(map[Standing]int{Current: 2})
}

func TestInterruptedResealKeepsItsProgress(t *testing.T) {
	r := newRig(t)
	ctx, interrupt := context.WithCancel(t.Context())
	erasing, done := r.blockedReseal(ctx)
	interrupt()
	if <-done == nil {
		t.Error("the interruption was not reported")
	}
	must(0, erasing.Commit())
	r.wantUses(map[Standing]int{Current: 1, Previous: 1})
	must(Reseal(t.Context(), r.store, r.both))
	r.wantUses(map[Standing]int{Current: 2})
}

func TestEverySealedColumnOfTheMigrationsIsCovered(t *testing.T) {
	r := newRig(t)
	declaration := regexp.MustCompile(`(?im)^\s*(?:.*ADD COLUMN\s+)?(\w*sealed\w*)\s+(?:bytea|text|json)`)
	var declared, covered []string
	for _, file := range must(fs.Glob(migrations.FS, "*.sql")) {
		for _, match := range declaration.FindAllStringSubmatch(string(must(fs.ReadFile(migrations.FS, file))), -1) {
			declared = append(declared, match[1])
		}
	}
	for _, column := range must(r.store.SealedColumns(t.Context())) {
		covered = append(covered, column.Name)
		// Fails on a table that forbids updates, even without rows.
		must(r.store.ReplaceSealed(t.Context(), column, store.SealedValue{RowID: "0"}, nil))
	}
	slices.Sort(declared)
	slices.Sort(covered)
	if diff := cmp.Diff(declared, covered); diff != "" || len(covered) == 0 {
		t.Errorf("sealed columns (-declared +covered):\n%s", diff)
	}
}

func TestNewColumnIsResealedOrRefused(t *testing.T) {
	r := newRig(t)
	must(r.sql.ExecContext(t.Context(), `CREATE TABLE "Later" (name text PRIMARY KEY, sealed_code bytea)`))
	must(r.sql.ExecContext(t.Context(), `INSERT INTO "Later" VALUES ('', $1), ('b', $1)`, r.old.Seal([]byte("code"))))
	must(Reseal(t.Context(), r.store, r.both))
	r.wantUses(map[Standing]int{Current: 2})

	must(r.sql.ExecContext(t.Context(), `CREATE TABLE keyless (sealed_code bytea)`))
	if _, err := Reseal(t.Context(), r.store, r.both); err == nil || !strings.Contains(err.Error(), "keyless.sealed_code") {
		t.Errorf("got %v", err)
	}
}
