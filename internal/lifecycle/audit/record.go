package audit

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// record commits a batch: the corrections, the findings and the bookmark together. A
// reply that the database refuses becomes a failed lookup, and does not block the
// others.
func (s *shift) record(ctx context.Context, batch []*visit) error {
	if len(batch) == 0 {
		return nil
	}
	err := s.save(ctx, func(tx *store.Tx, audit store.Audit) (store.Audit, error) {
		return (&entry{tx: tx, account: s.account, audit: audit}).write(ctx, batch)
	})
	switch {
	case err == nil:
		s.report(s.audit.Tally.Progress())
	case !store.IsBadData(err):
	case len(batch) > 1:
		err = s.record(ctx, batch[:len(batch)/2])
		if err == nil {
			err = s.record(ctx, batch[len(batch)/2:])
		}
	case batch[0].err == nil:
		batch[0].err = fmt.Errorf("the registry's answer cannot be stored: %w", err)
		err = s.record(ctx, batch)
	}
	return err
}

// entry writes one batch.
type entry struct {
	tx       *store.Tx
	account  registrar.Account
	audit    store.Audit
	findings []registrar.Finding
}

func (e *entry) write(ctx context.Context, batch []*visit) (store.Audit, error) {
	last := batch[len(batch)-1].object
	if e.audit.State == registrar.AuditConfirming {
		if err := dropSeemsGone(ctx, e.tx, &e.audit, last.ID); err != nil {
			return e.audit, err
		}
	}
	var believed []*visit
	for _, v := range batch {
		if e.sift(v) {
			believed = append(believed, v)
		}
	}
	if err := e.observe(ctx, believed); err != nil {
		return e.audit, err
	}
	if err := e.tx.AddFindings(ctx, e.audit.ID, e.findings); err != nil {
		return e.audit, err
	}
	e.audit.Bookmark.CheckedAt, e.audit.Bookmark.ObjectID, e.audit.Obstacle = last.CheckedAt, last.ID, ""
	return e.tx.SaveAudit(ctx, e.audit)
}

// sift counts a visit, and reports whether its result is to be stored in this pass.
func (e *entry) sift(v *visit) bool {
	firstPass := e.audit.State == registrar.AuditComparing
	loss, lost := v.loss()
	if firstPass {
		e.audit.Tally.Count(v.object.Type, v.err == nil, lost)
	}
	switch {
	case v.err != nil:
		e.note(v, registrar.Finding{Kind: registrar.FindingLookupFailed, Detail: v.failure()})
	case lost && firstPass && e.audit.MaxMissingShare < 1:
		e.note(v, registrar.Finding{Kind: registrar.FindingSeemsGone, Detail: loss.Detail})
	default:
		return true
	}
	return false
}

func (e *entry) observe(ctx context.Context, visits []*visit) error {
	visits, err := e.withoutOvertaken(ctx, visits)
	if err != nil || len(visits) == 0 {
		return err
	}
	observations := make([]ingest.Observation, len(visits))
	for i, v := range visits {
		observations[i] = v.seen
		observations[i].Cause.Reason = fmt.Sprintf("audit %d", e.audit.ID)
	}
	facts, err := ingest.Observe(ctx, e.tx, e.account, observations...)
	if err != nil {
		return err
	}
	for i, v := range visits {
		if facts[i].Superseded {
			continue
		}
		if findings := v.findings(facts[i]); len(findings) > 0 {
			e.audit.Tally.Drifted++
			e.note(v, findings...)
		}
	}
	return nil
}

// withoutOvertaken drops the replies that became stale while their batch was
// collected. Otherwise ingest would apply the parts that nothing newer covers, and so
// correct drift that no audit reports.
func (e *entry) withoutOvertaken(ctx context.Context, visits []*visit) ([]*visit, error) {
	ids := map[registrar.ObjectType][]registrar.ObjectID{}
	for _, v := range visits {
		ids[v.object.Type] = append(ids[v.object.Type], v.object.ID)
	}
	latest := map[registrar.ObjectID]time.Time{}
	for _, objectType := range registrar.ObjectTypes() {
		if len(ids[objectType]) == 0 {
			continue
		}
		dates, err := e.tx.LockLatestNews(ctx, objectType, ids[objectType])
		if err != nil {
			return nil, err
		}
		maps.Copy(latest, dates)
	}
	// News that a registry dated in the future must not keep an object from all audits.
	now := time.Now()
	return slices.DeleteFunc(visits, func(v *visit) bool {
		return latest[v.object.ID].After(v.seen.Cause.At) && !latest[v.object.ID].After(now)
	}), nil
}

func (e *entry) note(v *visit, findings ...registrar.Finding) {
	for _, finding := range findings {
		finding.ObjectID, finding.Object = v.object.ID, v.object.Ref
		e.findings = append(e.findings, finding)
		e.audit.Tally.Findings[finding.Kind]++
	}
}

// dropSeemsGone removes the unconfirmed findings from the bookmark up to an object.
func dropSeemsGone(ctx context.Context, tx *store.Tx, audit *store.Audit, last registrar.ObjectID) error {
	dropped, err := tx.DropSeemsGone(ctx, audit.ID, audit.Bookmark.ObjectID, last)
	counts := audit.Tally.Findings
	counts[registrar.FindingSeemsGone] -= dropped
	if counts[registrar.FindingSeemsGone] == 0 {
		delete(counts, registrar.FindingSeemsGone)
	}
	return err
}
