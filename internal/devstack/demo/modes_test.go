package demo

import (
	"errors"
	"testing"

	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

func TestTheDemonstrationPlaysInEveryMode(t *testing.T) {
	for _, mode := range sandbox.Modes() {
		s := sandboxtest.Start(t, sandboxtest.WithMode(mode), func(c *sandbox.Config) {
			c.Accounts = []sandbox.Account{{ID: workspace.OurAccount}, {ID: workspace.RivalAccount}}
		})
		if err := errors.Join(Seed(s.Registry), Play(s.Registry)); err != nil {
			t.Errorf("%s: %v", mode, err)
		}
		if d, ok := s.Domain(lockedDomain); !ok || !d.Has("serverUpdateProhibited") {
			t.Errorf("%s: %s is not locked", mode, lockedDomain)
		}
	}
}
