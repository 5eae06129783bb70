package ingest

import (
	"context"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// raised returns the flags that the fact has added to one of our domains.
func (f *Fact) raised() registrar.Statuses {
	if f.Object.Type != registrar.Domain || f.Object.State != registrar.Active && f.Object.State != registrar.Deleted {
		return nil
	}
	return slices.DeleteFunc(f.Object.Statuses.Flags(), f.Prior.Statuses.Has)
}

// followFlags tells operations of the flags that a lookup is the first to see,
// because no later audit will find them new.
func followFlags(ctx context.Context, tx *store.Tx, fact *Fact) error {
	if fact.Message != nil || fact.Cause.Source == registrar.SourceAudit {
		return nil // both are reported already
	}
	for _, flag := range fact.raised() {
		ownDeletion := flag == registrar.StatusQuarantined && fact.Cause.Source == registrar.SourceCommand
		if flag == registrar.StatusSeized || flag == registrar.StatusDeletionScheduled || ownDeletion {
			continue
		}
		err := tx.Alert(ctx, registrar.Alert{
			Kind: AlertNotice, Channel: registrar.OperationsChannel, Registry: fact.Account.Registry,
			Key:    fmt.Sprintf("flag/%d/%s/%d", fact.Object.ID, flag, fact.Cause.At.UnixMicro()),
			Title:  fmt.Sprintf("%s shows %s as %s", fact.Account.Registry, fact.Object.Name, flag),
			Advice: "The domain may be out of the DNS. If you did not expect this, ask the registry why.",
		})
		if err != nil {
			return err
		}
	}
	return nil
}
