package eppclient

import (
	"regexp"
	"slices"
)

var (
	currencyPattern = regexp.MustCompile(`^[A-Z]{3}$`)
	amountPattern   = regexp.MustCompile(`^[0-9]{1,15}(\.[0-9]{1,8})?$`)
	creditPattern   = regexp.MustCompile(`^-?[0-9]{1,15}(\.[0-9]{1,8})?$`)
)

// WithFeeCheck makes [Session.CheckDomains] ask for prices, which
// [Response.FeeQuotes] returns. An empty currency is the account's own.
//
// It is written in the version of [Session.FeeNamespace]. Version 0.11 takes
// only one command. With no version, the check is sent without the question;
// a registry with the charge extension gives its premium prices unasked.
func WithFeeCheck(currency string, commands ...FeeCommand) Option {
	return func(c *command) {
		oneOf(c, "WithFeeCheck", c.verb.element.Name.Local, "check")
		c.checkCurrency(currency)
		c.checkCount("commands", len(commands), 1, unbounded)
		for i, command := range commands {
			c.checkFeeCommand(indexed("commands", i), command)
		}
		check := c.extend(NamespaceFee, "check")
		c.lastSteps = append(c.lastSteps, func(announced *services) { check.feeCheck(announced.feeVersion(), currency, commands) })
	}
}

func (c *command) checkCurrency(code string) {
	if code != "" && !currencyPattern.MatchString(code) {
		c.refuse("currency", "%q is not three capital letters", code)
	}
}

func (c *command) checkFeeCommand(field string, fc FeeCommand) {
	oneOf(c, field+".Name", fc.Name, "create", "delete", "renew", "update", "transfer", "restore", "custom")
	if fc.Name == "custom" && fc.CustomName == "" {
		c.refuse(field+".CustomName", "is required")
	}
	c.checkToken(field+".CustomName", fc.CustomName, 0, unbounded)
	c.checkToken(field+".Phase", fc.Phase, 0, unbounded)
	c.checkToken(field+".Subphase", fc.Subphase, 0, unbounded)
	c.checkPeriod(field+".Period", fc.Period)
}

func (n node) feeCheck(v feeVersion, currency string, commands []FeeCommand) {
	n.element.Name.Space = v.namespace()
	switch {
	case v <= chargeOnly:
		n.extensions = slices.DeleteFunc(n.extensions, func(e *Element) bool { return e == n.element })
	case v <= fee09:
		n.feeCheckByName(v, currency, commands)
	case v == fee011:
		if len(commands) > 1 {
			n.refuse("commands", "the registry's %v takes one command in each check", v)
		}
		n.text("command", n.draftName(commands[0])).phase(commands[0])
		n.currency(currency)
		n.period("Period", commands[0].Period)
	default:
		n.currency(currency)
		for _, fc := range commands {
			if v == fee012 {
				fc.Name, fc.CustomName = n.draftName(fc), ""
			}
			n.add("command").attr("name", fc.Name).attr("customName", fc.CustomName).phase(fc).period("Period", fc.Period)
		}
	}
}

// feeCheckByName writes the oldest form, which has an element for each name and command.
func (n node) feeCheckByName(v feeVersion, currency string, commands []FeeCommand) {
	item, id := "domain", "name"
	if v == fee09 {
		item, id = "object", "objID"
	}
	names := n.object().GetAll("name")
	if len(names) == 0 {
		n.refuse("WithFeeCheck", "the registry's %v needs a check of names", v)
	}
	for _, name := range names {
		for _, fc := range commands {
			question := n.add(item)
			question.text(id, name.Text)
			question.currency(currency)
			question.text("command", n.draftName(fc)).phase(fc)
			question.period("Period", fc.Period)
		}
	}
}

// draftName returns a command's name for the versions that have no customName.
func (c *command) draftName(fc FeeCommand) string {
	if fc.Name != "custom" {
		return fc.Name
	}
	c.checkToken("CustomName", fc.CustomName, 3, 16)
	return fc.CustomName
}

func (n node) phase(fc FeeCommand) node {
	return n.attr("phase", fc.Phase).attr("subphase", fc.Subphase)
}

func (n node) currency(code string) {
	if code != "" {
		n.text("currency", code)
	}
}

// WithFee states what the caller agrees to pay for a create, renew, transfer,
// update or restore. The registry refuses the command if it costs more, and
// some refuse any amount but their own: see [WithPrice].
//
// It is written in the version of [Session.FeeNamespace]. If the login named
// none, the command is not sent, since nothing would limit its cost. Versions
// before 0.7 need a currency. The charge extension has no currency, and gets
// the category "premium".
func WithFee(currency string, amounts ...Amount) Option {
	return func(c *command) {
		var price Price
		for _, amount := range amounts {
			price.Fees = append(price.Fees, Fee{Amount: amount})
		}
		c.agree("WithFee", currency, []Price{price})
		c.checkCount("amounts", len(amounts), 1, unbounded)
		for i, amount := range amounts {
			c.checkAmount(indexed("amounts", i), amount, amountPattern)
		}
	}
}

// WithPrice is [WithFee] for prices from a [FeeQuote], which it states as they
// were quoted: each fee and credit with its description, or each amount with
// its category. Pass only the prices of the command that is sent. Grace
// periods and the like are left out, since registries refuse them.
func WithPrice(currency string, prices ...Price) Option {
	return func(c *command) {
		c.agree("WithPrice", currency, prices)
		c.checkCount("prices", len(prices), 1, unbounded)
		for i, price := range prices {
			field := indexed("prices", i)
			c.checkCount(field+".Fees", len(price.Fees), 1, unbounded)
			c.checkFees(field+".Fees", price.Fees, amountPattern)
			c.checkFees(field+".Credits", price.Credits, creditPattern)
		}
	}
}

func (c *command) checkFees(field string, fees []Fee, pattern *regexp.Regexp) {
	for i, fee := range fees {
		c.checkAmount(indexed(field, i)+".Amount", fee.Amount, pattern)
		if !isXMLText(fee.Description) {
			c.refuse(indexed(field, i)+".Description", "has a control character or is not UTF-8")
		}
	}
}

func (c *command) checkAmount(field string, amount Amount, pattern *regexp.Regexp) {
	if !pattern.MatchString(string(amount)) {
		c.refuse(field, "%q is not an amount such as 5.00", amount)
	}
}

func (c *command) agree(option, currency string, prices []Price) {
	verb := oneOf(c, option, c.verb.element.Name.Local, "create", "renew", "transfer", "update")
	c.checkCurrency(currency)
	n := c.extend(NamespaceFee, verb)
	c.lastSteps = append(c.lastSteps, func(announced *services) {
		switch v := announced.feeVersion(); v {
		case noFees:
			c.refuse(option, "the registry has no fee extension, or none was announced at login")
		case chargeOnly:
			n.chargeAgreement(prices)
		default:
			n.feeAgreement(v, currency, prices)
		}
	})
}

func (n node) feeAgreement(v feeVersion, currency string, prices []Price) {
	n.element.Name.Space = v.namespace()
	if currency == "" && v < fee07 {
		n.refuse("currency", "is required by the registry's %v", v)
	}
	n.currency(currency)
	var credits []Fee
	for _, price := range prices {
		n.fees("fee", price.Fees)
		credits = append(credits, price.Credits...)
	}
	if len(credits) > 0 && v < fee07 {
		n.refuse("prices", "the registry's %v cannot state a credit", v)
	}
	n.fees("credit", credits)
}

func (n node) fees(local string, fees []Fee) {
	for _, fee := range fees {
		n.text(local, string(fee.Amount)).attr("description", fee.Description)
	}
}
