// Package identitydigital holds what is peculiar to Identity Digital, which also runs .org for PIR.
package identitydigital

import (
	"cmp"
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The balance query has had two namespaces.
const (
	namespaceFinance    = "urn:ietf:params:xml:ns:finance-"
	namespaceOldFinance = "http://www.unitedtld.com/epp/finance-"
)

// Profile is Identity Digital's. The client itself speaks its charge extension.
var Profile = &profile.Profile{
	Name: "identitydigital", Title: "Identity Digital and PIR (.info, .org and others)",
	Marks:    []string{"http://www.unitedtld.com/epp/", namespaceFinance},
	Services: []string{namespaceFinance, namespaceOldFinance},
	Balance:  balance,
}

func balance(ctx context.Context, q profile.Querier) ([]profile.Balance, error) {
	namespace := cmp.Or(q.Setup().Newest(namespaceFinance, ""), q.Setup().Newest(namespaceOldFinance, ""))
	if namespace == "" {
		return nil, &profile.Unsupported{Job: profile.BalanceQueries, Instead: "see the registry's portal"}
	}
	reply, err := q.Query(ctx, eppclient.VerbInfo, eppclient.NewElement(namespace, "info"))
	if err != nil {
		return nil, err
	}
	data := reply.Data.Child(eppclient.AnyNamespace, "infData")
	var balances []profile.Balance
	// Version 1.0 has its one balance outside any wallet.
	for _, wallet := range append(data.GetAll("wallet"), data) {
		if wallet.Get("balance").Value() != "" {
			balances = append(balances, readWallet(wallet))
		}
	}
	if len(balances) == 0 {
		return nil, profile.ErrNoBalance
	}
	return balances, nil
}

func readWallet(wallet *eppclient.Element) profile.Balance {
	balance := profile.Balance{Balance: wallet.Get("balance").Value(), Threshold: wallet.Get("threshold").Value()}
	for _, threshold := range wallet.GetAll("threshold") {
		if threshold.Attribute("type") == "notification" {
			balance.Threshold = threshold.Value()
		}
	}
	// The schema does not say what a wallet's code is.
	if code := wallet.Attribute("code"); registrar.ValidCurrency(code) {
		balance.Currency = code
	} else {
		balance.Zone = code
	}
	return balance
}
