package ingest

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
)

// CheckAllRead fails while the account has a message that could not be read at all,
// because that might be a legal order about any domain.
func (in *Ingester) CheckAllRead(ctx context.Context, account registrar.Account) error {
	number, err := in.store.FirstFailedMessage(ctx, account.Registry, typeUnread)
	if err != nil || number == 0 {
		return err
	}
	return fmt.Errorf("the message stored as number %d could not be read, and may be a legal order: see eppflow messages show --number %[1]d", number)
}
