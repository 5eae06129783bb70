package registrar

import (
	"regexp"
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
