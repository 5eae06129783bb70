package sessions

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrClosed means that the set has been closed.
var ErrClosed = errors.New("the session pool is closed")

// closeTimeout is how long Close waits for commands under way and for logouts.
const closeTimeout = 10 * time.Second

// Options are a set's optional parts.
type Options struct {
	Logger  *slog.Logger          // slog.Default() if nil
	Metrics prometheus.Registerer // may be nil
}

// Set is one process's pools, one for each account.
type Set struct {
	store   *store.Store
	locker  *store.Locker
	log     *slog.Logger
	timing  timing
	process string // tells this set's requests from others'
	pools   map[registrar.Registry]*Pool

	running context.Context // ends when Close stops waiting
	abort   context.CancelCauseFunc
	wake    chan struct{} // asks the broker for a round
	slots   sync.WaitGroup
	chores  sync.WaitGroup
}

// New returns a pool for each account in cfg. Nothing connects before its first
// use. The caller must close the set, before the store.
func New(cfg *config.Config, db *store.Store, options Options) *Set {
	return newSet(cfg, db, options, defaultTiming())
}

func newSet(cfg *config.Config, db *store.Store, options Options, timing timing) *Set {
	s := &Set{
		store:   db,
		locker:  db.NewLocker(timing.frozenAfter),
		log:     cmp.Or(options.Logger, slog.Default()),
		timing:  timing,
		process: rand.Text(),
		pools:   map[registrar.Registry]*Pool{},
		wake:    make(chan struct{}, 1),
	}
	s.running, s.abort = context.WithCancelCause(context.Background())
	metrics := newMetrics(options.Metrics)
	for name, account := range cfg.Registries {
		s.pools[name] = &Pool{
			set:     s,
			account: account,
			login:   loginOf(account, cfg.SecretKey),
			trace:   cfg.Log.EPPTrace,
			log:     s.log.With("registry", name),
			metrics: metrics.of(name),
			pacer:   newPacer(db, name, account.CommandsPerSecond),
		}
	}
	s.chores.Go((&broker{Set: s}).run)
	return s
}

// Pool returns an account's pool.
func (s *Set) Pool(name registrar.Registry) (*Pool, error) {
	if pool, ok := s.pools[name]; ok {
		return pool, nil
	}
	return nil, fmt.Errorf("registry %q is not in the configuration", name)
}

// Pools returns every pool, by name.
func (s *Set) Pools() []*Pool {
	return slices.SortedFunc(maps.Values(s.pools), func(a, b *Pool) int { return cmp.Compare(a.account.Name, b.account.Name) })
}

// Close lets the commands under way finish and logs out, waiting ten seconds at most.
func (s *Set) Close() {
	for _, pool := range s.pools {
		pool.close()
	}
	impatience := time.AfterFunc(closeTimeout, func() { s.abort(ErrClosed) })
	defer impatience.Stop()
	s.slots.Wait()
	s.abort(ErrClosed)
	s.chores.Wait()
	s.locker.Close()
}

func (s *Set) wakeBroker() {
	select {
	case s.wake <- struct{}{}:
	default:
	}
}
