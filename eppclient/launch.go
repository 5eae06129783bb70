package eppclient

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"
)

// LaunchPhase is a phase of a top-level domain's launch (RFC 8334, section 2.3).
// The zero LaunchPhase is the claims phase.
type LaunchPhase struct {
	Name     string // sunrise, landrush, claims, open or custom
	Subphase string // or the name of a custom phase
}

// Claim says whether a trademark matches a domain name.
type Claim struct {
	Name   string
	Exists bool // a create needs a notice that the registrant accepted
	Keys   []ClaimKey
}

// ClaimKey is the key with which a trademark validator hands out a claims notice.
type ClaimKey struct {
	Key         string
	ValidatorID string // empty for ICANN's Trademark Clearinghouse
}

// ClaimsResult is the answer to a claims check, in the registry's order.
type ClaimsResult struct {
	Claims   []Claim
	Response *Response
}

// ClaimsNotice is a trademark notice that a registrant accepted. All but ValidatorID is required.
type ClaimsNotice struct {
	ID          string
	ValidatorID string
	NotAfter    time.Time // when the notice expires
	AcceptedAt  time.Time
}

// CheckClaims asks whether trademarks match domain names (RFC 8334, section 3.1.1).
// It does not say whether they are available.
func (s *Session) CheckClaims(ctx context.Context, names []string, phase LaunchPhase, options ...Option) (*ClaimsResult, error) {
	c := namesCheck(NamespaceDomain, names, options)
	c.name = "domain claims check"
	c.launch("CheckClaims", "check", phase).attr("type", "claims")
	r, err := s.ask(ctx, c)
	if err != nil {
		return nil, err
	}
	claims, err := decodeClaims(r.FindExtension(NamespaceLaunch, "chkData"))
	if err != nil {
		return nil, c.unreadable(err)
	}
	return &ClaimsResult{claims, r}, nil
}

// decodeClaims never takes a missing verdict for "no claim".
func decodeClaims(data *Element) ([]Claim, error) {
	var claims []Claim
	for _, cd := range data.GetAll("cd") {
		name := cd.Get("name")
		exists := name.Attribute("exists")
		if !slices.Contains([]string{"0", "1", "false", "true"}, exists) {
			return nil, fmt.Errorf("it does not say whether %.64q has a claim", name.Value())
		}
		keys := each(cd.GetAll("claimKey"), func(e *Element) ClaimKey { return ClaimKey{e.Text, e.Attribute("validatorID")} })
		claims = append(claims, Claim{decodeName(name), isTrue(exists), keys})
	}
	if len(claims) == 0 {
		return nil, errors.New("it has no claims data")
	}
	return claims, nil
}

// WithClaimsNotice tells the registry, in a create, which trademark notices
// the registrant accepted (RFC 8334, section 3.3.2).
func WithClaimsNotice(phase LaunchPhase, notices ...ClaimsNotice) Option {
	return func(c *command) {
		oneOf(c, "WithClaimsNotice", c.verb.element.Name.Local, "create")
		c.checkCount("notices", len(notices), 1, unbounded)
		create := c.launch("WithClaimsNotice", "create", phase)
		for i, notice := range notices {
			field, n := indexed("notices", i), create.add("notice")
			c.checkToken(field+".ValidatorID", notice.ValidatorID, 0, unbounded)
			n.token("noticeID", field+".ID", notice.ID, 1, unbounded).attr("validatorID", notice.ValidatorID)
			n.date("notAfter", field+".NotAfter", notice.NotAfter.UTC(), time.RFC3339Nano)
			n.date("acceptedDate", field+".AcceptedAt", notice.AcceptedAt.UTC(), time.RFC3339Nano)
		}
	}
}

func (c *command) launch(field, local string, phase LaunchPhase) node {
	c.requireService(field, NamespaceLaunch)
	name := oneOf(c, "phase.Name", cmp.Or(phase.Name, "claims"), "sunrise", "landrush", "claims", "open", "custom")
	c.checkToken("phase.Subphase", phase.Subphase, 0, unbounded)
	n := c.extend(NamespaceLaunch, local)
	n.text("phase", name).attr("name", phase.Subphase)
	return n
}

// WithAllocationToken adds to a check, a create or a transfer the token that
// entitles the caller to a reserved name or a special price (RFC 8495).
func WithAllocationToken(token Secret) Option {
	return func(c *command) {
		oneOf(c, "WithAllocationToken", c.verb.element.Name.Local, "check", "create", "transfer")
		c.requireService("WithAllocationToken", NamespaceAllocationToken)
		c.remember(token)
		c.checkToken("token", token.Reveal(), 1, unbounded)
		c.extend(NamespaceAllocationToken, "allocationToken").element.Text = token.Reveal()
	}
}
