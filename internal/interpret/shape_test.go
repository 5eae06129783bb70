package interpret

import (
	"fmt"
	"testing"
)

// The payloads in this file are model-written, in styles that registries use.

func in(space, local, content string) string {
	return fmt.Sprintf(`<%s xmlns="https://registry.example/ns/%s-1.0">%s</%[1]s>`, local, space, content)
}

func extension(content string) string { return "<extension>" + content + "</extension>" }

const shopName = "<name>shop.example</name>"

func TestShapeGivesANotice(t *testing.T) {
	data := func(text, space, local, content string) string {
		return pollFrame(text, resData(in(space, local, content)))
	}
	extended := func(text, local, content string) string { return pollFrame(text, extension(in("ext", local, content))) }
	typed := func(kind, content string) string {
		return pollFrame("", resData(`<message xmlns="urn:example:news" type="`+kind+`">`+content+`</message>`))
	}
	const shop = "notice domain/shop.example "
	checkEvents(t, []eventCase{
		{"delData", data("", "domain", "delData", shopName), shop + "topic=deletion refresh"},
		{"delData of a contact", data("", "contact", "delData", "<id>C1</id>"), "notice contact/C1 topic=deletion refresh"},
		{"delData of a host", data("", "host", "delData", "<name>ns.shop.example</name>"), "notice host/ns.shop.example topic=deletion refresh"},
		{"trnData without a status", data("", "x", "trnData", "<domain>shop.example</domain>"), shop + "topic=transfer urgent refresh"},
		{"infData of no known form", data("", "x", "infData", "<key>shop.example</key>"), shop + "refresh"},
		{"wrapped renData", data("", "x", "pollData", "<n>1</n>"+mapping("domain", "renData", shopName)), shop + "topic=renewal refresh"},
		{"wrapped twice", extended("", "ext", "<resData><trdData><domain>"+shopName+"<trStatus>pending</trStatus></domain></trdData></resData>"),
			shop + "topic=registrant refresh"},
		{"in msgQ", pollFrame("</msg>"+in("domain", "expData", shopName)+"<msg>", ""), shop + "topic=expiry refresh"},
		{"object and date", extended("", "news", shopName+"<when>2027-01-01T00:00:00Z</when>"), shop + "refresh"},
		{"object and status", extended("", "news", shopName+`<target><status s="serverHold"/></target>`), shop + "topic=lock urgent refresh"},
		{"a prohibition is no transfer", extended("", "news", shopName+`<status s="serverTransferProhibited"/>`), shop + "topic=update refresh"},
		{"a true flag", extended("", "news", shopName+"<suspended>true</suspended>"), shop + "topic=suspension urgent refresh"},
		{"a false flag", extended("", "news", shopName+"<suspended>false</suspended>"), "unknown domain/shop.example refresh"},
		{"name and a sentence", extended("The waiting time has begun", "simpleMsgData", shopName), shop + "refresh"},
		{"object in the extension", pollFrame("", resData(in("x", "expData", "<days>5</days>"))+extension(in("x", "about", shopName))), shop + "topic=expiry refresh"},
		{"an extension's companion", pollFrame("", extension(in("x", "product", "<sub>EX</sub>")+in("x", "expData", shopName))), shop + "topic=expiry refresh"},
		{"failed check", extended("DNS check ended unsuccessfully", "dnsErrorMsgData", `<domain name="shop.example."/>`), shop + "topic=dns urgent refresh"},
		{"type attribute", typed("domain-transferred-away", `<data><entry name="domain">shop.example</entry></data>`),
			shop + "domain-transferred-away topic=transfer refresh"},
		{"type and description", typed("1234", "<desc>Our office has moved</desc>"), "notice 1234"},
		{"type tells of low funds", typed("low-balance", `<entry name="balance">7</entry>`), "low_balance available=7"},
		{"keys and values", extended("", "list", `<kv key="DOMAIN" value="shop.example"/><kv key="EVENT" value="TRANSFER_REQUEST"/>`),
			shop + "TRANSFER_REQUEST topic=transfer urgent refresh"},
		{"JSON", pollFrame(`{"changeType":"update","name":"shop.example","addedStatuses":["serverHold"]}`, ""), shop + "update topic=lock urgent refresh"},
		{"password", extended("", "passwdReminder", "<exDate>2027-01-01</exDate>"), "notice topic=password urgent"},
		{"credit", extended("Credit is under the threshold", "creditMsgData", "<credit>9.50</credit>"), "low_balance available=9.50"},
		{"a statement is no warning", extended("", "accountBalance", "<balance>900</balance>"), "notice topic=billing"},
		{"maintenance draft", data("", "maintenance", "infData", "<maint><id>1</id></maint>"), "notice topic=maintenance"},
		{"a date alone", extended("", "news", "<when>2027-01-01</when>"), "unknown"},
		{"an object alone", pollFrame("", resData(`<touched xmlns="urn:example:odd" domain="shop.example"><how>gently</how></touched>`)),
			"unknown domain/shop.example refresh"},
	})
}

func TestLookAlikesNeverChangeADomain(t *testing.T) {
	const (
		record   = "<registrant>C1</registrant><clID>us</clID><exDate>2030-01-01</exDate>"
		applied  = `<phase>sunrise</phase><applicationID>a1</applicationID>`
		shop     = "notice domain/shop.example "
		approved = "<trStatus>serverApproved</trStatus><reID>them</reID>"
	)
	renewal := resData(mapping("domain", "renData", shopName+"<exDate>2030-01-01</exDate>"))
	creation := resData(mapping("domain", "creData", shopName))
	launch := func(local, content string) string { return extension(mapping("launch", local, content)) }
	checkEvents(t, []eventCase{
		{"option on a name", pollFrame("", resData(in("future", "infData", shopName+record))), shop + "refresh"},
		{"transfer of an option", pollFrame("", resData(in("future", "trnData", shopName+approved))), "notice topic=transfer"},
		{"defensive registration", pollFrame("", resData(in("defReg", "renData", "<name>john.doe</name>"+record))), "notice topic=renewal"},
		{"email forward", pollFrame("", resData(in("emailFwd", "infData", "<name>john@doe.example</name>"+record))), "notice"},
		{"nsset", pollFrame("", resData(in("nsset", "testData", "<id>N1</id>"))), "notice topic=dns"},
		{"application", pollFrame("", resData(shopInfo)+launch("infData", applied+`<status s="rejected"/>`)), shop + "topic=registration refresh"},
		{"allocated application", pollFrame("", resData(shopInfo)+launch("infData", applied+`<status s="allocated"/>`)), "snapshot domain/shop.example [ok]"},
		{"new application", pollFrame("", creation+launch("creData", applied)), shop + "topic=registration refresh"},
		{"refused creation", pollFrame("Request rejected", creation), shop + "topic=registration urgent refresh"},
		{"failed renewal", pollFrame("The domain could not be renewed", renewal), shop + "topic=renewal urgent refresh"},
		{"coming renewal", pollFrame("The domain will be renewed in 5 days", renewal), shop + "topic=renewal refresh"},
		{"past renewal", pollFrame("The domain was renewed and will expire in 2030", renewal), "change domain/shop.example renew after expires=2030-01-01"},
	})
}

func TestTextGivesATopic(t *testing.T) {
	var cases []eventCase
	for text, want := range map[string]string{
		"Transfer requested for shop.example":        "notice domain/shop.example topic=transfer urgent refresh",
		"Transfer request for shop.example approved": "notice domain/shop.example topic=transfer refresh",
		"shop.example has entered redemption":        "notice domain/shop.example topic=deletion refresh",
		"Planned downtime on Sunday":                 "notice topic=maintenance",
		"Your password will expire in 5 days":        "notice topic=password urgent",
		"Out of funds":                               "low_balance",
		"Your credit threshold has been reached":     "low_balance",
	} {
		cases = append(cases, eventCase{text, pollFrame(text, ""), want})
	}
	checkEvents(t, cases)
}
