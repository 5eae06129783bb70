package eppclient

import (
	"context"
	"runtime"
	"slices"
	"time"
	"unicode/utf8"
)

// Credentials identify a registrar. A password has at least 6 characters. One
// of more than 16 goes in the login security extension (RFC 8807) where the
// server offers that. Elsewhere it is sent as it is, up to 255 characters.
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
	greeting, dialect := s.Greeting(), s.dialect()
	chosen := chooseServices(greeting, slices.Concat(s.config.ExtraServices, dialect.Announce), dialect.Omit)
	r, err := s.do(ctx, loginCommand(credentials, greeting, chosen, options))
	if err != nil {
		return nil, newDialError(StageLogin, s.config.Address, err)
	}
	chosen.unlisted = dialect.Unlisted
	s.announced.Store(chosen)
	return r, nil
}

// Logout ends the session, and closes it whatever the answer.
func (s *Session) Logout(ctx context.Context, options ...Option) error {
	_, err := s.do(ctx, newCommand("logout", "logout", options))
	_ = s.Close() // the server may well have closed first
	return err
}

func loginCommand(credentials Credentials, greeting Greeting, chosen *services, options []Option) *command {
	c := newCommand("login", "login", options)
	login := c.verb
	login.id("clID", "ClientID", credentials.ClientID)

	security := c.newNode(NamespaceLoginSec, "loginSec")
	secure := chosen.has(NamespaceLoginSec)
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
		case secure && utf8.RuneCountInString(value) > 16:
			login.text(local, loginSecMarker)
			security.token(local, field, value, 6, unbounded)
		default:
			login.token(local, field, value, 6, longestIssued)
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
	login.add("svcs").services(chosen)
	return c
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
