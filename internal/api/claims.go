package api

import (
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func (s *server) claim(c *call) (ops.Claim, error) {
	claims, err := s.ops.Claims(c.ctx, c.target(registrar.Domain))
	if err != nil {
		return ops.Claim{}, err
	}
	return claims[0], nil
}
