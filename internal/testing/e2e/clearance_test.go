package e2e

import (
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestOrderQueuedBehindARequestRejectsTheTransfer(t *testing.T) {
	t.Parallel()
	s := newStack(t, forRegistry(settings{"poll_interval": "1h", "sessions": 1, "commands_per_second": 20, "transfers": settings{"outgoing": "approve"}}))
	s.rivalAsksFor("held.example")
	s.rivalAsksFor("free.example")
	for i := range 50 {
		s.must(s.registry.Notify(sandboxtest.ClientX, fmt.Sprint("Newsletter ", i)))
	}
	s.must(s.registry.Notify(sandboxtest.ClientX, "held.example is suspended by court order"))
	s.startWorker()
	sponsor := func(name string) string {
		domain, _ := s.registry.Domain(name)
		return domain.Sponsor
	}
	testenv.Eventually(t, "both answers", func() bool {
		return len(s.registry.Commands("transfer:approve"))+len(s.registry.Commands("transfer:reject")) == 2
	})
	want(t, "the held domain's sponsor", sponsor("held.example"), sandboxtest.ClientX)
	want(t, "the other's", sponsor("free.example"), sandboxtest.ClientY)
}

func TestWrongKeyStartsNoWorkerAndDecidesNothing(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.rivalAsksFor("leaving.example")
	right, wrong := s.config["secret_key"], secret.GenerateKey().Reveal()

	// No key is recorded yet, as in a database of an earlier version.
	s.leaveCourtOrderWaiting("shop.example")
	s.configure(settings{"secret_key": wrong})
	s.refused(1, "secret_key is wrong", "run")

	s.configure(settings{"secret_key": right})
	s.run("poll", "drain")
	s.configure(settings{"secret_key": wrong})
	for _, command := range [][]string{{"run"}, {"poll", "drain"}, {"transfer", "approve", "leaving.example"}, {"domain", "delete", "leaving.example"}} {
		s.refused(1, "secret_key is wrong", command...)
	}

	s.upkeepSQL(`UPDATE installation SET key_id = ''`) // what the manual says for a key that is lost
	s.run("poll", "drain")
}
