package ingest

import (
	"github.com/eppflow/eppflow/internal/registrar"
)

// Lineage is every registration of one name at one registry, oldest first. At
// most one of them is not purged.
type Lineage []*registrar.Object

// Living returns the registration that is not purged, or nil.
func (l Lineage) Living() *registrar.Object {
	for _, o := range l {
		if o.State != registrar.Purged {
			return o
		}
	}
	return nil
}

// Current returns the living registration, or else the last one, or nil.
func (l Lineage) Current() *registrar.Object {
	if living := l.Living(); living != nil || len(l) == 0 {
		return living
	}
	last := l[0]
	for _, o := range l[1:] {
		if !o.Latest().Before(last.Latest()) {
			last = o
		}
	}
	return last
}

// Match finds the registration that news is about. If the database does not have it,
// match is nil, and bygone says whether it ended before the current one began.
func (l Lineage) Match(news News) (match *registrar.Object, bygone bool) {
	for _, o := range l {
		if news.ROID != "" && o.ROID == news.ROID {
			return o, false
		}
	}
	current := l.Current()
	switch {
	case current == nil:
		return nil, false
	case current.State != registrar.Purged && current.SameRegistration(news.identity()):
		return current, false
	case news.ROID != "" && current.ROID != "":
		return nil, !news.outranks(current.Latest())
	case current.State == registrar.Purged && news.revives(*current):
		return nil, false
	case current.State == registrar.Purged && news.ROID != "" && news.State == registrar.Active && news.At.After(current.Latest()):
		return nil, false
	}
	return current, false
}
