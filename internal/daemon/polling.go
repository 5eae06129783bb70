package daemon

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/outbox"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

func (d *daemon) polling() ([]duty, error) {
	if !d.has(RolePoll) {
		return nil, nil
	}
	pools, err := d.chosenPools()
	if err != nil {
		return nil, err
	}
	duties := []duty{func(ctx context.Context) { d.poller().Run(ctx, pools) }}
	for _, pool := range pools {
		duties = append(duties, d.refresher(pool).Run)
	}
	return duties, nil
}

func (d *daemon) chosenPools() ([]*sessions.Pool, error) {
	pools := make([]*sessions.Pool, len(d.Registries))
	for i, name := range d.Registries {
		var err error
		if pools[i], err = d.pools.Pool(name); err != nil {
			return nil, err
		}
	}
	return pools, nil
}

func (d *daemon) poller() *poll.Worker {
	options := poll.Options{Logger: d.Logger, Metrics: d.metrics}
	return poll.New(d.store, ingest.New(d.store, d.config.Keyring(), d.config.Classifier()), options)
}

func (d *daemon) refresher(pool *sessions.Pool) objectinfo.Refresher {
	return objectinfo.Refresher{
		Store: d.store, Ingester: ingest.New(d.store, d.config.Keyring(), d.config.Classifier()), Pool: pool, Account: pool.Config().Account(), Logger: d.Logger,
	}
}

// afterDrainLimit bounds each of the two tasks that follow a drain. What they
// leave undone stays in the database, for the next drain or worker.
const afterDrainLimit = 15 * time.Second

// Drain empties the registries' queues once, all of them if none is named. It
// then looks up what the messages did not say, and delivers the alerts.
func Drain(ctx context.Context, cfg *config.Config, s *store.Store, logger *slog.Logger, registries ...registrar.Registry) ([]poll.Result, error) {
	d := newDaemon(cfg, Options{Logger: logger, Registries: registries})
	d.store, d.pools = s, sessions.New(cfg, s, sessions.Options{Logger: logger})
	defer d.pools.Close()
	pools, err := d.chosenPools()
	if err != nil {
		return nil, err
	}
	results, err := d.poller().Drain(ctx, pools)

	var refreshing sync.WaitGroup
	for i, pool := range pools {
		if results[i].Err == nil {
			refreshing.Go(func() { d.finishUp(ctx, "lookups", d.refresher(pool).Drain) })
		}
	}
	refreshing.Wait()
	d.finishUp(ctx, "alerts", func(ctx context.Context) error {
		// With the queues empty, no message will come that a delayed alert could wait for.
		return outbox.New(alertOptions(cfg, s, logger)).Flush(ctx, time.Minute)
	})
	return results, err
}

func (d *daemon) finishUp(ctx context.Context, what string, task func(context.Context) error) {
	ctx, cancel := context.WithTimeout(ctx, afterDrainLimit)
	defer cancel()
	if err := task(ctx); err != nil {
		d.Logger.WarnContext(ctx, "some "+what+" are left for the next drain or worker", "error", err)
	}
}
