package interpret

import (
	"cmp"
	"regexp"

	"github.com/eppflow/eppflow/internal/registrar"
)

// balance reads a warning of low funds from any payload, by the usual names of
// its amounts. RFC 5730's example and Registro.br put them in the msg element.
type balance struct{}

func (balance) speaks(m *message, payload *element) bool {
	return containsAny(fold(qualifiedName(payload)), "lowbalance", "lowcredit", "balancelow", "creditlow") || saysLowBalance(m.words())
}

func (balance) read(_ *message, payload *element) []registrar.Event {
	var b registrar.Balance
	for _, field := range leaves(payload) {
		switch field.name {
		case "bal", "balance", "available", "availablecredit", "availablebalance", "currentbalance", "credit", "funds":
			b.Available = cmp.Or(b.Available, field.value)
		case "threshold", "creditthreshold", "notificationthreshold", "minimum":
			b.Threshold = cmp.Or(b.Threshold, field.value)
		case "limit", "creditlimit":
			b.CreditLimit = cmp.Or(b.CreditLimit, field.value)
		case "currency":
			b.Currency = cmp.Or(b.Currency, field.value)
		}
	}
	if b == (registrar.Balance{}) {
		return nil
	}
	return lowBalance(b)
}

var (
	lowBalanceWording = regexp.MustCompile(`\blow (\w+ )?(balance|credit|funds)\b|\b(balance|credit|funds)( \w+){0,3} (low|below)\b|` +
		`\binsufficient (balance|credit|funds)\b|\bsaldo (baixo|bajo|insuficiente)\b`)
	amountInText = regexp.MustCompile(`(?i)\b(?:balance|credit|funds|saldo)(?: is| of| now| low)*[:= ]+` +
		`(?:((?-i:[A-Z]{3})) ?)?(-?\d(?:[\d.,]*\d)?)(?: ?((?-i:[A-Z]{3}))\b)?`)
)

func saysLowBalance(words string) bool {
	return containsAny(words, "balance", "credit", "funds", "saldo") && lowBalanceWording.MatchString(words)
}

// balanceInText finds the amount in a sentence such as "Your balance is 12.50 EUR".
func balanceInText(text string) registrar.Balance {
	match := amountInText.FindStringSubmatch(text)
	if match == nil {
		return registrar.Balance{}
	}
	return registrar.Balance{Available: match[2], Currency: cmp.Or(match[1], match[3])}
}

func lowBalance(b registrar.Balance) []registrar.Event {
	return []registrar.Event{{Kind: registrar.KindLowBalance, Balance: &b}}
}
