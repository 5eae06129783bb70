package interpret

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestObjectsInUnknownPayloads(t *testing.T) {
	frame := func(content string) string { return pollFrame("News", resData(foreign("news", content))) }
	const shop = "unknown domain/shop.example refresh"
	checkEvents(t, []eventCase{
		{"element", frame("<domainName>SHOP.example.</domainName>"), shop},
		{"attribute", frame(`<affected fqdn="shop.example"/>`), shop},
		{"entry", frame(`<param name="domain" value="shop.example"/>`), shop},
		{"any name", frame("<verkkotunnus>shop.example</verkkotunnus>"), shop},
		{"list", frame("<domains><d>a.example</d><d>b.example</d><d>A.example</d></domains>"), "unknown domain/a.example refresh; unknown domain/b.example refresh"},
		{"details are not subjects", frame("<domain>shop.example</domain><ns>ns.other.example</ns><contactId>C1</contactId><email>a@b.example</email>"), shop},
		{"host", frame("<host><name>ns.shop.example</name></host>"), "unknown host/ns.shop.example refresh"},
		{"declared type", frame(`<object type="host">ns.shop.example</object>`), "unknown host/ns.shop.example refresh"},
		{"declared type beside it", frame(`<objectType>CONTACT</objectType><object>Ab1</object>`), "unknown contact/Ab1 refresh"},
		{"contact", frame(`<contact id="Ab1"/>`), "unknown contact/Ab1 refresh"},
		{"network", frame("<block>192.0.2.0/24</block>"), "unknown network/192.0.2.0-192.0.2.255 refresh"},
		{"nothing", frame("<amount>10.50</amount><report>list.pdf</report><version>v1.2</version>"), "unknown"},
		{"only in the text", pollFrame("About shop.example", resData(foreign("news", "<n>1</n>"))), shop},
		{"JSON", pollFrame(`{"event":"flagged","data":{"domains":["shop.example"]}}`, ""), "notice domain/shop.example flagged refresh"},
		{"JSON after text", pollFrame(`Flagged: {"domain":"shop.example","reason":"court order"}`, ""), "unknown domain/shop.example legal=court refresh"},
		{"JSON never changes an object", pollFrame(`{"domain":"shop.example","operation":"delete"}`, ""), "notice domain/shop.example delete topic=deletion refresh"},
		{"legal by a value", frame(`<domain>shop.example</domain><cause>Injunction</cause>`), "unknown domain/shop.example legal=court refresh"},
		{"legal by its name", pollFrame("", resData(foreign("courtOrderData", "<name>shop.example</name>"))), "unknown domain/shop.example legal=court refresh"},
		{"legal by its case", frame(`<domain>shop.example</domain><case type="udrp" id="D1"/>`), "unknown domain/shop.example case=udrp/D1 legal=udrp refresh"},
		{"not legal by a registrant's name", frame(`<domain>shop.example</domain><org>Court Order Services</org>`), shop},
	})
}

func TestFreeText(t *testing.T) {
	frame := func(text string) string { return pollFrame(text, "") }
	checkEvents(t, []eventCase{
		{"empty", frame(""), "unknown"},
		{"no object", frame("Happy holidays, e.g. from 24.12."), "notice"},
		{"deletion", frame("Deleted: A.example, b.example."), "notice domain/a.example topic=deletion refresh; notice domain/b.example topic=deletion refresh"},
		{"legal", frame("shop.example is held by court order. Mail legal@nic.example or see https://nic.example/a.example"), "notice domain/shop.example legal=court refresh"},
		{"host and domain", frame("Host ns.a.example left domain b.example"), "notice host/ns.a.example refresh; notice domain/b.example refresh"},
		{"a name is not a topic", frame("Note on suspended.example"), "notice domain/suspended.example refresh"},
		{"contact as a verb", frame("Please contact support"), "notice"},
		{"inline markup", frame("Domain <b>shop.example</b> seized by court order"), "notice domain/shop.example legal=court refresh"},
		{"balance", frame("Low balance: 12.50 EUR"), "low_balance available=12.50/EUR"},
		{"balance look-alike", pollFrame("", resData(foreign("lowBalanceData", `<balance currency="EUR">12.50</balance><threshold>100</threshold>`))),
			"low_balance available=12.50/EUR threshold=100"},
		{"balance and a domain", frame("Renewal failed for shop.example: insufficient funds"), "low_balance; notice domain/shop.example topic=renewal urgent refresh"},
	})
}

func TestRemainingValuesAreFields(t *testing.T) {
	m := messageIn(pollFrame("", resData(foreign("news", `<tier since="2020">gold
		plus</tier><data><entry name="price">5</entry></data><flag/>`))))
	want := []registrar.Field{
		{Name: "news/tier@since", Value: "2020"}, {Name: "news/tier", Value: "gold plus"},
		{Name: "news/data/price", Value: "5"}, {Name: "news/flag"},
	}
	if diff := cmp.Diff(want, m.Fields); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTypeDoesNotDependOnValues(t *testing.T) {
	for want, frame := range map[string]func(string) string{
		"text":       func(v string) string { return pollFrame(v, "") },
		"unreadable": func(v string) string { return pollFrame(v+" &", "") },
		"json":       func(v string) string { return pollFrame(fmt.Sprintf(`{%q:1}`, v), "") },
		"https://registry.example/ns/news-1.0 news": func(v string) string { return pollFrame(v, resData(foreign("news", v))) },
	} {
		for _, v := range []string{"a.example", "Something else"} {
			if got := messageIn(frame(v)).Type; got != want {
				t.Errorf("type = %q, want %q", got, want)
			}
		}
	}
}

func TestNamesBeyondTheStoredTextCount(t *testing.T) {
	m := messageIn(pollFrame(strings.Repeat("word ", maxText)+"shop.example", ""))
	if got := polltest.Summaries(m); got != "notice domain/shop.example refresh" || len(m.Text) > maxText {
		t.Errorf("%d bytes of text, events: %s", len(m.Text), got)
	}
}

func TestOversizedMessagesAreBounded(t *testing.T) {
	long := strings.Repeat("é", 40_000)
	var list strings.Builder
	for i := range maxEvents + 5 {
		fmt.Fprintf(&list, "<domain>d%d.example</domain>", i)
	}
	many := Read([]byte(pollFrame("", resData(foreign("news", list.String())))), Options{Dialects: AllDialects})
	checkStorable(t, many)
	if m := many.Message; len(m.Events) != maxEvents+1 || !m.Events[maxEvents].Urgent || m.Problem == "" || m.Fields[maxFields].Name != "omitted" {
		t.Errorf("%d events, %d fields, problem %q", len(m.Events), len(m.Fields), m.Problem)
	}
	for _, frame := range []string{
		strings.Replace(pollFrame(long, ""), "201", long, 1),
		pollFrame("", resData(mapping("contact", "infData", "<id>"+long+"</id>"))),
		pollFrame("", resData(foreign("n"+long, "<"+"k"+long+">"+long+"</k"+long+">"))),
		pollFrame("", resData(strings.Replace(shopInfo, "D1-EX", long, 1))+changeData("", `<operation>update</operation><caseId type="urs">`+long+"</caseId>")),
		strings.Replace(pollFrame(`{"a":"\u0000"}`, ""), queued, "9999-12-31T23:59:59-10:00", 1),
	} {
		checkStorable(t, Read([]byte(frame), Options{Dialects: AllDialects}))
	}
}
