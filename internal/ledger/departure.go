package ledger

import (
	"context"

	"github.com/eppflow/eppflow/internal/store"
)

// followDeparture notices an object leaving the state that the operator asked for.
func followDeparture(context.Context, *store.Tx, *Fact) error { return nil }
