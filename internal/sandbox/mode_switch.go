package sandbox

import "cmp"

// NSSwitchBalance is SWITCH's balance query. The greeting lists it among the extensions.
const NSSwitchBalance = "https://www.nic.ch/epp/balance-1.0"

var switchCH = dialect{
	mode:       ModeSWITCH,
	objects:    []string{NSDomain, NSContact, NSHost},
	extensions: []string{NSGrace, NSSecDNS, NSChangePoll, NSSwitchBalance},
	policy: func(p *Policy) {
		p.defaultZones("ch", "li")
		p.NoRenew, p.ImmediateTransfers, p.Prices.Currency = true, true, cmp.Or(p.Prices.Currency, "CHF")
	},
	commands:   map[Kind]handler{KindBalance: switchBalance},
	quarantine: 40 * day,
	transfers:  transferRules{addNoTime: true},
}

func switchBalance(r *Registry, c *command) error {
	c.answer(r.fragment("balance", NSSwitchBalance, "infData", func(w *writer) {
		w.leaf("balance", r.accounts[c.client].Balance.String())
		w.leaf("currency", r.policy.Prices.currency())
	}))
	return nil
}
