package ops

import (
	"context"

	"github.com/eppflow/eppflow/internal/keyrotation"
)

// KeyUses tells which keys have sealed what the database holds.
func (o *Operator) KeyUses(ctx context.Context) ([]keyrotation.Use, error) {
	return keyrotation.Uses(ctx, o.store, o.config.Keyring())
}

// Reseal moves every sealed value to secret_key.
func (o *Operator) Reseal(ctx context.Context) (keyrotation.Result, error) {
	if err := o.admitKey(ctx); err != nil {
		return keyrotation.Result{}, err
	}
	return keyrotation.Reseal(ctx, o.store, o.config.Keyring())
}

func (o *Operator) admitKey(ctx context.Context) error {
	return keyrotation.Admit(ctx, o.store, o.config.Keyring())
}
