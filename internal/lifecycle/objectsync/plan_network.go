package objectsync

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// pickNetwork finds the network that a desired state means among all that have its range,
// or nil if that is yet to be created. Bound is the ROID that it meant last time.
func pickNetwork(account registrar.Account, wish registrar.Wish, bound string, onRange []registrar.Object) (network *registrar.Object, obstacle string) {
	roid := cmp.Or(wish.ROID, bound)
	if i := slices.IndexFunc(onRange, func(o registrar.Object) bool { return o.Name == roid }); i >= 0 {
		return &onRange[i], ""
	}
	switch {
	case roid != "" && wish.Absent:
		return nil, "" // what is left on the range is some other network
	case wish.ROID != "":
		return nil, "there is no network " + wish.ROID + " on " + wish.Range.String()
	}

	ours := slices.DeleteFunc(slices.Clone(onRange), func(o registrar.Object) bool { return account.StateOf(o.Snapshot) == registrar.TransferredAway })
	alike := slices.DeleteFunc(slices.Clone(ours), func(o registrar.Object) bool {
		return cmp.Or(wish.Organization, o.Organization) != o.Organization || cmp.Or(wish.AllocationType, o.AllocationType) != o.AllocationType
	})
	switch {
	case len(alike) == 1:
		return &alike[0], ""
	case len(onRange) == 0, len(alike) == 0 && (wish.SharesRange || wish.Absent):
		return nil, ""
	case len(onRange) == 1 && len(ours) == 1 && bound == "":
		return &ours[0], ""
	}
	names := make([]string, len(onRange))
	for i, o := range onRange {
		names[i] = o.Name + " (" + o.AllocationType + " to " + o.Organization + ", sponsored by " + o.Sponsor + ")"
	}
	return nil, "its range holds " + strings.Join(names, " and ") + ": give the roid of the one to change, or shares_range to add one"
}

// networkScene is what a registry holds around a desired network.
type networkScene struct {
	// Network is nil if there is none.
	Network *registrar.Object
	// Children are the ROIDs of the networks directly inside it.
	Children []string
	// Unmet are the other desired states that overlap its range and have not been met.
	Unmet []registrar.StatedWish
}

// planNetwork plans the commands that give a network its desired state.
func planNetwork(account registrar.Account, wish registrar.Wish, scene networkScene) syncPlan {
	network := scene.Network
	switch {
	case len(wish.Departures(network)) == 0:
		return syncPlan{}
	case network == nil:
		return planNetworkCreation(wish, scene.Unmet)
	}
	if plan := untouchable(account, network); plan.Obstacle != "" {
		return plan
	}
	if wish.Absent {
		return planNetworkDeletion(scene)
	}

	current, wanted := network.Snapshot, wish.ApplyTo(network.Snapshot)
	switch {
	case wanted.ASN != current.ASN:
		return obstaclef("EPP cannot change the ASN of a network: ask the registry")
	case len(wanted.Contacts) == 0 && len(current.Contacts) > 0:
		return obstaclef("%s would be left without a contact", network.Ref)
	}
	update := registrar.SyncCommand{
		Verb: registrar.SyncUpdate, Object: network.Ref, Range: wish.Range,
		Add: lackingIn(valuesOf(wanted), current), Remove: lackingIn(valuesOf(current), wanted),
	}
	if wanted.Organization != current.Organization {
		update.Organization = wanted.Organization
	}
	if wanted.AllocationType != current.AllocationType {
		update.AllocationType = wanted.AllocationType
	}
	if len(update.Details()) == 0 {
		return syncPlan{} // the registry only lists one delegation as several
	}
	return syncPlan{Commands: []registrar.SyncCommand{update}}
}

func planNetworkCreation(wish registrar.Wish, unmet []registrar.StatedWish) syncPlan {
	wanted := wish.ApplyTo(registrar.Snapshot{})
	if wanted.Organization == "" || len(wanted.Contacts) == 0 {
		return obstaclef("there is no network on %s, and creating one takes an organization and a contact", wish.Range)
	}
	for _, other := range unmet {
		// A child that came first would keep its parent from ever being created.
		parent := !other.Wish.Absent && other.Wish.Range.Contains(wish.Range) && bytes.Compare(other.Wish.Order(), wish.Order()) < 0
		switch {
		case other.Wish.Absent && other.State.Open():
			return passingf("%s is to be deleted first", other.Wish.Ref())
		case parent && other.State.Open():
			return passingf("its parent, %s, comes first", other.Wish.Ref())
		case parent && other.ROID == "":
			return obstaclef("its parent, %s, could not be created", other.Wish.Ref())
		}
	}
	return syncPlan{Commands: []registrar.SyncCommand{{
		Verb: registrar.SyncCreate, Object: registrar.Ref{Type: registrar.Network, Name: wish.Range.String()}, Range: wish.Range, Add: valuesOf(wanted),
		Organization: wanted.Organization, AllocationType: wanted.AllocationType, ASN: wanted.ASN,
	}}}
}

func planNetworkDeletion(scene networkScene) syncPlan {
	network := scene.Network
	if len(scene.Children) == 0 {
		return syncPlan{Commands: []registrar.SyncCommand{{Verb: registrar.SyncDelete, Object: network.Ref, Range: network.Range()}}}
	}
	plan := obstaclef("%s still holds %s", network.Ref, strings.Join(scene.Children, ", "))
	plan.Passing = slices.ContainsFunc(scene.Unmet, func(other registrar.StatedWish) bool {
		inside := other.Wish.Range != network.Range() || slices.Contains(scene.Children, other.ROID)
		return other.Wish.Absent && other.State.Open() && network.Range().Contains(other.Wish.Range) && inside
	})
	return plan
}
