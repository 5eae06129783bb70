package e2e

import (
	"testing"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

// leaveCourtOrderWaiting plays a poller that died between an ack and the applying.
func (s *stack) leaveCourtOrderWaiting(domain string) {
	cfg, err := config.Load(s.configPath)
	s.must(err)
	enginetest.StoreCourtOrder(s.t, ingest.New(storetest.Open(s.t, cfg.Database.URL.Reveal()), cfg.Keyring(), nil), domain)
}

func TestCommandsHeedAHoldWhoseMessageIsOnlyStored(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "deleted.example", "released.example")
	s.rivalAsksFor("leaving.example")
	s.run("poll", "drain")
	for domain, command := range map[string][]string{
		"deleted.example": {"domain", "delete"}, "released.example": {"domain", "release"}, "leaving.example": {"transfer", "approve"},
	} {
		s.leaveCourtOrderWaiting(domain)
		s.refused(1, "legal hold", append(command, domain)...)
	}
}

func TestNextPollerAlertsOfAnOrderThatWasLeftWaiting(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.leaveCourtOrderWaiting("shop.example")
	s.startWorker()
	s.slack.Await(slacktest.LegalChannel, "shop.example", "court order")
}

func TestLockStaysWhileTheMessageOfAnotherCaseIsOnlyStored(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.startWorker("--role", "workflows,commands,outbox")
	s.run("case", "open", "--kind", "udrp", "D1", "shop.example", "--wait")
	s.leaveCourtOrderWaiting("shop.example")
	s.run("case", "close", "D1", "--wait")
	want(t, "statuses", s.statusesAtRegistry("shop.example"), "clientDeleteProhibited clientTransferProhibited clientUpdateProhibited")
}
