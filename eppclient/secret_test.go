package eppclient

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"regexp"
	"strings"
	"testing"
)

const password = "hunter22"

// printed returns a value in every form that could reach a log.
func printed(value any) string {
	var b strings.Builder
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q", "%x", "%d"} {
		fmt.Fprintf(&b, verb+"\n", value)
	}
	slog.New(slog.NewTextHandler(&b, nil)).Info("", "value", value)
	slog.New(slog.NewJSONHandler(&b, nil)).Info("", "value", value)
	b.Write(must(json.Marshal(value)))
	return b.String()
}

func wantNoPassword(t *testing.T, text string) {
	t.Helper()
	for _, form := range []string{password, hex.EncodeToString([]byte(password)), "104 117 110 116", "0x68, 0x75, 0x6e"} {
		if strings.Contains(text, form) {
			t.Errorf("the password shows as %q in:\n%s", form, text)
		}
	}
}

func TestSecretsPrintMasked(t *testing.T) {
	secret := NewSecret(password)
	data := resData(NamespaceDomain, "infData", "<name>a.example</name><authInfo><pw>"+password+"</pw></authInfo>")
	s := connect(t, reply(CodeOK, data), reply(CodeAckToDequeue, queued+data))
	domain := must(s.DomainInfo(t.Context(), DomainQuery{Name: "a.example"}))
	m := must(s.Poll(t.Context()))
	if !domain.AuthInfo.Equal(secret) || domain.AuthInfo.Equal(Secret{}) {
		t.Fatal("the authInfo was not read")
	}
	for _, value := range []any{
		secret, &secret, []Secret{secret}, struct{ unexported Secret }{secret}, Credentials{Password: secret},
		DomainTransfer{AuthInfo: secret}, domain, *domain, domain.Response, *domain.Response, m, *m, m.Root, m.Root.Find(NamespaceDomain, "pw"),
	} {
		wantNoPassword(t, printed(value))
	}
}

func TestEchoedSecretsStayOutOfErrorsAndTraces(t *testing.T) {
	echo := strings.Replace(reply(CodeParameterSyntax, `<extension><x xmlns="urn:x">bad `+password+`</x></extension>`), "Text</msg>",
		"'"+password+"' is weak</msg><value><pw>other-secret</pw></value>", 1)
	config := serve(t, replying(echo, echo))
	var trace string
	config.Trace = func(direction Direction, xml string) { trace += string(direction) + " " + xml + "\n" }
	s := dial(t, config)
	for _, err := range []error{
		errOf(s.Login(t.Context(), Credentials{ClientID: "abc", Password: NewSecret(password)})),
		errOf(s.TransferDomain(t.Context(), DomainTransfer{Op: TransferRequest, Name: "a.example", AuthInfo: NewSecret(password)})),
	} {
		refusal, _ := errors.AsType[*ResultError](err)
		wantNoPassword(t, printed(err)+printed(refusal)+printed(refusal.Response.Results))
		wantText(t, err.Error(), "'********' is weak [pw ********]")
	}
	wantNoPassword(t, trace)
	wantText(t, trace, "received <epp", "<svID>Test registry", "sent <epp", "<pw>********</pw>", "<domain:pw>********</domain:pw>")
}

func TestGenerateAuthInfo(t *testing.T) {
	classes := []*regexp.Regexp{regexp.MustCompile(`[A-Z]`), regexp.MustCompile(`[a-z]`), regexp.MustCompile(`\d`), regexp.MustCompile(`[[:punct:]]`)}
	codes, characters := map[string]bool{}, map[rune]bool{}
	for range 500 {
		code := GenerateAuthInfo().Reveal()
		for _, class := range classes {
			if len(code) != 24 || codes[code] || !class.MatchString(code) {
				t.Fatalf("%q is short, repeated or without %v", code, class)
			}
		}
		codes[code] = true
		for _, r := range code {
			characters[r] = true
		}
	}
	if len(characters) != 64 {
		t.Errorf("the codes use %d characters, not 64", len(characters))
	}
}

func TestGenerateAuthInfoOfLength(t *testing.T) {
	for range 100 {
		for _, length := range []int{6, 16, 255} {
			code := must(GenerateAuthInfoOfLength(length)).Reveal()
			wantEqual(t, len(code), length)
			for _, class := range []string{`[A-Z]`, `[a-z]`, `\d`, `[[:punct:]]`} {
				wantEqual(t, regexp.MustCompile(class).MatchString(code), true)
			}
		}
	}
	wantRefusal(t, errOf(GenerateAuthInfoOfLength(5)), "length")
	wantRefusal(t, errOf(GenerateAuthInfoOfLength(256)), "length")
}
