package ops

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Transfer is a transfer with its workflow.
type Transfer struct {
	registrar.Transfer
	Workflow string `json:"workflow_id"`
	// URL opens the workflow in the Temporal UI.
	URL string `json:"workflow_url"`
	// OfferedWith names the other domains of its offer, which share its decision. Lists leave it out.
	OfferedWith []string `json:"offered_with,omitempty"`
}

func (o *Operator) reportedTransfer(row store.Transfer) Transfer {
	return Transfer{Transfer: row.Transfer, Workflow: row.WorkflowID(), URL: o.run(row.WorkflowID()).URL}
}

// TransferRequest asks for an object that another registrar has.
type TransferRequest struct {
	// Target names a network by its ROID.
	Target
	// Range is a network's, which is needed to look it up once it is ours.
	Range    string      `json:"range,omitzero"`
	AuthInfo secret.Text `json:"auth_info,omitzero"`
	// Years are added to a domain's registration: 1 by default, and with 0 no period is sent.
	Years *int `json:"years,omitzero"`
	// Fee is the most that it may cost, in Currency.
	Fee      string `json:"fee,omitzero"`
	Currency string `json:"currency,omitzero"`
	// Fields are the registry's own.
	Fields registrar.Fields `json:"fields,omitempty"`
	// IdempotencyKey makes a repeat of the request return the first one's transfer.
	IdempotencyKey string          `json:"idempotency_key,omitzero"`
	Actor          registrar.Actor `json:"-"`
}

// RequestTransfer records a request and starts its workflow.
func (o *Operator) RequestTransfer(ctx context.Context, request TransferRequest) (Transfer, error) {
	draft, err := o.draftTransfer(ctx, request)
	if err != nil {
		return Transfer{}, err
	}
	if earlier, found, err := repeatedTransfer(ctx, o.store.Queries, draft); err != nil || found {
		return o.reportedTransfer(earlier), err
	}
	switch known, err := o.store.Object(ctx, draft.Registry, draft.Object); {
	case err == nil && (known.State == registrar.Active || known.State == registrar.Deleted) && known.Sponsor != "":
		return Transfer{}, failf(ErrRefused, "%s is ours already", draft.Object)
	case err != nil && !errors.Is(err, store.ErrNotFound):
		return Transfer{}, err
	}
	return o.startTransfer(ctx, draft)
}

func (o *Operator) startTransfer(ctx context.Context, draft store.Transfer) (Transfer, error) {
	row, err := recordRequest(ctx, o, func(tx *store.Tx) (store.Transfer, error) { return recordTransfer(ctx, tx, draft) })
	if err != nil {
		return Transfer{}, err
	}
	o.wakeNow(ctx, row.Wake())
	return o.reportedTransfer(row), nil
}

// recordTransfer can lose a race to a unique index. The transaction is then run
// again, and finds the winner.
func recordTransfer(ctx context.Context, tx *store.Tx, draft store.Transfer) (store.Transfer, error) {
	open, err := tx.Transfers(ctx, store.TransferFilter{Registry: draft.Registry, Object: draft.Object, OnlyOpen: true})
	if err != nil {
		return draft, err
	}
	if earlier, found, err := repeatedTransfer(ctx, tx.Queries, draft); err != nil || found {
		return earlier, err
	}
	if len(open) > 0 {
		return draft, failf(ErrRefused, "the %s is still open as transfer %d", open[0].Title(), open[0].ID)
	}
	row, err := tx.InsertTransfer(ctx, draft)
	if err != nil {
		return row, err
	}
	return row, tx.Wake(ctx, row.Wake())
}

func repeatedTransfer(ctx context.Context, q store.Queries, draft store.Transfer) (_ store.Transfer, found bool, _ error) {
	if draft.IdempotencyKey == "" {
		return store.Transfer{}, false, nil
	}
	earlier, err := q.TransferByKey(ctx, draft.IdempotencyKey)
	switch {
	case errors.Is(err, store.ErrNotFound):
		return earlier, false, nil
	case err == nil && (earlier.Registry != draft.Registry || earlier.Object != draft.Object || earlier.Years != draft.Years ||
		earlier.Direction != draft.Direction || draft.Pushed && earlier.OtherRegistrar != draft.OtherRegistrar ||
		earlier.Fee != draft.Fee || earlier.Currency != draft.Currency || !maps.Equal(earlier.Fields, draft.Fields)):
		return store.Transfer{}, false, failf(ErrRefused, "the idempotency key %q was used for another request: transfer %d, the %s",
			draft.IdempotencyKey, earlier.ID, earlier.Title())
	}
	return earlier, err == nil, err
}

func (o *Operator) draftTransfer(ctx context.Context, request TransferRequest) (store.Transfer, error) {
	ref, registry, err := o.place(request.Target)
	if err != nil {
		return store.Transfer{}, err
	}
	draft := store.Transfer{Transfer: registrar.Transfer{
		Registry: registry.Name, Object: ref, Direction: registrar.Incoming, Actor: request.Actor,
		Fee: request.Fee, Currency: strings.ToUpper(request.Currency), IdempotencyKey: request.IdempotencyKey,
	}}
	if ref.Type == registrar.Domain {
		draft.Years = *cmp.Or(request.Years, new(1))
	}
	var secretFields registrar.Fields
	authInfo := eppclient.NewSecret(request.AuthInfo.Reveal())
	draft.Fields, secretFields = catalog.SplitFields(request.Fields)
	draft.SealedAuthInfo = command.SealSecrets(o.config.Keyring(), authInfo, secretFields)
	if ref.Type == registrar.Network {
		if draft.Range, err = registrar.ParseRange(request.Range); err != nil || draft.Range.IsZero() {
			return draft, failf(ErrInvalid, "a network is named by its ROID and needs its range too, such as 192.0.2.0/24")
		}
	}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return draft, err
	}
	values := registrar.ActionSpec{Fields: request.Fields}
	if request.Years != nil {
		values.Years = *request.Years
	} else if setup.Profile.TransferAddsNoTime {
		draft.Years = 0
	}
	if err := setup.Check(profile.Transform{Verb: profile.TransferRequest, Object: ref, Values: values, AuthInfo: authInfo}); err != nil {
		return draft, unfit(err)
	}
	return draft, checkTransfer(request, draft.Transfer, registry)
}

func checkTransfer(request TransferRequest, draft registrar.Transfer, registry *config.Registry) error {
	switch kind := draft.Object.Type; {
	case kind == registrar.Host:
		return failf(ErrInvalid, "a host moves with its domain, and cannot be transferred alone")
	case kind == registrar.Network && request.AuthInfo != "":
		return failf(ErrInvalid, "a network has no authInfo")
	case kind != registrar.Network && request.AuthInfo == "":
		return failf(ErrInvalid, "the transfer of a %s needs its authInfo", kind)
	case kind != registrar.Network && request.Range != "":
		return failf(ErrInvalid, "only a network has a range")
	case kind != registrar.Domain && (request.Years != nil || request.Fee != ""):
		return failf(ErrInvalid, "only the transfer of a domain has years or a fee")
	case draft.Years < 0 || draft.Years > registry.Renewal.MaxYears:
		return failf(ErrInvalid, "the years must be from 0 to %d", registry.Renewal.MaxYears)
	case draft.Fee != "" && !registrar.Amount(draft.Fee).Valid():
		return failf(ErrInvalid, "the fee must be an amount such as 25 or 12.50")
	case draft.Currency != "" && (draft.Fee == "" || !registrar.ValidCurrency(draft.Currency)):
		return failf(ErrInvalid, "the currency must be a code such as USD, and goes with a fee")
	case !validIdempotencyKey(draft.IdempotencyKey):
		return failf(ErrInvalid, "the idempotency key must be at most 255 bytes of printable text")
	}
	return nil
}

// Transfer returns one transfer.
func (o *Operator) Transfer(ctx context.Context, id registrar.TransferID) (Transfer, error) {
	row, err := o.store.Transfer(ctx, id)
	if err != nil {
		return Transfer{}, orNotFound(err, "transfer", id)
	}
	return o.withOffer(ctx, o.reportedTransfer(row))
}

// Transfers lists a page of transfers, newest first.
func (o *Operator) Transfers(ctx context.Context, filter store.TransferFilter) ([]Transfer, error) {
	if filter.Direction != "" && filter.Direction != registrar.Incoming && filter.Direction != registrar.Outgoing {
		return nil, failf(ErrInvalid, "%q is not a direction: use incoming or outgoing", filter.Direction)
	}
	rows, err := o.store.Transfers(ctx, filter)
	return convertAll(rows, o.reportedTransfer), err
}

// FindTransfer returns an object's open transfer, or else its latest one.
func (o *Operator) FindTransfer(ctx context.Context, target Target) (Transfer, error) {
	ref, err := target.ref()
	if err != nil {
		return Transfer{}, err
	}
	if _, err := registrar.ParseRange(ref.Name); err == nil && ref.Type == registrar.Network {
		network, err := o.find(ctx, target)
		if err != nil {
			return Transfer{}, err
		}
		ref = network.Ref
	}
	filter := store.TransferFilter{Registry: target.Registry, Object: ref, OnlyOpen: true}
	found, err := o.Transfers(ctx, filter)
	if err == nil && len(found) == 0 {
		filter.OnlyOpen, filter.Limit = false, 1
		found, err = o.Transfers(ctx, filter)
	}
	switch {
	case err != nil:
		return Transfer{}, err
	case len(found) == 0:
		return Transfer{}, failf(ErrNotFound, "no transfer of %s is known", ref)
	case len(found) > 1:
		return Transfer{}, failf(ErrInvalid, "%s has a transfer at both %s and %s: name the registry", ref, found[0].Registry, found[1].Registry)
	}
	return o.withOffer(ctx, found[0])
}

// DecideTransfer approves or rejects a transfer away, answers an offer, or cancels our own request.
// The decision is recorded even while Temporal is down, and is sent when it is back.
func (o *Operator) DecideTransfer(ctx context.Context, id registrar.TransferID, ruling registrar.Ruling) (Transfer, error) {
	t, unread := o.store.Transfer(ctx, id)
	ruling = t.WithReason(ruling)
	if err := ruling.Check(); err != nil {
		return Transfer{}, failf(ErrInvalid, "%w", err)
	}
	if unread == nil { // Decide reports the error otherwise
		if err := o.catchUp(ctx, t.Registry); err != nil {
			return Transfer{}, err
		}
		job := profile.TransferAnswers
		switch {
		case t.Pushed, ruling.Decision == registrar.Accept:
			job = profile.TransferOffers
		case ruling.Decision == registrar.Cancel:
			job = profile.TransferCancels
		}
		// A request that has not left yet can always be withdrawn.
		if registry := o.config.Registries[t.Registry]; registry != nil && t.State == registrar.TransferWaiting {
			if err := o.needJobs(ctx, registry, job); err != nil {
				return Transfer{}, err
			}
		}
	}
	err := transfer.Decide(ctx, o.store, id, ruling)
	if _, refused := errors.AsType[transfer.Refusal](err); refused {
		return Transfer{}, failf(ErrRefused, "%w", err)
	} else if err != nil && !errors.Is(err, store.ErrNotFound) {
		return Transfer{}, err
	}
	return o.Transfer(ctx, id)
}

// AwaitTransfer waits until done returns true for a transfer.
func (o *Operator) AwaitTransfer(ctx context.Context, id registrar.TransferID, done func(Transfer) bool) (Transfer, error) {
	for {
		latest, err := o.Transfer(ctx, id)
		if err != nil || done(latest) {
			return latest, err
		}
		if err := pause(ctx); err != nil {
			return latest, err
		}
	}
}
