package objectsync

import (
	"net/netip"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
)

// hostScene is what a registry holds around a desired host.
type hostScene struct {
	// Host has the desired name or, until it is renamed, the former one. It is nil
	// if there is none.
	Host *registrar.Object
	// OwesLock means that a sync has lifted the host's clientUpdateProhibited.
	OwesLock bool
	// Above is the superordinate domain of the desired name, and AboveFormer that
	// of the name which the host is to give up.
	Above, AboveFormer superordinate
}

// superordinate is the domain that a host name lies under, at one registry.
type superordinate struct {
	// Name is empty for an external host.
	Name string
	// Domain is nil if that name is not registered.
	Domain *registrar.Object
}

// planHost plans the commands that give a host its desired state (RFC 5732, section 3.2).
func planHost(account registrar.Account, wish registrar.Wish, scene hostScene) syncPlan {
	host := scene.Host
	if len(wish.Departures(host)) == 0 && (host == nil || pendingAction(host.Statuses) == "") {
		return syncPlan{}
	}
	for _, o := range []*registrar.Object{host, scene.Above.Domain, scene.AboveFormer.Domain} {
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
	var current registrar.Snapshot
	if host != nil {
		current = host.Snapshot
	}
	wanted := wish.ApplyTo(current)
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
		wanted.Statuses = append(wanted.Statuses, registrar.ClientUpdateProhibited)
	}
	return planHostUpdate(host, wish.Host, wanted.Normalized())
}

func planHostDeletion(host *registrar.Object) syncPlan {
	switch {
	case host.Statuses.Has(registrar.ServerDeleteProhibited):
		return obstaclef("the registry has locked %s with %s", host.Ref, registrar.ServerDeleteProhibited)
	case host.Statuses.Has(registrar.StatusLinked):
		return obstaclef("%s is still a name server of some domain", host.Ref)
	case host.Statuses.Has(registrar.ClientDeleteProhibited):
		return obstaclef("%s has our %s: remove that status first", host.Ref, registrar.ClientDeleteProhibited)
	}
	return syncPlan{Commands: []registrar.SyncCommand{{Verb: registrar.SyncDelete, Object: host.Ref}}}
}

func planHostCreation(ref registrar.Ref, wanted registrar.Snapshot) syncPlan {
	commands := []registrar.SyncCommand{{Verb: registrar.SyncCreate, Object: ref, Add: registrar.ActionValues{Addresses: wanted.Addresses}}}
	if len(wanted.Statuses) > 0 {
		commands = append(commands, registrar.SyncCommand{Verb: registrar.SyncUpdate, Object: ref, Add: registrar.ActionValues{Statuses: wanted.Statuses}})
	}
	return syncPlan{Commands: commands}
}

// planHostUpdate lifts our lock by a command of its own, as RFC 5732 demands, and
// lets the update itself put it back, so that the host is open no longer than it must be.
func planHostUpdate(host *registrar.Object, name string, wanted registrar.Snapshot) syncPlan {
	var plan syncPlan
	current := host.Snapshot
	if current.Statuses.Has(registrar.ClientUpdateProhibited) {
		plan.Commands = []registrar.SyncCommand{{Verb: registrar.SyncUnlock, Object: host.Ref, Remove: registrar.ActionValues{Statuses: registrar.Statuses{registrar.ClientUpdateProhibited}}}}
		current.Statuses = registrar.Except(current.Statuses, registrar.Statuses{registrar.ClientUpdateProhibited})
	}
	update := registrar.SyncCommand{
		Verb: registrar.SyncUpdate, Object: host.Ref, Add: lackingIn(valuesOf(wanted), current), Remove: lackingIn(valuesOf(current), wanted),
	}
	if name != host.Name {
		update.NewName = name
	}
	if len(update.Details()) > 0 {
		plan.Commands = append(plan.Commands, update)
	}
	return plan
}

// relockCommand returns the command that restores our lock on a host.
func relockCommand(host registrar.Ref) registrar.SyncCommand {
	return registrar.SyncCommand{Verb: registrar.SyncRelock, Object: host, Add: registrar.ActionValues{Statuses: registrar.Statuses{registrar.ClientUpdateProhibited}}}
}

// dropsLock reports whether the desired state is a host without clientUpdateProhibited.
func dropsLock(w registrar.Wish) bool {
	return w.Statuses != nil && !slices.Contains(w.Statuses, registrar.ClientUpdateProhibited)
}
