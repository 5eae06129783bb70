package renewal

import (
	"fmt"
	"math/big"
	"strings"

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

// sumAmounts adds fees up, to as many places as the most precise of them has.
func sumAmounts(amounts ...registrar.Amount) (registrar.Amount, error) {
	sum, places := new(big.Rat), 0
	for _, amount := range amounts {
		if !amount.Valid() {
			return "", fmt.Errorf("%q is not an amount", amount)
		}
		_, fraction, _ := strings.Cut(string(amount), ".")
		sum, places = sum.Add(sum, amountValue(amount)), max(places, len(fraction))
	}
	return registrar.Amount(sum.FloatString(places)), nil
}

// exceedsCeiling reports whether a price for so many years is above a yearly ceiling.
func exceedsCeiling(a registrar.Amount, perYear registrar.Amount, years int) bool {
	return amountValue(a).Cmp(new(big.Rat).Mul(amountValue(perYear), big.NewRat(int64(years), 1))) > 0
}
