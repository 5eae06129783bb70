package audit

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// shiftLength is how long one call goes on starting lookups.
const shiftLength = 5 * time.Minute

// Engine does the work of audits at one registry.
type Engine struct {
	store   *store.Store
	pool    *sessions.Pool
	account registrar.Account
}

// New returns an engine for the pool's registry.
func New(s *store.Store, pool *sessions.Pool) *Engine {
	return &Engine{store: s, pool: pool, account: pool.Config().Account()}
}

// shift is one period of work on one pass of an audit.
type shift struct {
	*Engine
	// audit is as it was last saved.
	audit  store.Audit
	report func(registrar.Progress)
}

// WorkOn continues an audit for some minutes, and returns its new state. If it has an
// obstacle and has not ended, wait before calling again.
func (e *Engine) WorkOn(ctx context.Context, id registrar.AuditID, report func(registrar.Progress)) (registrar.Audit, error) {
	audit, err := e.store.Audit(ctx, id)
	if err != nil || audit.State.Ended() {
		return audit.Audit, err
	}
	report(audit.Tally.Progress())
	s := &shift{Engine: e, audit: audit, report: report}
	err = s.work(ctx)
	if errors.Is(err, store.ErrAuditMoved) {
		s.audit, err = e.store.Audit(ctx, id)
	}
	return s.audit.Audit, err
}

func (s *shift) work(ctx context.Context) error {
	var end halt
	if remaining := time.Until(s.audit.Cutoff()); remaining > 0 && !s.doomed() {
		var err error
		if end, err = s.sweep(ctx, min(remaining, shiftLength)); err != nil {
			return err
		}
		s.audit.Obstacle = end.obstacle
	}
	return s.save(ctx, func(tx *store.Tx, audit store.Audit) (store.Audit, error) { return s.conclude(ctx, tx, audit, end) })
}

// conclude decides what follows a shift.
func (s *shift) conclude(ctx context.Context, tx *store.Tx, audit store.Audit, end halt) (store.Audit, error) {
	if !end.exhausted && time.Now().Before(audit.Cutoff()) && !s.doomed() {
		return tx.SaveAudit(ctx, audit)
	}
	if audit.State == registrar.AuditConfirming && end.exhausted {
		// Other news has settled whatever is left.
		if err := dropSeemsGone(ctx, tx, &audit, math.MaxInt64); err != nil {
			return audit, err
		}
	}
	_, implausible := audit.Tally.Implausible(audit.MaxMissingShare)
	unconfirmed := audit.Tally.Findings[registrar.FindingSeemsGone] > 0
	switch {
	case implausible:
		return moveTo(ctx, tx, audit, registrar.AuditStopped)
	case unconfirmed && audit.State == registrar.AuditComparing:
		audit.Bookmark = store.AuditBookmark{ComparedAll: end.exhausted}
		return moveTo(ctx, tx, audit, registrar.AuditConfirming)
	case end.exhausted && (audit.State == registrar.AuditComparing || audit.Bookmark.ComparedAll):
		return moveTo(ctx, tx, audit, registrar.AuditComplete)
	}
	return moveTo(ctx, tx, audit, registrar.AuditOutOfTime)
}

// doomed reports whether too many objects are missing, whatever the remaining lookups show.
func (s *shift) doomed() bool { return s.audit.Tally.BoundToBeImplausible(s.audit.MaxMissingShare) }

// save runs change in a transaction on a copy of the audit, and keeps the result
// only once that is committed.
func (s *shift) save(ctx context.Context, change func(*store.Tx, store.Audit) (store.Audit, error)) error {
	var saved store.Audit
	err := s.store.InTx(ctx, func(tx *store.Tx) (err error) {
		audit := s.audit
		audit.Tally = audit.Tally.Clone()
		saved, err = change(tx, audit)
		return err
	})
	if err == nil {
		s.audit = saved
	}
	return err
}

// maintenance describes the registry's maintenance window, or returns "" if there is none now.
func (e *Engine) maintenance(ctx context.Context) (string, error) {
	until, ongoing, err := e.store.InMaintenance(ctx, e.account.Registry)
	if err != nil || !ongoing {
		return "", err
	}
	return fmt.Sprintf("the registry is in maintenance until %s", registrar.TimeText(until)), nil
}
