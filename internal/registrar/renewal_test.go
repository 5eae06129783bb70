package registrar

import (
	"strings"
	"testing"
	"time"
)

func TestJudgeRenewal(t *testing.T) {
	now := time.Date(2027, 5, 10, 3, 0, 0, 0, time.UTC)
	type facts struct {
		policy RenewalPolicy
		order  Renewal
		object Object
	}
	expiresIn := func(f *facts, days int) {
		f.object.ExpiresAt = now.AddDate(0, 0, days)
		f.object.ExpiryDate = DateOf(f.object.ExpiresAt)
	}
	bothExpireIn := func(f *facts, days int) {
		expiresIn(f, days)
		f.order.ExpiresAt, f.order.ExpiryDate = f.object.ExpiresAt, f.object.ExpiryDate
	}
	for name, test := range map[string]struct {
		change func(*facts)
		state  RenewalState
		reason string
	}{
		"due": {func(*facts) {}, RenewalOrdered, ""},
		"locked by URS": {func(f *facts) {
			f.object.Statuses = Statuses{ServerUpdateProhibited, ServerDeleteProhibited, ServerHold}
		}, RenewalOrdered, ""},
		"prohibited":         {func(f *facts) { f.object.Statuses = Statuses{ServerRenewProhibited} }, RenewalBlocked, "serverRenewProhibited"},
		"pending transfer":   {func(f *facts) { f.object.Statuses = Statuses{PendingTransfer} }, RenewalBlocked, "pendingTransfer"},
		"nine years":         {func(f *facts) { f.order.Years = 9 }, RenewalOrdered, ""},
		"ten years":          {func(f *facts) { f.order.Years = 10 }, RenewalBlocked, "more than 10 years ahead"},
		"renewed elsewhere":  {func(f *facts) { expiresIn(f, 385) }, RenewalConfirmed, "2028-05-29"},
		"date corrected":     {func(f *facts) { expiresIn(f, 21) }, RenewalCancelled, "changed the expiry"},
		"transferred":        {func(f *facts) { expiresIn(f, 385); f.object.State = TransferredAway }, RenewalFailed, "another registrar"},
		"undecided":          {func(f *facts) { f.object.AutoRenew = nil }, RenewalCancelled, "auto_renew"},
		"on by default":      {func(f *facts) { f.object.AutoRenew, f.policy.Default = nil, new(true) }, RenewalOrdered, ""},
		"off beats default":  {func(f *facts) { f.object.AutoRenew, f.policy.Default = new(false), new(true) }, RenewalCancelled, "auto_renew"},
		"not due":            {func(f *facts) { bothExpireIn(f, 31) }, RenewalCancelled, "not due"},
		"a person's choice":  {func(f *facts) { bothExpireIn(f, 31); f.object.AutoRenew, f.order.Actor = new(false), "cli:ann" }, RenewalOrdered, ""},
		"registry to renew":  {func(f *facts) { bothExpireIn(f, 0); f.policy.ByRegistry = true }, RenewalExpected, ""},
		"registry is late":   {func(f *facts) { bothExpireIn(f, -1); f.policy.ByRegistry = true }, RenewalBlocked, "has not renewed"},
		"no expiry is shown": {func(f *facts) { f.object.Snapshot = Snapshot{} }, RenewalBlocked, "no expiry"},
	} {
		f := facts{
			RenewalPolicy{LeadTime: 30 * oneDay, MaxYears: 10}, Renewal{Years: 1, Actor: Automation}, Object{State: Active, AutoRenew: new(true)},
		}
		bothExpireIn(&f, 20)
		test.change(&f)
		if state, reason := f.policy.Judge(f.order, f.object, now); state != test.state || !strings.Contains(reason, test.reason) {
			t.Errorf("%s: got %s, %q; want %s, %q", name, state, reason, test.state, test.reason)
		}
	}
}

func TestAmountsAreExact(t *testing.T) {
	sum, err := SumAmounts("0.1", "0.20")
	if sum != "0.30" || err != nil {
		t.Errorf("the sum is %q, %v", sum, err)
	}
	if sum.Exceeds("0.1", 3) || !Amount("0.30000001").Exceeds("0.1", 3) {
		t.Error("three years at 0.1 must allow 0.30 and no more")
	}
	for _, bad := range []Amount{"", "-5", "1e9", "1/3", "12,50"} {
		if _, err := SumAmounts(bad); err == nil {
			t.Errorf("%q passed for an amount", bad)
		}
	}
}

func TestNoWaitRunsPastARiseInUrgency(t *testing.T) {
	now := time.Date(2027, 5, 10, 3, 0, 0, 0, time.UTC)
	order := Renewal{OrderedAt: now, ExpiresAt: now.Add(20*oneDay + time.Minute)}
	for urgency := UrgencyNone; urgency < UrgencyExpired; {
		now = order.NextTry(now, time.Minute, 90*oneDay)
		if reached := order.UrgencyAt(now); reached > urgency {
			urgency++
			if reached != urgency || !now.Equal(order.reaches(urgency)) {
				t.Fatalf("urgency %d was first seen at %s, as %d", urgency, now, reached)
			}
		}
	}
}
