package eppclient

import "time"

// PendingAction is a registry's decision on a command that it answered with 1001.
type PendingAction struct {
	Name      string  // a domain or host name, or a contact id
	Range     IPRange // for a network, which has no ROID here: match on the transaction ids
	Approved  bool
	ClTRID    string // of the original command
	SvTRID    string
	DecidedAt time.Time
}

// DecodePendingAction reads the <panData> of any object, by the rules of [DecodeDomain].
func DecodePendingAction(panData *Element, loc *time.Location) (*PendingAction, error) {
	d := decoder{location: loc}
	ids := panData.Get("paTRID")
	action := &PendingAction{
		Name:      identify(panData),
		Range:     d.ipRange(panData.Get("ipRange")),
		Approved:  isTrue(subject(panData).Attribute("paResult")),
		ClTRID:    ids.Child(AnyNamespace, "clTRID").Value(),
		SvTRID:    ids.Child(AnyNamespace, "svTRID").Value(),
		DecidedAt: d.time(panData.Get("paDate")),
	}
	return action, d.err()
}
