package objectsync

import (
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// syncPlan is the smallest series of commands that meets a desired state, or else what
// stands in the way. Both are empty if it is met.
type syncPlan struct {
	Commands []registrar.SyncCommand
	Obstacle string
	// Passing marks an obstacle that goes away by itself, such as a review.
	Passing bool
}

func obstaclef(format string, args ...any) syncPlan {
	return syncPlan{Obstacle: fmt.Sprintf(format, args...)}
}

func passingf(format string, args ...any) syncPlan {
	return syncPlan{Obstacle: fmt.Sprintf(format, args...), Passing: true}
}

// untouchable says why an object may not be changed, nor a host under it.
func untouchable(account registrar.Account, o *registrar.Object) syncPlan {
	switch pending := pendingAction(o.Statuses); {
	case account.StateOf(o.Snapshot) == registrar.TransferredAway:
		return obstaclef("%s is sponsored by %s", o.Ref, o.Sponsor)
	case o.Statuses.Has(registrar.ServerUpdateProhibited):
		return obstaclef("the registry has locked %s with %s", o.Ref, registrar.ServerUpdateProhibited)
	case o.Type == registrar.Domain && pending == registrar.PendingDelete:
		return obstaclef("%s is being deleted", o.Ref)
	case pending == registrar.PendingCreate, pending != "" && o.Type != registrar.Domain:
		return passingf("%s is in %s", o.Ref, pending)
	}
	return syncPlan{}
}

// pendingAction returns the status of an action that the registry has yet to complete, if any.
func pendingAction(s registrar.Statuses) registrar.Status {
	for _, status := range s {
		if strings.HasPrefix(string(status), "pending") {
			return status
		}
	}
	return ""
}

// relockObstacle says why our lock cannot be put back on a host now, if it cannot.
func relockObstacle(account registrar.Account, host *registrar.Object) string {
	return untouchable(account, host).Obstacle
}

func valuesOf(s registrar.Snapshot) registrar.ActionValues {
	return registrar.ActionValues{Addresses: s.Addresses, Statuses: s.Statuses, Contacts: s.Contacts, ReverseDNS: s.ReverseDNS}
}

// lackingIn returns the values that s does not have.
func lackingIn(v registrar.ActionValues, s registrar.Snapshot) registrar.ActionValues {
	lacking := registrar.ActionValues{
		Addresses: registrar.Except(v.Addresses, s.Addresses), Statuses: registrar.Except(v.Statuses, s.Statuses), Contacts: registrar.Except(v.Contacts, s.Contacts),
	}
	for _, delegation := range v.ReverseDNS {
		for _, other := range s.ReverseDNS {
			if other.Range == delegation.Range {
				delegation.NameServers = registrar.Except(delegation.NameServers, other.NameServers)
			}
		}
		if len(delegation.NameServers) > 0 {
			lacking.ReverseDNS = append(lacking.ReverseDNS, delegation)
		}
	}
	return lacking
}

// showsIn reports whether an object, nil if there is none, shows the command's effect.
func showsIn(c registrar.SyncCommand, o *registrar.Object) bool {
	switch {
	case c.Verb == registrar.SyncDelete || o == nil:
		return c.Verb == registrar.SyncDelete && o == nil
	case c.Verb == registrar.SyncCreate:
		return true
	}
	same := func(wanted, actual string) bool { return wanted == "" || wanted == actual }
	return same(c.NewName, o.Name) && same(c.Organization, o.Organization) && same(c.AllocationType, o.AllocationType) &&
		len(lackingIn(c.Add, o.Snapshot).Texts()) == 0 && slices.Equal(lackingIn(c.Remove, o.Snapshot).Texts(), c.Remove.Texts())
}

// underReview reports whether the object shows that the registry has yet to
// carry the command out. Networks have no statuses, so they never do.
func underReview(c registrar.SyncCommand, o *registrar.Object) bool {
	status := registrar.PendingUpdate
	switch c.Verb {
	case registrar.SyncCreate:
		status = registrar.PendingCreate
	case registrar.SyncDelete:
		status = registrar.PendingDelete
	}
	return o != nil && o.Statuses.Has(status)
}
