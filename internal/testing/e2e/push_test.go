package e2e

import (
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/api/apitest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// pushesAndAccepts uses the routes that need a registry with pushed transfers.
func pushesAndAccepts(t *testing.T) *apitest.Client {
	t.Helper()
	s := &shop{stack: newStackOn(t, sandboxtest.Start(t, sandboxtest.WithMode(sandbox.ModeNominet)),
		forRegistry(settings{"tlds": []string{"uk"}}),
		settings{"http": settings{"api": settings{"tokens": settings{"shop": settings{"token": shopToken, "access": "read-write"}}}}})}
	s.worker, s.api = s.startWorker(), apitest.NewClient(t, "http://"+s.httpAddress, shopToken)

	for verb, state := range map[string]string{"accept": "completed", "reject": "rejected"} {
		s.registry.SeedDomains(sandboxtest.ClientY, verb+"1.uk", verb+"2.uk")
		s.registry.Must(s.registry.Release(sandboxtest.ClientX, verb+"1.uk", verb+"2.uk"))
		var offered []ops.Transfer
		testenv.Eventually(t, "the offer", func() bool {
			offered = apitest.List[ops.Transfer](s.api, "/v1/transfers?open=true")
			return len(offered) == 2
		})
		body := map[string]string{"reject": "{}"}[verb]
		decided := apitest.Call[ops.Transfer](s.api, fmt.Sprintf("POST /v1/transfers/%d/%s", offered[0].ID, verb), body)
		want(t, "offered with", decided.OfferedWith, []string{offered[1].Object.Name})
		for _, transfer := range offered {
			s.follow(fmt.Sprint("/v1/transfers/", transfer.ID), state)
		}
		want(t, "commands", len(s.registry.Commands(sandbox.Kind("handshake:"+verb))), 1)
	}

	s.registry.SeedDomains(sandboxtest.ClientX, "out.uk")
	path := s.ordering().Do("POST /v1/pushes", `{"name": "out.uk", "to": "`+sandboxtest.ClientY+`"}`).Header.Get("Location")
	s.follow(path, "pending")
	s.registry.Must(s.registry.EndTransfer(sandbox.DomainRef("out.uk"), sandbox.ClientApproved))
	s.follow(path, "completed")
	return s.api
}
