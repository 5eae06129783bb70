package registrar

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
)

// PickNetwork finds the network that a wish means among all that have its range,
// or nil if that is yet to be created. Bound is the ROID that it meant last time.
func PickNetwork(account Account, wish Wish, bound string, onRange []Object) (network *Object, obstacle string) {
	roid := cmp.Or(wish.ROID, bound)
	if i := slices.IndexFunc(onRange, func(o Object) bool { return o.Name == roid }); i >= 0 {
		return &onRange[i], ""
	}
	switch {
	case roid != "" && wish.Absent:
		return nil, "" // what is left on the range is some other network
	case wish.ROID != "":
		return nil, "there is no network " + wish.ROID + " on " + wish.Range.String()
	}

	ours := slices.DeleteFunc(slices.Clone(onRange), func(o Object) bool { return account.StateOf(o.Snapshot) == TransferredAway })
	alike := slices.DeleteFunc(slices.Clone(ours), func(o Object) bool {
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

// NetworkScene is what a registry holds around a wished network.
type NetworkScene struct {
	// Network is nil if there is none.
	Network *Object
	// Children are the ROIDs of the networks directly inside it.
	Children []string
	// Unmet are the other wishes that overlap its range and have not been met.
	Unmet []StatedWish
}

// PlanNetwork plans the commands that make a network as wished.
func PlanNetwork(account Account, wish Wish, scene NetworkScene) SyncPlan {
	network := scene.Network
	switch {
	case len(wish.Departures(network)) == 0:
		return SyncPlan{}
	case network == nil:
		return planNetworkCreation(wish, scene.Unmet)
	}
	if plan := untouchable(account, network); plan.Obstacle != "" {
		return plan
	}
	if wish.Absent {
		return planNetworkDeletion(scene)
	}

	current, wanted := network.Snapshot, wish.over(network.Snapshot)
	switch {
	case wanted.ASN != current.ASN:
		return obstaclef("EPP cannot change the ASN of a network: ask the registry")
	case len(wanted.Contacts) == 0 && len(current.Contacts) > 0:
		return obstaclef("%s would be left without a contact", network.Ref)
	}
	update := SyncCommand{
		Verb: SyncUpdate, Object: network.Ref, Range: wish.Range,
		Add: valuesOf(wanted).lackingIn(current), Remove: valuesOf(current).lackingIn(wanted),
	}
	if wanted.Organization != current.Organization {
		update.Organization = wanted.Organization
	}
	if wanted.AllocationType != current.AllocationType {
		update.AllocationType = wanted.AllocationType
	}
	if len(update.details()) == 0 {
		return SyncPlan{} // the registry only lists one delegation as several
	}
	return SyncPlan{Commands: []SyncCommand{update}}
}

func planNetworkCreation(wish Wish, unmet []StatedWish) SyncPlan {
	wanted := wish.over(Snapshot{})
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
	return SyncPlan{Commands: []SyncCommand{{
		Verb: SyncCreate, Object: Ref{Type: Network, Name: wish.Range.String()}, Range: wish.Range, Add: valuesOf(wanted),
		Organization: wanted.Organization, AllocationType: wanted.AllocationType, ASN: wanted.ASN,
	}}}
}

func planNetworkDeletion(scene NetworkScene) SyncPlan {
	network := scene.Network
	if len(scene.Children) == 0 {
		return SyncPlan{Commands: []SyncCommand{{Verb: SyncDelete, Object: network.Ref, Range: network.Range()}}}
	}
	plan := obstaclef("%s still holds %s", network.Ref, strings.Join(scene.Children, ", "))
	plan.Passing = slices.ContainsFunc(scene.Unmet, func(other StatedWish) bool {
		inside := other.Wish.Range != network.Range() || slices.Contains(scene.Children, other.ROID)
		return other.Wish.Absent && other.State.Open() && network.Range().Contains(other.Wish.Range) && inside
	})
	return plan
}
