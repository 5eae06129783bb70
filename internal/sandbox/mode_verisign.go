package sandbox

import (
	"slices"
	"strings"
	"time"
)

// Verisign's namespaces. Other registries use its balance and its low-balance message too.
const (
	NSNameStore  = "http://www.verisign-grs.com/epp/namestoreExt-1.1"
	NSSync       = "http://www.verisign.com/epp/sync-1.0"
	NSBalance    = "http://www.verisign.com/epp/balance-1.0"
	NSLowBalance = "http://www.verisign.com/epp/lowbalance-poll-1.0"
	NSGracePoll  = "http://www.verisign.com/epp/rgp-poll-1.0"
)

var verisignUnbuilt = []string{
	"http://www.verisign.com/epp/whoisInf-1.0", "http://www.verisign.com/epp/idnLang-1.0", "urn:ietf:params:xml:ns:coa-1.0",
	"http://www.verisign.com/epp/relatedDomain-1.0", "urn:ietf:params:xml:ns:verificationCode-1.0",
}

var verisign = dialect{
	mode:       ModeVerisign,
	svID:       "VeriSign Com/Net EPP Registration Server",
	objects:    []string{NSDomain, NSContact, NSHost, "http://www.verisign.com/epp/registry-1.0", NSLowBalance, NSGracePoll, NSBalance},
	extensions: append([]string{NSSecDNS, NSNameStore, NSSync, NSLaunch, NSGrace, NSChangePoll}, verisignUnbuilt...),
	unbuilt:    verisignUnbuilt,
	policy:     func(p *Policy) { p.defaultZones(verisignProducts...) },
	before:     checkSubProduct,
	periods:    wholeYears,
	commands:   map[Kind]handler{KindBalance: verisignBalance, "domain:update": verisignUpdate},
	rules:      map[Kind]rule{"domain:create": on(thinDomain), "domain:update": on(syncExpiry)},
	lowBalance: func(r *Registry, a *account, threshold Money) message {
		m := lowBalancePoll(r, a, threshold)
		m.Service = NSLowBalance
		return m
	},
}

var (
	verisignProducts = []string{"com", "net", "cc", "tv", "name"}
	wholeYears       = map[Kind]periods{"domain:create": years(1, 10), "domain:renew": years(1, 10), "domain:transfer:request": years(1, 10)}
)

func topLevel(name string) string { return strings.ToLower(name[strings.LastIndex(name, ".")+1:]) }

// checkSubProduct takes dotCOM, COM and com alike, because the sources disagree.
func checkSubProduct(r *Registry, c *command) error {
	if c.kind == KindBalance {
		return nil
	}
	given := c.extensions.childIn(NSNameStore, "namestoreExt").text("subProduct")
	if given == "" {
		if c.objectType == TypeDomain && !slices.ContainsFunc(c.body.texts("name"), func(name string) bool { return topLevel(name) != "name" }) {
			return nil // Verisign's own client sends none for .name.
		}
		return refuse(2003, "Every domain, host and contact command needs a namestoreExt with a subProduct")
	}
	product := strings.TrimPrefix(strings.ToLower(given), "dot")
	known := slices.Contains(verisignProducts, product) || slices.Contains(r.policy.Zones, product)
	if only := r.policy.SubProducts; len(only) > 0 {
		known = slices.Contains(only, given)
	}
	foreign := func(name string) bool {
		return c.objectType == TypeDomain && topLevel(name) != product && slices.Contains(verisignProducts, topLevel(name))
	}
	switch {
	case !known || slices.ContainsFunc(c.body.texts("name"), foreign):
		return &refusal{code: 2306, extensions: []fragment{r.fragment("namestoreExt", NSNameStore, "nsExtErrData", func(w *writer) {
			w.leaf("msg", "Specified sub-product does not exist", "code", "1")
		})}}
	case c.objectType == TypeContact && product != "name":
		return refuse(2307, "The sub-product %s keeps no contacts", given)
	}
	c.extend(r.fragment("namestoreExt", NSNameStore, "namestoreExt", func(w *writer) { w.leaf("subProduct", given) }))
	return nil
}

func thinDomain(r *Registry, c *command, d *Domain) error {
	if topLevel(d.Name) == "name" {
		return nil
	}
	return withoutContacts(r, c, d)
}

// syncExpiry moves the expiry forward to the next time that a month and day come round.
func syncExpiry(r *Registry, c *command, d *Domain) error {
	sync := c.extensions.childIn(NSSync, "update")
	if err := thinDomain(r, c, d); err != nil || sync == nil {
		return err
	}
	date, err := time.Parse("--01-02", sync.text("expMonthDay"))
	if err != nil {
		return refuse(2005, "An expMonthDay is written --MM-DD")
	}
	was := r.policy.local(d.Expires)
	expiry := was.AddDate(0, int(date.Month()-was.Month()), date.Day()-was.Day())
	if expiry.Equal(was) {
		return refuse(2306, "%s expires on that day already", d.Ref())
	} else if expiry.Before(was) {
		expiry = was.AddDate(1, int(date.Month()-was.Month()), date.Day()-was.Day())
	}
	d.Expires = expiry.UTC()
	return r.withinCap(d.Expires)
}

// verisignUpdate follows a restore request with the reminder that its report is due.
func verisignUpdate(r *Registry, c *command) error {
	err := r.update(c)
	if err != nil || c.reply.code != 1000 || c.extensions.childIn(NSGrace, "update").child("restore").attr("op") != "request" {
		return err
	}
	data := r.fragment("rgp-poll", NSGracePoll, "pollData", func(w *writer) {
		w.leaf("name", strings.ToUpper(c.target))
		w.empty("rgpStatus", "s", string(GracePendingRestore))
		w.date("reqDate", r.now)
		w.date("reportDueDate", r.now.Add(pendingRestore))
	})
	r.notify(message{Account: c.client, Service: NSGracePoll, Text: "Restore Request Pending", Object: c.ref(), Data: []fragment{data}})
	return nil
}

func verisignBalance(r *Registry, c *command) error {
	balance := r.accounts[c.client].Balance.String()
	c.answer(r.fragment("balance", NSBalance, "infData", func(w *writer) {
		w.leaf("creditLimit", Money(0).String())
		w.leaf("balance", balance)
		w.leaf("availableCredit", balance)
		w.start("creditThreshold")
		w.leaf("fixed", Money(0).String())
		w.end()
	}))
	return nil
}

func lowBalancePoll(r *Registry, a *account, threshold Money) message {
	data := r.fragment("lowbalance-poll", NSLowBalance, "pollData", func(w *writer) {
		w.leaf("registrarName", a.ID)
		w.leaf("creditLimit", Money(0).String())
		w.leaf("creditThreshold", threshold.String(), "type", "FIXED")
		w.leaf("availableCredit", a.Balance.String())
	})
	return message{Text: "Low Account Balance", Data: []fragment{data}}
}
