package ops_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func changeOf(kind registrar.ActionKind, name, key string) ops.ChangeRequest {
	return ops.ChangeRequest{Target: domainNamed(name), Kind: kind, IdempotencyKey: key, Actor: clerk}
}

func TestRepeatedChangeIsOneAction(t *testing.T) {
	o, ctx := newOffice(t)
	first, err := o.Change(ctx, changeOf(registrar.ActionDelete, shop, "k1"))
	o.rig.Must(err)
	testenv.Want(t, "state", first.State, registrar.ActionRequested)
	o.wantStarted(first.WorkflowID)

	_, err = o.Change(ctx, changeOf(registrar.ActionDelete, "blog.example", "k1"))
	wantError(t, err, ops.ErrRefused, `"k1"`)
	_, err = o.Change(ctx, changeOf(registrar.ActionDelete, shop, "k2"))
	wantError(t, err, ops.ErrRefused, "still open")
	testenv.Want(t, "suggestion", ops.SuggestedCommand(err), fmt.Sprint("eppflow pending abandon ", first.ID))

	// A repeat is answered even when a new request would not be.
	o.hold(shop)
	o.temporal.down = true
	again, err := o.Change(ctx, changeOf(registrar.ActionDelete, "SHOP.example", "k1"))
	o.rig.Must(err)
	testenv.Want(t, "action of the repeat", again.ID, first.ID)

	o.temporal.down = false
	ids := atOnce(t, func() (registrar.ActionID, error) {
		created, err := o.Change(ctx, changeOf(registrar.ActionCreate, "new.example", "k3"))
		return created.ID, err
	})
	testenv.Want(t, "actions of parallel requests", len(ids), 1)
}

func TestAbandonedActionMakesWayForAnother(t *testing.T) {
	o, ctx := newOffice(t)
	first, err := o.Change(ctx, changeOf(registrar.ActionDelete, shop, ""))
	o.rig.Must(err)
	abandoned, err := o.AbandonAction(ctx, first.ID, "wrong domain", clerk)
	o.rig.Must(err)
	wantError(t, abandoned.Failure(), ops.ErrRefused, "wrong domain")

	second, err := o.Change(ctx, changeOf(registrar.ActionDelete, shop, ""))
	o.rig.Must(err)
	if second.ID == first.ID || !second.State.Open() {
		t.Errorf("got %+v, want a new open action", second)
	}
}

func TestLegalHoldRefusesOnlyTheChangesThatDefyIt(t *testing.T) {
	o, ctx := newOffice(t)
	enginetest.StoreCourtOrder(t, o.rig.Ingester, shop) // it counts before it is applied
	update := func(spec registrar.ActionSpec, authInfo secret.Text) ops.ChangeRequest {
		return ops.ChangeRequest{Target: domainNamed(shop), Kind: registrar.ActionUpdate, Spec: spec, AuthInfo: authInfo, Actor: clerk}
	}
	transferLock := registrar.ActionValues{Statuses: []registrar.Status{registrar.ClientTransferProhibited}}
	for cause, request := range map[string]ops.ChangeRequest{
		"deleted":                  changeOf(registrar.ActionDelete, shop, ""),
		"holder":                   update(registrar.ActionSpec{Registrant: new("someone-else")}, ""),
		"authInfo":                 update(registrar.ActionSpec{}, "kn0wn-Code-0f-some-Length!"),
		"clientTransferProhibited": update(registrar.ActionSpec{Remove: transferLock}, ""),
	} {
		_, err := o.Change(ctx, request)
		wantError(t, err, ops.ErrRefused, "legal hold")
		wantError(t, err, ops.ErrRefused, cause)
	}

	allowed, err := o.Change(ctx, update(registrar.ActionSpec{Add: transferLock}, ""))
	o.rig.Must(err)
	actions, err := o.Actions(ctx, store.ActionFilter{})
	o.rig.Must(err)
	if len(actions) != 1 || actions[0].ID != allowed.ID {
		t.Errorf("got %+v, want only action %d", actions, allowed.ID)
	}
}

func TestBadChangeNamesItsField(t *testing.T) {
	o, ctx := newOffice(t)
	for field, spoil := range map[string]func(*ops.ChangeRequest){
		"idempotency_key": func(r *ops.ChangeRequest) { r.IdempotencyKey = strings.Repeat("k", 256) },
		"auth_info":       func(r *ops.ChangeRequest) { r.AuthInfo, r.Spec.AuthInfo = "kn0wn-Code", registrar.AuthInfoGenerated },
		"years":           func(r *ops.ChangeRequest) { r.Spec.Years = 100 },
	} {
		request := changeOf(registrar.ActionCreate, "new.example", "")
		spoil(&request)
		_, err := o.Change(ctx, request)
		wantError(t, err, ops.ErrInvalid, field)
		if fault, ok := errors.AsType[*action.FieldError](err); !ok || fault.Field != field {
			t.Errorf("got %v, want a field error for %s", err, field)
		}
	}
	testenv.Want(t, "workflows in the outbox", o.rig.TakeWakes(), nil)
}
