package ops

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// ChangeRequest asks a registry to create, update, delete or restore an object.
type ChangeRequest struct {
	// Target names a network that is to be created by its range.
	Target
	Kind registrar.ActionKind `json:"kind"`
	Spec registrar.ActionSpec `json:"spec,omitzero"`
	// AuthInfo is optional: a new domain or contact otherwise gets a random one.
	AuthInfo secret.Text `json:"auth_info,omitzero"`
	// IdempotencyKey makes a repeat of the request return the first one's action.
	IdempotencyKey string          `json:"idempotency_key,omitzero"`
	Actor          registrar.Actor `json:"-"`

	// issueCode asks for the registry's own transfer code, which only a release hands over.
	issueCode bool
}

// Change records a request and starts its workflow. If a value is at fault, the
// error is [ErrInvalid] and holds a [*action.FieldError].
func (o *Operator) Change(ctx context.Context, request ChangeRequest) (Action, error) {
	fingerprint, err := request.fingerprint()
	if err != nil {
		return Action{}, err
	}
	// A repeat comes first: by now the first request may have made this one impossible.
	if earlier, found, err := repeatedChange(ctx, o.store.Queries, request.IdempotencyKey, fingerprint); err != nil || found {
		return o.action(earlier), err
	}
	draft, err := o.draftChange(ctx, request)
	if err != nil {
		return Action{}, err
	}
	draft.Fingerprint = fingerprint
	transform := action.Transform(draft.Action, nil)
	if command.AgainstLegalHold(transform) != "" {
		if err := o.catchUp(ctx, draft.Registry); err != nil {
			return Action{}, err
		}
	}
	if objection, err := command.LegalObjection(ctx, o.store, draft.Registry, transform); err != nil {
		return Action{}, err
	} else if objection != "" {
		return Action{}, failf(ErrRefused, "%s", objection)
	}
	recorded, err := recordRequest(ctx, o, func(tx *store.Tx) (store.Action, error) { return o.recordChange(ctx, tx, draft) })
	if err != nil {
		return Action{}, err
	}
	if recorded.State.Open() {
		o.wakeNow(ctx, recorded.Wake())
	}
	return o.action(recorded), nil
}

// recordChange can lose a race to a unique index. The transaction is then run
// again, and finds the winner.
func (o *Operator) recordChange(ctx context.Context, tx *store.Tx, action store.Action) (store.Action, error) {
	open, err := tx.Actions(ctx, store.ActionFilter{Registry: action.Registry, Object: action.Object, OnlyOpen: true})
	if err != nil {
		return action, err
	}
	if earlier, found, err := repeatedChange(ctx, tx.Queries, action.IdempotencyKey, action.Fingerprint); err != nil || found {
		return earlier, err
	}
	for _, other := range open {
		if !action.Kind.Restores() || other.Kind != registrar.ActionDelete {
			err := failf(ErrRefused, "the %s is still open as action %d: wait for it, or abandon it", other.Title(), other.ID)
			return action, suggestf(err, "eppflow pending abandon %d", other.ID)
		}
	}
	if action, err = tx.InsertAction(ctx, action, o.config.Registries[action.Registry].Pending.Deadline); err != nil {
		return action, err
	}
	return action, tx.Wake(ctx, action.Wake())
}

func repeatedChange(ctx context.Context, q store.Queries, key string, fingerprint []byte) (_ store.Action, found bool, _ error) {
	if key == "" {
		return store.Action{}, false, nil
	}
	earlier, err := q.ActionByKey(ctx, key)
	switch {
	case errors.Is(err, store.ErrNotFound):
		return earlier, false, nil
	case err == nil && !bytes.Equal(earlier.Fingerprint, fingerprint):
		return store.Action{}, false, failf(ErrRefused, "the idempotency key %q was used for another request: action %d, the %s", key, earlier.ID, earlier.Title())
	}
	return earlier, err == nil, err
}

// fingerprint checks the request's form and hashes it. It leaves the authInfo's
// value out, because the hash outlives the action and could be used to guess it.
func (r ChangeRequest) fingerprint() ([]byte, error) {
	ref, err := r.ref()
	kinds := []registrar.ActionKind{registrar.ActionCreate, registrar.ActionUpdate, registrar.ActionDelete}
	switch {
	case err != nil:
		return nil, err
	case !slices.Contains(kinds, r.Kind) && (!r.Kind.Restores() || r.Type != registrar.Domain):
		return nil, failf(ErrInvalid, "%q is not something that can be done to a %s", r.Kind, r.Type)
	case !validIdempotencyKey(r.IdempotencyKey):
		return nil, invalidChange("idempotency_key", "must be at most 255 bytes of printable text")
	case r.Actor == "":
		return nil, failf(ErrInvalid, "the request needs an actor")
	}
	r.Name, r.Spec = ref.Name, action.Canonical(r.Spec)
	r.Spec.Fields, _ = catalog.SplitFields(r.Spec.Fields)
	if r.AuthInfo != "" {
		r.AuthInfo, r.Spec.AuthInfo = "", registrar.AuthInfoGiven
	}
	text, err := json.Marshal(r)
	if err != nil {
		return nil, failf(ErrInvalid, "%w", err)
	}
	sum := sha256.Sum256(text)
	return sum[:], nil
}

func validIdempotencyKey(key string) bool {
	return len(key) <= 255 && !strings.ContainsFunc(key, func(c rune) bool { return !unicode.IsPrint(c) || c == unicode.ReplacementChar })
}

func invalidChange(field, problem string) error {
	return failf(ErrInvalid, "%w", &action.FieldError{Field: field, Problem: problem})
}

// draftChange turns a request into an action that is fit to be sent.
func (o *Operator) draftChange(ctx context.Context, request ChangeRequest) (store.Action, error) {
	object, registry, err := o.changeTarget(ctx, request)
	if err != nil {
		return store.Action{}, err
	}
	draft := store.Action{Action: registrar.Action{
		Registry: registry.Name, Kind: request.Kind, Object: object.Ref, Range: object.Range(),
		Spec: action.Canonical(request.Spec), Actor: request.Actor, IdempotencyKey: request.IdempotencyKey,
	}}
	if draft.Kind == registrar.ActionCreate && draft.Object.Type == registrar.Domain && draft.Spec.Years == 0 {
		draft.Spec.Years = 1 // registries' defaults differ
	}
	if draft.Kind == registrar.ActionRestoreReport {
		if draft.Spec.Report, err = o.completeRestoreReport(ctx, draft.Spec.Report, object); err != nil {
			return draft, err
		}
	}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return draft, err
	}
	authInfo, err := chooseChangeAuthInfo(&draft.Action, request.AuthInfo)
	if err != nil {
		return draft, err
	}
	if request.issueCode {
		draft.Spec.AuthInfo = registrar.AuthInfoIssued
	}
	if err := action.Validate(draft.Action, object.Snapshot, authInfo, setup); err != nil {
		return draft, unfit(err)
	}
	var secretFields registrar.Fields
	draft.Spec.Fields, secretFields = catalog.SplitFields(draft.Spec.Fields)
	draft.SealedAuthInfo = command.SealSecrets(o.config.Keyring(), authInfo, secretFields)
	return draft, nil
}

// changeTarget returns as much as the database knows of the object.
func (o *Operator) changeTarget(ctx context.Context, request ChangeRequest) (registrar.Object, *config.Registry, error) {
	if request.Kind != registrar.ActionCreate {
		return o.oursOrUnknown(ctx, request.Target)
	}
	ref, registry, err := o.place(request.Target)
	if err != nil {
		return registrar.Object{}, nil, err
	}
	object := registrar.Object{Registry: registry.Name, Ref: ref}
	if ref.Type == registrar.Network {
		span, err := registrar.ParseRange(ref.Name)
		if err != nil {
			return object, nil, failf(ErrInvalid, "%w", err)
		}
		object.Name, object.FirstAddress, object.LastAddress = span.String(), span.First, span.Last
	}
	return object, registry, nil
}

// chooseChangeAuthInfo returns the authInfo to send, and notes in the spec where it is from.
func chooseChangeAuthInfo(action *registrar.Action, given secret.Text) (eppclient.Secret, error) {
	choice := &action.Spec.AuthInfo
	needsOne := action.Kind == registrar.ActionCreate && (action.Object.Type == registrar.Domain || action.Object.Type == registrar.Contact)
	switch {
	case given != "" && (*choice == "" || *choice == registrar.AuthInfoGiven):
		*choice = registrar.AuthInfoGiven
		return eppclient.NewSecret(given.Reveal()), nil
	case given != "":
		return eppclient.Secret{}, invalidChange("auth_info", "cannot be both given and "+string(*choice))
	case *choice == registrar.AuthInfoGenerated, *choice == "" && needsOne:
		*choice = registrar.AuthInfoGenerated
		return eppclient.GenerateAuthInfo(), nil
	case *choice == "", *choice == registrar.AuthInfoUnset:
		return eppclient.Secret{}, nil
	}
	return eppclient.Secret{}, invalidChange("auth_info", "is empty, and neither generated nor unset")
}
