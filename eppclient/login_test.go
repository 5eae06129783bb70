package eppclient

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestLoginNamesSharedServices(t *testing.T) {
	for want, greeting := range map[string]string{
		NamespaceHost + " " + NamespaceChangePoll + " urn:mine": greetingOffering([]string{"urn:theirs", NamespaceHost}, NamespaceChangePoll, "urn:other", "urn:mine"),
		"urn:theirs": greetingOffering([]string{"urn:theirs"}),
	} {
		config, received := recording(t, greeting)
		config.ExtraServices = []string{"urn:mine", "urn:not-offered"}
		must(dial(t, config).Login(t.Context(), Credentials{ClientID: "abc", Password: NewSecret("hunter22")}))
		if got := must(ParseXML(<-received)).Find(NamespaceEPP, "svcs").FullText(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLongPasswordGoesInLoginSecurity(t *testing.T) {
	config, received := recording(t, strings.Replace(usualGreeting(), "<lang>en", "<lang>pt", 1))
	must(dial(t, config).Login(t.Context(), Credentials{ClientID: "abc", Password: NewSecret("hunter22"), NewPassword: NewSecret("seventeen letters")}))
	wantText(t, outline(must(ParseXML(<-received))),
		`pw("hunter22") newPW("[LOGIN-SECURITY]")`, `lang("pt")`, `extension(loginSec(newPW("seventeen letters")))`)
}

func TestRefusedLogin(t *testing.T) {
	for code, hint := range map[Code]string{2200: "lock the account", 2500: "too many sessions", 2501: "too many sessions", 2502: "too many sessions"} {
		_, err := connect(t, reply(code, "")).Login(t.Context(), Credentials{ClientID: "abc", Password: NewSecret("hunter22")})
		if !errors.Is(err, code) || CodeOf(err) != code {
			t.Fatalf("%d gave %v", code, err)
		}
		wantText(t, err.Error(), "login stage", hint)
	}
}

func TestDialectChoosesServices(t *testing.T) {
	v5, v11, v9 := fee05.namespace(), fee011.namespace(), fee09.namespace()
	for _, test := range []struct {
		offered []string
		dialect Dialect
		want    []string
	}{
		{[]string{v5, v11, v9, NamespaceCharge}, Dialect{}, []string{v11}},
		{[]string{v5, NamespaceFee}, Dialect{Announce: []string{v5, NamespaceFee}}, []string{NamespaceFee}},
		{[]string{v5, NamespaceFee}, Dialect{Announce: []string{v5}}, []string{v5}},
		{[]string{v5, NamespaceFee}, Dialect{Omit: []string{NamespaceFee}}, []string{v5}},
		{[]string{feeDraft + "0.4", NamespaceCharge}, Dialect{}, []string{NamespaceCharge}},
		{[]string{NamespaceRGP, "urn:a", "urn:b"}, Dialect{Announce: []string{"urn:a", "urn:c"}, Omit: []string{NamespaceRGP}}, []string{"urn:a"}},
	} {
		config, received := recording(t, greetingOffering([]string{"urn:own:domain", "urn:own:other"}, test.offered...))
		s := dial(t, config)
		test.dialect.Announce = append(test.dialect.Announce, "urn:own:domain")
		s.SetDialect(test.dialect)
		wantEqual(t, s.Announced("urn:own:domain"), false)
		must(s.Login(t.Context(), anyCredentials))
		wantEqual(t, must(ParseXML(<-received)).Find(NamespaceEPP, "svcs").FullText(), "urn:own:domain "+strings.Join(test.want, " "))
		wantEqual(t, fmt.Sprint(filter(test.offered, s.Announced)), fmt.Sprint(test.want))
	}
}

func TestLongIDsAndPasswordsAreSentAsIssued(t *testing.T) {
	const long = "FIXED:REGISTRANT6384423854"
	config, received := recording(t, greetingOffering([]string{NamespaceDomain}))
	s := dial(t, config)
	must(s.Login(t.Context(), Credentials{ClientID: long, Password: NewSecret(long)}))
	wantText(t, outline(must(ParseXML(<-received))), `clID("`+long+`") pw("`+long+`")`)
	must(s.UpdateDomain(t.Context(), DomainUpdate{Name: "a.example", Registrant: new(long), Add: DomainValues{Contacts: []ContactRef{{"tech", long}}}}))
	wantEqual(t, strings.Count(string(<-received), long), 2)
}
