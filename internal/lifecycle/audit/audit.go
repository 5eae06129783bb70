// Package audit compares the database with a registry, and corrects the database.
//
// An audit has two passes. The first looks up every object, starting with those that
// were checked longest ago, and stores the results. It does not yet mark any object as
// gone, because a wrong account or a fault at the registry gives the same replies. If
// the number of missing objects is plausible, the second pass looks them up again and
// marks those that are still missing.
//
// All progress is in the database, so any worker can continue an audit.
package audit

import (
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// keepAudits is how long a report is kept. The objects' history is never removed.
const keepAudits = 90 * 24 * time.Hour

// Open opens an audit, or returns the one with the same key. It ends an earlier audit
// that is still running: that one's workflow may be gone, and the new audit checks the
// same objects.
func Open(ctx context.Context, s *store.Store, wanted store.NewAudit) (registrar.Audit, error) {
	if err := s.DropOldAudits(ctx, wanted.Registry, keepAudits); err != nil {
		return registrar.Audit{}, err
	}
	var audit store.Audit
	err := s.InTx(ctx, func(tx *store.Tx) (err error) {
		audit, err = tx.AuditOpenedBy(ctx, wanted.Key)
		if !errors.Is(err, store.ErrNotFound) {
			return err
		}
		earlier, err := tx.LockAuditUnderWay(ctx, wanted.Registry)
		if err == nil {
			earlier.Obstacle = "a later audit took over"
			_, err = moveTo(ctx, tx, earlier, registrar.AuditInterrupted)
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return err
		}
		audit, err = tx.OpenAudit(ctx, wanted)
		return err
	})
	return audit.Audit, err
}

// Abandon ends an audit that cannot go on, unless it has ended already.
func Abandon(ctx context.Context, s *store.Store, id registrar.AuditID, reason string) (registrar.Audit, error) {
	var audit store.Audit
	err := s.InTx(ctx, func(tx *store.Tx) (err error) {
		if audit, err = tx.LockAudit(ctx, id); err != nil || audit.State.Ended() {
			return err
		}
		audit.Obstacle = reason
		audit, err = moveTo(ctx, tx, audit, registrar.AuditInterrupted)
		return err
	})
	return audit.Audit, err
}

// moveTo saves an audit in a state, and raises its digest if that is final.
func moveTo(ctx context.Context, tx *store.Tx, audit store.Audit, state registrar.AuditState) (store.Audit, error) {
	audit.State = state
	audit, err := tx.SaveAudit(ctx, audit)
	if err != nil || !state.Ended() || audit.Tally.Sum().Total == 0 {
		return audit, err
	}
	pressing, err := tx.PressingFindings(ctx, audit.ID, digestFindings)
	if err != nil {
		return audit, err
	}
	return audit, tx.Alert(ctx, digest(audit.Audit, pressing))
}
