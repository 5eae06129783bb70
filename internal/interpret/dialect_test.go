package interpret

import (
	"fmt"
	"testing"
)

// TestDialectsBeyondTheSamples covers the messages that no public sample shows.
func TestDialectsBeyondTheSamples(t *testing.T) {
	frame := func(text, space, local, content string) string {
		return pollFrame(text, resData(fmt.Sprintf(`<%s xmlns=%q>%s</%[1]s>`, local, space, content)))
	}
	const (
		uk      = "http://www.nominet.org.uk/epp/xml/std-notifications-1.3"
		cz      = "http://www.nic.cz/xml/epp/domain-1.5"
		se      = "urn:se:iis:xml:epp:iis-1.2"
		listed  = "<registrarTag>THEM</registrarTag><domainListData><domainName>a.uk</domainName></domainListData>"
		expired = "<name>a.cz</name><exDate>2026-11-01</exDate>"
	)
	checkEvents(t, []eventCase{
		{"Nominet release refused", frame("Domains Rejected Notification", uk, "relData", listed),
			"transfer domain/a.uk clientRejected/outgoing to=THEM topic=transfer refresh"},
		{"Nominet release unexplained", frame("", uk, "relData", listed), "notice domain/a.uk topic=transfer urgent refresh"},
		{"Nominet payload unknown", frame("", uk, "newData", listed), "unknown domain/a.uk refresh"},
		{"FRED expiry", frame("", cz, "expData", expired), "notice domain/a.cz expires=2026-11-01 topic=expiry refresh"},
		{"FRED out of the zone", frame("", cz, "dnsOutageData", expired), "notice domain/a.cz topic=suspension urgent refresh"},
		{"FRED keyset", frame("", "http://www.nic.cz/xml/epp/keyset-1.3", "idleDelData", "<id>K1</id>"), "notice topic=deletion"},
		{"FRED nsset update", frame("", "http://www.nic.cz/xml/epp/nsset-1.2", "updateData", "<newData><infData><id>N1</id></infData></newData>"), "notice topic=dns"},
		{"EURid seizure", frame("Seized domain name: a.eu", "http://www.eurid.eu/xml/epp/poll-1.3", "pollData",
			"<context>LEGAL</context><objectType>DOMAIN</objectType><object>a.eu</object><action>SEIZED</action>"),
			"notice domain/a.eu seized legal=court topic=legal urgent refresh"},
		{".at other type", pollFrame("", resData(`<message xmlns="http://www.nic.at/xsd/at-ext-message-1.0" type="domain-transferred-away">`+
			`<data><entry name="domain">a.at</entry></data></message>`)), "notice domain/a.at domain-transferred-away topic=transfer refresh"},
		{".se update", frame("", se, "updateNotify", shopInfo), "change domain/shop.example update after [ok]"},
		{".se creation", frame("", se, "createNotify", shopInfo), "change domain/shop.example create after [ok]"},
		{"CentralNic failure", pollFrame("DOMAIN_RENEWAL_FAILED", resData(mapping("domain", "renData", "<name>a.eu</name><exDate>2030-01-01</exDate>"))),
			"notice domain/a.eu topic=renewal urgent refresh"},
		{"balance look-alike", pollFrame("", resData(foreign("lowBalanceData", `<balance currency="EUR">12.50</balance><threshold>100</threshold>`))),
			"low_balance available=12.50/EUR threshold=100"},
	})
}
