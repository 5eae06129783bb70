package sandbox

import (
	"slices"
	"time"
)

// Ledger is what the registry has seen since it started, oldest first.
type Ledger struct {
	Commands []CommandRecord
	Messages []MessageRecord
	Charges  []Charge
	Usage    map[string]Usage // by account
}

// CommandRecord is one frame from a client.
type CommandRecord struct {
	At      time.Time // real time of arrival, for checking rates
	Account string
	Kind    Kind
	Object  string // the first name, id, ROID or range in the command, or the id in an ack
	ClTRID  string
	SvTRID  string
	Code    int // 0 for a hello, and for a command cut before its effect
	Cut     Cut
	// Frame is the XML as it arrived. Do not change it. It may hold a password, so a Client does not get it.
	Frame []byte `json:"-"`
}

// MessageRecord is the fate of one queued message. Its times are on the registry's clock.
type MessageRecord struct {
	Account    string
	ID         string
	Object     Ref
	Text       string
	Queued     time.Time
	Deliveries int
	Acked      time.Time // zero until then
	Dropped    bool      // left the queue without an ack: too old, or without an id
}

// Charge is a debit, or a refund when negative.
type Charge struct {
	At        time.Time // on the registry's clock
	Account   string
	Object    Ref
	Operation Operation
	Months    int
	Amount    Money
	ClTRID    string
}

// Usage counts what one account has done.
type Usage struct {
	Sessions        int // logged in now
	PeakSessions    int
	Logins          int
	FailedLogins    int
	SessionRefusals int
	RateRefusals    int
	Commands        int
	Waiting         int // messages in the queue now
	Acked           int
}

// Ledger returns a copy of the ledger. To wait for a count, Usage is cheaper.
func (r *Registry) Ledger() Ledger {
	r.lock()
	defer r.unlock()
	l := Ledger{
		Commands: slices.Clone(r.ledger.Commands),
		Messages: slices.Clone(r.ledger.Messages),
		Charges:  slices.Clone(r.ledger.Charges),
		Usage:    map[string]Usage{},
	}
	for id := range r.accounts {
		l.Usage[id] = r.usage(id)
	}
	return l
}

// Commands returns the recorded commands that match a pattern.
func (r *Registry) Commands(pattern Kind) []CommandRecord {
	r.lock()
	defer r.unlock()
	var found []CommandRecord
	for _, c := range r.ledger.Commands {
		if pattern.Matches(c.Kind) {
			found = append(found, c)
		}
	}
	return found
}

// Usage returns an account's counters, in constant time.
func (r *Registry) Usage(account string) Usage {
	r.lock()
	defer r.unlock()
	return r.usage(account)
}

func (r *Registry) usage(id string) Usage {
	a := r.accounts[id]
	if a == nil {
		return Usage{}
	}
	u := a.usage
	u.Waiting = a.queue.messages.Len()
	return u
}
