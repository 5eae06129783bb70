package e2e

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// record puts objects into the database, as if a registry had described them.
func (s *stack) record(registry registrar.Registry, objectType registrar.ObjectType, snapshot *registrar.Snapshot, names ...string) {
	s.t.Helper()
	var seen []ingest.Observation
	for _, name := range names {
		seen = append(seen, ingest.Observation{
			Ref: registrar.Ref{Type: objectType, Name: name}, Snapshot: snapshot,
			Cause: registrar.Cause{At: time.Now(), Source: registrar.SourceInfo, Action: "info"},
		})
	}
	s.must(s.store.InTx(s.t.Context(), func(tx *store.Tx) error {
		_, err := ingest.Observe(s.t.Context(), tx, registrar.Account{Registry: registry}, seen...)
		return err
	}))
}

func TestSchemaIsRefusedUntilMigrated(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"database": settings{"url": testenv.EmptyDatabase(t)}})
	s.refused(1, "run `eppflow migrate`", "domain", "list")
	s.refused(1, "run `eppflow migrate`", "run")

	type migration struct{ From, To int }
	first := query[migration](s, "migrate")
	want(t, "first migration", first.From, 0)
	want(t, "second migration", query[migration](s, "migrate"), migration{first.To, first.To})
	want(t, "an empty list", s.run("domain", "list", "--json"), "[]\n")
}

func TestListsPageThroughEverything(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	var names []string
	for i := range 2000 {
		names = append(names, fmt.Sprintf("d%04d.example", i))
	}
	s.record("example", registrar.Domain, nil, names...)

	for limit, count := range map[string]int{"0": 2000, "1": 1, "999": 999, "1000": 1000, "2000": 2000, "5000": 2000} {
		ended := s.try("", "domain", "list", "--json", "--limit", limit)
		var listed []registrar.Ref
		s.must(json.Unmarshal([]byte(ended.stdout), &listed))
		want(t, "last of "+limit, listed[len(listed)-1].Name, names[count-1])
		want(t, "count of "+limit, len(listed), count)
		want(t, "says that there are more than "+limit, strings.Contains(ended.stderr, "--limit 0"), count < 2000)
	}
}

func TestDomainJSONAlwaysHasItsPromisedFields(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.record("example", registrar.Domain, nil, "xn--bcher-kva.example")

	shown := query[map[string]json.RawMessage](s, "domain", "show", "Bücher.example")
	for field, value := range map[string]string{
		"name": `"xn--bcher-kva.example"`, "registry": `"example"`, "statuses": "[]", "expires_at": "null", "auto_renew": "null", "state": `"active"`,
	} {
		want(t, field, string(shown[field]), value)
	}
	want(t, "auto_renew", query[ops.Object](s, "domain", "auto-renew", "bücher.example", "off").AutoRenew, new(false))
}

func TestNameMustSettleTheObject(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	span, err := registrar.ParseRange("192.0.2.0/24")
	s.must(err)
	s.record("example", registrar.Host, nil, "ns.dns.test")
	s.record("other", registrar.Host, nil, "ns.dns.test")
	s.record("example", registrar.Network, &registrar.Snapshot{FirstAddress: span.First, LastAddress: span.Last}, "N1-X")

	s.refused(1, "not in the database", "domain", "show", "nowhere.example")
	s.refused(2, "name the registry", "host", "show", "ns.dns.test")
	want(t, "registry", query[ops.Object](s, "host", "show", "ns.dns.test", "--registry", "other").Registry, "other")
	want(t, "found by range", query[ops.Object](s, "network", "show", "192.0.2.0/24").Name, "N1-X")

	s.record("example", registrar.Network, &registrar.Snapshot{FirstAddress: span.First, LastAddress: span.Last}, "N2-X")
	s.refused(2, "name one by its ROID", "network", "show", "192.0.2.0/24")
}
