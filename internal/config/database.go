package config

import (
	"net/url"
	"strings"

	"github.com/eppflow/eppflow/internal/secret"
)

// Database says where PostgreSQL is.
type Database struct {
	// URL is a postgres:// URL or a list of key=value pairs.
	URL secret.Text `yaml:"url"`
}

func (d *Database) check(s section) {
	s = s.at("url")
	required(s, d.URL)
	text := d.URL.Reveal()
	if strings.HasPrefix(text, "postgres://") || strings.HasPrefix(text, "postgresql://") {
		// The driver would quote a URL that it cannot parse, password and all.
		if _, err := url.Parse(text); err != nil {
			s.fail("is not a valid URL; percent-encode any of / ? # %% in the password")
		}
	} else if key, _, ok := strings.Cut(text, "="); !ok || strings.Contains(key, ":") {
		s.fail("must be a URL such as postgres://eppflow@db/eppflow")
	}
}
