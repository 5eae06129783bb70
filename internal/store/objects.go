package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Objects cross the wire as JSON, whose names are the column names. That lets
// one statement read or write a whole batch, for any of the four tables.

const (
	commonColumns = `registry, name, roid, state, statuses, sponsor, created_at, updated_at,
		transferred_at, details_as_of, state_as_of, checked_at, heard_at`
	renewableColumns = commonColumns + `, expires_at, expiry_date, expiry_as_of, auto_renew, contacts, ds`
)

// objectTable returns the table for a type and the columns that SaveObjects sets.
func objectTable(objectType registrar.ObjectType) (table, columns string, err error) {
	switch objectType {
	case registrar.Domain:
		return "domains", renewableColumns + ", dnskeys, registrant, name_servers, subordinate_hosts, grace_periods", nil
	case registrar.Host:
		return "hosts", commonColumns + ", addresses", nil
	case registrar.Contact:
		return "contacts", commonColumns + ", postal, voice, fax, email", nil
	case registrar.Network:
		return "networks", renewableColumns + ", first_address, last_address, organization, allocation_type, asn, reverse_dns, parent", nil
	}
	return "", "", fmt.Errorf("unknown object type %q", objectType)
}

// selectObjects reads the rows of a type's table, named o, that the clauses pick.
func (q Queries) selectObjects(ctx context.Context, objectType registrar.ObjectType, clauses string, args ...any) ([]registrar.Object, error) {
	table, _, err := objectTable(objectType)
	if err != nil {
		return nil, err
	}
	objects, err := listJSON[registrar.Object](ctx, q, `SELECT json_strip_nulls(row_to_json(o)) FROM `+table+` o `+clauses, args...)
	for i := range objects {
		o := &objects[i]
		o.Type, o.Snapshot = objectType, o.Normalized()
		inUTC(&o.DetailsAsOf, &o.ExpiryAsOf, &o.StateAsOf, &o.CheckedAt, &o.HeardAt)
	}
	return objects, wrap(err, "read %s", table)
}

func first[T any](rows []T, err error) (row T, _ error) {
	if err != nil {
		return row, err
	}
	if len(rows) == 0 {
		return row, ErrNotFound
	}
	return rows[0], nil
}

// currentFirst sorts a name's living registration ahead of its tombstones.
const currentFirst = `state = 'purged', state_as_of DESC NULLS LAST, id DESC`

// Object returns a name's living registration, or else its last one.
func (q Queries) Object(ctx context.Context, registry registrar.Registry, ref registrar.Ref) (registrar.Object, error) {
	return first(q.selectObjects(ctx, ref.Type, `WHERE name = $1 AND registry = $2 ORDER BY `+currentFirst+` LIMIT 1`, ref.Name, registry))
}

// ObjectByID returns one registration.
func (q Queries) ObjectByID(ctx context.Context, objectType registrar.ObjectType, id registrar.ObjectID) (registrar.Object, error) {
	return first(q.selectObjects(ctx, objectType, `WHERE id = $1`, id))
}

// Registrations returns every registration of a name in every registry, the
// current ones first. A network is also found by its range.
func (q Queries) Registrations(ctx context.Context, ref registrar.Ref) ([]registrar.Object, error) {
	if span, err := registrar.ParseRange(ref.Name); err == nil && ref.Type == registrar.Network {
		return q.selectObjects(ctx, ref.Type, `WHERE first_address = $1 AND last_address = $2 ORDER BY `+currentFirst,
			span.First.String(), span.Last.String())
	}
	return q.selectObjects(ctx, ref.Type, `WHERE name = $1 ORDER BY `+currentFirst, ref.Name)
}

// ObjectFilter picks a page of objects, in order of name. Zero values pick all.
type ObjectFilter struct {
	Registry registrar.Registry
	State    registrar.ObjectState
	// AfterName and AfterID are those of the previous page's last object.
	AfterName string
	AfterID   registrar.ObjectID
	Limit     int
}

// Objects lists objects of one type.
func (q Queries) Objects(ctx context.Context, objectType registrar.ObjectType, filter ObjectFilter) ([]registrar.Object, error) {
	return q.selectObjects(ctx, objectType, `
		WHERE (name, id) > ($1, $2) AND $3 IN ('', registry) AND $4 IN ('', state::text)
		ORDER BY name, id LIMIT NULLIF($5, 0)`,
		filter.AfterName, filter.AfterID, filter.Registry, filter.State, filter.Limit)
}

// SubordinateHosts returns the living hosts at or under a domain's name.
func (q Queries) SubordinateHosts(ctx context.Context, registry registrar.Registry, domain string) ([]registrar.Object, error) {
	// "/" is the character after ".", so the range holds all names that end in ".domain".
	return q.selectObjects(ctx, registrar.Host, `
		WHERE registry = $1 AND state <> 'purged'
		  AND (name = $2 OR reverse(name) > reverse($2) || '.' AND reverse(name) < reverse($2) || '/')
		ORDER BY name`, registry, domain)
}

// LockObjects reads and locks every registration of the names, oldest first.
// Hosts, which can be renamed, are also found by the ROIDs.
func (tx *Tx) LockObjects(ctx context.Context, registry registrar.Registry, objectType registrar.ObjectType, names, roids []string) ([]registrar.Object, error) {
	if objectType == registrar.Host {
		return tx.selectObjects(ctx, objectType, `WHERE (name = ANY($2) OR roid = ANY($3)) AND registry = $1 ORDER BY id FOR UPDATE`,
			registry, pq.Array(names), pq.Array(roids))
	}
	return tx.selectObjects(ctx, objectType, `WHERE name = ANY($2) AND registry = $1 ORDER BY id FOR UPDATE`, registry, pq.Array(names))
}

// NewObjectIDs reserves ids for new objects.
func (q Queries) NewObjectIDs(ctx context.Context, count int) ([]registrar.ObjectID, error) {
	return listRows[registrar.ObjectID](ctx, q, "reserve object ids", `SELECT nextval('object_ids') FROM generate_series(1, $1)`, count)
}

// SaveObjects writes objects that are new or were locked by LockObjects.
func (tx *Tx) SaveObjects(ctx context.Context, objects []registrar.Object) error {
	byType := map[registrar.ObjectType][]registrar.Object{}
	for _, o := range objects {
		byType[o.Type] = append(byType[o.Type], o)
	}
	for objectType, rows := range byType {
		table, columns, err := objectTable(objectType)
		if err != nil {
			return err
		}
		// A name must be given up before its successor takes it.
		slices.SortStableFunc(rows, func(a, b registrar.Object) int { return cmp.Compare(livingRank(a), livingRank(b)) })
		_, err = tx.exec(ctx, `
			INSERT INTO `+table+` (id, `+columns+`)
			SELECT id, `+columns+` FROM json_populate_recordset(NULL::`+table+`, $1)
			ON CONFLICT (id) DO UPDATE SET (`+columns+`) = (excluded.`+strings.ReplaceAll(columns, ",", ", excluded.")+`)`,
			asJSON(rows))
		if err != nil {
			return fmt.Errorf("save %s: %w", table, err)
		}
	}
	return nil
}

func livingRank(o registrar.Object) int {
	if o.State == registrar.Purged {
		return 0
	}
	return 1
}

// DomainsServedBy names our domains that have one of the hosts as a name server.
// It reads the whole table: renames are too rare to pay for an index on every write.
func (q Queries) DomainsServedBy(ctx context.Context, registry registrar.Registry, hosts []string) ([]string, error) {
	return listRows[string](ctx, q, fmt.Sprintf("find the domains that use %v", hosts), `
		SELECT name FROM domains WHERE name_servers && $2 AND registry = $1 AND state IN ('active', 'deleted')`,
		registry, pq.Array(hosts))
}
