package sandbox

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"net/netip"
	"slices"
	"strings"
	"time"
)

// Faults are the standing conditions of the network and the sessions. The zero value has none.
type Faults struct {
	// Latency is the round trip. It is a delay line: pipelined commands overlap.
	Latency time.Duration

	MaxSessions      int // for each account
	SessionLimitCode int // 2500, 2501 or 2502 (the default)
	IdleLimit        time.Duration
	// CommandsPerMinute limits each account, logins included. A command above it gets 2400.
	CommandsPerMinute int
	// LockAfter locks an account after this many wrong passwords in a row, until SetPassword.
	LockAfter int

	Refusal         string       // sent as plain text in place of the greeting
	RefuseBeforeTLS bool         // send the Refusal in place of the handshake instead
	DropPieces      bool         // close the connection on a frame that is written in pieces
	AllowFrom       []netip.Addr // close connections from any other address

	RequireClientCert bool // demand a certificate of the sandbox's CA
	UnlistedIssuer    bool // demand one too, but name only another issuer in the request
	OldTLS            OldTLS
}

// OldTLS is a way in which a server's TLS is too old for a client's defaults.
type OldTLS string

// The kinds of old TLS.
const (
	OldVersions OldTLS = "versions" // only TLS 1.0 and 1.1
	OldCiphers  OldTLS = "ciphers"  // TLS 1.2, with only a cipher suite that Go lists as insecure
)

// Faults returns the standing faults.
func (r *Registry) Faults() Faults {
	r.lock()
	defer r.unlock()
	return r.faults.clone()
}

// SetFaults replaces the standing faults. Open sessions meet them from their next command on.
func (r *Registry) SetFaults(f Faults) error {
	if err := f.validate(); err != nil {
		return err
	}
	return r.step(func() error {
		r.faults = f.clone()
		return nil
	})
}

func (f *Faults) clone() Faults {
	c := *f
	c.AllowFrom = slices.Clone(f.AllowFrom)
	return c
}

func (f *Faults) validate() error {
	if !slices.Contains([]int{0, 2500, 2501, 2502}, f.SessionLimitCode) {
		return fmt.Errorf("SessionLimitCode is %d, want 2500, 2501 or 2502", f.SessionLimitCode)
	}
	if f.Latency < 0 || f.IdleLimit < 0 || min(f.MaxSessions, f.CommandsPerMinute, f.LockAfter) < 0 {
		return errors.New("latency and limits cannot be negative")
	}
	return oneOf("OldTLS", f.OldTLS, "", OldVersions, OldCiphers)
}

// Kind names a command: "hello", "login", "logout", "poll:req", "poll:ack", "domain:renew",
// "network:transfer:request" and so on. As a pattern it matches any run of whole parts, so that
// "renew", "poll" and "transfer:approve" work; the empty pattern matches everything but hello,
// login and logout.
type Kind string

// The kinds that name no object.
const (
	KindHello   Kind = "hello"
	KindLogin   Kind = "login"
	KindLogout  Kind = "logout"
	KindPollReq Kind = "poll:req"
	KindPollAck Kind = "poll:ack"
	KindBalance Kind = "balance:info" // in whatever form the mode has it
	KindInvalid Kind = "invalid"      // a frame that is not a command
)

// Matches reports whether the pattern k covers a kind of command.
func (k Kind) Matches(command Kind) bool {
	if k == "" {
		return command != KindHello && command != KindLogin && command != KindLogout
	}
	return strings.Contains(":"+string(command)+":", ":"+string(k)+":")
}

// verb returns the part after the object, such as "create" or "transfer".
func (k Kind) verb() string {
	_, rest, _ := strings.Cut(string(k), ":")
	verb, _, _ := strings.Cut(rest, ":")
	return verb
}

// validate catches a misspelt pattern, which would otherwise silently never fire.
func (k Kind) validate() error {
	kinds := []Kind{KindHello, KindLogin, KindLogout, KindPollReq, KindPollAck, KindInvalid, KindBalance, "maintenance:info"}
	for _, object := range []Kind{"domain:", "host:", "contact:", "network:", "nsset:", "keyset:", "asn:"} {
		for _, verb := range []Kind{"check", "info", "create", "update", "delete", "renew"} {
			kinds = append(kinds, object+verb)
		}
		for _, op := range []Kind{"request", "query", "approve", "reject", "cancel"} {
			kinds = append(kinds, object+"transfer:"+op)
		}
	}
	for _, d := range dialects {
		kinds = slices.AppendSeq(kinds, maps.Values(d.own))
	}
	if !slices.ContainsFunc(kinds, k.Matches) {
		return fmt.Errorf("%q matches no command; try poll:ack, renew or domain:transfer:request", k)
	}
	return nil
}

// Cut says when a connection is cut.
type Cut string

// The moments of a cut. Neither sends a reply.
const (
	CutBefore Cut = "before" // the command has no effect
	CutAfter  Cut = "after"  // the command took effect
)

// Fault strikes chosen commands. By default it strikes the next match, once.
type Fault struct {
	Kind    Kind
	Account string // any when empty
	Object  string // the name, id or ROID in the command, or the id in an ack; any when empty

	Cut    Cut
	Delay  time.Duration // the command takes effect, and its reply is this late
	Code   int           // the command has no effect and gets this result
	Reason string        // goes with Code

	Skip  int // let this many matches pass first
	Times int // how often it strikes: once by default, without end if Always or with a Probability
	// Probability makes each match strike by chance, in a sequence fixed by Seed.
	Probability float64
	Seed        uint64
}

// Always is the Times of a fault that lasts until ClearInjected.
const Always = -1

type armedFault struct {
	Fault
	dice *rand.Rand
}

// Inject arms a fault. Where several would strike a command, the oldest does.
func (r *Registry) Inject(f Fault) error {
	if err := errors.Join(f.Kind.validate(), oneOf("Cut", f.Cut, "", CutBefore, CutAfter)); err != nil {
		return err
	}
	switch {
	case f.Cut == "" && f.Delay <= 0 && f.Code == 0:
		return errors.New("a fault needs a cut, a delay or a result code")
	case f.Code != 0 && resultText(f.Code) == "":
		return fmt.Errorf("%d is not an EPP result code", f.Code)
	case f.Probability < 0 || f.Probability > 1:
		return fmt.Errorf("probability %v is not between 0 and 1", f.Probability)
	case f.Times == 0 && f.Probability > 0:
		f.Times = Always
	case f.Times == 0:
		f.Times = 1
	}
	return r.step(func() error {
		if f.Account != "" {
			if _, err := r.account(f.Account); err != nil {
				return err
			}
		}
		r.injected = append(r.injected, &armedFault{f, rand.New(rand.NewPCG(f.Seed, 0))})
		return nil
	})
}

// ClearInjected disarms every injected fault.
func (r *Registry) ClearInjected() {
	r.lock()
	defer r.unlock()
	r.injected = nil
}

// strike returns the fault that hits a command, or the zero Fault.
func (r *Registry) strike(c *command) Fault {
	for i, f := range r.injected {
		if !f.Kind.Matches(c.kind) || f.Account != "" && f.Account != c.client ||
			f.Object != "" && !strings.EqualFold(f.Object, c.target) {
			continue
		}
		if f.Skip > 0 {
			f.Skip--
			continue
		}
		if f.Probability > 0 && f.dice.Float64() >= f.Probability {
			continue
		}
		if f.Times > 0 {
			f.Times--
			if f.Times == 0 {
				r.injected = slices.Delete(r.injected, i, i+1)
			}
		}
		return f.Fault
	}
	return Fault{}
}

// DropConnections closes every open connection, as a restart of the registry would.
func (r *Registry) DropConnections() {
	r.lock()
	defer r.unlock()
	for s := range r.sessions {
		s.logOut()
		s.hangUp()
	}
}

// ExpireSessions logs every session out but keeps it connected: it still answers hello, and
// commands get 2002.
func (r *Registry) ExpireSessions() {
	r.lock()
	defer r.unlock()
	for s := range r.sessions {
		s.logOut()
	}
}
