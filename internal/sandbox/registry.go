// Package sandbox is a stateful EPP registry over TLS, for tests, benchmarks and rehearsals.
//
// It holds domains, hosts, contacts and IP networks for several registrar accounts, acts as the
// registry's staff, and misbehaves on demand in the ways that real registries do. It has its own
// XML code, so that it cannot share a client's mistakes.
//
// [Mode] names a real registry to imitate.
// [Policy] sets what kind of registry it is, [Faults] and [Fault] how it fails, and [Ledger] says
// what it saw. Every method of [Registry] is safe for concurrent use.
package sandbox

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"strconv"
	"sync"
	"time"
)

// Config describes a registry. The zero value listens on a free loopback port and has no accounts.
type Config struct {
	Addr      string    // host:port; 127.0.0.1:0 when empty
	CertDir   string    // certificates are loaded from here, or generated here; in memory when empty
	StateFile string    // keeps objects, queues, accounts and the clock; in memory when empty
	Accounts  []Account // an account found in StateFile keeps its saved password and balance
	Mode      Mode
	Policy    Policy
	Faults    Faults

	// Now is the clock that Advance adds to; time.Now when nil.
	Now func() time.Time
	// NoCommandLog leaves Ledger.Commands empty, for benchmarks.
	NoCommandLog bool
}

// Registry is a running sandbox registry.
type Registry struct {
	dialect  *dialect
	listener net.Listener
	certs    *certificates
	clock    func() time.Time
	boot     string // keeps transaction ids unique across restarts
	running  sync.WaitGroup

	mu           sync.Mutex // taken through lock and unlock
	now          time.Time  // registry time of the step under way
	counters     counters
	transactions int64
	policy       Policy
	offered      services
	faults       Faults
	injected     []*armedFault
	accounts     map[string]*account
	store
	maintenance map[string]Maintenance
	sessions    map[*session]struct{}
	cookies     map[string]*session // the sessions of a mode that speaks HTTPS
	ledger      Ledger
	logCommands bool
	journal     *journal
	closed      bool
}

// counters is the state that belongs to no object or account.
type counters struct {
	Offset   time.Duration
	Objects  int64
	Messages int64
	Serials  int64 `json:",omitempty"` // contact ids, cases and tickets
}

// Start loads the registry's state and begins to serve.
func Start(cfg Config) (*Registry, error) {
	d, err := cfg.Mode.dialect()
	if err := errors.Join(err, cfg.Faults.validate()); err != nil {
		return nil, fmt.Errorf("sandbox: %w", err)
	}
	r := &Registry{
		clock:       cfg.Now,
		boot:        "SBX-" + strconv.FormatInt(time.Now().UnixMicro(), 36) + "-",
		dialect:     d,
		faults:      cfg.Faults.clone(),
		accounts:    map[string]*account{},
		store:       newStore(),
		maintenance: map[string]Maintenance{},
		sessions:    map[*session]struct{}{},
		cookies:     map[string]*session{},
		logCommands: !cfg.NoCommandLog,
	}
	if err := r.adopt(cfg.Policy); err != nil {
		return nil, fmt.Errorf("sandbox: %w", err)
	}
	if r.clock == nil {
		r.clock = time.Now
	}
	// The port comes first, so that a second copy fails before it touches the first one's files.
	r.listener, err = net.Listen("tcp", cmp.Or(cfg.Addr, "127.0.0.1:0"))
	if err != nil {
		return nil, fmt.Errorf("sandbox: %w", err)
	}
	if err := r.open(cfg); err != nil {
		return nil, errors.Join(fmt.Errorf("sandbox: %w", err), r.listener.Close())
	}
	r.running.Go(r.accept)
	return r, nil
}

func (r *Registry) open(cfg Config) (err error) {
	if r.certs, err = openCertificates(cfg.CertDir); err != nil {
		return err
	}
	for _, a := range cfg.Accounts {
		if err := r.addAccount(a); err != nil {
			return err
		}
	}
	if cfg.StateFile != "" {
		return r.openJournal(cfg.StateFile)
	}
	return nil
}

// Addr is the host:port on which the registry listens.
func (r *Registry) Addr() string { return r.listener.Addr().String() }

// Close drops every connection and waits for them to end. A second call does nothing.
func (r *Registry) Close() error {
	r.mu.Lock()
	again := r.closed
	r.closed = true
	r.mu.Unlock()
	if again {
		return nil
	}
	err := r.listener.Close()
	r.DropConnections()
	r.running.Wait()

	r.mu.Lock()
	defer r.mu.Unlock()
	return errors.Join(err, r.journal.close())
}

// lock begins a step. Time catches up here, so no background timer is needed.
func (r *Registry) lock() {
	r.mu.Lock()
	r.tick()
}

// unlock ends a step by saving what it changed. A failure stays in the journal, where step and
// Close report it.
func (r *Registry) unlock() {
	r.journal.commit(r.counters)
	r.mu.Unlock()
}

// step runs a change and reports whether it was both made and saved.
func (r *Registry) step(change func() error) error {
	r.lock()
	defer r.mu.Unlock()
	err := change()
	r.journal.commit(r.counters)
	return cmp.Or(err, r.journal.failure())
}

// Now is the time on the registry's clock.
func (r *Registry) Now() time.Time {
	r.lock()
	defer r.unlock()
	return r.now
}

// Advance moves the registry's clock forward and does, in order, whatever falls due on the way.
// Latency, idle and rate limits follow real time and are not affected.
func (r *Registry) Advance(d time.Duration) error {
	return r.step(func() error {
		if d < 0 || r.counters.Offset+d < 0 {
			return fmt.Errorf("cannot move the clock by %s: it only goes forward, by 290 years at most", d)
		}
		r.counters.Offset += d
		r.journal.add(entry{})
		r.tick()
		return nil
	})
}

func (r *Registry) newSerial() int64 {
	r.counters.Serials++
	return r.counters.Serials
}

func (r *Registry) newTransactionID() string {
	r.transactions++
	return r.boot + strconv.FormatInt(r.transactions, 10)
}
