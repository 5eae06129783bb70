package cli

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

func claimsCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "claims NAME...",
		Short: "Ask whether trademarks match names, and print their claim keys",
		Long: `Ask the registry whether a trademark matches each name (RFC 8334). If one does,
the registrant must accept a claims notice before the domain can be created.
It does not say whether a name is available.`,
		Example: "  eppflow domain claims shop.example brand.example",
		Args:    cobra.MinimumNArgs(1),
		RunE: reporting(a, describeClaims, func(ctx context.Context, operator *ops.Operator, names []string) ([]ops.Claim, error) {
			return operator.Claims(ctx, registrar.Map(names, func(name string) ops.Target { return a.target(registrar.Domain, name) })...)
		}),
	}
}

func describeClaims(p *page, claims []ops.Claim) {
	p.row("NAME", "CLAIM", "KEY", "VALIDATOR")
	for _, claim := range claims {
		answer := "no"
		if claim.Exists {
			answer = "yes"
		}
		if len(claim.Keys) == 0 {
			p.row(claim.Name, answer, "", "")
		}
		for _, key := range claim.Keys {
			p.row(claim.Name, answer, key.Key, key.ValidatorID)
		}
	}
	if slices.ContainsFunc(claims, func(claim ops.Claim) bool { return claim.Exists }) {
		p.row("")
		p.row(profile.ClaimsAdvice)
	}
}
