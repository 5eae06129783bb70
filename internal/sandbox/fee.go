package sandbox

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

func (p *Prices) of(ref Ref, op Operation, months int) Money {
	switch op {
	case OpRestore:
		return cmp.Or(p.Restore, 4000)
	case OpUpdate, OpDelete:
		return 0
	default:
		return cmp.Or(p.Premium[ref.Name], p.Year, 1000) * Money(months) / 12
	}
}

// feeElements names the RFC 8748 elements of a command and of its reply.
func feeElements(op Operation) (command, reply string) {
	switch op {
	case OpCreate:
		return "create", "creData"
	case OpRenew:
		return "renew", "renData"
	case OpTransfer:
		return "transfer", "trnData"
	default:
		return "update", "updData"
	}
}

// quote prices a command, and refuses it if the client agreed to less or cannot pay.
func (r *Registry) quote(c *command, ref Ref, op Operation, months int) (Money, error) {
	prices := &r.policy.Prices
	price := prices.of(ref, op, months)
	element, _ := feeElements(op)
	if agreed := c.extensions.childIn(NSFee, element); agreed != nil {
		if err := prices.checkCurrency(agreed); err != nil {
			return 0, err
		}
		var total float64
		for _, fee := range agreed.texts("fee") {
			amount, err := strconv.ParseFloat(fee, 64)
			if err != nil {
				return 0, refuse(2005, "The fee %q is not a number", fee)
			}
			total += amount
		}
		if math.Round(total*100) < float64(price) {
			return 0, refuse(2004, "The fee is %s %s", price, prices.currency())
		}
	}
	if a := r.accounts[c.client]; a.Prepaid && price > 0 && a.Balance < price {
		return 0, refuse(2104, "The balance of %s does not cover %s", a.Balance, price)
	}
	return price, nil
}

func (p *Prices) checkCurrency(parent *node) error {
	if given := parent.text("currency"); given != "" && given != p.currency() {
		return refuse(2004, "The currency is %s", p.currency())
	}
	return nil
}

// bill charges the client for a command and says so in the reply.
func (r *Registry) bill(c *command, ref Ref, op Operation, months int, price Money) {
	r.charge(Charge{Account: c.client, Object: ref, Operation: op, Months: months, Amount: price, ClTRID: c.clTRID})
	r.reportFee(c, op, price)
}

func (r *Registry) reportFee(c *command, op Operation, price Money) {
	if c.objectType != TypeDomain {
		return
	}
	_, element := feeElements(op)
	c.extend(r.fragment("fee", NSFee, element, func(w *writer) {
		w.leaf("currency", r.policy.Prices.currency())
		w.leaf("fee", price.String())
		w.leaf("balance", r.accounts[c.client].Balance.String())
	}))
}

func (r *Registry) charge(c Charge) {
	if c.Amount == 0 {
		return
	}
	c.At = r.now
	a := r.accounts[c.Account]
	a.Balance -= c.Amount
	r.ledger.Charges = append(r.ledger.Charges, c)
	r.journal.add(entry{Account: &a.Account})
}

func (r *Registry) checkFees(c *command, refs []Ref) error {
	check, prices := c.extensions.childIn(NSFee, "check"), &r.policy.Prices
	if check == nil {
		return nil
	}
	if err := prices.checkCurrency(check); err != nil {
		return err
	}
	type question struct {
		op     Operation
		months int
	}
	var questions []question
	for _, n := range check.all("command") {
		op := Operation(n.attr("name"))
		if !slices.Contains([]Operation{OpCreate, OpDelete, OpRenew, OpUpdate, OpTransfer, OpRestore}, op) {
			return refuse(2004, "There is no fee for the command %q", op)
		}
		months, err := period(n)
		if err != nil {
			return err
		}
		questions = append(questions, question{op, months})
	}
	c.extend(r.fragment("fee", NSFee, "chkData", func(w *writer) {
		w.leaf("currency", prices.currency())
		for _, ref := range refs {
			class := "standard"
			if prices.Premium[ref.Name] != 0 {
				class = "premium"
			}
			w.start("cd", "avail", "1")
			w.leaf("objID", ref.Name)
			w.leaf("class", class)
			for _, q := range questions {
				w.start("command", "name", string(q.op), "standard", xmlBool(class == "standard"))
				if q.op != OpRestore {
					w.period(q.months)
				}
				w.leaf("fee", prices.of(ref, q.op, q.months).String())
				w.end()
			}
			w.end()
		}
	}))
	return nil
}

func (w *writer) period(months int) {
	if months%12 == 0 {
		w.leaf("period", strconv.Itoa(months/12), "unit", "y")
	} else {
		w.leaf("period", strconv.Itoa(months), "unit", "m")
	}
}
