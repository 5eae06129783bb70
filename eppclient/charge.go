package eppclient

import (
	"cmp"
	"encoding/xml"
)

// PriceCategory is how the charge extension labels a price. An agreement repeats it.
type PriceCategory struct {
	Class    string // such as "premium"
	Name     string // of the tier, such as "BBB+"
	Type     string // price, fee, credit or custom
	TypeName string
}

func (n node) chargeAgreement(prices []Price) {
	verb := n.element.Name.Local
	n.element.Name = xml.Name{Space: NamespaceCharge, Local: "agreement"}
	for i, price := range prices {
		field, category := indexed("prices", i), price.Category
		if len(price.Credits) > 0 {
			n.refuse(field+".Credits", "cannot be stated in the charge extension")
		}
		set := n.add("set")
		set.text("category", cmp.Or(category.Class, "premium")).attr("name", category.Name)
		kind := oneOf(n.command, field+".Category.Type", cmp.Or(category.Type, "price"), "price", "fee", "custom")
		set.text("type", kind).attr("name", category.TypeName)
		command, name := cmp.Or(price.Command.Name, verb), price.Command.CustomName
		if command == "restore" || command == "update" && n.isRestore() {
			command, name = "update", "restore"
		}
		oneOf(n.command, field+".Command.Name", command, "create", "renew", "transfer", "update", "custom")
		for _, fee := range price.Fees {
			set.text("amount", string(fee.Amount)).attr("command", command).attr("name", name)
		}
	}
}

func decodeChargeQuote(cd *Element) FeeQuote {
	return FeeQuote{
		Name: decodeName(cd.Get("name")), Available: true,
		Class: cd.Get("set").Get("category").Value(), Prices: decodeChargeSets(cd),
	}
}

// decodeChargeSets returns a price for each amount.
func decodeChargeSets(e *Element) []Price {
	var prices []Price
	for _, set := range e.GetAll("set") {
		class, kind := set.Get("category"), set.Get("type")
		category := PriceCategory{class.Value(), class.Attribute("name"), kind.Value(), kind.Attribute("name")}
		for _, amount := range set.GetAll("amount") {
			price := Price{Command: FeeCommand{Name: amount.Attribute("command"), CustomName: amount.Attribute("name")}, Category: category}
			if price.Command.CustomName == "restore" {
				price.Command = FeeCommand{Name: "restore"}
			}
			if fees := []Fee{{Amount: Amount(amount.Text)}}; category.Type == "credit" {
				price.Credits = fees
			} else {
				price.Fees = fees
			}
			prices = append(prices, price)
		}
	}
	return prices
}

// chargeInSets reads a cost from the charge extension, whose sets may also list other commands.
func (r *Response) chargeInSets() *Charge {
	var charge Charge
	for _, kind := range [...]struct{ local, command string }{
		{"creData", "create"}, {"renData", "renew"}, {"trnData", "transfer"}, {"upData", "update"}, {"upData", "restore"},
	} {
		for _, price := range decodeChargeSets(r.FindExtension(NamespaceCharge, kind.local)) {
			if price.Command.Name == kind.command {
				charge.Fees, charge.Credits = append(charge.Fees, price.Fees...), append(charge.Credits, price.Credits...)
			}
		}
	}
	if len(charge.Fees)+len(charge.Credits) == 0 {
		return nil
	}
	return &charge
}
