package ingest

import (
	"context"
	"encoding/hex"
	"slices"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// followLegal opens or continues the case behind a legal event. It also watches the
// server statuses, because some registries take legal actions without saying so.
func followLegal(ctx context.Context, tx *store.Tx, fact *Fact) error {
	if fact.Event.Legal != "" {
		return legalcase.Record(ctx, tx, fact.legalAction())
	}
	if fact.raised().Has(registrar.StatusSeized) {
		fact.Suspected, fact.Event.Legal = true, registrar.LegalCourt
		fact.Event.Reason, fact.Event.LegalRule = "the registry shows the domain as seized", "the status seized appeared"
		return legalcase.Record(ctx, tx, fact.legalAction())
	}
	if fact.Object.Type != registrar.Domain || slices.Equal(legalcase.Restrictions(fact.Prior.Statuses), legalcase.Restrictions(fact.Object.Statuses)) {
		return nil
	}
	holds, err := tx.Holds(ctx, fact.Object.ID)
	if err != nil {
		return err
	}
	explained := false
	for _, hold := range holds {
		if hold.Kind == registrar.LegalSuspected {
			continue
		}
		explained = true
		if err := followRestrictions(ctx, tx, fact, hold); err != nil {
			return err
		}
	}
	switch {
	case explained:
		return nil
	case !fact.Object.Statuses.Suspicious() && len(holds) > 0:
		return legalcase.ReleaseSuspected(ctx, tx, fact.Object.ID, fact.Object.Ref, registrar.Automation, "the registry lifted its restriction")
	}
	return suspect(ctx, tx, fact)
}

// followRestrictions tells a case that the restrictions on one of its domains have changed.
func followRestrictions(ctx context.Context, tx *store.Tx, fact *Fact, hold registrar.Hold) error {
	locked, err := legalcase.Lock(ctx, tx, hold.CaseID)
	if err != nil {
		return err
	}
	eased := len(legalcase.Restrictions(fact.Object.Statuses)) < len(legalcase.Restrictions(fact.Prior.Statuses))
	// A UDRP does not take a domain out of the DNS, so a suspension has another cause.
	unexpected := hold.Kind == registrar.LegalUDRP && legalcase.Suspect(fact.Event, fact.Prior, fact.Object) == legalcase.SuspectHold
	if eased || unexpected {
		return locked.Record(ctx, fact.legalAction())
	}
	// More restrictions are expected during a case.
	return locked.RecordWithoutAlert(ctx, fact.legalAction())
}

func suspect(ctx context.Context, tx *store.Tx, fact *Fact) error {
	suspicion := legalcase.Suspect(fact.Event, fact.Prior, fact.Object)
	if suspicion == "" {
		return nil
	}
	if suspicion == legalcase.SuspectLock {
		if ordered, err := tx.RegistryLocked(ctx, fact.Object.ID); err != nil || ordered {
			return err
		}
	}
	fact.Suspected, fact.Event.Legal, fact.Event.LegalRule = true, registrar.LegalSuspected, string(suspicion)
	return legalcase.Record(ctx, tx, fact.legalAction())
}

func (f *Fact) legalAction() legalcase.Action {
	action := legalcase.Action{
		Registry: f.Account.Registry, Event: f.Event, Completes: f.Partner != nil,
		Purged: f.Object.State == registrar.Purged, Suspected: f.Suspected,
		Entry: registrar.CaseEntry{
			At: f.Event.At, Object: f.Event.Object, Source: f.Cause.Source, Action: f.Cause.Action,
			Who: f.Cause.Who, Reason: f.Cause.Reason, Rule: f.Event.LegalRule, Changes: f.Changes,
		},
	}
	// A notice about a name that is purged here may mean its next registration.
	if !action.Purged || f.Event.Kind == registrar.KindChange {
		action.ObjectID = f.Object.ID
	}
	if !f.Superseded {
		action.Prior = f.Prior.Snapshot
	}
	if f.Message != nil {
		action.Text, action.Substance = f.Message.Text, hex.EncodeToString(f.Message.Substance[:])
		action.Entry.Messages, action.Misdated = []registrar.MessageNumber{f.Message.Number}, f.misdated()
	}
	if f.reprocessed {
		action.FirstHeardAt = f.Message.ReceivedAt
	}
	if f.partnerMessage != 0 {
		action.Entry.Messages = slices.Compact(append([]registrar.MessageNumber{f.partnerMessage}, action.Entry.Messages...))
	}
	for _, side := range []*registrar.Event{f.Partner, &f.Event} {
		switch {
		case side == nil:
		case side.Side == registrar.Before:
			action.Entry.Before = side.Snapshot
		default:
			action.Entry.After = side.Snapshot
		}
	}
	return action
}
