package eppclient

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestFeesAreWrittenInTheAnnouncedVersion(t *testing.T) {
	const period = `period(@unit=y "2")`
	byName := func(item, id string) string {
		one := item + "(" + id + `("%s") currency("USD") command(@phase=open "create") ` + period + ")"
		return fmt.Sprintf("check("+one+" "+one+")", "a.example", "b.example")
	}
	quoted := Price{Fees: []Fee{{"17.00", "restore", true, "P5D", true}, {Amount: "11.00", Description: "renew"}}}
	for v := fee05; v <= fee10; v++ {
		t.Run(v.String(), func(t *testing.T) {
			s, received := loggedIn(t, NamespaceCharge, v.namespace())
			ctx, fee := t.Context(), WithFee("USD", "5.00")
			wantEqual(t, s.FeeNamespace(), v.namespace())
			_, _ = s.CheckDomains(ctx, []string{"A.example", "b.example"}, WithFeeCheck("USD", FeeCommand{Name: "create", Period: Years(2), Phase: "open"}))
			must(s.RestoreDomain(ctx, "a.example", WithPrice("USD", quoted)))
			_, _ = s.CheckDomains(ctx, []string{"a.example"}, WithFeeCheck("", FeeCommand{Name: "custom", CustomName: "trade"}))
			must(s.CreateDomain(ctx, DomainCreate{Name: "a.example"}, fee))
			must(s.RenewDomain(ctx, DomainRenew{"a.example", time.Now(), Years(1)}, fee))
			must(s.TransferDomain(ctx, DomainTransfer{Op: TransferRequest, Name: "a.example"}, fee))
			wantEqual(t, len(received), 6)
			var frames [][]byte
			for len(received) > 0 {
				frames = append(frames, <-received)
				wantText(t, string(frames[len(frames)-1]), `xmlns:fee="`+v.namespace()+`"`)
			}

			want := `check(currency("USD") command(@name=create @phase=open ` + period + "))"
			switch {
			case v <= fee08:
				want = byName("domain", "name")
			case v == fee09:
				want = byName("object", "objID")
			case v == fee011:
				want = `check(command(@phase=open "create") currency("USD") ` + period + ")"
			}
			wantEqual(t, extensionOf(frames[0]), want)
			wantText(t, extensionOf(frames[1]), `update(currency("USD") fee(@description=restore "17.00") fee(@description=renew "11.00"))`)
			wantText(t, extensionOf(frames[2]), "trade")
			if v != fee021 { // no schema of it is at hand
				wantValid(t, "xsd/fee-drafts/all.xsd", frames...)
			}
		})
	}
}

func TestWhatAFeeVersionCannotSayIsRefused(t *testing.T) {
	ctx, names := t.Context(), []string{"a.example"}
	credited := WithPrice("USD", Price{Fees: []Fee{{Amount: "5"}}, Credits: []Fee{{Amount: "-1"}}})
	s, _ := loggedIn(t, fee06.namespace())
	wantRefusal(t, errOf(s.RestoreDomain(ctx, names[0], WithFee("", "5"))), "currency")
	wantRefusal(t, errOf(s.RestoreDomain(ctx, names[0], credited)), "prices")
	wantRefusal(t, errOf(s.RestoreDomain(ctx, names[0], WithPrice("USD", Price{}))), "prices[0].Fees")

	s, received := loggedIn(t, fee011.namespace())
	wantRefusal(t, errOf(s.CheckDomains(ctx, names, WithFeeCheck("", FeeCommand{Name: "create"}, FeeCommand{Name: "renew"}))), "commands")
	must(s.RestoreDomain(ctx, names[0], credited))
	frame := <-received
	wantText(t, extensionOf(frame), `fee("5") credit("-1")`)
	wantValid(t, "xsd/fee-drafts/all.xsd", frame)
}

func TestNoFeeExtensionIsSentUnannounced(t *testing.T) {
	s, received := loggedIn(t)
	wantEqual(t, s.FeeNamespace(), "")
	wantRefusal(t, errOf(s.RestoreDomain(t.Context(), "a.example", WithFee("USD", "5"))), "WithFee")
	_, _ = s.CheckDomains(t.Context(), []string{"a.example"}, WithFeeCheck("", FeeCommand{Name: "create"}))
	wantEqual(t, outline(must(ParseXML(await(t, received)))), `epp(command(check(check(name("a.example")))))`)
}

func TestChargeAgreementRepeatsTheQuote(t *testing.T) {
	sample := sharedFile(t, "samples/responses/fee-drafts/ext/domainr-1000-charge-chkdata.xml")
	prices := must(ParseResponse([]byte(sample), nil)).FeeQuotes()[0].Prices
	s, received := loggedIn(t, NamespaceCharge)
	ctx := t.Context()
	must(s.CreateDomain(ctx, DomainCreate{Name: "a.example"}, WithPrice("", prices[0])))
	must(s.RestoreDomain(ctx, "a.example", WithPrice("", prices[3])))
	must(s.RestoreDomain(ctx, "a.example", WithFee("USD", "7")))
	frames := [][]byte{<-received, <-received, <-received}
	wantEqual(t, extensionOf(frames[0]), `agreement(set(category(@name=BBB+ "premium") type("price") amount(@command=create "100.00")))`)
	wantText(t, extensionOf(frames[1]), `amount(@command=update @name=restore "50.00")`)
	wantText(t, extensionOf(frames[2]), `category("premium") type("price") amount(@command=update @name=restore "7")`)
	wantValid(t, "xsd/fee-drafts/all.xsd", frames...)

	r := must(ParseResponse([]byte(reply(CodeOK, `<extension><renData xmlns="`+NamespaceCharge+`"><set><category>premium</category><type>price</type>`+
		`<amount command="create">1</amount><amount command="renew">2</amount></set></renData></extension>`)), nil))
	wantEqual(t, describe(r.Charge()), "{Fees=[{Amount=2}]}")
}

func TestPublishedFeeReplies(t *testing.T) {
	var got strings.Builder
	for _, name := range slices.Concat(sharedFiles(t, "samples/responses/fee-drafts/ext/*"), sharedFiles(t, "samples/responses/nomulus/ext/*fee*")) {
		r := must(ParseResponse([]byte(sharedFile(t, name)), nil))
		fmt.Fprintf(&got, "%s\n\t%s%s\n", name, describe(r.FeeQuotes()), describe(r.Charge()))
	}
	compareGolden(t, "testdata/fees.golden", got.String())
}
