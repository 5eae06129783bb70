package renewal

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

// quote is the price of a whole period. It is zero where nobody asked for one.
type quote struct {
	price    registrar.Amount
	currency string
}

func (q quote) String() string { return strings.TrimSpace(string(q.price) + " " + q.currency) }

// quote asks for a domain's price if there is a ceiling. A price that cannot be
// learned is an objection too. The fee extension does not cover networks.
func (e *Engine) quote(ctx context.Context, j *job) (_ quote, objection string, _ error) {
	order := j.order
	ceiling := quote{cmp.Or(order.MaxPrice, registrar.Amount(e.registry.Renewal.MaxPrice)), e.registry.Renewal.Currency}
	if ceiling.price == "" || order.Object.Type != registrar.Domain {
		return quote{}, "", nil
	}
	var (
		offered bool
		quotes  []eppclient.FeeQuote
	)
	err := e.Pool.Do(ctx, j.priority, func(ctx context.Context, session sessions.Reader) error {
		offered = session.FeeNamespace() != ""
		if !offered {
			return nil
		}
		question := eppclient.WithFeeCheck(ceiling.currency, eppclient.FeeCommand{Name: "renew", Period: eppclient.Years(order.Years)})
		result, err := session.CheckDomains(ctx, []string{order.Object.Name}, question)
		if err == nil {
			quotes = result.Response.FeeQuotes()
		}
		return err
	})
	switch {
	case objectinfo.Hopeless(err):
		return quote{}, "the price is unknown: " + err.Error(), nil
	case err != nil:
		return quote{}, "", err
	case !offered:
		return quote{}, "there is a price ceiling, and the registry does not offer the fee extension", nil
	}
	asked, objection := priceOf(order, quotes)
	switch {
	case objection != "":
	case ceiling.currency != "" && asked.currency != ceiling.currency:
		objection = fmt.Sprintf("the price of %s is not in %s", asked, ceiling.currency)
	case exceedsCeiling(asked.price, ceiling.price, order.Years):
		objection = fmt.Sprintf("the price of %s for %s is above the ceiling of %s a year", asked, registrar.YearsText(order.Years), ceiling)
	}
	return asked, objection, nil
}

func priceOf(order registrar.Renewal, quotes []eppclient.FeeQuote) (_ quote, objection string) {
	why := "the registry quoted none for " + registrar.YearsText(order.Years)
	for _, quoted := range quotes {
		if quoted.Name != order.Object.Name {
			continue
		}
		why = cmp.Or(quoted.Reason, why)
		for _, price := range quoted.Prices {
			why = cmp.Or(price.Reason, why)
			period := cmp.Or(price.Command.Period, eppclient.Years(order.Years))
			asAsked := price.Command.Name == "renew" && (period == eppclient.Years(order.Years) || period == eppclient.Months(12*order.Years))
			if total, ok := sum(price.Fees); ok && asAsked && quoted.Available {
				return quote{total, quoted.Currency}, ""
			}
		}
	}
	return quote{}, "the price is unknown: " + why
}

// charged returns what a reply says was paid, or else what was agreed.
func charged(reply *eppclient.Response, agreed quote) quote {
	if charge := reply.Charge(); charge != nil {
		if total, ok := sum(charge.Fees); ok {
			return quote{total, cmp.Or(charge.Currency, agreed.currency)}
		}
	}
	return agreed
}

func sum(fees []eppclient.Fee) (_ registrar.Amount, ok bool) {
	amounts := make([]registrar.Amount, len(fees))
	for i, fee := range fees {
		amounts[i] = registrar.Amount(strings.TrimSpace(string(fee.Amount)))
	}
	total, err := sumAmounts(amounts...)
	return total, err == nil && len(fees) > 0
}
