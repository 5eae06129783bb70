package interpret

import (
	"cmp"
	"regexp"

	"github.com/eppflow/eppflow/internal/registrar"
)

// readBalance reads a warning of low funds from any payload, by the usual names of
// its amounts. RFC 5730's example and Registro.br put them in the msg element.
func readBalance(m *Message, payload *element) []registrar.Event {
	if !containsAny(fold(qualifiedName(payload)), "lowbalance", "lowcredit", "balancelow", "creditlow") && !saysLowBalance(m.Words()) {
		return nil
	}
	amounts := amountsIn(leaves(payload))
	if amounts == (registrar.Balance{}) {
		return nil
	}
	return LowBalance(amounts)
}

func amountsIn(values []leaf) (b registrar.Balance) {
	for _, field := range values {
		name := field.name
		if name == "amount" || name == "value" || name == "credit" && field.parent == "limit" {
			name = field.parent
		}
		switch name {
		case "bal", "balance", "available", "availablecredit", "availablebalance", "currentbalance", "accountbalance", "credit", "funds":
			b.Available = cmp.Or(b.Available, field.value)
		case "threshold", "creditthreshold", "notificationthreshold", "notificationlevel", "minimum":
			b.Threshold = cmp.Or(b.Threshold, field.value)
		case "limit", "creditlimit":
			b.CreditLimit = cmp.Or(b.CreditLimit, field.value)
		case "currency":
			b.Currency = cmp.Or(b.Currency, field.value)
		}
	}
	return b
}

var (
	lowBalanceWording = regexp.MustCompile(`\blow (\w+ )?(balance|credit|funds)\b|\b(balance|credit|funds)( \w+){0,3} (low|below|under|exhausted|depleted)\b|` +
		`\b(insufficient|out of) (balance|credit|funds)\b|\b(balance|credit) (threshold|limit)( \w+){0,2} (reached|exceeded)\b|` +
		`\bsaldo (baixo|bajo|insuficiente)\b`)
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

// LowBalance returns the one event of a warning of low funds.
func LowBalance(b registrar.Balance) []registrar.Event {
	return []registrar.Event{{Kind: registrar.KindLowBalance, Balance: &b}}
}
