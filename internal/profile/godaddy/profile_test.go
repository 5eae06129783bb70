package godaddy_test

import (
	"errors"
	"testing"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func TestEveryJob(t *testing.T) {
	testenv.Slow(t, "waits for the registry after lost replies")
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeGoDaddy, "")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "godaddy")
	r.WalkIETFJobs()
}

func TestKeyValuePairs(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeGoDaddy, ""), profiletest.Domain("shop.example")
	pairs := func(text string) registrar.ActionSpec {
		return registrar.ActionSpec{Fields: registrar.Fields{"unspec": text}}
	}
	if _, err := r.Ask(registrar.ActionCreate, shop, pairs("Colour")); !errors.Is(err, ops.ErrInvalid) {
		t.Errorf("a key without a value gave %v", err)
	}
	r.Change(registrar.ActionCreate, shop, pairs("Colour=red Size=2"), registrar.ActionDone)
	r.WantSent("domain:create", "neulevel-1.0", ">Colour=red Size=2<")
	r.Change(registrar.ActionUpdate, shop, pairs("Colour=blue"), registrar.ActionDone)
	r.WantSent("domain:update", ">Colour=blue<")
}
