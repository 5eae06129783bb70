package objectinfo

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	idleInterval = time.Second
	firstRetry   = 30 * time.Second
	// maxAttempts spans about a day. After that the audit has the last word.
	maxAttempts = 30
)

// Refresher looks up the objects whose state a poll message left open, so that
// the database ends up right even where the message was not understood.
type Refresher struct {
	Store    *store.Store
	Ingester *ingest.Ingester
	Pool     *sessions.Pool
	Account  registrar.Account
	Logger   *slog.Logger
}

// Run refreshes until ctx ends. Replicas may run it side by side.
func (r Refresher) Run(ctx context.Context) {
	for {
		wait := idleInterval
		if err := r.Drain(ctx); err != nil && ctx.Err() == nil {
			r.Logger.WarnContext(ctx, "cannot refresh objects; will try again", "registry", r.Account.Registry, "error", err)
			wait = 10 * idleInterval
		}
		if retry.Sleep(ctx, wait) != nil {
			return
		}
	}
}

// Drain refreshes what is due. It stops at the first passing failure, and that
// object comes due again later.
func (r Refresher) Drain(ctx context.Context) error {
	for {
		refresh, err := r.Store.ClaimRefresh(ctx, r.Account.Registry, firstRetry)
		if errors.Is(err, store.ErrNotFound) {
			return nil
		} else if err != nil {
			return err
		}
		if err := r.refresh(ctx, refresh); err != nil {
			if !Hopeless(err) && refresh.Attempts < maxAttempts {
				return err
			}
			r.Logger.WarnContext(ctx, "gave up refreshing an object", "registry", r.Account.Registry, "error", err)
		}
		if err := r.Store.FinishRefresh(ctx, refresh); err != nil {
			return err
		}
	}
}

func (r Refresher) refresh(ctx context.Context, refresh store.Refresh) error {
	object, err := r.Store.ObjectByID(ctx, refresh.Type, refresh.ObjectID)
	if err != nil || object.State == registrar.Purged {
		return err
	}
	seen, err := Ask(ctx, r.Pool, sessions.Bulk, object)
	if err != nil {
		return err
	}
	_, err = r.Ingester.Observe(ctx, r.Account, seen)
	return err
}
