package ingest

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func TestTransferMessagesHaveTheDomainAndItsHostsLookedUp(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, ok), hostNamed(oldHost, 1, after))
	f.send(away(registrar.TransferPending, 2, 2))
	want(t, "lookups after the request", f.takeRefreshes(), 2)
	f.send(away(registrar.TransferClientCancelled, 2, 3))
	want(t, "lookups after its end", f.takeRefreshes(), 2)
}

func TestDomainThatLeftIsNoLongerPending(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, registrar.PendingTransfer))
	f.takeRefreshes()
	f.send(away(registrar.TransferServerApproved, 1, 6))
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{ok})
	want(t, "lookups", f.takeRefreshes(), 0)
}

func TestStatusThatOutlivesItsTransferIsNotChasedForEver(t *testing.T) {
	f := newFixture(t)
	for _, lookups := range []int{1, 0} {
		f.see(shop, registrar.PendingTransfer)
		f.takeRefreshes()
		f.onLatest(func(tx *store.Tx, latest *registrar.Transfer) error {
			return TakeAnswer(t.Context(), tx, f.account, latest, *away(registrar.TransferClientRejected, 1, 2).Transfer, time.Now())
		})
		want(t, "lookups", f.takeRefreshes(), lookups)
	}
	renewed := f.observe(time.Now(), &registrar.Snapshot{ExpiresAt: december(31)})
	want(t, "a renewal's answer shows a transfer", renewed.MissedTransfer, false)
}
