package registrar

import (
	"fmt"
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
	Object         Ref          `json:"object"`
	Range          Range        `json:"range,omitzero"`
	Add            ActionValues `json:"add,omitzero"`
	Remove         ActionValues `json:"remove,omitzero"`
	NewName        string       `json:"new_name,omitzero"`
	Organization   string       `json:"organization,omitzero"`
	AllocationType string       `json:"allocation_type,omitzero"`
	ASN            uint32       `json:"asn,omitzero"`
}

func (c SyncCommand) String() string {
	if details := c.Details(); len(details) > 0 {
		return fmt.Sprintf("%s %s: %s", c.Verb, c.Object, strings.Join(details, "; "))
	}
	return fmt.Sprintf("%s %s", c.Verb, c.Object)
}

// Details describes each change that the command makes. It is empty if there is none.
func (c SyncCommand) Details() (details []string) {
	for _, part := range [][2]string{
		{"rename to", c.NewName}, {"organization", c.Organization}, {"allocation type", c.AllocationType}, {"ASN", asnText(c.ASN)},
		{"add", strings.Join(c.Add.Texts(), ", ")}, {"remove", strings.Join(c.Remove.Texts(), ", ")},
	} {
		if part[1] != "" {
			details = append(details, part[0]+" "+part[1])
		}
	}
	return details
}
