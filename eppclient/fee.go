package eppclient

import (
	"cmp"
	"regexp"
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

var (
	currencyPattern = regexp.MustCompile(`^[A-Z]{3}$`)
	amountPattern   = regexp.MustCompile(`^[0-9]{1,15}(\.[0-9]{1,8})?$`)
)

// WithFeeCheck makes [Session.CheckDomains] ask for prices, which
// [Response.FeeQuotes] returns. An empty currency is the account's own.
func WithFeeCheck(currency string, commands ...FeeCommand) Option {
	return func(c *command) {
		oneOf(c, "WithFeeCheck", c.verb.element.Name.Local, "check")
		check := c.extend(NamespaceFee, "check")
		check.currency(currency)
		c.checkCount("commands", len(commands), 1, unbounded)
		for i, command := range commands {
			check.feeCommand(indexed("commands", i), command)
		}
	}
}

func (n node) feeCommand(field string, fc FeeCommand) {
	name := oneOf(n.command, field+".Name", fc.Name, "create", "delete", "renew", "update", "transfer", "restore", "custom")
	if name == "custom" && fc.CustomName == "" {
		n.refuse(field+".CustomName", "is required")
	}
	n.checkToken(field+".CustomName", fc.CustomName, 0, unbounded)
	n.checkToken(field+".Phase", fc.Phase, 0, unbounded)
	n.checkToken(field+".Subphase", fc.Subphase, 0, unbounded)
	n.add("command").attr("name", name).attr("customName", fc.CustomName).
		attr("phase", fc.Phase).attr("subphase", fc.Subphase).period(field+".Period", fc.Period)
}

// WithFee states what the caller agrees to pay for a create, renew, transfer,
// update or restore. The registry refuses the command if it costs more.
func WithFee(currency string, amounts ...Amount) Option {
	return func(c *command) {
		verb := oneOf(c, "WithFee", c.verb.element.Name.Local, "create", "renew", "transfer", "update")
		agreement := c.extend(NamespaceFee, verb)
		agreement.currency(currency)
		c.checkCount("amounts", len(amounts), 1, unbounded)
		for i, amount := range amounts {
			if !amountPattern.MatchString(string(amount)) {
				c.refuse(indexed("amounts", i), "%q is not an amount such as 5.00", amount)
			}
			agreement.text("fee", string(amount))
		}
	}
}

func (n node) currency(code string) {
	if code == "" {
		return
	}
	if !currencyPattern.MatchString(code) {
		n.refuse("currency", "%q is not three capital letters", code)
	}
	n.text("currency", code)
}

// FeeQuotes returns the prices in the reply to a check made [WithFeeCheck].
func (r *Response) FeeQuotes() []FeeQuote {
	data := r.FindExtension(NamespaceFee, "chkData")
	return each(data.GetAll("cd"), func(e *Element) FeeQuote {
		return FeeQuote{
			Name:      decodeName(e.Get("objID")),
			Available: isTrue(cmp.Or(e.Attribute("avail"), "1")),
			Reason:    e.Get("reason").FullText(),
			Class:     e.Get("class").Value(),
			Currency:  data.Get("currency").Value(),
			Prices:    each(e.GetAll("command"), decodePrice),
		}
	})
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
		if e := r.FindExtension(NamespaceFee, local); e != nil {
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
	return nil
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
