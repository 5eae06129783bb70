package eppclient

import (
	"context"
	"runtime"
	"slices"
	"time"
	"unicode/utf8"
)

// Credentials identify a registrar. A password has 6 to 16 characters, or
// more where the server offers login security (RFC 8807).
type Credentials struct {
	ClientID    string
	Password    Secret
	NewPassword Secret // if set, replaces Password from this login on
	UserAgent   string // if set, reported to servers that offer login security
}

// SecurityEvent is a warning or an error about a login (RFC 8807, section 3.1).
type SecurityEvent struct {
	Type      string // password, certificate, cipher, tlsProtocol, newPW, stat or custom
	Name      string
	Level     string // warning or error
	ExpiresAt time.Time
	Value     string
	Duration  string // an XML duration such as P1D
	Text      string
}

// loginSecMarker stands in <pw> for a password that is in the extension.
const loginSecMarker = "[LOGIN-SECURITY]"

// Login authenticates with the services that both sides support. An error is a
// [*DialError], which wraps the [*ResultError] of a refusal. Do not repeat a
// login after 2200: registries lock accounts.
func (s *Session) Login(ctx context.Context, credentials Credentials, options ...Option) (*Response, error) {
	r, err := s.do(ctx, loginCommand(credentials, s.Greeting(), s.config.ExtraServices, options))
	if err != nil {
		return nil, newDialError(StageLogin, s.config.Address, err)
	}
	return r, nil
}

// Logout ends the session, and closes it whatever the answer.
func (s *Session) Logout(ctx context.Context, options ...Option) error {
	_, err := s.do(ctx, newCommand("logout", "logout", options))
	_ = s.Close() // the server may well have closed first
	return err
}

func loginCommand(credentials Credentials, greeting Greeting, extra []string, options []Option) *command {
	c := newCommand("login", "login", options)
	login := c.verb
	login.id("clID", "ClientID", credentials.ClientID)

	security := c.newNode(NamespaceLoginSec, "loginSec")
	secure := greeting.Offers(NamespaceLoginSec)
	if secure && credentials.UserAgent != "" {
		agent := security.add("userAgent")
		agent.token("app", "UserAgent", credentials.UserAgent, 1, unbounded)
		agent.text("tech", runtime.Version())
		agent.text("os", runtime.GOARCH+" "+runtime.GOOS)
	}
	addPassword := func(local, field string, password Secret) {
		c.remember(password)
		switch value := password.Reveal(); {
		case value == loginSecMarker:
			c.refuse(field, "is a value that RFC 8807 reserves")
		case utf8.RuneCountInString(value) <= 16:
			login.token(local, field, value, 6, 16)
		case secure:
			login.text(local, loginSecMarker)
			security.token(local, field, value, 6, unbounded)
		default:
			c.refuse(field, "is longer than 16 characters, and the server does not offer login security (RFC 8807)")
		}
	}
	addPassword("pw", "Password", credentials.Password)
	if !credentials.NewPassword.IsZero() {
		addPassword("newPW", "NewPassword", credentials.NewPassword)
	}
	if len(security.element.Children) > 0 {
		c.extensions = append(c.extensions, security.element)
	}

	language := "en"
	if len(greeting.Languages) > 0 && !slices.Contains(greeting.Languages, language) {
		language = greeting.Languages[0]
	}
	settings := login.add("options")
	settings.text("version", "1.0")
	settings.text("lang", language)
	addServices(login.add("svcs"), greeting, extra)
	return c
}

func addServices(services node, greeting Greeting, extra []string) {
	supported := append([]string{
		NamespaceDomain, NamespaceHost, NamespaceContact, NamespaceNetwork, NamespaceMaintenance,
		NamespaceRGP, NamespaceSecDNS, NamespaceChangePoll, NamespaceFee, NamespaceLoginSec,
		NamespaceUnhandled, NamespaceSecureAuthInfo,
	}, extra...)
	shared := func(offered []string) []string {
		return slices.DeleteFunc(slices.Clone(offered), func(uri string) bool { return !slices.Contains(supported, uri) })
	}
	objects := shared(greeting.Objects)
	if len(objects) == 0 {
		// A login must name an object, and the queue of a registry that has
		// only mappings of its own can still be read.
		objects = greeting.Objects
	}
	if len(objects) == 0 {
		services.refuse("Greeting.Objects", "the server offers no object service")
	}
	for _, uri := range objects {
		services.text("objURI", uri)
	}
	services.optional("svcExtension", func(n node) {
		for _, uri := range shared(greeting.Extensions) {
			n.text("extURI", uri)
		}
	})
}

// SecurityEvents returns the events in the reply to a login, accepted or refused.
func (r *Response) SecurityEvents() []SecurityEvent {
	return each(r.FindExtension(NamespaceLoginSec, "loginSecData").GetAll("event"), func(e *Element) SecurityEvent {
		expiresAt, _ := ParseTime(e.Attribute("exDate"), r.location)
		return SecurityEvent{
			Type: e.Attribute("type"), Name: e.Attribute("name"), Level: e.Attribute("level"),
			ExpiresAt: expiresAt, Value: e.Attribute("value"), Duration: e.Attribute("duration"), Text: e.FullText(),
		}
	})
}
