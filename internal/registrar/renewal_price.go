package registrar

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// Amount is a sum of money as a decimal such as "12.50". It is text, so that it is never rounded.
type Amount string

var (
	decimalAmount = regexp.MustCompile(`^\d{1,15}(\.\d{1,8})?$`)
	currencyCode  = regexp.MustCompile(`^[A-Z]{3}$`)
)

// ValidCurrency reports whether code has the form of a currency's, such as "USD".
func ValidCurrency(code string) bool { return currencyCode.MatchString(code) }

// Valid reports whether a is a plain decimal.
func (a Amount) Valid() bool { return decimalAmount.MatchString(string(a)) }

// value is zero for an amount that is not valid.
func (a Amount) value() *big.Rat {
	value := new(big.Rat)
	if a.Valid() {
		value.SetString(string(a))
	}
	return value
}

// SumAmounts adds fees up, to as many places as the most precise of them has.
func SumAmounts(amounts ...Amount) (Amount, error) {
	sum, places := new(big.Rat), 0
	for _, amount := range amounts {
		if !amount.Valid() {
			return "", fmt.Errorf("%q is not an amount", amount)
		}
		_, fraction, _ := strings.Cut(string(amount), ".")
		sum, places = sum.Add(sum, amount.value()), max(places, len(fraction))
	}
	return Amount(sum.FloatString(places)), nil
}

// Exceeds reports whether a price for so many years is above a yearly ceiling.
func (a Amount) Exceeds(perYear Amount, years int) bool {
	return a.value().Cmp(new(big.Rat).Mul(perYear.value(), big.NewRat(int64(years), 1))) > 0
}
