package sandbox

import (
	"cmp"
	"slices"
	"time"
)

// TransferStatus is an EPP trStatus.
type TransferStatus string

// The six transfer statuses.
const (
	TransferPending TransferStatus = "pending"
	ClientApproved  TransferStatus = "clientApproved"
	ClientRejected  TransferStatus = "clientRejected"
	ClientCancelled TransferStatus = "clientCancelled"
	ServerApproved  TransferStatus = "serverApproved"
	ServerCancelled TransferStatus = "serverCancelled"
)

const statusPendingTransfer = "pendingTransfer"

// Transfer is a request to change an object's sponsor.
type Transfer struct {
	Status          TransferStatus
	Gaining, Losing string
	Requested       time.Time
	Action          time.Time // when silence approves it, or when it ended
	Months          int       `json:",omitempty"` // what it adds to a domain
	Expires         time.Time `json:",omitzero"`  // a domain's expiry once it has moved
	ClTRID          string    `json:",omitempty"`
	CaseID          string    `json:",omitempty"` // of a release that waits for a handshake; silence cancels it

	// What the gaining registrar puts in place of a domain's own, where the request can name it.
	Registrant string        `json:",omitempty"`
	Contacts   []ContactRole `json:",omitempty"`
	Delegation *Delegation   `json:",omitempty"`
}

func (t *Transfer) isPending() bool { return t != nil && t.Status == TransferPending }

// RequestTransfer acts as another registrar that knows the authInfo and asks for an object. Where
// transfers are pushed, it acts as the sponsor that releases the object.
func (r *Registry) RequestTransfer(ref Ref, gaining string) error {
	return r.step(func() error {
		o, err := r.edit(ref)
		if err != nil {
			return err
		}
		if _, err := r.account(gaining); err != nil {
			return err
		}
		if push := r.dialect.transfers.push; push != nil {
			return push(r, o, gaining)
		}
		return r.requestTransfer(&command{client: gaining, session: &session{}}, o)
	})
}

// EndTransfer ends a pending transfer, as either registrar or as the registry.
func (r *Registry) EndTransfer(ref Ref, status TransferStatus) error {
	if err := oneOf("status", status, ClientApproved, ClientRejected, ClientCancelled, ServerApproved, ServerCancelled); err != nil {
		return err
	}
	return r.step(func() error {
		o, err := r.edit(ref)
		if err != nil {
			return err
		}
		if !o.common().Transfer.isPending() {
			return refuse(2301, "%s has no pending transfer", ref)
		}
		r.endTransfer(o, status)
		return nil
	})
}

func (r *Registry) transfer(c *command) error {
	o, err := r.edit(c.ref())
	if err != nil {
		return err
	}
	common, authInfo := o.common(), c.body.child("authInfo")
	op := c.verb.attr("op")
	newRequest := op == "request" && !common.Transfer.isPending() && common.Sponsor != c.client
	if newRequest && !c.objectType.isNumber() || op == "query" && authInfo != nil {
		if err := common.authorize(authInfo.text("pw")); err != nil {
			return err
		}
		if end := common.AuthInfoExpires; !end.IsZero() && r.now.After(end) {
			return refuse(2202, "The authorization code has expired")
		}
	}
	switch t := common.Transfer; op {
	case "request":
		err = r.requestTransfer(c, o)
	case "query":
		if t == nil {
			return refuse(2301, "%s has never had a transfer", o.Ref())
		}
		if authInfo == nil && c.client != t.Gaining && c.client != t.Losing && c.client != common.Sponsor {
			return refuse(2201, "Only the parties may query a transfer")
		}
	case "approve":
		err = r.answerTransfer(c, o, ClientApproved)
	case "reject":
		err = r.answerTransfer(c, o, ClientRejected)
	case "cancel":
		err = r.answerTransfer(c, o, ClientCancelled)
	default:
		return refuse(2005, "There is no transfer op %q", op)
	}
	if err == nil && c.reply.code < 2000 {
		c.answer(r.transferXML(o))
	}
	return err
}

func (r *Registry) requestTransfer(c *command, o Object) error {
	common, ref := o.common(), o.Ref()
	switch {
	case common.Transfer.isPending():
		return refuse(2300, "%s has a pending transfer", ref)
	case ref.Type == TypeHost:
		return refuse(2106, "A host moves only with its domain")
	case common.Sponsor == c.client:
		return refuse(2106, "%s sponsors %s already", c.client, ref)
	}
	if err := common.permits("Transfer"); err != nil {
		return err
	}
	t := &Transfer{
		Status: TransferPending, Gaining: c.client, Losing: common.Sponsor, ClTRID: c.clTRID,
		Requested: r.now, Action: r.now.Add(cmp.Or(r.policy.TransferWindow, 5*day)),
	}
	if ref.Type == TypeDomain {
		if lock := r.policy.TransferLock; lock > 0 && min(r.now.Sub(common.Created), r.now.Sub(common.Transferred)) < lock {
			return r.refuseYoungDomain(c)
		}
		months, err := period(c.body)
		if err != nil {
			return err
		}
		if r.dialect.transfers.addNoTime {
			months = 0
		}
		if _, err := r.quote(c, ref, OpTransfer, months); err != nil {
			return err
		}
		r.reportFee(c, OpTransfer)
		t.Months, t.Expires = months, r.expiryAfterTransfer(common, months)
	}
	common.Transfer = t
	if err := r.applyRule(c, o); err != nil {
		return err
	}
	if r.policy.ImmediateTransfers {
		r.endTransfer(o, cmp.Or(r.dialect.transfers.atOnceAs, ServerApproved))
		return nil
	}
	c.reply.code = 1001
	common.set(statusPendingTransfer)
	r.put(o)
	r.reportTransfer(o, "Transfer requested.", t.Losing)
	return nil
}

// refuseYoungDomain answers with a bare 2306, and gives the reason only in an extension.
func (r *Registry) refuseYoungDomain(c *command) error {
	const reason = "The domain was created or transferred too recently"
	if c.verb == nil {
		return refuse(2306, reason)
	}
	c.reply = reply{code: 2306, extensions: []fragment{
		r.fragment("sandbox", nsSandbox, "error", func(w *writer) { w.leaf("reason", reason) }),
	}}
	return nil
}

// expiryAfterTransfer adds nothing that would pass the cap, as gTLD registries do.
func (r *Registry) expiryAfterTransfer(c *Common, months int) time.Time {
	if expiry := c.Expires.AddDate(0, months, 0); r.withinCap(expiry) == nil {
		return expiry
	}
	return c.Expires
}

func (r *Registry) answerTransfer(c *command, o Object, status TransferStatus) error {
	switch t := o.common().Transfer; {
	case !t.isPending():
		return refuse(2301, "%s has no pending transfer", o.Ref())
	case status == ClientCancelled && c.client != t.Gaining:
		return refuse(2201, "Only the requester may cancel a transfer")
	case status != ClientCancelled && c.client != t.Losing:
		return refuse(2201, "Only the sponsor may approve or reject a transfer")
	case status == ClientApproved && o.common().Has("serverTransferProhibited"):
		return refuse(2304, "The object has the status serverTransferProhibited")
	}
	r.endTransfer(o, status)
	return nil
}

func (r *Registry) endTransfer(o Object, status TransferStatus) {
	common := o.common()
	t := common.Transfer
	if delay := r.dialect.transfers.rejectionDelay; delay > 0 && status == ClientRejected {
		t.Action = t.Requested.Add(delay)
		r.put(o)
		r.reportTransfer(o, "Transfer delayed.", t.Gaining)
		return
	}
	t.Status, t.Action, t.Expires = status, r.now, time.Time{}
	common.unset(statusPendingTransfer)
	text := "Transfer cancelled."
	switch status {
	case ClientApproved, ServerApproved:
		text = "Transfer approved."
		r.move(o)
	case ClientRejected:
		text = "Transfer rejected."
	default:
	}
	r.put(o)
	r.reportTransfer(o, text, t.Losing, t.Gaining)
}

// move hands an object and its subordinate hosts over. The authInfo is spent (RFC 9154, section 5.4).
func (r *Registry) move(o Object) {
	common := o.common()
	t := common.Transfer
	common.Sponsor, common.Transferred, common.AuthInfo = t.Gaining, r.now, ""
	common.AuthInfoExpires = time.Time{}
	if moved := r.dialect.transfers.moved; moved != nil {
		moved(r, o)
	}
	d, ok := o.(*Domain)
	if !ok {
		return
	}
	d.Registrant = cmp.Or(t.Registrant, d.Registrant)
	if t.Registrant != "" || t.Contacts != nil {
		d.Contacts = slices.Clone(t.Contacts)
	}
	if t.Delegation != nil {
		d.Delegation = *t.Delegation
	}
	price := r.policy.Prices.of(d.Ref(), OpTransfer, t.Months)
	r.charge(Charge{Account: t.Gaining, Object: d.Ref(), Operation: OpTransfer, Months: t.Months, Amount: price, ClTRID: t.ClTRID})
	d.Grace = &Grace{Status: GraceTransfer, Ends: r.now.Add(shortGrace), Refund: price}
	t.Expires = r.expiryAfterTransfer(common, t.Months)
	if t.Expires.After(d.Expires) {
		d.Expires, d.Grace.Months = t.Expires, t.Months
	}
	r.moveSubordinates(d)
}

func (r *Registry) moveSubordinates(o Object) {
	for _, name := range r.subordinates(o.Ref()) {
		h := r.objects[HostRef(name)].clone()
		h.common().Sponsor, h.common().Transferred = o.common().Sponsor, r.now
		r.put(h)
	}
}

func (r *Registry) reportTransfer(o Object, text string, accounts ...string) {
	if r.policy.SilentTransfers {
		return
	}
	for _, account := range accounts {
		m, send := message{Text: text, Data: []fragment{r.transferXML(o)}}, true
		if own := r.dialect.transfers.notice; own != nil {
			m, send = own(r, o, account)
		}
		if send {
			m.Account, m.Object = account, o.Ref()
			r.notify(m)
		}
	}
}

func (r *Registry) transferXML(o Object) fragment {
	t := o.common().Transfer
	actor := t.Losing
	if t.Status == ClientCancelled {
		actor = t.Gaining // Once a transfer has ended, acID is whoever acted.
	}
	return r.objectXML(o.Ref().Type, "trnData", func(w *writer) {
		w.key(o.Ref())
		w.leaf("trStatus", string(t.Status))
		w.leaf("reID", t.Gaining)
		w.date("reDate", t.Requested)
		w.leaf("acID", actor)
		w.date("acDate", t.Action)
		w.date("exDate", t.Expires)
	})
}
