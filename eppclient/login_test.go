package eppclient

import (
	"errors"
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
