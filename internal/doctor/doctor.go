// Package doctor tests an installation, and says how to fix what is wrong.
package doctor

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// DefaultTimeout is how long each service has to answer.
const DefaultTimeout = 20 * time.Second

// Options say what to check.
type Options struct {
	// Slack is nil if none is configured.
	Slack destination.Slack
	// Registry, if set, is the only account to check.
	Registry registrar.Registry
	// RetryLogin tries credentials although they were refused a short while ago.
	RetryLogin bool
	Timeout    time.Duration
}

type checkup struct {
	Options
	config *config.Config
	// store is nil unless the database can coordinate sessions with the workers.
	store *store.Store
}

// Run makes every check that it can, whichever fail.
func Run(ctx context.Context, cfg *config.Config, options Options) Report {
	c := &checkup{Options: options, config: cfg}
	c.Timeout = cmp.Or(c.Timeout, DefaultTimeout)
	first := c.configuration()
	if db, err := store.Open(cfg.Database.URL.Reveal()); err != nil {
		first = append(first, failed(Database, err, "write it as postgres://USER:PASSWORD@HOST/DATABASE?sslmode=verify-full"))
	} else {
		defer func() { _ = db.Close() }()
		first = append(first, c.timed(ctx, func(ctx context.Context) []Finding { return c.database(ctx, db) })...)
	}

	services := []func(context.Context) []Finding{c.temporal, c.slack}
	for _, account := range cfg.SortedRegistries() {
		if c.Registry == "" || c.Registry == account.Name {
			services = append(services, func(ctx context.Context) []Finding {
				return about(string(account.Name), c.registry(ctx, account)...)
			})
		}
	}
	found := make([][]Finding, len(services))
	var checking sync.WaitGroup
	for i, service := range services {
		checking.Go(func() { found[i] = c.timed(ctx, service) })
	}
	checking.Wait()
	return newReport(append(first, slices.Concat(found...)...))
}

func (c *checkup) timed(ctx context.Context, check func(context.Context) []Finding) []Finding {
	ctx, cancel := context.WithTimeout(ctx, c.Timeout)
	defer cancel()
	return check(ctx)
}
