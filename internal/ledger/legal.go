package ledger

import (
	"context"

	"github.com/eppflow/eppflow/internal/store"
)

// followLegal opens or continues the case behind a legal event.
func followLegal(context.Context, *store.Tx, *Fact) error { return nil }
