package sandbox

import (
	"cmp"
	"encoding/xml"
	"slices"
	"time"
)

// dialect is all that is peculiar to a mode. A zero field stands for the IETF's way.
type dialect struct {
	mode Mode

	// The session.
	svID                string
	https               bool // frames travel in POSTs, and a cookie holds the session
	envelope            string
	objects, extensions []string              // what the greeting lists
	namespaces          map[ObjectType]string // of objects that have no IETF mapping here
	versions            [][]string            // namespaces that Policy.Versions can swap; the usual one first
	unlisted            []string              // extensions that work although the greeting omits them
	unbuilt             []string              // extensions that the greeting lists and the sandbox lacks
	errorLimit          int                   // this many errors with one code close the connection
	checkPassword       func(r *Registry, newPassword string) error
	welcome             func(*Registry, *command) // adds to the reply to a login
	explain             func(*Registry, *command) // rewrites a refusal

	// policy lays the registry's rules over a caller's policy. It may meet its own result again.
	policy func(*Policy)

	// Commands, in the order in which they meet these fields.
	own      map[xml.Name]Kind // commands that RFC 5730 does not have, by their element
	missing  []Kind            // patterns of commands that get 2101
	before   handler           // sees every command on an object
	periods  map[Kind]periods
	commands map[Kind]handler // run in place of the usual ones
	rules    map[Kind]rule

	// Objects.
	optionalAuthInfo bool // a create may leave the element out
	hiddenAuthInfo   bool // an info does not show it
	optionalAddress  bool // of a contact
	expiryIsDate     bool
	contactID        func(sponsor string, serial int64) string // under Policy.AssignContactIDs
	reusesContact    func(*command) bool                       // whether a create returns an identical contact
	complete         func(*Registry, Object) error             // fits a seeded or edited object to the registry
	statuses         func(*Registry, *Domain) []string         // shown beside the stored ones
	infData          func(*Registry, Object, view) fragment
	infExtensions    func(*Registry, Object) []fragment

	// Money.
	describedFees bool // each fee names its kind
	checkPrice    func(r *Registry, c *command, ref Ref, op Operation) error

	// The life of a domain.
	nextEvent     func(*Registry, *Domain) event // in place of its expiry
	quarantine    time.Duration                  // in place of redemption and pending delete
	restoreAtOnce bool                           // no report follows, and an expired name is renewed
	transfers     transferRules

	// Messages.
	notice     func(*Registry, revision) message // in place of a change poll
	lowBalance func(r *Registry, a *account, threshold Money) message
	outcome    func(*Registry, Object) []fragment // extensions beside a panData
}

// transferRules is how a registry's transfers differ from RFC 5731's.
type transferRules struct {
	addNoTime      bool
	atOnceAs       TransferStatus // the status of an immediate transfer; ServerApproved by default
	rejectionDelay time.Duration  // a rejection only puts the transfer off until this long after the request
	push           func(r *Registry, o Object, gaining string) error
	moved          func(*Registry, Object)
	notice         func(r *Registry, o Object, account string) (m message, send bool)
}

type handler func(*Registry, *command) error

// rule checks a create, update, renew or transfer request, and copies its extensions into the
// object. It runs after the IETF's part has been read, and before anything is stored.
type rule func(*Registry, *command, Object) error

// on makes a rule of a function that takes one kind of object.
func on[T Object](apply func(*Registry, *command, T) error) rule {
	return func(r *Registry, c *command, o Object) error {
		typed, _ := o.(T)
		return apply(r, c, typed)
	}
}

func (r *Registry) applyRule(c *command, o Object) error {
	if apply := r.dialect.rules[c.kind]; apply != nil {
		return apply(r, c, o)
	}
	return nil
}

// run takes a command on an object through the dialect.
func (r *Registry) run(c *command) error {
	d := r.dialect
	if matchesAny(d.missing, c.kind) {
		return refuse(2101, "This registry has no command %s", c.kind)
	}
	if d.before != nil {
		if err := d.before(r, c); err != nil {
			return err
		}
	}
	if err := cmp.Or(d.periods[c.kind].check(c.body), r.policy.checkAuthInfo(c)); err != nil {
		return err
	}
	if own := d.commands[c.kind]; own != nil {
		return own(r, c)
	}
	return r.dispatch(c)
}

func matchesAny(patterns []Kind, kind Kind) bool {
	return slices.ContainsFunc(patterns, func(k Kind) bool { return k.Matches(kind) })
}

// periods are the lengths that a command may name, in months. Nil allows any.
type periods []int

func years(from, to int) (p periods) {
	for n := from; n <= to; n++ {
		p = append(p, 12*n)
	}
	return p
}

func (p periods) check(body *node) error {
	if p == nil {
		return nil
	}
	months, err := period(body)
	if err == nil && !slices.Contains(p, months) {
		return refuse(2306, "The period is %d months, and this registry takes only %v", months, p)
	}
	return err
}

// need refuses a command unless each named child of parent has a value.
func need(parent *node, names ...string) error {
	for _, name := range names {
		if parent.text(name) == "" {
			return refuse(2003, "This registry needs <%s>", name)
		}
	}
	return nil
}

// forbid refuses a command in which parent has one of the named children.
func forbid(code int, parent *node, names ...string) error {
	for _, name := range names {
		if parent.child(name) != nil {
			return refuse(code, "This registry takes no <%s> here", name)
		}
	}
	return nil
}

// among refuses a value that is given and is not one of those allowed.
func among(name, value string, allowed ...string) error {
	if value != "" && !slices.Contains(allowed, value) {
		return refuse(2005, "<%s> is %q, and must be one of %q", name, value, allowed)
	}
	return nil
}

// withoutContacts is the rule of a registry that keeps no contacts.
func withoutContacts(_ *Registry, c *command, _ Object) error {
	return cmp.Or(forbid(2306, c.body, "registrant", "contact"),
		forbid(2306, c.body.child("add"), "contact"), forbid(2306, c.body.child("chg"), "registrant"))
}
