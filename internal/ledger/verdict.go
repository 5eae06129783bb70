package ledger

import (
	"context"

	"github.com/eppflow/eppflow/internal/store"
)

// followVerdict hands a pending action's outcome to its workflow.
func followVerdict(context.Context, *store.Tx, *Fact) error { return nil }
