package ingest

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// renamePage bounds how many of a renamed host's domains are in memory at once.
const renamePage = 1000

// rename is a host's change of name, as its domains see it.
type rename struct {
	// former can have two names, if the news of one rename overtook another's.
	former  []string
	current string
	cause   registrar.Cause
}

// followRename writes a host's new name into its domains. A registry links them to the
// host itself, so it sends no message about them (RFC 5732, section 3.2.5).
func followRename(ctx context.Context, tx *store.Tx, fact *Fact) error {
	if fact.Object.Type != registrar.Host {
		return nil
	}
	r := rename{former: fact.formerNames(), current: fact.Object.Name, cause: fact.Cause}
	if len(r.former) == 0 {
		return nil
	}
	r.cause.Action, r.cause.Reason = "host renamed", fmt.Sprintf("%s is now %s", r.former[0], r.current)
	names, err := tx.DomainsServedBy(ctx, fact.Account.Registry, r.former)
	if err != nil {
		return err
	}
	for _, host := range append([]string{r.current}, r.former...) {
		names = append(names, enclosingNames(host)...)
	}
	slices.Sort(names)
	for page := range slices.Chunk(slices.Compact(names), renamePage) {
		if err := r.applyTo(ctx, tx, fact.Account.Registry, page); err != nil {
			return err
		}
	}
	return nil
}

// formerNames returns what the database and the change's own before side called a host that has another name now.
func (f *Fact) formerNames() []string {
	names := []string{f.Prior.Name}
	if f.Partner != nil && f.Partner.Object != f.Event.Object {
		if f.Event.Side == registrar.Before {
			names = append(names, f.Event.Object.Name)
		} else {
			names = append(names, f.Partner.Object.Name)
		}
	}
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" || name == f.Object.Name })
}

// enclosingNames returns the domains that a host could be subordinate to.
func enclosingNames(host string) (names []string) {
	for more := true; more; _, host, more = strings.Cut(host, ".") {
		names = append(names, host)
	}
	return names
}

func (r rename) applyTo(ctx context.Context, tx *store.Tx, registry registrar.Registry, names []string) error {
	domains, err := tx.LockObjects(ctx, registry, registrar.Domain, names, nil)
	if err != nil {
		return err
	}
	w, now := newWorkingSet(tx, registry), registrar.Instant(time.Now())
	for i, domain := range domains {
		fact := Fact{Object: r.appliedTo(domain), Cause: r.cause}
		fact.Changes = registrar.DiffObjects(domain, fact.Object)
		switch {
		case len(fact.Changes) == 0 || domain.State == registrar.Purged || domain.State == registrar.TransferredAway:
		case !domain.DetailsAsOf.After(r.cause.At):
			// DetailsAsOf stays, because an older snapshot may still update other fields.
			fact.Object.UpdatedAt = slices.MinFunc([]time.Time{r.cause.At, now}, time.Time.Compare)
			w.update(&domains[i], fact.Object)
			w.history = append(w.history, fact.historyEntry())
		case leavesDoubt(domain, News{At: r.cause.At}):
			if err := tx.RequestRefresh(ctx, domain); err != nil {
				return err
			}
		}
	}
	return w.flush(ctx)
}

func (r rename) appliedTo(domain registrar.Object) registrar.Object {
	isFormer := func(name string) bool { return slices.Contains(r.former, name) }
	if slices.ContainsFunc(domain.NameServers, isFormer) {
		domain.NameServers = append(slices.DeleteFunc(slices.Clone(domain.NameServers), isFormer), r.current)
	}
	domain.SubordinateHosts = slices.DeleteFunc(slices.Clone(domain.SubordinateHosts), isFormer)
	if domain.Complete() && slices.Contains(enclosingNames(r.current), domain.Name) {
		domain.SubordinateHosts = append(domain.SubordinateHosts, r.current)
	}
	domain.Snapshot = domain.Normalized()
	return domain
}

// keepRenamedHosts stops a snapshot from before a rename from bringing the old name
// back. It reports whether it had to, as the snapshot may have changed other hosts too.
func keepRenamedHosts(prior registrar.Object, merged *registrar.Object, news News) bool {
	// An update dated in the future comes from a registry's fast clock. Trusting it would
	// block every lookup.
	predates := prior.UpdatedAt.After(news.At) && prior.UpdatedAt.After(merged.UpdatedAt) && prior.UpdatedAt.Before(time.Now())
	if !predates || slices.Equal(prior.NameServers, merged.NameServers) && slices.Equal(prior.SubordinateHosts, merged.SubordinateHosts) {
		return false
	}
	merged.NameServers, merged.SubordinateHosts, merged.UpdatedAt = prior.NameServers, prior.SubordinateHosts, prior.UpdatedAt
	return true
}
