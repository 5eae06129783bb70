package poll

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestOneReplicaPollsAndAnotherTakesOver(t *testing.T) {
	testenv.Slow(t, "waits for a takeover")
	t.Parallel()
	r := newRig(t)
	r.account.Sessions = 3
	r.queue(3)
	stop := r.replica().start()
	r.awaitDone(3)

	var received atomic.Int32
	standby := r.replica()
	standby.beforeReceive = func(registrar.Account) { received.Add(1) }
	standby.start()
	if result := r.replica().drain(); !errors.Is(result.Err, ErrBusy) {
		t.Errorf("a drain beside the poller gave %+v", result)
	}
	r.queue(3)
	r.awaitDone(6)
	stop()
	r.queue(2)
	r.awaitDone(8)
	if got := received.Load(); got != 2 {
		t.Errorf("the standby received %d messages, want the last 2", got)
	}
}

func TestNothingIsAckedWhileTheDatabaseIsDown(t *testing.T) {
	testenv.Slow(t, "waits out an outage")
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		proxy, throughProxy := testenv.ProxyDatabase(t, r.database)
		r.queue(10)
		p, received := r.replicaAt(throughProxy), 0
		p.beforeReceive = func(registrar.Account) {
			received++
			if received == 4 {
				proxy.Cut()
			}
		}
		p.start()
		testenv.Eventually(t, "the poller to hang up", func() bool { return r.usage().Acked >= 3 && r.usage().Sessions == 0 })
		if stored, _ := r.inbox(); stored != 3 || r.usage().Acked != 3 {
			t.Errorf("%d stored and %d acked, want 3 of each", stored, r.usage().Acked)
		}
		proxy.Restore()
		r.awaitDone(10)
	})
}

func TestStoppingFinishesTheMessageInHandAndLogsOut(t *testing.T) {
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		r.queue(5)
		ctx, terminate := context.WithCancel(t.Context())
		p := r.replica()
		p.beforeReceive = func(registrar.Account) { terminate() }
		p.Run(ctx, p.set.Pools())
		p.set.Close()
		stored, applied := r.inbox()
		if stored == 0 || applied != stored || r.usage().Acked != stored {
			t.Errorf("%d stored, %d applied and %d acked", stored, applied, r.usage().Acked)
		}
		if logouts := r.registry.Commands(sandbox.KindLogout); len(logouts) != 1 {
			t.Errorf("got %d logouts, want 1", len(logouts))
		}
	})
}

func TestAccountsFailAlone(t *testing.T) {
	testenv.Slow(t, "waits between tries")
	t.Parallel()
	r := newRig(t)
	panicking, refused := sessionstest.Account(r.registry, "panicking"), sessionstest.Account(r.registry, "refused")
	panicking.ClientID, panicking.Password = sandboxtest.ClientY, sandboxtest.PasswordY
	refused.Password = "wrong-password"
	r.others = append(r.others, panicking, refused)
	r.queue(3)
	r.registry.Must(r.registry.Notify(sandboxtest.ClientY, "Notice"))
	p := r.replica()
	p.beforeReceive = func(account registrar.Account) {
		if account.Registry == panicking.Name {
			panic("bug")
		}
	}
	results, err := p.Drain(t.Context(), p.set.Pools())
	if results[0].Err != nil || !strings.Contains(fmt.Sprint(err), "panicking: internal error") || !errors.Is(results[2].Err, sessions.ErrLoginRefused) {
		t.Errorf("drained %+v: %v", results, err)
	}
	r.wantDone(3)
	if waiting := r.registry.Usage(sandboxtest.ClientY).Waiting; waiting != 1 {
		t.Errorf("the message that was not stored is gone from its queue")
	}
}

func TestOneSessionServesCommandsBehindALongQueue(t *testing.T) {
	testenv.Slow(t, "queues thousands of messages")
	bothWays(t, sandbox.Policy{}, func(t *testing.T, r *rig) {
		r.options.Logger = slog.New(slog.DiscardHandler)
		r.registry.ChangeFaults(func(f *sandbox.Faults) { f.Latency = 50 * time.Millisecond })
		r.queue(5000) // minutes of work
		p := r.replica()
		p.start()
		for _, set := range []*sessions.Set{p.set, r.replica().set} {
			for _, priority := range []sessions.Priority{sessions.Urgent, sessions.Bulk} {
				before := r.usage().Acked
				testenv.Eventually(t, "the poller to go on", func() bool { return r.usage().Acked > before })
				err := set.Pools()[0].Do(t.Context(), priority, func(ctx context.Context, session sessions.Reader) error {
					_, err := session.Hello(ctx)
					return err
				})
				if usage := r.usage(); err != nil || usage.Waiting == 0 || usage.PeakSessions != 1 {
					t.Fatalf("%v command: %v, with %+v", priority, err, usage)
				}
			}
		}
	})
}

func TestStatusAndMetricsSurviveARestart(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.queue(3)
	r.replica().mustDrain(3, 0, 3)
	statuses, err := r.store.RegistryStatuses(t.Context())
	if err != nil || statuses[0].LastMessageAt.IsZero() || statuses[0].LastPollAt.IsZero() || statuses[0].QueueCount != 0 {
		t.Fatalf("status is %+v (%v)", statuses, err)
	}

	metrics := prometheus.NewPedanticRegistry()
	lastMessage := func() int64 {
		families, _ := metrics.Gather()
		for _, family := range families {
			if family.GetName() == "eppflow_poll_last_message_timestamp_seconds" {
				return int64(family.GetMetric()[0].GetGauge().GetValue())
			}
		}
		return 0
	}
	r.options.Metrics = metrics
	stop := r.replica().start()
	testenv.Eventually(t, "the time of the last message", func() bool { return lastMessage() == statuses[0].LastMessageAt.Unix() })
	stop()
	if lastMessage() != 0 {
		t.Error("a poller that has stopped still reports on the queue")
	}
}
