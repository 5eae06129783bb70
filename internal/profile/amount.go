package profile

import (
	"math/big"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// amountValue is zero for an amount that is not valid.
func amountValue(a registrar.Amount) *big.Rat {
	value := new(big.Rat)
	if a.Valid() {
		value.SetString(string(a))
	}
	return value
}

// sum adds fees up, to as many places as the most precise of them has. It is
// empty if there are none, or one is not an amount.
func sum(fees []eppclient.Fee) registrar.Amount {
	if len(fees) == 0 {
		return ""
	}
	total, places := new(big.Rat), 0
	for _, fee := range fees {
		amount := registrar.Amount(strings.TrimSpace(string(fee.Amount)))
		if !amount.Valid() {
			return ""
		}
		_, fraction, _ := strings.Cut(string(amount), ".")
		total, places = total.Add(total, amountValue(amount)), max(places, len(fraction))
	}
	return registrar.Amount(total.FloatString(places))
}

// exceeds reports whether a price is above so many times a limit.
func exceeds(price, limit registrar.Amount, times int) bool {
	return amountValue(price).Cmp(new(big.Rat).Mul(amountValue(limit), big.NewRat(int64(times), 1))) > 0
}
