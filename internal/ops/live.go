package ops

import (
	"context"
	"log/slog"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/sessions"
)

// askPatience is how long a person waits for a registry's answer.
const askPatience = time.Minute

// UsePools makes the operator ask registries over a worker's sessions, and not over its own.
func (o *Operator) UsePools(pools *sessions.Set) { o.pools = pools }

// ask runs a query at a registry now, within the session and rate limits that it shares with the workers.
func (o *Operator) ask(ctx context.Context, registry *config.Registry, query func(context.Context, sessions.Reader) error) error {
	pools := o.pools
	if pools == nil {
		pools = sessions.New(o.config, o.store, sessions.Options{Logger: slog.New(slog.DiscardHandler)})
		defer pools.Close()
	}
	pool, err := pools.Pool(registry.Name)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, askPatience)
	defer cancel()
	switch err := pool.Do(ctx, sessions.Urgent, query); {
	case err == nil:
		return nil
	case objectinfo.Hopeless(err):
		return failf(ErrRefused, "%s: %w", registry.Name, err)
	default:
		return failf(ErrUnavailable, "cannot ask %s: %w", registry.Name, err)
	}
}
