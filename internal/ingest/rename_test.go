package ingest

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const oldHost, newHost, otherHost = "ns.shop.example", "ns.blog.example", "ns.other.test"

var blogDomain = registrar.Ref{Type: registrar.Domain, Name: "blog.example"}

// hostNamed is one side of a change to the one host.
func hostNamed(name string, day int, side registrar.Side) registrar.Event {
	return withROID(update(registrar.Ref{Type: registrar.Host, Name: name}, day, side, ok), "H1")
}

// shopServedBy is an update after which shop has the host under and behind it.
func shopServedBy(host string, day int, status registrar.Status) registrar.Event {
	event := update(shop, day, after, status)
	event.Snapshot.NameServers, event.Snapshot.SubordinateHosts = []string{otherHost, host}, []string{host}
	return event
}

// takeRefreshes returns how many lookups were due, and clears them.
func (f *fixture) takeRefreshes() (count int) {
	f.t.Helper()
	for ; ; count++ {
		refresh, err := f.store.ClaimRefresh(f.t.Context(), f.account.Registry, time.Minute)
		if errors.Is(err, store.ErrNotFound) {
			return count
		}
		f.check(errors.Join(err, f.store.FinishRefresh(f.t.Context(), refresh)))
	}
}

func TestDomainsFollowARenamedHost(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	known, was, is := hostNamed(oldHost, 1, after), hostNamed(oldHost, 3, registrar.Before), hostNamed(newHost, 3, after)
	for name, events := range map[string][]registrar.Event{
		"both sides":                 {known, was, is},
		"only the after side":        {known, is},
		"a host that is new to us":   {was, is},
		"the before side comes last": {is, was},
		"repeated":                   {known, was, is, was, is},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.send(shopServedBy(oldHost, 1, ok), update(blogDomain, 1, after, ok))
			f.send(events...)
			want(t, "name servers", f.object(shop).NameServers, []string{newHost, otherHost})
			want(t, "the old parent's history", f.changes(shop)[1:], [][]string{{
				"name_servers: added ns.blog.example; removed ns.shop.example", "subordinate_hosts: removed ns.shop.example",
			}})
			want(t, "the new parent's hosts", f.object(blogDomain).SubordinateHosts, []string{newHost})
			want(t, "lookups", f.takeRefreshes(), 0)
		})
	}
}

func TestOwnRenameReachesEveryDomainOfItsRegistry(t *testing.T) {
	f := newFixture(t)
	const count = 2*renamePage + 1
	f.send(hostNamed(oldHost, 1, after))
	f.check(f.sql(fmt.Sprintf(`INSERT INTO domains (registry, name, name_servers)
		SELECT registry, i || '.example', '{%s}' FROM generate_series(1, %d) i, unnest('{example,other}'::text[]) registry`, oldHost, count)))
	seen := hostNamed(newHost, 2, after)
	_, err := f.Observe(t.Context(), f.account, Observation{
		Ref: seen.Object, Snapshot: seen.Snapshot, Cause: registrar.Cause{At: time.Now(), Source: registrar.SourceCommand, Action: "update"},
	})
	f.check(err)
	for registry, host := range map[registrar.Registry]string{"example": newHost, "other": oldHost} {
		served, err := f.store.DomainsServedBy(t.Context(), registry, []string{host})
		f.check(err)
		want(t, "domains of "+host, len(served), count)
	}
	want(t, "lookups", f.takeRefreshes(), 0)
}

func TestLateRenameLeavesNewerDetailsAlone(t *testing.T) {
	f := newFixture(t)
	f.send(hostNamed(oldHost, 1, after), shopServedBy(oldHost, 5, ok))
	f.send(hostNamed(newHost, 3, after))
	want(t, "name servers", f.object(shop).NameServers, []string{otherHost, oldHost})
	want(t, "lookups", f.takeRefreshes(), 0)
}

func TestLateSnapshotDoesNotUndoARename(t *testing.T) {
	f := newFixture(t)
	f.send(shopServedBy(oldHost, 1, ok), hostNamed(oldHost, 1, after), hostNamed(newHost, 3, after))
	f.send(shopServedBy(oldHost, 2, onHold))
	want(t, "name servers", f.object(shop).NameServers, []string{newHost, otherHost})
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{onHold})
	want(t, "lookups", f.takeRefreshes(), 1)

	f.send(shopServedBy(oldHost, 4, ok))
	want(t, "name servers after newer news", f.object(shop).NameServers, []string{otherHost, oldHost})
}
