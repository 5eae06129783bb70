package eppclient

import (
	"context"
	"time"
)

// TransferOp is a transfer operation (RFC 5730, sections 2.9.2.4 and 2.9.3.4).
type TransferOp string

// The transfer operations.
const (
	TransferRequest TransferOp = "request"
	TransferQuery   TransferOp = "query"
	TransferApprove TransferOp = "approve"
	TransferReject  TransferOp = "reject"
	TransferCancel  TransferOp = "cancel"
)

// TransferStatus is the state of a transfer.
type TransferStatus string

// The states of a transfer.
const (
	TransferPending         TransferStatus = "pending"
	TransferClientApproved  TransferStatus = "clientApproved"
	TransferClientRejected  TransferStatus = "clientRejected"
	TransferClientCancelled TransferStatus = "clientCancelled"
	TransferServerApproved  TransferStatus = "serverApproved"
	TransferServerCancelled TransferStatus = "serverCancelled"
)

// Transfer is the latest transfer of a domain, a contact or a network. Only a
// query is sure to fill it in: some registries answer the other operations
// with a bare result code, which leaves all but Response zero.
type Transfer struct {
	Name        string // a domain name, a contact id or a network's ROID
	Status      TransferStatus
	RequestedBy string    // reID
	RequestedAt time.Time // reDate
	ActionBy    string    // acID: who must act while it is pending, else who did
	ActionAt    time.Time // acDate: the deadline while it is pending, else when it ended
	ExpiresAt   time.Time // the domain's expiry after the transfer
	Response    *Response // nil from [DecodeTransfer]
}

// DecodeTransfer reads the <trnData> of any object, by the rules of [DecodeDomain].
func DecodeTransfer(trnData *Element, loc *time.Location) (*Transfer, error) {
	d := decoder{location: loc}
	transfer := &Transfer{
		Name:        identify(trnData),
		Status:      TransferStatus(trnData.Get("trStatus").Value()),
		RequestedBy: trnData.Get("reID").Value(),
		RequestedAt: d.time(trnData.Get("reDate")),
		ActionBy:    trnData.Get("acID").Value(),
		ActionAt:    d.time(trnData.Get("acDate")),
		ExpiresAt:   d.optionalTime(trnData.Get("exDate")),
	}
	return transfer, d.err()
}

func (s *Session) transfer(ctx context.Context, c *command, op TransferOp) (*Transfer, error) {
	c.verb.attr("op", oneOf(c, "Op", op, TransferRequest, TransferQuery, TransferApprove, TransferReject, TransferCancel))
	c.name += " " + string(op)
	decode := func(e *Element, r *Response) (*Transfer, error) {
		transfer, err := DecodeTransfer(e, r.location)
		transfer.Response = r
		return transfer, err
	}
	if op == TransferQuery {
		return query(ctx, s, c, "trnData", decode)
	}
	r, err := s.do(ctx, c)
	if err != nil {
		return nil, err
	}
	transfer, _ := decode(r.data("trnData"), r) // it took effect, so an unreadable date is no failure
	return transfer, nil
}
