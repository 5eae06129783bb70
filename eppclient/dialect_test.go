package eppclient

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestDialectRewritesEveryRequest(t *testing.T) {
	const envelope, ownDomain = "https://registry.example/epp", "https://registry.example/domain"
	config, received := recording(t, usualGreeting())
	s, ctx := dial(t, config), t.Context()
	s.SetDialect(Dialect{HostAttributes: true, RewriteRequest: func(r Request) error {
		if r.Object.Is(NamespaceDomain, "create") {
			r.Extension.Append(NewElement("urn:store", "store").SetAttribute("v", "1")).Child("urn:store", "store").Add("product", "dotCOM")
			r.Object.Remove(NamespaceDomain, "authInfo")
		}
		r.Root.ReplaceNamespace(NamespaceEPP, envelope)
		r.Root.ReplaceNamespace(NamespaceDomain, ownDomain)
		return nil
	}})
	must(s.CreateDomain(ctx, DomainCreate{Name: "a.com", Nameservers: Nameservers("ns.example")}))
	create := must(ParseXML(<-received))
	wantEqual(t, outline(create), `epp(command(create(create(name("a.com") ns(hostAttr(hostName("ns.example"))))) extension(store(@v=1 product("dotCOM")))))`)
	wantEqual(t, create.Find(ownDomain, "hostName").Value(), "ns.example")
	wantEqual(t, create.Get("command").Children[2].Is(envelope, "clTRID"), true)

	_, _, _ = s.AckAndPoll(ctx, "1")
	_, _ = s.Hello(ctx)
	for _, want := range []string{"epp(command(poll(@op=ack @msgID=1)))", "epp(command(poll(@op=req)))", "epp(hello())"} {
		sent := must(ParseXML(await(t, received)))
		wantEqual(t, sent.Name.Space+" "+outline(sent), envelope+" "+want)
	}
}

func TestDialectRefusesInSessionsAndInValidate(t *testing.T) {
	config, received := recording(t, usualGreeting())
	s := dial(t, config)
	for field, rewrite := range map[string]func(Request) error{
		"Period": func(Request) error {
			return fmt.Errorf("wrapped: %w", &FieldError{"Period", "is wrong for " + password})
		},
		"command": func(r Request) error { return errors.New("cannot send " + r.Object.FullText()) },
		"Dialect": func(r Request) error { r.Object.Add("note", "\f"); return nil },
	} {
		create := func(ctx context.Context, s *Session) error {
			s.SetDialect(Dialect{RewriteRequest: rewrite})
			return errOf(s.CreateDomain(ctx, DomainCreate{Name: "a.example", AuthInfo: NewSecret(password)}))
		}
		for _, err := range []error{create(t.Context(), s), Validate(Config{}, create)} {
			wantRefusal(t, err, field)
			wantNoPassword(t, printed(err))
		}
	}
	if len(received) > 0 || !s.Usable() {
		t.Errorf("%d commands were sent; usable: %v", len(received), s.Usable())
	}
}

func TestDialectRewritesRepliesButNotRaw(t *testing.T) {
	s := connect(t, reply(CodeOK, resData("urn:own", "infData", "<name>a.example</name><admin>one</admin>")))
	s.SetDialect(Dialect{RewriteReply: func(root *Element) {
		data := root.Find("urn:own", "infData")
		for _, admin := range data.Remove("urn:own", "admin") {
			data.Add("contact", admin.Text).SetAttribute("type", "admin")
		}
	}})
	domain := must(s.DomainInfo(t.Context(), DomainQuery{Name: "a.example"}))
	wantEqual(t, describe(domain), "{Name=a.example Contacts=[{Type=admin ID=one}]}")
	wantText(t, string(domain.Response.Raw), "<admin>one</admin>")
}

func TestSecretsThatADialectMovesStayMasked(t *testing.T) {
	rename := func(root *Element) { root.Find(AnyNamespace, "pw").Name.Local = "token" }
	refusal := strings.Replace(reply(CodeParameterSyntax, ""), "Text</msg>", "bad "+password+"</msg><value><pw>their-secret</pw></value>", 1)
	config := serve(t, replying(refusal))
	var trace string
	config.Trace = func(_ Direction, xml string) { trace += xml }
	s := dial(t, config)
	s.SetDialect(Dialect{RewriteReply: rename, RewriteRequest: func(r Request) error {
		rename(r.Root)
		r.Extension.Append(NewElement("urn:own", "code").SetAttribute("value", password))
		return nil
	}})
	_, err := s.CreateDomain(t.Context(), DomainCreate{Name: "a.example", AuthInfo: NewSecret(password)})
	wantNoPassword(t, trace+printed(err))
	wantText(t, err.Error(), "bad ******** [token ********]")
	wantText(t, trace, `value="********"`)
	wantEqual(t, strings.Contains(trace, "their-secret"), false)
}

func TestEditingNilElementsDoesNothing(t *testing.T) {
	var missing *Element
	missing.ReplaceNamespace("urn:a", "urn:b")
	if missing.Add("a", "").SetAttribute("b", "c").Append(NewElement("urn:a", "d")).Remove(AnyNamespace, "d") != nil {
		t.Error("a nil element has children")
	}
	wantEqual(t, outline(NewElement("urn:a", "a", nil).SetAttribute("b", "1").SetAttribute("c", "1").SetAttribute("c", "2").SetAttribute("b", "")), "a(@c=2)")
}
