package ops

import (
	"context"

	"github.com/eppflow/eppflow/internal/rotation"
)

// KeyUses tells which keys have sealed what the database holds.
func (o *Operator) KeyUses(ctx context.Context) ([]rotation.Use, error) {
	return rotation.Uses(ctx, o.store, o.config.Keyring())
}

// Reseal moves every sealed value to secret_key.
func (o *Operator) Reseal(ctx context.Context) (rotation.Result, error) {
	return rotation.Reseal(ctx, o.store, o.config.Keyring())
}
