package ops

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

// maxClaimNames is how many names one request may ask about.
const maxClaimNames = 100

// Claim says whether a trademark matches a domain name, so that its create needs a claims notice.
type Claim struct {
	Registry registrar.Registry `json:"registry"`
	Name     string             `json:"name"`
	Exists   bool               `json:"exists"`
	Keys     []ClaimKey         `json:"keys"`
}

// ClaimKey is the key with which a trademark validator hands out a claims notice.
type ClaimKey struct {
	Key string `json:"key"`
	// ValidatorID is empty for ICANN's Trademark Clearinghouse.
	ValidatorID string `json:"validator_id,omitzero"`
}

// Claims asks each domain's registry whether a trademark matches its name.
func (o *Operator) Claims(ctx context.Context, targets ...Target) ([]Claim, error) {
	if len(targets) > maxClaimNames {
		return nil, failf(ErrInvalid, "give at most %d names", maxClaimNames)
	}
	claims, asked := make([]Claim, len(targets)), map[*config.Registry][]*Claim{}
	for i, target := range targets {
		ref, registry, err := o.place(target)
		if err != nil {
			return nil, err
		}
		claims[i] = Claim{Registry: registry.Name, Name: ref.Name, Keys: []ClaimKey{}}
		asked[registry] = append(asked[registry], &claims[i])
	}
	for registry, open := range asked {
		if err := o.ask(ctx, registry, func(ctx context.Context, session sessions.Reader) error { return checkClaims(ctx, session, open) }); err != nil {
			return nil, err
		}
	}
	return claims, nil
}

// checkClaims names one domain in each check, since registries limit their number and their TLDs.
func checkClaims(ctx context.Context, session sessions.Reader, claims []*Claim) error {
	if !session.Announced(eppclient.NamespaceLaunch) {
		return &profile.Unsupported{Job: profile.ClaimsChecks, Instead: "create the domain without a claims notice"}
	}
	for _, claim := range claims {
		result, err := session.CheckClaims(ctx, []string{claim.Name}, eppclient.LaunchPhase{})
		if err != nil {
			return err
		}
		claim.Exists = result.Claims[0].Exists
		for _, key := range result.Claims[0].Keys {
			claim.Keys = append(claim.Keys, ClaimKey(key))
		}
	}
	return nil
}
