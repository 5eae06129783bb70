package store

import (
	"context"
	"fmt"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// DomainsServedBy names our domains that have one of the hosts as a name server.
// It reads the whole table: renames are too rare to pay for an index on every write.
func (q Queries) DomainsServedBy(ctx context.Context, registry registrar.Registry, hosts []string) ([]string, error) {
	return listRows[string](ctx, q, fmt.Sprintf("find the domains that use %v", hosts), `
		SELECT name FROM domains WHERE name_servers && $2 AND registry = $1 AND state IN ('active', 'deleted')`,
		registry, pq.Array(hosts))
}
