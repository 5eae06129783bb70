package registrar

import (
	"net/netip"
	"slices"
)

// HostScene is what a registry holds around a wished host.
type HostScene struct {
	// Host has the wished name or, until it is renamed, the former one. It is nil
	// if there is none.
	Host *Object
	// OwesLock means that a sync has lifted the host's clientUpdateProhibited.
	OwesLock bool
	// Above is the superordinate domain of the wished name, and AboveFormer that
	// of the name which the host is to give up.
	Above, AboveFormer Superordinate
}

// Superordinate is the domain that a host name lies under, at one registry.
type Superordinate struct {
	// Name is empty for an external host.
	Name string
	// Domain is nil if that name is not registered.
	Domain *Object
}

// PlanHost plans the commands that make a host as wished (RFC 5732, section 3.2).
func PlanHost(account Account, wish Wish, scene HostScene) SyncPlan {
	host := scene.Host
	if len(wish.Departures(host)) == 0 && (host == nil || host.Statuses.pendingAction() == "") {
		return SyncPlan{}
	}
	for _, o := range []*Object{host, scene.Above.Domain, scene.AboveFormer.Domain} {
		if o == nil {
			continue
		}
		if plan := untouchable(account, o); plan.Obstacle != "" {
			return plan
		}
	}
	if wish.Absent {
		return planHostDeletion(host)
	}

	external := scene.Above.Name == ""
	if external && wish.Addresses == nil && host != nil && host.Name != wish.Host {
		wish.Addresses = []netip.Addr{} // glue cannot follow a host out of the zone
	}
	var current Snapshot
	if host != nil {
		current = host.Snapshot
	}
	wanted := wish.over(current)
	switch placing := host == nil || host.Name != wish.Host; {
	case external && len(wish.Addresses) > 0:
		return obstaclef("%s is under no domain of this registry, so it takes no addresses", wish.Host)
	case !external && scene.Above.Domain == nil:
		return obstaclef("its superordinate domain %s does not exist: create that first", scene.Above.Name)
	case !external && len(wanted.Addresses) == 0 && (placing || len(current.Addresses) > 0):
		return obstaclef("%s is under %s, so it needs an address", wish.Host, scene.Above.Name)
	case host == nil:
		return planHostCreation(wish.Ref(), wanted)
	}
	if scene.OwesLock && wish.Statuses == nil {
		wanted.Statuses = append(wanted.Statuses, ClientUpdateProhibited)
	}
	return planHostUpdate(host, wish.Host, wanted.Normalized())
}

func planHostDeletion(host *Object) SyncPlan {
	switch {
	case host.Statuses.Has(ServerDeleteProhibited):
		return obstaclef("the registry has locked %s with %s", host.Ref, ServerDeleteProhibited)
	case host.Statuses.Has(StatusLinked):
		return obstaclef("%s is still a name server of some domain", host.Ref)
	case host.Statuses.Has(ClientDeleteProhibited):
		return obstaclef("%s has our %s: remove that status first", host.Ref, ClientDeleteProhibited)
	}
	return SyncPlan{Commands: []SyncCommand{{Verb: SyncDelete, Object: host.Ref}}}
}

func planHostCreation(ref Ref, wanted Snapshot) SyncPlan {
	commands := []SyncCommand{{Verb: SyncCreate, Object: ref, Add: SyncValues{Addresses: wanted.Addresses}}}
	if len(wanted.Statuses) > 0 {
		commands = append(commands, SyncCommand{Verb: SyncUpdate, Object: ref, Add: SyncValues{Statuses: wanted.Statuses}})
	}
	return SyncPlan{Commands: commands}
}

// planHostUpdate lifts our lock by a command of its own, as RFC 5732 demands, and
// lets the update itself put it back, so that the host is open no longer than it must be.
func planHostUpdate(host *Object, name string, wanted Snapshot) SyncPlan {
	var plan SyncPlan
	current := host.Snapshot
	if current.Statuses.Has(ClientUpdateProhibited) {
		plan.Commands = []SyncCommand{{Verb: SyncUnlock, Object: host.Ref, Remove: SyncValues{Statuses: Statuses{ClientUpdateProhibited}}}}
		current.Statuses = except(current.Statuses, Statuses{ClientUpdateProhibited})
	}
	update := SyncCommand{
		Verb: SyncUpdate, Object: host.Ref, Add: valuesOf(wanted).lackingIn(current), Remove: valuesOf(current).lackingIn(wanted),
	}
	if name != host.Name {
		update.NewName = name
	}
	if len(update.details()) > 0 {
		plan.Commands = append(plan.Commands, update)
	}
	return plan
}

// Relock returns the command that restores our lock on a host.
func Relock(host Ref) SyncCommand {
	return SyncCommand{Verb: SyncRelock, Object: host, Add: SyncValues{Statuses: Statuses{ClientUpdateProhibited}}}
}

// DropsLock reports whether the wish is for a host without clientUpdateProhibited.
func (w Wish) DropsLock() bool {
	return w.Statuses != nil && !slices.Contains(w.Statuses, ClientUpdateProhibited)
}
