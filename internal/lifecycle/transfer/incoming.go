package transfer

import (
	"context"
	"slices"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// request sends our request, once.
func (r Runner) request(ctx context.Context, t store.Transfer) error {
	if t.State != registrar.TransferRequested {
		return nil
	}
	if t.Pushed {
		return r.push(ctx, t)
	}
	seen := reading{askedAt: time.Now(), report: &registrar.TransferReport{Status: registrar.TransferPending}}
	outcome, err := r.send(ctx, t, profile.TransferRequest)
	if err != nil {
		return err
	}
	if outcome.Reply != nil {
		if report := interpret.Transfer(outcome.Reply.Transfer); report.Status.State() != "" {
			seen.report = &report
		}
	}
	// The request in its way may be our own: from an earlier attempt, or from the registry's portal.
	ours := outcome.Finding.Evidence == command.InEffect
	if outcome.Finding.Guessed {
		ours = outcome.Resent
	}
	if outcome.Accepted() || outcome.Code == eppclient.CodePendingTransfer && ours {
		seen.report.Direction = registrar.Incoming
		return r.record(ctx, t.ID, seen)
	}
	return r.endUntaken(ctx, t, outcome)
}

// endUntaken ends a transfer whose first command was refused or withheld.
func (r Runner) endUntaken(ctx context.Context, t store.Transfer, outcome command.Outcome) error {
	state := registrar.TransferFailed
	if outcome.State == command.Withheld {
		state = registrar.TransferCancelled
	}
	return whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
		if t.State != registrar.TransferRequested {
			return nil // a message shows that the registry has taken it
		}
		return tracking.End(ctx, tx, t, state, outcome.Reason)
	})
}

func (r Runner) permitRequest(ctx context.Context, id registrar.TransferID) (objection string, err error) {
	if latest, err := r.Store.Transfer(ctx, id); err != nil || latest.Decision == "" && latest.State == registrar.TransferRequested {
		return "", err
	}
	return "it was withdrawn before the registry had taken the request", nil
}

// findRequest looks for a request of ours that no earlier transfer accounts for.
func (r Runner) findRequest(ctx context.Context, session sessions.Reader, t store.Transfer) (command.Finding, error) {
	if t.State != registrar.TransferRequested {
		return command.Shown(t.Status != ""), nil
	}
	seen, err := r.look(ctx, session, t)
	if err != nil || seen.report == nil {
		finding := command.Shown(seen.ours || seen.busy)
		finding.Guessed = true // the registry does not say who asked
		return finding, err
	}
	report := *seen.report
	if ours := r.Account().Sponsors(report.RequestedBy); !ours || report.Status == registrar.TransferPending {
		return command.Shown(ours), nil
	}
	earlier, err := r.Store.Transfers(ctx, store.TransferFilter{Registry: t.Registry, Object: t.Object, BeforeID: t.ID})
	accounted := slices.ContainsFunc(earlier, func(other store.Transfer) bool {
		return tracking.SameRequest(other.Transfer, report, registrar.Incoming)
	})
	return command.Shown(report.Status.Approved() || !accounted && tracking.MayBeSameRequest(t.Transfer, report, registrar.Incoming, report.RequestedAt)), err
}
