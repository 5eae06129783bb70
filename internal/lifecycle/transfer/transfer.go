// Package transfer sends the commands of a transfer, in either direction, and
// asks the registry how it stands when no message tells.
//
// The ingester keeps a transfer's record. A decision is written there first, and
// [Runner.Advance] then makes the registry agree with it. Every step is safe to repeat.
package transfer

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Runner carries out the transfers of one registry account.
type Runner struct {
	Store    *store.Store
	Ingester *ingest.Ingester
	Keys     *secret.Keyring
	Pool     *sessions.Pool
}

// Advance takes a transfer as far as it can go now. After an error, call it again.
func (r Runner) Advance(ctx context.Context, id registrar.TransferID) error {
	for _, step := range []func(context.Context, store.Transfer) error{r.request, r.checkFirst, r.answer, r.closeJournal, r.welcome} {
		// Each step starts from the row, which a message or a person may have changed meanwhile.
		t, err := r.Store.Transfer(ctx, id)
		if err != nil {
			return err
		}
		if err := step(ctx, t); err != nil {
			return err
		}
	}
	return nil
}

func (r Runner) account() registrar.Account { return r.Pool.Config().Account() }

// whileOpen changes a transfer in a transaction, unless it has ended.
func whileOpen(ctx context.Context, s *store.Store, id registrar.TransferID, change func(*store.Tx, *registrar.Transfer) error) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		row, err := tx.LockTransfer(ctx, id)
		if err != nil || !row.State.Open() {
			return err
		}
		return change(tx, &row.Transfer)
	})
}

// send sends one transfer operation. Only ours to request, query and cancel carry the authInfo.
func (r Runner) send(ctx context.Context, session *eppclient.Session, t store.Transfer, op eppclient.TransferOp, options ...eppclient.Option) (*eppclient.Transfer, error) {
	var authInfo eppclient.Secret
	if len(t.SealedAuthInfo) > 0 {
		code, err := r.Keys.Open(t.SealedAuthInfo)
		if err != nil {
			return nil, &eppclient.CommandError{Command: t.Title(), Err: fmt.Errorf("open the authInfo: %w", err)}
		}
		authInfo = eppclient.NewSecret(string(code))
	}
	var period eppclient.Period
	if op == eppclient.TransferRequest && t.Years > 0 {
		period = eppclient.Years(t.Years)
	}
	if op == eppclient.TransferRequest && t.Fee != "" {
		options = append(options, eppclient.WithFee(t.Currency, eppclient.Amount(t.Fee)))
	}
	switch t.Object.Type {
	case registrar.Domain:
		return session.TransferDomain(ctx, eppclient.DomainTransfer{Op: op, Name: t.Object.Name, Period: period, AuthInfo: authInfo}, options...)
	case registrar.Contact:
		return session.TransferContact(ctx, eppclient.ContactTransfer{Op: op, ID: t.Object.Name, AuthInfo: authInfo}, options...)
	}
	return session.TransferNetwork(ctx, eppclient.NetworkTransfer{Op: op, ROID: t.Object.Name}, options...)
}

// command returns the journal's view of an operation, without its Send.
func (r Runner) command(t store.Transfer, op eppclient.TransferOp) sessions.Command {
	actor := t.DecidedBy
	if op == eppclient.TransferRequest {
		actor = t.Actor
	}
	return sessions.Command{
		Key: fmt.Sprintf("transfer/%d/%s", t.ID, op), Kind: "transfer " + string(op), Object: t.Object, Actor: actor, Priority: sessions.Urgent,
		Probe: func(ctx context.Context, session *eppclient.Session, _ store.Attempt) (sessions.Finding, error) {
			return r.probe(ctx, session, t.ID, op)
		},
	}
}

// closeJournal settles the attempts of a worker that died, once a message has
// told the outcome instead.
func (r Runner) closeJournal(ctx context.Context, t store.Transfer) error {
	if t.State.Open() || t.Actor == "" && t.Decision == "" {
		return nil
	}
	for _, op := range []eppclient.TransferOp{eppclient.TransferRequest, eppclient.TransferApprove, eppclient.TransferReject, eppclient.TransferCancel} {
		if err := r.Pool.Settle(ctx, r.command(t, op)); err != nil {
			return err
		}
	}
	return nil
}
