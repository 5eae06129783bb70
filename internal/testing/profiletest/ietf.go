package profiletest

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// WalkIETFJobs does every job of a registry whose commands are the IETF's, without
// contacts. The replies to the create and the renewal are lost.
func (r *Rig) WalkIETFJobs() {
	r.T.Helper()
	shop, in := Domain("shop.example"), Domain("in.example")
	for _, kind := range []sandbox.Kind{"domain:create", "domain:renew"} {
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Cut: sandbox.CutAfter}))
	}
	r.Change(registrar.ActionCreate, ops.Target{Type: registrar.Host, Name: "ns1.example.org"}, registrar.ActionSpec{}, registrar.ActionDone)
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Fee: "99"}, registrar.ActionDone)
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{NameServers: []string{"ns1.example.org"}}, registrar.ActionDone)
	r.Renew(ops.RenewRequest{Target: shop, MaxPrice: "99"}, registrar.RenewalRenewed)
	r.WantCharged("create 10.00", "renew 10.00")

	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferWaiting)
	r.Must(r.Registry.EndTransfer(sandbox.DomainRef(in.Name), sandbox.ClientApproved))
	r.AdvanceTransfer(in, registrar.TransferCompleted)
	testenv.Want(r.T, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	held := r.AddDomain("held.example")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(held.Name), sandboxtest.ClientY))
	r.OpenCase(registrar.LegalCourt, "1:26-cv-1", time.Time{}, held)
	r.AdvanceTransfer(Domain(held.Name), registrar.TransferRejected)

	testenv.Want(r.T, "audit", r.Audit().State, registrar.AuditComplete)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
}

// AskBalance returns what the profile's balance query gives.
func (r *Rig) AskBalance() (balances []profile.Balance) {
	r.T.Helper()
	r.Must(r.Pool.Do(r.T.Context(), sessions.Urgent, func(ctx context.Context, reader sessions.Reader) (err error) {
		balances, err = reader.Setup().BalanceQuery()(ctx, reader)
		return err
	}))
	return balances
}
