package command

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/sessions"
)

// advice says what a refused command may have lacked, or returns "".
func (g *Guard) advice(ctx context.Context, c Command, code eppclient.Code) (advice string) {
	mayLackFee := c.Priced() && !c.HasCeiling() && (code == eppclient.CodeParameterMissing || code == eppclient.CodeParameterRange)
	// Registries differ in their code for a missing notice.
	mayLackNotice := c.Use() == profile.DomainCreate && !c.HasClaimsNotice() && code != eppclient.CodeObjectExists && !passing(code)
	if !mayLackFee && !mayLackNotice {
		return ""
	}
	// The refusal stands without advice, so a failure here is not reported.
	_ = g.Pool.Do(ctx, c.Priority, func(ctx context.Context, reader sessions.Reader) error {
		if mayLackFee && reader.FeeNamespace() != "" {
			advice = feeAdvice(c.Verb)
		}
		if !mayLackNotice || !reader.Announced(eppclient.NamespaceLaunch) {
			return nil
		}
		result, err := reader.CheckClaims(ctx, []string{c.Object.Name}, eppclient.LaunchPhase{})
		if err == nil && result.Claims[0].Exists {
			advice = claimAdvice(result.Claims[0]) + advice
		}
		return err
	})
	return advice
}

func feeAdvice(verb profile.Verb) string {
	if verb == profile.Renew {
		return ". If the name has a special price, give the most that a year may cost with --max-price or renewal.max_price"
	}
	return ". If the name has a special price, give the most that it may cost with --fee"
}

func claimAdvice(claim eppclient.Claim) string {
	advice := ". A trademark matches the name"
	for _, key := range claim.Keys {
		advice += fmt.Sprintf(". The claim key is %.255s", key.Key)
		if key.ValidatorID != "" {
			advice += fmt.Sprintf(" (validator %.64s)", key.ValidatorID)
		}
	}
	return advice + ". " + profile.ClaimsAdvice
}
