package profile

import (
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Verb says what a transform does.
type Verb string

// The verbs. Each kind of action is one.
const (
	Create          = Verb(registrar.ActionCreate)
	Update          = Verb(registrar.ActionUpdate)
	Delete          = Verb(registrar.ActionDelete)
	RestoreRequest  = Verb(registrar.ActionRestoreRequest)
	RestoreReport   = Verb(registrar.ActionRestoreReport)
	Renew           = Verb("renew")
	TransferRequest = Verb("request")
	TransferApprove = Verb("approve")
	TransferReject  = Verb("reject")
	TransferCancel  = Verb("cancel")
	// TransferPush sends a domain to another registrar, which may have to answer with OfferAccept or OfferReject.
	TransferPush = Verb("push")
	OfferAccept  = Verb("accept")
	OfferReject  = Verb("reject offer")
)

// Costs reports whether registries charge for it.
func (v Verb) Costs() bool { return feeCommands[v] != "" }

// Transform is a command that changes something at a registry (RFC 5730, section 2.9.3).
type Transform struct {
	Verb   Verb
	Object registrar.Ref
	// Range is a network's.
	Range registrar.Range
	// Values also hold the period and the fee of a renewal or a transfer request.
	Values   registrar.ActionSpec
	AuthInfo eppclient.Secret
	// MaxPrice is a ceiling for each year, where Values.Fee gives none for the total.
	MaxPrice registrar.Amount
	// Quote is the price to state. The guard sets it if there is a ceiling.
	Quote Quote
	// CurrentExpiry is the expiry to renew from, in the zone that the registry wrote it in.
	CurrentExpiry time.Time
	// Receiver is the registrar that a push goes to, and OfferID the offer that is answered.
	Receiver, OfferID string
	// Before is the object as it stands, for the parts that an update must repeat. It may be empty.
	Before registrar.Snapshot
}

// Reply is a registry's acceptance of a transform.
type Reply struct {
	*eppclient.Response
	// Name is that of a created object. A registry may give a contact another id than was sent.
	Name string
	// ExpiresAt is the expiry that a renewal's reply states, if any.
	ExpiresAt time.Time
	// Warnings name what the registry has ignored or changed. They hold no values, which may be personal data.
	Warnings []string
	// Ticket is the number under which the registry reviews a create, if it gives one.
	Ticket string
	// Transfer is set for the transfer verbs. It is empty if the reply has only a result code.
	Transfer *eppclient.Transfer
}
