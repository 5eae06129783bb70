package renewal

import (
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestJudgeRenewal(t *testing.T) {
	now := time.Date(2027, 5, 10, 3, 0, 0, 0, time.UTC)
	type facts struct {
		policy registrar.RenewalPolicy
		order  registrar.Renewal
		object registrar.Object
	}
	expiresIn := func(f *facts, days int) {
		f.object.ExpiresAt = now.AddDate(0, 0, days)
		f.object.ExpiryDate = registrar.DateOf(f.object.ExpiresAt)
	}
	bothExpireIn := func(f *facts, days int) {
		expiresIn(f, days)
		f.order.ExpiresAt, f.order.ExpiryDate = f.object.ExpiresAt, f.object.ExpiryDate
	}
	for name, test := range map[string]struct {
		change func(*facts)
		state  registrar.RenewalState
		reason string
	}{
		"due": {func(*facts) {}, registrar.RenewalOrdered, ""},
		"locked by URS": {func(f *facts) {
			f.object.Statuses = registrar.Statuses{registrar.ServerUpdateProhibited, registrar.ServerDeleteProhibited, registrar.ServerHold}
		}, registrar.RenewalOrdered, ""},
		"prohibited":         {func(f *facts) { f.object.Statuses = registrar.Statuses{registrar.ServerRenewProhibited} }, registrar.RenewalBlocked, "serverRenewProhibited"},
		"pending transfer":   {func(f *facts) { f.object.Statuses = registrar.Statuses{registrar.PendingTransfer} }, registrar.RenewalBlocked, "pendingTransfer"},
		"nine years":         {func(f *facts) { f.order.Years = 9 }, registrar.RenewalOrdered, ""},
		"ten years":          {func(f *facts) { f.order.Years = 10 }, registrar.RenewalBlocked, "more than 10 years ahead"},
		"renewed elsewhere":  {func(f *facts) { expiresIn(f, 385) }, registrar.RenewalConfirmed, "2028-05-29"},
		"date corrected":     {func(f *facts) { expiresIn(f, 21) }, registrar.RenewalCancelled, "changed the expiry"},
		"transferred":        {func(f *facts) { expiresIn(f, 385); f.object.State = registrar.TransferredAway }, registrar.RenewalFailed, "another registrar"},
		"undecided":          {func(f *facts) { f.object.AutoRenew = nil }, registrar.RenewalCancelled, "auto_renew"},
		"on by default":      {func(f *facts) { f.object.AutoRenew, f.policy.Default = nil, new(true) }, registrar.RenewalOrdered, ""},
		"off beats default":  {func(f *facts) { f.object.AutoRenew, f.policy.Default = new(false), new(true) }, registrar.RenewalCancelled, "auto_renew"},
		"not due":            {func(f *facts) { bothExpireIn(f, 31) }, registrar.RenewalCancelled, "not due"},
		"a person's choice":  {func(f *facts) { bothExpireIn(f, 31); f.object.AutoRenew, f.order.Actor = new(false), "cli:ann" }, registrar.RenewalOrdered, ""},
		"registry to renew":  {func(f *facts) { bothExpireIn(f, 0); f.policy.ByRegistry = true }, registrar.RenewalExpected, ""},
		"registry is late":   {func(f *facts) { bothExpireIn(f, -1); f.policy.ByRegistry = true }, registrar.RenewalBlocked, "has not renewed"},
		"no expiry is shown": {func(f *facts) { f.object.Snapshot = registrar.Snapshot{} }, registrar.RenewalBlocked, "no expiry"},
	} {
		f := facts{
			registrar.RenewalPolicy{LeadTime: 30 * oneDay, MaxYears: 10}, registrar.Renewal{Years: 1, Actor: registrar.Automation}, registrar.Object{State: registrar.Active, AutoRenew: new(true)},
		}
		bothExpireIn(&f, 20)
		test.change(&f)
		if state, reason := judgeOrder(f.policy, f.order, f.object, now); state != test.state || !strings.Contains(reason, test.reason) {
			t.Errorf("%s: got %s, %q; want %s, %q", name, state, reason, test.state, test.reason)
		}
	}
}
