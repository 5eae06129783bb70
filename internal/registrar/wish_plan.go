package registrar

import (
	"fmt"
	"net/netip"
	"slices"
	"strings"
)

// SyncVerb says what one command of a sync does.
type SyncVerb string

// The verbs. Unlock and relock are updates of nothing but clientUpdateProhibited.
const (
	SyncCreate SyncVerb = "create"
	SyncUnlock SyncVerb = "unlock"
	SyncUpdate SyncVerb = "update"
	SyncRelock SyncVerb = "relock"
	SyncDelete SyncVerb = "delete"
)

// SyncCommand is one command of a sync.
type SyncCommand struct {
	Verb SyncVerb `json:"verb"`
	// Object is named by its range while a network has no ROID.
	Object         Ref        `json:"object"`
	Range          Range      `json:"range,omitzero"`
	Add            SyncValues `json:"add,omitzero"`
	Remove         SyncValues `json:"remove,omitzero"`
	NewName        string     `json:"new_name,omitzero"`
	Organization   string     `json:"organization,omitzero"`
	AllocationType string     `json:"allocation_type,omitzero"`
	ASN            uint32     `json:"asn,omitzero"`
}

// SyncValues are the values that a command adds or removes.
type SyncValues struct {
	Addresses  []netip.Addr  `json:"addresses,omitempty"`
	Statuses   Statuses      `json:"statuses,omitempty"`
	Contacts   []ContactLink `json:"contacts,omitempty"`
	ReverseDNS []ReverseDNS  `json:"reverse_dns,omitempty"`
}

func (v SyncValues) texts() []string {
	return slices.Concat(Texts(v.Addresses), Texts(v.Statuses), Texts(v.Contacts), Texts(v.ReverseDNS))
}

func (c SyncCommand) String() string {
	if details := c.details(); len(details) > 0 {
		return fmt.Sprintf("%s %s: %s", c.Verb, c.Object, strings.Join(details, "; "))
	}
	return fmt.Sprintf("%s %s", c.Verb, c.Object)
}

func (c SyncCommand) details() (details []string) {
	for _, part := range [][2]string{
		{"rename to", c.NewName}, {"organization", c.Organization}, {"allocation type", c.AllocationType}, {"ASN", asnText(c.ASN)},
		{"add", strings.Join(c.Add.texts(), ", ")}, {"remove", strings.Join(c.Remove.texts(), ", ")},
	} {
		if part[1] != "" {
			details = append(details, part[0]+" "+part[1])
		}
	}
	return details
}

// ShowsIn reports whether an object, nil if there is none, shows the command's effect.
func (c SyncCommand) ShowsIn(o *Object) bool {
	switch {
	case c.Verb == SyncDelete || o == nil:
		return c.Verb == SyncDelete && o == nil
	case c.Verb == SyncCreate:
		return true
	}
	same := func(wanted, actual string) bool { return wanted == "" || wanted == actual }
	return same(c.NewName, o.Name) && same(c.Organization, o.Organization) && same(c.AllocationType, o.AllocationType) &&
		len(c.Add.lackingIn(o.Snapshot).texts()) == 0 && slices.Equal(c.Remove.lackingIn(o.Snapshot).texts(), c.Remove.texts())
}

func valuesOf(s Snapshot) SyncValues {
	return SyncValues{Addresses: s.Addresses, Statuses: s.Statuses, Contacts: s.Contacts, ReverseDNS: s.ReverseDNS}
}

// lackingIn returns the values that s does not have.
func (v SyncValues) lackingIn(s Snapshot) SyncValues {
	lacking := SyncValues{
		Addresses: except(v.Addresses, s.Addresses), Statuses: except(v.Statuses, s.Statuses), Contacts: except(v.Contacts, s.Contacts),
	}
	for _, delegation := range v.ReverseDNS {
		for _, other := range s.ReverseDNS {
			if other.Range == delegation.Range {
				delegation.NameServers = except(delegation.NameServers, other.NameServers)
			}
		}
		if len(delegation.NameServers) > 0 {
			lacking.ReverseDNS = append(lacking.ReverseDNS, delegation)
		}
	}
	return lacking
}

// SyncPlan is the smallest series of commands that meets a wish, or else what
// stands in the way. Both are empty if the wish is met.
type SyncPlan struct {
	Commands []SyncCommand
	Obstacle string
	// Passing marks an obstacle that goes away by itself, such as a review.
	Passing bool
}

func obstaclef(format string, args ...any) SyncPlan {
	return SyncPlan{Obstacle: fmt.Sprintf(format, args...)}
}

func passingf(format string, args ...any) SyncPlan {
	return SyncPlan{Obstacle: fmt.Sprintf(format, args...), Passing: true}
}

// pendingAction returns the status of an action that the registry has yet to complete, if any.
func (s Statuses) pendingAction() Status {
	for _, status := range s {
		if strings.HasPrefix(string(status), "pending") {
			return status
		}
	}
	return ""
}

// UnderReview reports whether the object shows that the registry has yet to
// carry the command out. Networks have no statuses, so they never do.
func (c SyncCommand) UnderReview(o *Object) bool {
	status := PendingUpdate
	switch c.Verb {
	case SyncCreate:
		status = PendingCreate
	case SyncDelete:
		status = PendingDelete
	}
	return o != nil && o.Statuses.Has(status)
}

// untouchable says why an object may not be changed, nor a host under it.
func untouchable(account Account, o *Object) SyncPlan {
	switch pending := o.Statuses.pendingAction(); {
	case account.StateOf(o.Snapshot) == TransferredAway:
		return obstaclef("%s is sponsored by %s", o.Ref, o.Sponsor)
	case o.Statuses.Has(ServerUpdateProhibited):
		return obstaclef("the registry has locked %s with %s", o.Ref, ServerUpdateProhibited)
	case o.Type == Domain && pending == PendingDelete:
		return obstaclef("%s is being deleted", o.Ref)
	case pending == PendingCreate, pending != "" && o.Type != Domain:
		return passingf("%s is in %s", o.Ref, pending)
	}
	return SyncPlan{}
}
