// Package sessionstest configures session pools for a sandbox registry.
package sessionstest

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
)

// Account returns the settings for ClientX at a sandbox: one session, no rate
// limit and a short poll interval.
func Account(server *sandboxtest.Server, name registrar.Registry) *config.Registry {
	return &config.Registry{
		Name: name, Address: server.Endpoint(), TLS: config.TLS{CAFile: server.CAFile},
		ClientID: sandboxtest.ClientX, SponsorID: sandboxtest.ClientX, Password: sandboxtest.PasswordX,
		Sessions: 1, CommandTimeout: time.Minute, KeepAlive: time.Minute, PollInterval: 20 * time.Millisecond,
		MaxFrameSize: eppclient.DefaultMaxFrameSize, TimeZone: time.UTC,
	}
}

// Config returns a configuration that holds only these accounts.
func Config(accounts ...*config.Registry) *config.Config {
	cfg := &config.Config{Registries: map[registrar.Registry]*config.Registry{}}
	for _, account := range accounts {
		cfg.Registries[account.Name] = account
	}
	return cfg
}

// Alerts returns the stored alerts of one kind.
func Alerts(t testing.TB, db *store.Store, kind registrar.AlertKind) []store.StoredAlert {
	t.Helper()
	alerts, err := db.Alerts(t.Context(), store.AlertFilter{Kind: kind})
	if err != nil {
		t.Fatal(err)
	}
	return alerts
}
