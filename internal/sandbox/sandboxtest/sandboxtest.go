// Package sandboxtest starts a sandbox registry that lives as long as a test.
package sandboxtest

import (
	"path/filepath"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

// The two accounts that every test registry has.
const (
	ClientX   = "ClientX"
	PasswordX = "x-Sandb0x-pw"
	ClientY   = "ClientY"
	PasswordY = "y-Sandb0x-pw"
)

// AuthInfo is the code of the domains that SeedDomains makes.
const AuthInfo = "s33ded<&>Auth-Code"

// Server is a running registry, with the files that a client needs.
type Server struct {
	*sandbox.Registry
	CAFile   string
	CertFile string // a client certificate, and
	KeyFile  string // its key

	t testing.TB
}

// Option changes the configuration before the registry starts.
type Option func(*sandbox.Config)

// WithMode starts the registry in a mode.
func WithMode(m sandbox.Mode) Option { return func(c *sandbox.Config) { c.Mode = m } }

// WithPolicy starts the registry with a policy.
func WithPolicy(p sandbox.Policy) Option { return func(c *sandbox.Config) { c.Policy = p } }

// WithFaults starts the registry with standing faults.
func WithFaults(f sandbox.Faults) Option { return func(c *sandbox.Config) { c.Faults = f } }

// Start runs a registry on a free loopback port, with the accounts ClientX and ClientY.
func Start(t testing.TB, options ...Option) *Server {
	t.Helper()
	cfg := sandbox.Config{
		CertDir:  t.TempDir(),
		Accounts: []sandbox.Account{{ID: ClientX, Password: PasswordX}, {ID: ClientY, Password: PasswordY}},
	}
	for _, option := range options {
		option(&cfg)
	}
	registry, err := sandbox.Start(cfg)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := registry.Close(); err != nil {
			t.Errorf("closing the sandbox: %v", err)
		}
	})
	return &Server{
		Registry: registry,
		CAFile:   filepath.Join(cfg.CertDir, sandbox.CAFile),
		CertFile: filepath.Join(cfg.CertDir, sandbox.ClientCertFile),
		KeyFile:  filepath.Join(cfg.CertDir, sandbox.ClientKeyFile),
		t:        t,
	}
}

// Must fails the test on an error, as in s.Must(s.Advance(time.Hour)).
func (s *Server) Must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatalf("sandbox: %v", err)
	}
}

// SeedDomains gives an account domains that expire in a year, with the authInfo AuthInfo.
func (s *Server) SeedDomains(sponsor string, names ...string) {
	s.t.Helper()
	for _, name := range names {
		s.Must(s.Seed(&sandbox.Domain{
			Name:       name,
			Common:     sandbox.Common{Sponsor: sponsor, AuthInfo: AuthInfo},
			Delegation: sandbox.Delegation{NameServers: []string{"ns1.example.net", "ns2.example.net"}},
		}))
	}
}

// ChangePolicy edits the policy in force.
func (s *Server) ChangePolicy(change func(*sandbox.Policy)) {
	s.t.Helper()
	p := s.Policy()
	change(&p)
	s.Must(s.SetPolicy(p))
}

// ChangeFaults edits the standing faults.
func (s *Server) ChangeFaults(change func(*sandbox.Faults)) {
	s.t.Helper()
	f := s.Faults()
	change(&f)
	s.Must(s.SetFaults(f))
}
