package profile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Cost is a sum of money. It is zero where it is not known.
type Cost struct {
	Amount   registrar.Amount
	Currency string
}

func (c Cost) String() string {
	if c.Amount == "" {
		return ""
	}
	return strings.TrimSpace(string(c.Amount) + " " + c.Currency)
}

// Quote is a registry's price for a transform's whole period.
type Quote struct {
	Cost
	// prices are repeated in the command, since some registries refuse any other amount or description.
	prices []eppclient.Price
}

// Charged returns what a reply says was paid, or else what was quoted. The reply may be nil.
func (q Quote) Charged(reply *Reply) Cost {
	// The charge extension repeats a yearly amount, which is not the total.
	if reply == nil || len(q.prices) > 0 && q.prices[0].Category != (eppclient.PriceCategory{}) {
		return q.Cost
	}
	if charge := reply.Charge(); charge != nil && sum(charge.Fees) != "" {
		return Cost{sum(charge.Fees), cmp.Or(charge.Currency, q.Currency)}
	}
	return q.Cost
}

// PriceError says why a price cannot be agreed to.
type PriceError string

func (e PriceError) Error() string { return string(e) }

// UnknownPrice returns the error for a price that could not be learned.
func UnknownPrice(why string) error { return PriceError("the price is unknown: " + why) }

// PriceChecker is a session that can ask for prices.
type PriceChecker interface {
	FeeNamespace() string
	CheckDomains(context.Context, []string, ...eppclient.Option) (*eppclient.CheckResult, error)
}

// feeCommands has the fee extension's name for each verb that costs money.
var feeCommands = map[Verb]string{Create: "create", Renew: "renew", RestoreRequest: "restore", TransferRequest: "transfer"}

// Priced reports whether the fee extension covers the transform.
func (t Transform) Priced() bool { return t.Object.Type == registrar.Domain && t.Verb.Costs() }

// HasCeiling reports whether the transform may be sent only with a quote.
func (t Transform) HasCeiling() bool { return t.Priced() && (t.Values.Fee != "" || t.MaxPrice != "") }

// AskPrice returns the quote for a transform, or a [PriceError] if that is not within its ceiling.
func AskPrice(ctx context.Context, session PriceChecker, t Transform) (Quote, error) {
	if session.FeeNamespace() == "" {
		return Quote{}, PriceError("there is a price ceiling, and the registry does not offer the fee extension in a version that eppflow speaks")
	}
	currency := t.Values.Currency
	quote, err := t.quoteIn(ctx, session, currency)
	if _, unquoted := errors.AsType[PriceError](err); currency != "" && (unquoted || eppclient.CodeOf(err) != 0) {
		// The currency may be the cause. If so, the person should hear the registry's own.
		if own, ownErr := t.quoteIn(ctx, session, ""); ownErr == nil && own.Currency != "" && own.Currency != currency {
			quote, err = own, nil
		}
	}
	if err != nil || quote.Amount == "" {
		return Quote{}, err
	}
	quote.Currency = cmp.Or(quote.Currency, currency) // a quote that names none is in the one asked for
	return quote, t.checkCeiling(quote.Cost)
}

func (t Transform) checkCeiling(price Cost) error {
	limit, times, per := registrar.Amount(t.Values.Fee), 1, ""
	if limit == "" {
		limit, times, per = t.MaxPrice, t.years(), " a year"
	}
	asked, ceiling := price.String()+t.forPeriod(), Cost{limit, t.Values.Currency}
	switch {
	case ceiling.Currency != "" && price.Currency != ceiling.Currency:
		return PriceError(fmt.Sprintf("the price is unknown in %s: the registry asks %s, and the ceiling is %s%s", ceiling.Currency, asked, ceiling, per))
	case exceeds(price.Amount, limit, times):
		return PriceError(fmt.Sprintf("the price of %s is above the ceiling of %s%s", asked, ceiling, per))
	}
	return nil
}

func (t Transform) years() int { return max(t.Values.Years, 1) }

func (t Transform) forPeriod() string {
	if t.Values.Years == 0 {
		return ""
	}
	return " for " + registrar.YearsText(t.Values.Years)
}

func (t Transform) quoteIn(ctx context.Context, session PriceChecker, currency string) (Quote, error) {
	asked := eppclient.FeeCommand{Name: feeCommands[t.Verb]}
	if t.Values.Years > 0 {
		asked.Period = eppclient.Years(t.Values.Years)
	}
	result, err := session.CheckDomains(ctx, []string{t.Object.Name}, append(t.tokenOptions(), eppclient.WithFeeCheck(currency, asked))...)
	if err != nil {
		return Quote{}, err
	}
	quotes := slices.DeleteFunc(result.Response.FeeQuotes(), func(q eppclient.FeeQuote) bool { return q.Name != t.Object.Name })
	if session.FeeNamespace() == eppclient.NamespaceCharge {
		return t.readCharges(quotes)
	}
	return t.readFees(quotes)
}

func (t Transform) readFees(quotes []eppclient.FeeQuote) (Quote, error) {
	why, years := "the registry quoted none"+t.forPeriod(), t.Values.Years
	periods := []eppclient.Period{{}, eppclient.Years(years), eppclient.Months(12 * years)}
	for _, quoted := range quotes {
		why = cmp.Or(quoted.Reason, why)
		for _, price := range quoted.Prices {
			why = cmp.Or(price.Reason, why)
			asAsked := price.Command.Name == feeCommands[t.Verb] && (years == 0 || slices.Contains(periods, price.Command.Period))
			if total := sum(price.Fees); total != "" && asAsked && quoted.Available {
				return Quote{Cost{total, quoted.Currency}, []eppclient.Price{price}}, nil
			}
		}
	}
	return Quote{}, UnknownPrice(why)
}

// readCharges reads the charge extension, which lists only names with a special
// price. Any other name has the contract's price, and its quote is zero.
func (t Transform) readCharges(quotes []eppclient.FeeQuote) (quote Quote, _ error) {
	var (
		fees    []eppclient.Fee
		special bool
	)
	for _, quoted := range quotes {
		for _, price := range quoted.Prices {
			special = special || len(price.Fees) > 0 && price.Category.Type != "fee"
			if price.Command.Name != feeCommands[t.Verb] || len(price.Fees) == 0 {
				continue
			}
			times := t.years()
			if price.Category.Type == "fee" { // such as early access, which is paid once
				times = 1
			}
			quote.prices, fees = append(quote.prices, price), append(fees, slices.Repeat(price.Fees, times)...)
		}
	}
	quote.Amount = sum(fees)
	if quote.Amount == "" && (special || len(fees) > 0) {
		return Quote{}, UnknownPrice("the name has a special price, but the registry quoted none for a " + feeCommands[t.Verb])
	}
	return quote, nil
}

// options state the quote in a command.
func (q Quote) options() []eppclient.Option {
	if len(q.prices) == 0 {
		return nil
	}
	return []eppclient.Option{eppclient.WithPrice(q.Currency, q.prices...)}
}
