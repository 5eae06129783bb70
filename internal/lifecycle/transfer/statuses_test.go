package transfer_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// refreshedStatuses returns shop's statuses once the lookups that were asked for are done.
func (r *rig) refreshedStatuses() registrar.Statuses {
	r.T.Helper()
	refresher := objectinfo.Refresher{Store: r.Store, Ingester: r.Ingester, Pool: r.Pool, Account: r.Account.Account(), Logger: testenv.Logger(r.T)}
	r.Must(refresher.Drain(r.T.Context()))
	return r.Object(shop).Statuses
}

func TestStatusesFollowAnOutgoingTransfer(t *testing.T) {
	for state, end := range map[registrar.TransferState]func(*rig){
		registrar.TransferRejected:  (*rig).reject,
		registrar.TransferCancelled: func(r *rig) { r.Must(r.Registry.EndTransfer(shopThere, sandbox.ClientCancelled)) },
	} {
		t.Run(string(state), func(t *testing.T) {
			r := outgoing(t)
			testenv.Want(t, "while it is pending", r.refreshedStatuses(), registrar.Statuses{registrar.PendingTransfer})
			end(r)
			r.advanceTo(state)
			testenv.Want(t, "afterwards", r.refreshedStatuses(), registrar.Statuses{registrar.StatusOK})
			testenv.Want(t, "transfers", len(r.transfers()), 1)
		})
	}
}
