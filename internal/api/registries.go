package api

import "github.com/eppflow/eppflow/internal/ops"

func (s *server) registries(c *call) ([]ops.RegistryProfile, error) {
	return s.ops.RegistryProfiles(c.ctx, c.query.registry)
}

func (s *server) balances(c *call) ([]ops.RegistryBalance, error) {
	return s.ops.Balances(c.ctx, c.query.registry)
}
