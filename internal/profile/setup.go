package profile

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Choices are what an account's configuration says about its profile. Zero values leave the choice to the profile.
type Choices struct {
	Profile                     Name
	AddServices, RemoveServices []string
	Settings                    map[string]string
	HostAttributes              bool
	AuthInfoLength              int
	AuthInfoOnContacts          *bool
	// TLDs are those that the account holds.
	TLDs []string
}

// Setup is how one account is spoken to. It does not change once it is made.
type Setup struct {
	Profile *Profile
	Choices Choices
	// Greeting is empty if the registry has not been reached yet.
	Greeting registrar.Greeting
}

// Known reports whether the profile is the registry's, and not a stand-in until it has been reached.
func (s *Setup) Known() bool {
	return len(s.Greeting.Objects) > 0 || cmp.Or(s.Choices.Profile, Auto) != Auto
}

// Setting returns the account's value of one of the profile's settings, or the default.
func (s *Setup) Setting(name string) string {
	if value, chosen := s.Choices.Settings[name]; chosen {
		return value
	}
	for _, setting := range s.Profile.Settings {
		if setting.Name == name {
			return setting.Default
		}
	}
	return ""
}

// HostAttributes reports whether name servers are sent as hostAttr.
func (s *Setup) HostAttributes() bool { return s.Choices.HostAttributes || s.Profile.HostAttributes }

// Newest returns the newest version that the greeting offers of a URI which ends
// in "-". If it offers none, the result has the fallback version, or is "" without one.
func (s *Setup) Newest(uri, fallback string) string {
	version := func(offered string) []int {
		return registrar.Map(strings.Split(strings.TrimSuffix(strings.TrimPrefix(offered, uri), ".xsd"), "."), func(part string) int {
			number, err := strconv.Atoi(part)
			if err != nil {
				return -1
			}
			return number
		})
	}
	offered := slices.DeleteFunc(s.Greeting.Services(), func(offered string) bool {
		return !strings.HasPrefix(offered, uri) || version(offered)[0] < 0 || slices.Contains(s.Choices.RemoveServices, offered)
	})
	switch {
	case len(offered) > 0:
		return slices.MaxFunc(offered, func(a, b string) int { return slices.Compare(version(a), version(b)) })
	case fallback != "":
		return uri + fallback
	}
	return ""
}

// Dialect returns the setup as a session takes it. The services are announced
// beside the profile's own, where the greeting offers them.
func (s *Setup) Dialect(services ...string) eppclient.Dialect {
	d := eppclient.Dialect{
		Announce: slices.Clone(s.Choices.AddServices), Omit: s.Choices.RemoveServices, Unlisted: s.Profile.Unlisted,
		HostAttributes: s.HostAttributes(), RewriteReply: s.Profile.RewriteReply,
	}
	for _, uri := range slices.Concat(s.Profile.Services, services) {
		if strings.HasSuffix(uri, "-") {
			uri = s.Newest(uri, "")
		}
		d.Announce = append(d.Announce, uri)
	}
	if rewrite := s.Profile.RewriteRequest; rewrite != nil {
		d.RewriteRequest = func(request eppclient.Request) error { return rewrite(s, request) }
	}
	return d
}

// NewAuthInfo returns a random code that the registry takes.
func (s *Setup) NewAuthInfo() eppclient.Secret {
	code, err := eppclient.GenerateAuthInfoOfLength(cmp.Or(s.Choices.AuthInfoLength, s.Profile.AuthInfo.Length))
	if err != nil { // nobody has chosen a length
		return eppclient.GenerateAuthInfo()
	}
	return code
}

// AuthInfoOnContacts reports whether contacts have an authInfo.
func (s *Setup) AuthInfoOnContacts() bool {
	return *cmp.Or(s.Choices.AuthInfoOnContacts, new(!s.Profile.AuthInfo.NotOnContacts))
}

// Send checks a transform, and sends it as one command in the registry's form.
func (s *Setup) Send(ctx context.Context, session *eppclient.Session, t Transform, options ...eppclient.Option) (Reply, error) {
	if err := s.Check(t); err != nil {
		return Reply{}, err
	}
	switch choice := t.Values.AuthInfo; {
	case choice == registrar.AuthInfoIssued:
		return s.requestCode(ctx, Session{Session: session, Setup: s}, t.Object.Name, options)
	case t.Verb == Create && t.Object.Type == registrar.Contact && !s.AuthInfoOnContacts():
		t.AuthInfo, options = eppclient.Secret{}, append(options, eppclient.WithoutAuthInfo())
	case choice == registrar.AuthInfoVoided && s.Greeting.Offers(eppclient.NamespaceSecureAuthInfo):
		// Only a registry that follows RFC 9154 is sure to refuse transfers while there is none.
		t.Values.AuthInfo = registrar.AuthInfoUnset
	case choice == registrar.AuthInfoVoided, choice == registrar.AuthInfoGenerated:
		t.AuthInfo = s.NewAuthInfo()
	}
	notice, err := t.noticeOptions()
	if err != nil {
		return Reply{}, err
	}
	options = slices.Concat(options, notice, t.tokenOptions(), t.Quote.options())
	send := s.Profile.Send
	if send == nil {
		send = SendIETF
	}
	return send(ctx, Session{Session: session, Setup: s}, t, options...)
}

// Expected returns a transform as it is to be compared with its object, which may be nil.
func (s *Setup) Expected(t Transform, now *registrar.Snapshot) Transform {
	if s.Profile.Expect != nil && now != nil {
		t.Values = s.Profile.Expect(t, *now)
	}
	return t
}

// Validate returns the [*Unsupported] or [*eppclient.FieldError] that sending a transform would, without a connection.
func (s *Setup) Validate(t Transform) error {
	if err := s.Check(t); err != nil {
		return err
	}
	if t.Values.AuthInfo == registrar.AuthInfoIssued && s.Profile.AuthInfo.Issuer != nil {
		return nil // it may need no command
	}
	return eppclient.Validate(eppclient.Config{}, func(ctx context.Context, session *eppclient.Session) error {
		session.SetDialect(s.Dialect())
		_, err := s.Send(ctx, session, t)
		return err
	})
}
