package eppclient

import (
	"cmp"
)

// Amount is a sum of money as a decimal such as "5.00". It is text, so that it is never rounded.
type Amount string

// Fee is one fee or credit (RFC 8748, section 3.4). A credit is negative.
type Fee struct {
	Amount      Amount
	Description string
	Refundable  bool
	GracePeriod string // an XML duration such as P5D
	Delayed     bool   // it will be charged later
}

// FeeCommand is a command whose price is asked.
type FeeCommand struct {
	Name            string // create, delete, renew, update, transfer, restore or custom
	CustomName      string // required for custom
	Period          Period
	Phase, Subphase string // of a launch
}

// FeeQuote gives the prices for one domain.
type FeeQuote struct {
	Name      string
	Available bool // false when the registry could not give the prices
	Reason    string
	Class     string // such as "standard" or "Premium"
	Currency  string
	Prices    []Price
}

// Price is what one command would cost.
type Price struct {
	Command  FeeCommand
	Standard bool
	Fees     []Fee
	Credits  []Fee
	Reason   string
	Category PriceCategory // only from the charge extension
}

// Charge is what a command cost, and the state of the account after it.
type Charge struct {
	Currency    string
	Period      Period
	Fees        []Fee
	Credits     []Fee
	Balance     Amount
	CreditLimit Amount
}

// FeeQuotes returns the prices in the reply to a check made [WithFeeCheck], in
// any version, with all the prices of a domain in one quote.
//
// Version 0.12 may leave out the currency. The charge extension gives no
// currency and no period, and may give several prices for one command.
func (r *Response) FeeQuotes() []FeeQuote {
	data := r.feeData("chkData")
	if data == nil {
		return each(r.FindExtension(NamespaceCharge, "chkData").GetAll("cd"), decodeChargeQuote)
	}
	currency := data.Get("currency").Value()
	return joinQuotes(each(data.GetAll("cd"), func(cd *Element) FeeQuote { return decodeQuote(cd, currency) }))
}

func (r *Response) feeData(local string) *Element {
	for v := fee10; v >= fee05; v-- {
		if e := r.FindExtension(v.namespace(), local); e != nil {
			return e
		}
	}
	return nil
}

func decodeQuote(cd *Element, currency string) FeeQuote {
	name := cmp.Or(cd.Get("objID"), cd.Get("name"), cd.Get("object").Child(AnyNamespace, "name"))
	quote := FeeQuote{
		Name:      decodeName(name),
		Available: isAvailable(cd),
		Reason:    cd.Get("reason").FullText(),
		Class:     cd.Get("class").Value(),
		Currency:  cmp.Or(cd.Get("currency").Value(), currency),
	}
	for _, command := range cd.GetAll("command") {
		if command.Text != "" && command.Attribute("name") == "" {
			quote.Prices = []Price{decodeOnlyPrice(cd, command)}
			break
		}
		price := decodePrice(command)
		quote.Prices = append(quote.Prices, price)
		quote.Class = cmp.Or(quote.Class, command.Get("class").Value())
		if !isAvailable(command) {
			quote.Available, quote.Reason = false, cmp.Or(quote.Reason, price.Reason)
		}
	}
	if quote.Class == "" && isTrue(name.Attribute("premium")) {
		quote.Class = "premium"
	}
	return quote
}

func isAvailable(e *Element) bool { return isTrue(cmp.Or(e.Attribute("avail"), "1")) }

// joinQuotes undoes the habit of older versions to repeat a domain for each command.
func joinQuotes(quotes []FeeQuote) []FeeQuote {
	type subject struct {
		name, currency string
		available      bool
	}
	joined, index := quotes[:0], map[subject]int{}
	for _, quote := range quotes {
		key := subject{quote.Name, quote.Currency, quote.Available}
		if i, repeated := index[key]; repeated {
			joined[i].Prices = append(joined[i].Prices, quote.Prices...)
			joined[i].Class = cmp.Or(joined[i].Class, quote.Class)
			continue
		}
		index[key] = len(joined)
		joined = append(joined, quote)
	}
	return joined
}

// decodeOnlyPrice reads the form before 0.12, where the fees stand beside the command.
func decodeOnlyPrice(cd, command *Element) Price {
	price := decodePrice(cd)
	price.Command.Name = command.Text
	price.Command.Phase, price.Command.Subphase = command.Attribute("phase"), command.Attribute("subphase")
	return price
}

func decodePrice(e *Element) Price {
	return Price{
		Command: FeeCommand{
			Name: e.Attribute("name"), CustomName: e.Attribute("customName"),
			Period: new(decoder).period(e.Get("period")),
			Phase:  e.Attribute("phase"), Subphase: e.Attribute("subphase"),
		},
		Standard: isTrue(e.Attribute("standard")),
		Fees:     each(e.GetAll("fee"), decodeFee),
		Credits:  each(e.GetAll("credit"), decodeFee),
		Reason:   e.Get("reason").FullText(),
	}
}

// Charge returns what the command cost, or nil if the registry did not say.
func (r *Response) Charge() *Charge {
	for _, local := range [...]string{"creData", "renData", "trnData", "updData", "delData"} {
		if e := r.feeData(local); e != nil {
			return &Charge{
				Currency:    e.Get("currency").Value(),
				Period:      new(decoder).period(e.Get("period")),
				Fees:        each(e.GetAll("fee"), decodeFee),
				Credits:     each(e.GetAll("credit"), decodeFee),
				Balance:     Amount(e.Get("balance").Value()),
				CreditLimit: Amount(e.Get("creditLimit").Value()),
			}
		}
	}
	return r.chargeInSets()
}

func decodeFee(e *Element) Fee {
	return Fee{
		Amount:      Amount(e.Text),
		Description: e.Attribute("description"),
		Refundable:  isTrue(e.Attribute("refundable")),
		GracePeriod: e.Attribute("grace-period"),
		Delayed:     e.Attribute("applied") == "delayed",
	}
}
