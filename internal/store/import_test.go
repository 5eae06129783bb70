package store_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/jmoiron/sqlx"
	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// importOf numbers the entries' lines from 1. Their registry is "main" unless set.
func importOf(objectType registrar.ObjectType, entries ...registrar.PortfolioEntry) store.Import {
	return store.Import{Type: objectType, Who: "cli:test", Reason: "list.csv", Entries: func(yield func(registrar.PortfolioEntry, error) bool) {
		for i, entry := range entries {
			entry.Line = i + 1
			if entry.Registry == "" {
				entry.Registry = "main"
			}
			if !yield(entry, nil) {
				return
			}
		}
	}}
}

func expectImport(t *testing.T, s *store.Store, list store.Import, want store.ImportResult) {
	t.Helper()
	got, err := s.Import(t.Context(), list)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("result (-want +got):\n%s", diff)
	}
}

// expectImported compares an object's history, as text, and returns the object.
func expectImported(t *testing.T, s *store.Store, objectType registrar.ObjectType, name string, want ...string) registrar.Object {
	t.Helper()
	object, err := s.Object(t.Context(), "main", registrar.Ref{Type: objectType, Name: name})
	if err != nil {
		t.Fatal(err)
	}
	history, err := s.History(t.Context(), object.ID)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, entry := range history {
		if entry.Source != registrar.SourceImport || entry.Who != "cli:test" || entry.Reason != "list.csv" || entry.Object != object.Ref {
			t.Errorf("history entry %+v", entry)
		}
		got = append(got, fmt.Sprint(entry.Action, " ", entry.Changes))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("history of %s (-want +got):\n%s", name, diff)
	}
	return object
}

func saveBeforeImport(t *testing.T, s *store.Store, objects ...registrar.Object) {
	t.Helper()
	ids, err := s.NewObjectIDs(t.Context(), len(objects))
	if err != nil {
		t.Fatal(err)
	}
	for i := range objects {
		objects[i].ID, objects[i].Registry = ids[i], "main"
	}
	if err := s.InTx(t.Context(), func(tx *store.Tx) error { return tx.SaveObjects(t.Context(), objects) }); err != nil {
		t.Fatal(err)
	}
}

func TestImportAddsUpdatesAndRepeats(t *testing.T) {
	s := storetest.New(t)
	expiry := time.Date(2027, 6, 30, 0, 0, 0, 0, time.FixedZone("", 9*3600))
	list := importOf(registrar.Domain,
		registrar.PortfolioEntry{Name: "a.example", ExpiresAt: expiry},
		registrar.PortfolioEntry{Name: "b.example"},
		registrar.PortfolioEntry{Name: "a.example", AutoRenew: new(true)})
	expectImport(t, s, list, store.ImportResult{Rows: 3, Added: 2, Repeated: 1})
	expectImport(t, s, list, store.ImportResult{Rows: 3, Unchanged: 2, Repeated: 1})
	expectImport(t, s, importOf(registrar.Domain,
		registrar.PortfolioEntry{Name: "a.example", AutoRenew: new(false)},
		registrar.PortfolioEntry{Name: "b.example", ExpiresAt: expiry}), store.ImportResult{Rows: 2, Updated: 2})

	a := expectImported(t, s, registrar.Domain, "a.example",
		"create [auto_renew: set to true expires_at: set to 2027-06-29T15:00:00Z]", "update [auto_renew: true → false]")
	if !a.ExpiresAt.Equal(expiry) || a.ExpiryDate != "2027-06-30" || *a.AutoRenew || !a.Latest().IsZero() {
		t.Errorf("a.example is %+v", a)
	}
	expectImported(t, s, registrar.Domain, "b.example", "create []", "update [expires_at: set to 2027-06-29T15:00:00Z]")
}

func TestImportKeepsWhatTheRegistrySaid(t *testing.T) {
	s := storetest.New(t)
	told := time.Date(2028, 1, 2, 13, 14, 15, 0, time.UTC)
	var objects []registrar.Object
	var entries []registrar.PortfolioEntry
	for name, state := range map[string]registrar.ObjectState{
		"active.example": registrar.Active, "deleted.example": registrar.Deleted,
		"purged.example": registrar.Purged, "moved.example": registrar.TransferredAway,
	} {
		objects = append(objects, registrar.Object{
			Ref: registrar.Ref{Type: registrar.Domain, Name: name}, State: state,
			Snapshot: registrar.Snapshot{ExpiresAt: told}.Normalized(), Freshness: registrar.Freshness{ExpiryAsOf: time.Now()},
		})
		entries = append(entries, registrar.PortfolioEntry{Name: name, ExpiresAt: told.AddDate(-1, 0, 0), AutoRenew: new(true)})
	}
	saveBeforeImport(t, s, objects...)

	expectImport(t, s, importOf(registrar.Domain, entries...), store.ImportResult{
		Rows: 4, Updated: 1, Gone: 3, GoneNames: []string{"deleted.example", "moved.example", "purged.example"},
		Overruled: 1, OverruledNames: []string{"active.example"},
	})
	for _, before := range objects {
		var history []string
		if before.State == registrar.Active {
			history = []string{"update [auto_renew: set to true]"}
		}
		if after := expectImported(t, s, registrar.Domain, before.Name, history...); after.State != before.State || !after.ExpiresAt.Equal(told) {
			t.Errorf("%s became %+v", before.Name, after)
		}
	}
	sameDay := registrar.PortfolioEntry{Name: "active.example", ExpiresAt: told.Truncate(24 * time.Hour)}
	expectImport(t, s, importOf(registrar.Domain, sameDay), store.ImportResult{Rows: 1, Unchanged: 1})
}

func TestImportLoadsAllOrNothing(t *testing.T) {
	s := storetest.New(t)
	list := importOf(registrar.Domain,
		registrar.PortfolioEntry{Name: "a.example", AutoRenew: new(true)},
		registrar.PortfolioEntry{Name: "b.example"},
		registrar.PortfolioEntry{Name: "a.example"},
		registrar.PortfolioEntry{Name: "a.example", AutoRenew: new(false)},
		registrar.PortfolioEntry{Name: "b.example", Registry: "other"})
	const want = "line 4: a.example has auto_renew false here, but true on line 1\nline 5: b.example has registry other here, but main on line 2"
	if _, err := s.Import(t.Context(), list); err == nil || err.Error() != want {
		t.Errorf("got %v\nwant %s", err, want)
	}

	badRow := errors.New("bad row")
	list.Entries = func(yield func(registrar.PortfolioEntry, error) bool) {
		_ = yield(registrar.PortfolioEntry{Registry: "main", Name: "a.example"}, nil) && yield(registrar.PortfolioEntry{}, badRow)
	}
	if _, err := s.Import(t.Context(), list); !errors.Is(err, badRow) {
		t.Errorf("got %v, want the reader's error", err)
	}
	if objects, err := s.Objects(t.Context(), registrar.Domain, store.ObjectFilter{}); err != nil || len(objects) > 0 {
		t.Errorf("the database holds %v, %v", objects, err)
	}
}

func TestImportOfOtherTypes(t *testing.T) {
	s := storetest.New(t)
	for objectType, name := range map[registrar.ObjectType]string{registrar.Host: "ns1.a.example", registrar.Contact: `O'Neil\N`} {
		list := importOf(objectType, registrar.PortfolioEntry{Name: name}, registrar.PortfolioEntry{Name: name, Registry: "other"}, registrar.PortfolioEntry{Name: name})
		expectImport(t, s, list, store.ImportResult{Rows: 3, Added: 2, Repeated: 1})
		expectImported(t, s, objectType, name, "create []")
	}

	wide, _ := registrar.ParseRange("192.0.2.0/24")
	narrow, _ := registrar.ParseRange("192.0.2.0/25")
	saveBeforeImport(t, s, registrar.Object{
		Ref: registrar.Ref{Type: registrar.Network, Name: "TOLD-EX"}, State: registrar.Active,
		Snapshot: registrar.Snapshot{FirstAddress: wide.First, LastAddress: wide.Last}, Freshness: registrar.Freshness{DetailsAsOf: time.Now()},
	})
	networks := func(span registrar.Range) store.Import {
		return importOf(registrar.Network, registrar.PortfolioEntry{Name: "N1-EX", Range: span}, registrar.PortfolioEntry{Name: "TOLD-EX", Range: span})
	}
	expectImport(t, s, networks(wide), store.ImportResult{Rows: 2, Added: 1, Unchanged: 1})
	expectImport(t, s, networks(narrow), store.ImportResult{Rows: 2, Updated: 1, Unchanged: 1, Overruled: 1, OverruledNames: []string{"TOLD-EX"}})
	network := expectImported(t, s, registrar.Network, "N1-EX",
		"create [range: set to 192.0.2.0-192.0.2.255]", "update [range: 192.0.2.0-192.0.2.255 → 192.0.2.0-192.0.2.127]")
	if network.ROID != "N1-EX" || network.Range() != narrow {
		t.Errorf("the network is %+v", network)
	}
}

func TestImportsAtOnceAddEachNameOnce(t *testing.T) {
	s := storetest.New(t)
	entries := make([]registrar.PortfolioEntry, 20_001) // more than one batch
	for i := range entries {
		entries[i].Name = fmt.Sprintf("d%d.example", i)
	}
	var group errgroup.Group
	var results [2]store.ImportResult
	for i := range results {
		group.Go(func() (err error) {
			results[i], err = s.Import(t.Context(), importOf(registrar.Domain, entries...))
			return err
		})
	}
	if err := group.Wait(); err != nil {
		t.Fatal(err)
	}
	if added, unchanged := results[0].Added+results[1].Added, results[0].Unchanged+results[1].Unchanged; added != 20_001 || unchanged != 20_001 {
		t.Errorf("results %+v", results)
	}
}

func TestImportTellsThePlannerOfItsRows(t *testing.T) {
	url := testenv.Database(t)
	entry := registrar.PortfolioEntry{Name: "shop.example"}
	expectImport(t, storetest.Open(t, url), importOf(registrar.Domain, entry), store.ImportResult{Rows: 1, Added: 1})
	db := sqlx.MustOpen("postgres", url)
	defer db.Close()
	var rows float64
	if err := db.Get(&rows, `SELECT reltuples FROM pg_class WHERE oid = 'domains'::regclass`); err != nil || rows != 1 {
		t.Errorf("the planner expects %v rows (%v), want 1", rows, err)
	}
}
