package renewal_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestSweepBelievesNoMassLoss(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	for i := range 6 {
		r.imported(fmt.Sprintf("d%d.example", i), time.Now().Add(day))
	}
	r.sweep(tally{"renewed": 1, "failed": 6})
	for i := range 6 {
		testenv.Want(t, "state", r.object(fmt.Sprintf("d%d.example", i)).State, registrar.Active)
	}
	r.Account.Audit.MaxMissingShare = 1
	r.sweep(tally{"failed": 6})
	testenv.Want(t, "state once every loss is allowed", r.object("d0.example").State, registrar.Purged)
}

func TestSweepRenewsUnderARewrittenROID(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	id := r.object(shop).ID
	r.change(shop, func(d *sandbox.Domain) { d.ROID = "D1-NEW" })
	r.sweep(tally{"renewed": 1})
	testenv.Want(t, "row", r.object(shop).ID, id)
	testenv.Want(t, "ROID", r.object(shop).ROID, "D1-NEW")
}

func TestExpiryOf1970IsNotRenewed(t *testing.T) {
	r := newRig(t, sandbox.Policy{Expiry: sandbox.ExpiryIgnore})
	r.add(shop, 20*day)
	r.change(shop, func(d *sandbox.Domain) { d.Expires = time.Unix(0, 0) })
	r.sweep(tally{"not_due": 1})
	r.WantAlerts("false_expiry", 1)
	r.place(shop, 1)
	r.advance(shop, registrar.RenewalBlocked, "states no expiry")
	r.wantSent(0)
}
