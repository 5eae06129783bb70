package config

import (
	"cmp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/secret"
)

// TLS says whom to trust and how to prove who we are. The files are read when
// connecting, so commands that make no connection work without them.
type TLS struct {
	// CAFile holds the authorities to trust instead of the system's.
	CAFile   string `yaml:"ca_file"`
	CertFile string `yaml:"cert_file"`
	// KeyFile is CertFile by default, for a PEM file that holds both.
	KeyFile string `yaml:"key_file"`
	// KeyPassphrase opens a key that is encrypted.
	KeyPassphrase secret.Text `yaml:"key_passphrase"`
	// AllowLegacy also accepts TLS 1.0 and 1.1, and old ciphers.
	AllowLegacy bool `yaml:"allow_legacy"`
	// ServerName is the name in the server's certificate, if not the address's.
	ServerName string `yaml:"server_name"`
}

func (t *TLS) check(s section) {
	t.KeyFile = cmp.Or(t.KeyFile, t.CertFile)
	if t.KeyFile != "" && t.CertFile == "" {
		s.at("key_file").fail("needs cert_file as well")
	}
}

// Load reads the files.
func (t *TLS) Load() (eppclient.TLS, error) {
	loaded, err := eppclient.LoadTLSWithPassphrase(t.CAFile, t.CertFile, t.KeyFile, eppclient.NewSecret(t.KeyPassphrase.Reveal()))
	loaded.ServerName, loaded.AllowLegacy = t.ServerName, t.AllowLegacy
	return loaded, err
}
