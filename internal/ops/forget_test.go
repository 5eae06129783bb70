package ops

import (
	"errors"
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const shopDomain = `INSERT INTO domains (registry, name) VALUES ('example', 'shop.example');`

var shopTarget = Target{Type: registrar.Domain, Name: "Shop.example"}

func TestWorkAtARemovedRegistryShowsUntilAPersonEndsIt(t *testing.T) {
	operator, db := newStatusRig(t)
	ctx := t.Context()
	db.MustExec(shopDomain + statusTransfer + statusAction + fmt.Sprintf(statusMessages, 2) + `
		INSERT INTO renewals (registry, object_id, object_type, object_name, years, actor, state, reason, ordered_at)
		SELECT registry, id, 'domain', name, 1, 'test', 'blocked', 'no funds', now() FROM domains`)
	cases, err := operator.OpenCase(ctx, CaseRequest{Kind: registrar.LegalCourt, Reference: "C1", Domains: []string{"shop.example"}, Actor: "test"})
	testenv.Want(t, "opening", err, nil)
	delete(operator.config.Registries, "example")
	concerns := func(registry registrar.Registry) (count int) {
		status, err := operator.Status(ctx, registry)
		testenv.Want(t, "status", err, nil)
		for _, concern := range status.Attention {
			if concern.Registry == "example" {
				count++
			}
		}
		return count
	}
	testenv.Want(t, "concerns", concerns(""), 4)
	testenv.Want(t, "concerns of that registry", concerns("example"), 4)

	result, err := operator.ReprocessInbox(ctx, "", true)
	testenv.Want(t, "reprocessing", err, nil)
	testenv.Want(t, "reprocessed", result, Reprocessed{Unconfigured: 2, Failures: []string{}})

	_, err = operator.Forget(ctx, shopTarget, "Closed", "test")
	testenv.Want(t, "refused under a legal hold", errors.Is(err, ErrRefused), true)
	testenv.Want(t, "concerns after the refusal", concerns(""), 4)

	_, err = operator.CloseCase(ctx, cases[0].ID, CloseRequest{Actor: "test"})
	testenv.Want(t, "closing", err, nil)
	object, err := operator.Forget(ctx, shopTarget, "Closed", "test")
	testenv.Want(t, "forgetting", err, nil)
	testenv.Want(t, "state", object.State, registrar.Purged)
	testenv.Want(t, "concerns at the end", concerns(""), 0)
	history, err := operator.History(ctx, shopTarget)
	testenv.Want(t, "reading the history", err, nil)
	last := history[len(history)-1]
	testenv.Want(t, "history", last.Action+" "+last.Who+" "+last.Reason, "forget test Closed")
}

func TestForgetEndsATransferOnlyAtARemovedRegistry(t *testing.T) {
	operator, db := newStatusRig(t)
	db.MustExec(statusTransfer)
	_, err := operator.Forget(t.Context(), shopTarget, " ", "test")
	testenv.Want(t, "invalid without a reason", errors.Is(err, ErrInvalid), true)
	_, err = operator.Forget(t.Context(), shopTarget, "Sold", "test")
	testenv.Want(t, "refused in the config", errors.Is(err, ErrRefused), true)

	delete(operator.config.Registries, "example")
	_, err = operator.Forget(t.Context(), shopTarget, "Sold", "test")
	testenv.Want(t, "forgetting a name without a row", err, nil)
	_, err = operator.Forget(t.Context(), shopTarget, "Sold", "test")
	testenv.Want(t, "nothing is left", errors.Is(err, ErrNotFound), true)
}
