package switchch

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
)

// balanceURI lacks its version, which the greeting gives.
const balanceURI = "https://www.nic.ch/epp/balance-"

// Profile is SWITCH's.
var Profile = &profile.Profile{
	Name: "switch", Title: "SWITCH (.ch, .li)",
	Marks:    []string{balanceURI},
	Services: []string{balanceURI},

	TransferAddsNoTime: true,
	RunsUntilDeleted:   true,
	Lacks:              map[profile.Job]string{profile.Renewals: "do nothing, as a name runs until it is deleted"},

	Balance: balance,
}

func balance(ctx context.Context, q profile.Querier) ([]profile.Balance, error) {
	reply, err := q.Query(ctx, eppclient.VerbInfo, eppclient.NewElement(q.Setup().Newest(balanceURI, "1.0"), "info"))
	if err != nil {
		return nil, err
	}
	data := profile.FindIn(reply.Data, balanceURI, "infData")
	if data.Get("balance") == nil {
		return nil, profile.ErrNoBalance
	}
	return []profile.Balance{{Balance: data.Get("balance").Value(), Currency: data.Get("currency").Value()}}, nil
}
