package profile

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/eppclient"
)

// Balance is an account's money at a registry. Amounts are decimals, as the registry wrote them.
type Balance struct {
	// Zone is set where the registry keeps a balance for each.
	Zone string `json:"zone,omitzero"`
	// Available is what can still be spent.
	Available   string `json:"available,omitzero"`
	Balance     string `json:"balance,omitzero"`
	CreditLimit string `json:"credit_limit,omitzero"`
	// Threshold is where the registry warns of a low balance. It may be a percentage.
	Threshold string `json:"threshold,omitzero"`
	Currency  string `json:"currency,omitzero"`
	// Note says how the figures are to be read, such as that they may be old.
	Note string `json:"note,omitzero"`
}

// NamespaceBalance is Verisign's mapping for the balance, which other registries use too.
const NamespaceBalance = "http://www.verisign.com/epp/balance-1.0"

// ErrNoBalance means that a reply lacks the figures.
var ErrNoBalance = errors.New("the registry's reply has no balance")

// BalanceQuery returns the way to ask the registry for the balance, or nil if it has none.
func (s *Setup) BalanceQuery() func(context.Context, Querier) ([]Balance, error) {
	if s.Profile.Balance == nil && s.Greeting.Offers(NamespaceBalance) {
		return CommonBalance
	}
	return s.Profile.Balance
}

// CommonBalance asks for the balance in [NamespaceBalance].
func CommonBalance(ctx context.Context, q Querier) ([]Balance, error) {
	reply, err := q.Query(ctx, eppclient.VerbInfo, eppclient.NewElement(NamespaceBalance, "info"))
	if err != nil {
		return nil, err
	}
	data := reply.Data.Child(NamespaceBalance, "infData")
	if data == nil {
		return nil, ErrNoBalance
	}
	balance := Balance{
		Available: data.Get("availableCredit").Value(), Balance: data.Get("balance").Value(),
		CreditLimit: data.Get("creditLimit").Value(), Threshold: data.Get("creditThreshold").Get("fixed").Value(),
	}
	if percent := data.Get("creditThreshold").Get("percent").Value(); percent != "" {
		balance.Threshold = percent + "%"
	}
	return []Balance{balance}, nil
}
