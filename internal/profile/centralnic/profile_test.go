package centralnic_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func TestEveryJob(t *testing.T) {
	testenv.Slow(t, "waits for the registry after lost replies")
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeCentralNic, "")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "centralnic")
	r.WalkIETFJobs()
}

func TestBalance(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeCentralNic, "")
	r.Change(registrar.ActionCreate, profiletest.Domain("shop.example"), registrar.ActionSpec{}, registrar.ActionDone)
	if balances := r.AskBalance(); len(balances) != 1 || balances[0].Available == "" {
		t.Errorf("got %+v", balances)
	}
}
