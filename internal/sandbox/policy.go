package sandbox

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"
)

const day = 24 * time.Hour

// Policy says what kind of registry this is. The zero value is a well-behaved gTLD registry.
// A [Mode] lays its own rules over it.
type Policy struct {
	// Zones are the registry's own, "example" by default. A host inside one needs its superordinate
	// domain first. Domains may be registered under any name.
	Zones []string
	// Withheld lists namespace URIs that the greeting does not offer.
	Withheld     []string
	HostAttrOnly bool // refuse hostObj; otherwise hostAttr is refused
	PrivateInfo  bool // info on another registrar's domain or host gets 2201 without the authInfo

	FeeVersions []FeeVersion // offered in place of the mode's own
	Versions    []string     // other versions of the mode's namespaces, offered in place of the usual ones
	SubProducts []string     // the only values that ModeVerisign takes; any usual spelling by default

	MaxAuthInfo       int  // a longer code gets 2306; no limit by default
	NoContactAuthInfo bool // a code on a contact gets 2306
	MaxPassword       int  // characters in a login's pw; 16 by default
	MaxContactID      int  // characters; 16 by default
	AssignContactIDs  bool // the registry ignores the id in a create

	Claims           map[string]string // the claim key of each name whose create needs a claims notice; with any, every mode offers claims
	AllocationTokens map[string]string // the token of each name that is kept for one

	Updates  Updates
	Deletion Deletion
	NoRenew  bool   // there is no renew command: 2101
	MaxYears int    // how far ahead an expiry may lie; 10 by default
	Expiry   Expiry // what happens to a domain at its expiry
	Prices   Prices
	// RenewWindow refuses a renewal, with 2105, until this long before the expiry.
	RenewWindow time.Duration

	TransferWindow     time.Duration // silence for this long approves a transfer; 5 days by default
	ImmediateTransfers bool          // a request completes at once
	SilentTransfers    bool          // transfers queue no message
	// TransferLock refuses a request this soon after a domain's creation or last transfer, with a
	// bare 2306 whose reason is in an extension.
	TransferLock time.Duration

	// Review lists the commands that answer 1001 and wait for Decide, such as "domain:create" or
	// "update". Only create, update, delete and renew can wait. In ModeEURid,
	// "transfer" makes a request wait for EndTransfer.
	Review              []Kind
	ReviewWithoutClTRID bool // panData carries only the svTRID
	SilentReviews       bool // a decision queues no message

	ChangePoll ChangePoll

	Ack         Ack
	NewestFirst bool
	PollingOff  bool          // poll always answers 1300, while messages pile up
	Retention   time.Duration // unread messages are dropped after this long; never by default
	Copies      int           // queue each notice this many times, under new ids
	MessageIDs  MessageIDs
	Payload     Payload
	Poll1000    bool // a message comes with code 1000
	NoQueueDate bool
	NoQueueText bool

	Dates     Dates
	UTCOffset time.Duration // the zone in which dates are written and curExpDate is read
	Padded    bool          // values of objects are wrapped in white space
	UpperCase bool          // domain and host names are written in upper case
}

// Expiry is the fate of an expired domain.
type Expiry string

// The fates of an expired domain.
const (
	ExpiryAutoRenew Expiry = ""       // renewed for a year and charged, with 45 days of grace
	ExpiryDelete    Expiry = "delete" // 30 days of redemption, 5 of pending delete, then purged
	ExpiryIgnore    Expiry = "ignore" // stays as it is
)

// Deletion is what a delete does to a domain. In the add grace period it always goes at once.
type Deletion string

// The ways to delete a domain.
const (
	DeletionRedemption Deletion = ""          // 1000, and the domain enters redemption
	DeletionPending    Deletion = "pending"   // the same with 1001, and panData at the purge or restore
	DeletionImmediate  Deletion = "immediate" // 1000, and the domain is gone
)

// ChangePoll is how the registry reports its own changes.
type ChangePoll string

// The styles of change poll.
const (
	ChangePollRFC8590 ChangePoll = ""        // before and after; a purge is a lone before
	ChangePollDraft01 ChangePoll = "draft01" // a lone after without a state attribute, even for a purge
	ChangePollNone    ChangePoll = "none"    // no message at all
)

// Ack is how the registry answers an acknowledgement.
type Ack string

// The answers to an ack.
const (
	AckNamesAcked Ack = ""         // 1000, and msgQ names the acked message
	AckNamesNext  Ack = "next"     // 1000, and msgQ names the next message
	AckLast1300   Ack = "last1300" // as AckNamesNext, but 1300 for the last message
	AckBare       Ack = "bare"     // 1000 without msgQ
	AckGone       Ack = "gone"     // the message goes, but the answer is 2303 with an undeclared prefix
	AckIgnored    Ack = "ignored"  // 1000, but the same message stays at the head
)

// MessageIDs is the form of message ids.
type MessageIDs string

// The forms of message ids.
const (
	IDsNumeric MessageIDs = ""       // 5
	IDsDashed  MessageIDs = "dashed" // 5-2011
	IDsUUID    MessageIDs = "uuid"
	IDsAbsent  MessageIDs = "absent" // a message leaves the queue when it is read
)

// Payload is where a message carries its data.
type Payload string

// The places of a message's data.
const (
	PayloadResData  Payload = ""         // resData, or extValue for a namespace left out at login
	PayloadExtValue Payload = "extValue" // always extValue (RFC 9038)
	PayloadElements Payload = "elements" // elements inside msg
	PayloadCDATA    Payload = "cdata"    // XML in a CDATA section inside msg
	PayloadJSON     Payload = "json"     // a JSON summary inside msg
	PayloadText     Payload = "text"     // only a sentence
)

// Dates is how dates are written.
type Dates string

// The ways to write a date. Only the first two are valid EPP.
const (
	DatesRFC3339  Dates = ""
	DatesZoneless Dates = "zoneless" // 2026-12-01T10:00:00
	DatesCompact  Dates = "compact"  // 2026-12-01T10:00:00+0200
	DatesDayOnly  Dates = "day"      // 2026-12-01
)

// Policy returns the policy in force.
func (r *Registry) Policy() Policy {
	r.lock()
	defer r.unlock()
	return r.policy.clone()
}

// SetPolicy replaces the policy, for open sessions too.
func (r *Registry) SetPolicy(p Policy) error {
	return r.step(func() error {
		was := r.policy.Expiry
		err := r.adopt(p)
		if r.policy.Expiry != was {
			r.reschedule()
		}
		return err
	})
}

func (r *Registry) adopt(p Policy) error {
	if err := errors.Join(p.validate(), r.dialect.checkVersions(&p)); err != nil {
		return err
	}
	r.policy = p.clone()
	if r.dialect.policy != nil {
		r.dialect.policy(&r.policy)
	}
	r.offered = r.dialect.services(&r.policy)
	return nil
}

func (p *Policy) clone() Policy {
	c := *p
	c.Zones, c.Withheld, c.Review = slices.Clone(p.Zones), slices.Clone(p.Withheld), slices.Clone(p.Review)
	c.FeeVersions, c.Versions, c.SubProducts = slices.Clone(p.FeeVersions), slices.Clone(p.Versions), slices.Clone(p.SubProducts)
	c.Claims, c.AllocationTokens = maps.Clone(p.Claims), maps.Clone(p.AllocationTokens)
	c.Prices.Premium = maps.Clone(p.Prices.Premium)
	return c
}

func (p *Policy) validate() error {
	errs := []error{
		oneOf("Expiry", p.Expiry, ExpiryAutoRenew, ExpiryDelete, ExpiryIgnore),
		oneOf("Updates", p.Updates, UpdatesExact, UpdatesIgnoreDNSSEC, UpdatesFailAtDNSSEC, UpdatesReplacePostal),
		oneOf("Deletion", p.Deletion, DeletionRedemption, DeletionPending, DeletionImmediate),
		oneOf("ChangePoll", p.ChangePoll, ChangePollRFC8590, ChangePollDraft01, ChangePollNone),
		oneOf("Ack", p.Ack, AckNamesAcked, AckNamesNext, AckLast1300, AckBare, AckGone, AckIgnored),
		oneOf("MessageIDs", p.MessageIDs, IDsNumeric, IDsDashed, IDsUUID, IDsAbsent),
		oneOf("Payload", p.Payload, PayloadResData, PayloadExtValue, PayloadElements, PayloadCDATA, PayloadJSON, PayloadText),
		oneOf("Dates", p.Dates, DatesRFC3339, DatesZoneless, DatesCompact, DatesDayOnly),
	}
	for _, v := range p.FeeVersions {
		errs = append(errs, oneOf("A fee version", v, feeVersions...))
	}
	if min(p.MaxAuthInfo, p.MaxPassword, p.MaxContactID) < 0 || p.RenewWindow < 0 {
		errs = append(errs, errors.New("a limit cannot be negative"))
	}
	for _, k := range p.Review {
		errs = append(errs, k.validate())
	}
	return errors.Join(errs...)
}

func oneOf[T ~string](field string, got T, allowed ...T) error {
	if slices.Contains(allowed, got) {
		return nil
	}
	return fmt.Errorf("%s is %q, want one of %q", field, got, allowed)
}

// defaultZones keeps "example" too, so that the same names work in every mode.
func (p *Policy) defaultZones(zones ...string) {
	if len(p.Zones) == 0 {
		p.Zones = slices.Concat(zones, []string{"example"})
	}
}

func (p *Policy) local(t time.Time) time.Time {
	if p.UTCOffset == 0 {
		return t.UTC()
	}
	return t.In(time.FixedZone("", int(p.UTCOffset.Seconds())))
}

func (p *Policy) formatTime(t time.Time) string {
	layout := "2006-01-02T15:04:05.000Z07:00"
	switch p.Dates {
	case DatesZoneless:
		layout = "2006-01-02T15:04:05"
	case DatesCompact:
		layout = "2006-01-02T15:04:05-0700"
	case DatesDayOnly:
		layout = time.DateOnly
	case DatesRFC3339:
	}
	return p.local(t).Format(layout)
}

// Prices are for domains. Networks are renewed at the same yearly price.
type Prices struct {
	Currency string           // USD by default
	Year     Money            // one year of creation, renewal or transfer; 10.00 by default
	Restore  Money            // 40.00 by default
	Premium  map[string]Money // the yearly price of particular names
	// EarlyAccess is a second fee on every create.
	EarlyAccess Money
	// Exact refuses any stated total but the price with 2004, and a premium or early-access name
	// without a stated fee with 2003.
	Exact bool
}

func (p *Prices) currency() string { return cmp.Or(p.Currency, "USD") }

func (p *Prices) isPremium(ref Ref) bool { return p.Premium[ref.Name] != 0 }

func (p *Prices) class(ref Ref) string {
	if p.isPremium(ref) {
		return "premium"
	}
	return "standard"
}
