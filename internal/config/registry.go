package config

import (
	"cmp"
	"net"
	"net/netip"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

// Registry is one account at a registry.
type Registry struct {
	Name registrar.Registry `yaml:"-"`

	// Address is an https:// URL, or has a port.
	Address  string      `yaml:"address"`
	ClientID string      `yaml:"client_id"`
	Password secret.Text `yaml:"password"`
	// SponsorID is the id under which the registry lists our objects.
	SponsorID     string       `yaml:"sponsor_id"`
	TLS           TLS          `yaml:"tls"`
	SourceAddress netip.Addr   `yaml:"source_address"`
	Profile       profile.Name `yaml:"profile"`
	Services      Services     `yaml:"services"`
	// Settings are the profile's own.
	Settings map[string]string `yaml:"settings"`
	AuthInfo AuthInfo          `yaml:"auth_info"`
	// TLDs are lower-case A-labels without outer dots, such as "co.uk".
	TLDs []string `yaml:"tlds"`

	// Sessions and CommandsPerSecond hold across all replicas.
	Sessions          int           `yaml:"sessions"`
	CommandsPerSecond float64       `yaml:"commands_per_second"`
	CommandTimeout    time.Duration `yaml:"command_timeout"`
	// KeepAlive is how long a session may stay idle before it says hello.
	KeepAlive    time.Duration `yaml:"keep_alive"`
	MaxFrameSize int           `yaml:"max_frame_size"`
	PollInterval time.Duration `yaml:"poll_interval"`
	Pipelining   bool          `yaml:"pipelining"`

	// TimeZone is that of the registry's zoneless dates, and of its schedules.
	TimeZone *time.Location `yaml:"time_zone"`
	// HostAttributes sends name servers as hostAttr instead of hostObj.
	HostAttributes bool `yaml:"host_attributes"`

	Transfers Transfers `yaml:"transfers"`
	Pending   Pending   `yaml:"pending"`
	Renewal   Renewal   `yaml:"renewal"`
	Audit     Audit     `yaml:"audit"`
	Sync      Sync      `yaml:"sync"`
}

const eppPort = "700"

// Account returns the registry as the rules need to know it.
func (r *Registry) Account() registrar.Account {
	return registrar.Account{Registry: r.Name, Sponsor: r.SponsorID, Zone: r.TimeZone}
}

func (r *Registry) setDefaults() {
	r.Profile = profile.Auto
	r.Sessions = 1
	r.CommandsPerSecond = 10
	r.CommandTimeout = time.Minute
	r.KeepAlive = time.Minute
	r.MaxFrameSize = 4 << 20
	r.PollInterval = 30 * time.Second
	r.TimeZone = time.UTC
}

func (r *Registry) check(s section) {
	required(s.at("address"), r.Address)
	if _, err := netip.ParseAddr(r.Address); err == nil || !strings.Contains(r.Address, ":") {
		r.Address = net.JoinHostPort(r.Address, eppPort)
	}
	if strings.HasPrefix(r.Address, "https://") {
		httpURL(s.at("address"), r.Address)
	} else {
		hostPort(s.at("address"), r.Address, "epp.registry.example:700")
	}
	r.checkProfile(s)
	required(s.at("client_id"), r.ClientID)
	required(s.at("password"), r.Password)
	r.SponsorID = cmp.Or(r.SponsorID, r.ClientID)

	for i, tld := range r.TLDs {
		var err error
		if r.TLDs[i], err = eppclient.NormalizeName(strings.TrimPrefix(tld, ".")); err != nil {
			s.at("tlds").item(i).fail("%v", err)
		}
	}

	positive(s.at("sessions"), r.Sessions)
	positive(s.at("commands_per_second"), r.CommandsPerSecond)
	positive(s.at("command_timeout"), r.CommandTimeout)
	positive(s.at("keep_alive"), r.KeepAlive)
	positive(s.at("poll_interval"), r.PollInterval)
	between(s.at("max_frame_size"), r.MaxFrameSize, 1<<10, 1<<30)
	r.Renewal.TimeZone = cmp.Or(r.Renewal.TimeZone, r.TimeZone)
	r.Audit.TimeZone = cmp.Or(r.Audit.TimeZone, r.TimeZone)
	r.Sync.TimeZone = cmp.Or(r.Sync.TimeZone, r.TimeZone)
}
