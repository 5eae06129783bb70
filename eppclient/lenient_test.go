package eppclient

import (
	"errors"
	"strings"
	"testing"
)

func domainReply(content string) string {
	return reply(CodeOK, resData(NamespaceDomain, "infData", "<name>a.example</name>"+content))
}

func domainFrom(t *testing.T, xml string) (*Domain, error) {
	t.Helper()
	return connect(t, xml).DomainInfo(t.Context(), DomainQuery{Name: "a.example"})
}

func TestUnescapedAuthInfoLosesNothing(t *testing.T) {
	for _, code := range []string{"a<1", "a<b", "a<b>c", "a&b", "<a", "a<", "a</b", "a<!b", "a<!--b", "a<?b", `a<b c="d`} {
		for _, authInfo := range []string{"<pw>" + code + "</pw>", code} {
			domain := must(domainFrom(t, domainReply("<authInfo>"+authInfo+"</authInfo><clID>us</clID>")))
			wantEqual(t, domain.AuthInfo.Reveal(), code)
			wantEqual(t, domain.Sponsor+" "+domain.Response.SvTRID, "us SV-1")
		}
	}
}

func TestBadCharactersLoseNothing(t *testing.T) {
	for text, want := range map[string]string{"a\fb": "a\uFFFDb", "a&#12;b": "a&#12;b", "caf\xe9": "café", "1 < 2 & 3": "1 < 2 & 3"} {
		domain := must(domainFrom(t, domainReply(`<status s="serverHold">`+text+`</status><clID>us</clID>`)))
		wantEqual(t, domain.Statuses[0].Reason+" "+domain.Sponsor, want+" us")
		wantEqual(t, errors.Is(domain.Response.ParseError, ErrMalformedXML), true)
	}
}

func TestNoCutReplyPassesForAWholeOne(t *testing.T) {
	whole := domainReply("<status s=\"ok\">\f</status><authInfo><pw>a<b&</pw></authInfo><ns><hostObj>ns.example</hostObj></ns>")
	wantEqual(t, readResponse([]byte(whole), nil).incomplete, false)
	for length := range len(whole) {
		if !readResponse([]byte(whole[:length]), nil).incomplete {
			t.Errorf("%q passed", whole[:length])
		}
	}
	for _, holed := range []string{
		strings.Replace(whole, "ample</hostObj>", "", 1),
		domainReply("<authInfo><pw>a</authInfo><clID>us</clID><authInfo><pw>b</pw></authInfo>"),
	} {
		wantEqual(t, errors.Is(errOf(domainFrom(t, holed)), ErrBadReply), true)
	}
}

func TestRepeatedElementsAreReadWhole(t *testing.T) {
	infData := func(space, content string) string { return `<infData xmlns="` + space + `">` + content + "</infData>" }
	ds := func(tag string) string {
		return infData(NamespaceSecDNS, "<dsData><keyTag>"+tag+"</keyTag><keyData><alg>13</alg></keyData></dsData>")
	}
	const first = `<name>a.example</name><status s="clientHold"/><status s="clientHold"/><ns><hostObj>ns1.example</hostObj></ns>` +
		`<ns><hostObj>NS1.example</hostObj><hostObj>ns2.example</hostObj></ns>`
	domain := must(domainFrom(t, reply(CodeOK, "<resData>"+infData(NamespaceDomain, first)+
		infData(NamespaceDomain, `<name>other.example</name><status s="pendingDelete"/>`)+"</resData><resData>"+
		infData(NamespaceDomain, `<name>a.example</name><status s="serverHold"/><exDate>2030-01-01T00:00:00+0200</exDate>`)+
		"</resData><extension>"+ds("1")+ds("1")+"</extension><extension>"+ds("2")+"</extension>")))
	wantEqual(t, describe(domain), "{Name=a.example Statuses=[{Value=clientHold}, {Value=serverHold}] Nameservers=[{Name=ns1.example}, {Name=ns2.example}] "+
		"ExpiresAt=2030-01-01T00:00:00+02:00 DNSSEC={DS=[{KeyTag=1 Key={Algorithm=13}}, {KeyTag=2 Key={Algorithm=13}}]}}")
}

func TestOnlyAnUnreadableExpiryFailsAnInfo(t *testing.T) {
	const dates = "<crDate>then</crDate><upDate>never</upDate><trDate>n/a</trDate>"
	wantEqual(t, describe(must(domainFrom(t, domainReply(dates+"<exDate>2030-01-01</exDate>")))), "{Name=a.example ExpiresAt=2030-01-01T00:00:00Z}")
	_, err := domainFrom(t, domainReply(dates+"<exDate>soon</exDate>"))
	wantEqual(t, errors.Is(err, ErrBadReply), true)
	wantText(t, err.Error(), `<exDate>: "soon" is not a date`)
}
