package interpret

import (
	"encoding/json"
	"html"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestSecretsAreHiddenEverywhere(t *testing.T) {
	inPayload := func(content string) string {
		return pollFrame("News", resData(foreign("news", "<domain>shop.example</domain>"+content)))
	}
	inText := func(text string) string { return pollFrame(html.EscapeString(text), "") }
	frames := map[string]string{
		"pw":                 inPayload("<authInfo><pw>CODE</pw></authInfo>"),
		"ext":                inPayload(`<authInfo><ext><x:k xmlns:x="urn:x" v="CODE"/></ext></authInfo>`),
		"bare authInfo":      inPayload("<authInfo>\n CODE\n</authInfo>"),
		"look-alike":         inPayload("<Transfer_Auth-Code>CODE</Transfer_Auth-Code>"),
		"token":              inPayload(`<t:allocationToken xmlns:t="urn:t">CODE</t:allocationToken>`),
		"CDATA":              inPayload("<pw><![CDATA[CODE]]></pw>"),
		"attribute":          inPayload(`<transfer authCode='CODE'/>`),
		"entry":              inPayload(`<entry name="authinfo">CODE</entry>`),
		"entry value":        inPayload(`<entry value="CODE" key="auth_code"/>`),
		"name and value":     inPayload(`<p><name>authCode</name><value>CODE</value></p>`),
		"container":          inPayload(`<authCodeNotice><code>CODE</code></authCodeNotice>`),
		"comment":            inPayload("<!-- <pw>CODE</pw> -->"),
		"repeated":           inPayload(`<note about="CODE">Use CODE soon</note><pw>CODE</pw>`),
		"unclosed":           inPayload("<authInfo><pw>CODE</authInfo>"),
		"bare bracket":       inPayload("<pw>x<CODE>y</pw>"),
		"bare ampersand":     inPayload("<pw>a&CODE</pw>"),
		"too deep":           inPayload(strings.Repeat("<a>", 200) + "<pw>CODE</pw>" + strings.Repeat("</a>", 200)),
		"cut short":          strings.Split(inPayload("<pw>CODE|"), "|")[0],
		"reason":             pollFrame("", resData(shopInfo)+changeData("", "<operation>update</operation><reason>New password: CODE</reason>")),
		"error reply":        `<epp><response><result code="2202"><msg>Bad authInfo: CODE</msg></result><domain>shop.example</domain></response></epp>`,
		"sentence":           inText("The auth code for shop.example is CODE."),
		"sentence, now":      inText("shop.example: your authorization code is now CODE"),
		"sentence, set to":   inText("AuthInfo of shop.example has been set to CODE by us"),
		"sentence, colon":    inText("EPP key issued for shop.example: CODE"),
		"sentence, equals":   inText("domain=shop.example authcode=CODE valid=30d"),
		"sentence, dash":     inText("Transfer code for shop.example - CODE"),
		"sentence, quoted":   inText(`Password "CODE" opens shop.example`),
		"sentence, German":   inText("Der AuthCode für shop.example lautet CODE"),
		"sentence, French":   inText("Le code d'autorisation de shop.example est CODE"),
		"sentence, markup":   pollFrame("Auth code for shop.example: <b>CODE</b>", ""),
		"after many labels":  inText("shop.example " + strings.Repeat("token expired ", 2*maxLabels) + "pw: CODE"),
		"JSON":               inText(`{"domain":"shop.example","authInfo":{"pw":"CODE"}}`),
		"JSON pair":          inText(`[{"name":"authCode","value":"CODE"},{"domain":"shop.example"}]`),
		"JSON sentence":      inText(`{"domain":"shop.example","text":"auth code is CODE"}`),
		"JSON cut short":     inText(`{"domain":"shop.example","authInfo":{"pw":"CODE"`),
		"JSON within a text": inText(`Got {"auth_code": "CODE", "domain": "shop.example"} today`),
		"escaped XML":        inText("<n><domain>shop.example</domain><pw>CODE</pw></n>"),
		"XML in CDATA":       pollFrame("<![CDATA[<n><domain>shop.example</domain><pw>CODE</pw></n>]]>", ""),
	}
	for name, frame := range frames {
		t.Run(name, func(t *testing.T) {
			for _, code := range []string{"x7Rk-2fQ9", "plainletters"} {
				text := strings.ReplaceAll(frame, "CODE", code)
				for _, encoded := range [][]byte{[]byte(text), encode(text, "UTF-16LE")} {
					checkHidden(t, encoded, code)
				}
			}
		})
	}
	for _, text := range []string{"Auth code x7Rk-2fQ9 for shop.example", "x7Rk-2fQ9 is your auth code for shop.example", "Auth code issued for shop.example. Use x7Rk-2fQ9 soon"} {
		checkHidden(t, []byte(inText(text)), "x7Rk-2fQ9")
	}
}

func checkHidden(t *testing.T, frame []byte, code string) {
	t.Helper()
	delivery := Read(frame, Options{Dialects: AllDialects})
	message, err := json.Marshal(delivery.Message)
	if err != nil {
		t.Fatal(err)
	}
	masked := string(delivery.Masked)
	if strings.Contains(string(message)+masked, code) || !strings.Contains(masked, hidden) {
		t.Errorf("the code shows:\n%s\n%s", message, masked)
	}
	if !utf8.ValidString(masked) || !strings.Contains(masked, "shop.example") || strings.Contains(masked, "UTF-16") {
		t.Errorf("the masked frame is not the frame in UTF-8:\n%s", masked)
	}
	if _, err := eppclient.ParseXML(frame); err == nil {
		if _, err := eppclient.ParseXML(delivery.Masked); err != nil {
			t.Errorf("masking broke the frame: %v\n%s", err, masked)
		}
	}
}

func TestMaskingLeavesTheRestAsWritten(t *testing.T) {
	frame := pollFrame("Caf&#233;", resData(foreign("news", "<authInfo>\n <pw roid='C1'>CODE</pw>\n</authInfo><authInfoExpiryDate>2027-01-01</authInfoExpiryDate>")))
	if got, want := string(Read([]byte(frame), Options{Dialects: AllDialects}).Masked), strings.Replace(frame, "CODE", hidden, 1); got != want {
		t.Errorf("masked:\n got %s\nwant %s", got, want)
	}
}

func TestFramesWithoutSecretsAreNotMasked(t *testing.T) {
	for _, frame := range []string{
		pollFrame("The auth code for shop.example has expired", ""),
		pollFrame("Auth code is invalid for shop.example", ""),
		pollFrame("Auth code reset on 2026-12-01. Reason: court order", ""),
		pollFrame("Locked token.example and secret.example under case 1:26-cv-0042", ""),
		pollFrame("", resData(foreign("news", "<authInfo><pw/></authInfo><pubKey>AwEAAc3</pubKey><code>1700</code>"))),
	} {
		if masked := Read([]byte(frame), Options{Dialects: AllDialects}).Masked; masked != nil {
			t.Errorf("masked: %s", masked)
		}
	}
}

func TestAPasswordCannotEraseTheNews(t *testing.T) {
	for _, password := range []string{"shop.example", "update", "serverHold", "Court order", "urs123", "201", "changeData"} {
		info := mapping("domain", "infData", `<name>shop.example</name><status s="serverHold"/><authInfo><pw>`+password+`</pw></authInfo>`)
		m := messageIn(pollFrame("", resData(info)+changeData("", `<operation>update</operation><caseId type="custom">urs123</caseId><reason>Court order</reason>`)))
		if got := polltest.Summaries(m); m.ID != "201" || !strings.HasPrefix(got, "change domain/shop.example update after [serverHold] case=custom/urs123 legal=") {
			t.Errorf("password %q gives message %s: %s", password, m.ID, got)
		}
	}
}

func FuzzSparedFrameHasNothingToMask(f *testing.F) {
	for _, text := range []string{
		`<epp><result code="1301"><msg>Updated</msg></result></epp>`,
		`<pw>x7Rk2</pw><result code="1301">`,
		`<epp:result code="1301"><PW>x7Rk2</PW>`,
		`<result code="1301">p&#105;n: x7Rk2`,
		`<![CDATA[{"to-ken": "x7Rk2", "a": "<result code="1301">"}]]>`,
		"<![CDATA[\u017fecret: x7Rk2 <result code=\"1301\">]]>",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var m masker
		if masked := m.maskMarkup(text); m.count > 0 && !mayHoldSecret(text) {
			t.Errorf("%q is spared, but masks as %q", text, masked)
		}
	})
}
