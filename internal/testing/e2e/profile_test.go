package e2e

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

func TestDotComIsOperatedWithoutAProfileInTheConfiguration(t *testing.T) {
	t.Parallel()
	s := newStackOn(t, sandboxtest.Start(t, sandboxtest.WithMode(sandbox.ModeVerisign)), forRegistry(settings{"tlds": []string{"com", "net"}}))
	s.startWorker()
	s.run("domain", "create", "shop.com", "--wait")
	s.run("renew", "shop.com", "--wait")
	s.run("audit", "--wait")
	s.refused(1, "leave the registrant out", "domain", "create", "other.com", "--registrant", "sh8013")
	s.refused(2, "expiry_month_day", "domain", "update", "shop.com", "--field", "colour=red")

	date := query[registrar.Object](s, "domain", "show", "shop.com").ExpiresAt.AddDate(0, 0, 40).Format("01-02")
	s.run("domain", "update", "shop.com", "--field", "expiry_month_day="+date, "--wait")
	want(t, "the expiry", string(query[registrar.Object](s, "domain", "show", "shop.com").ExpiryDate)[5:], date)

	for _, text := range []string{"verisign", "namestoreExt-1.1", "expiry_month_day", "sub_product=dot{TLD}", "IP networks"} {
		want(t, "registry show names "+text, strings.Contains(s.run("registry", "show"), text), true)
	}
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Claims = map[string]string{"brand.com": "2030/key/1"} })
	want(t, "the claim key", strings.Contains(s.run("domain", "claims", "plain.net", "brand.com"), "2030/key/1"), true)
	s.must(s.registry.SetBalance(sandboxtest.ClientX, 123450))
	want(t, "the balance", query[[]ops.RegistryBalance](s, "registry", "balance", "example")[0].Available, "1234.50")
	want(t, "check's info", strings.Contains(s.try("", "check").stdout, "shop.com is ours"), true)
	s.registry.ValidateCommands()
}
