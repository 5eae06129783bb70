package sandbox

import (
	"cmp"
	"slices"
	"unicode/utf8"
)

const (
	// loginSecurityMarker stands in for a password that is in the extension (RFC 8807).
	loginSecurityMarker = "[LOGIN-SECURITY]"
	passwordWarning     = 14 * day
)

func (r *Registry) greeting() []byte {
	w := r.document(0)
	w.start("greeting")
	w.leaf("svID", cmp.Or(r.dialect.svID, "eppflow sandbox registry"))
	w.date("svDate", r.now)
	w.start("svcMenu")
	w.leaf("version", "1.0")
	w.leaf("lang", "en")
	for _, uri := range r.offered.objects {
		w.leaf("objURI", uri)
	}
	if extensions := r.offered.extensions; len(extensions) > 0 {
		w.start("svcExtension")
		for _, uri := range extensions {
			w.leaf("extURI", uri)
		}
		w.end()
	}
	w.end()
	w.WriteString("<dcp><access><all/></access><statement><purpose><admin/><prov/></purpose>" +
		"<recipient><ours/></recipient><retention><stated/></retention></statement></dcp>")
	return w.finish()
}

func (r *Registry) login(c *command) error {
	if c.session.account != nil {
		return refuse(2002, "Already logged in")
	}
	services, err := r.negotiate(c.verb)
	if err != nil {
		return err
	}
	password, err := r.loginPassword(c, "pw", services)
	if err != nil {
		return err
	}
	newPassword, err := r.loginPassword(c, "newPW", services)
	if err != nil {
		return err
	}
	a, err := r.authenticate(c.client, password)
	if err != nil {
		return err
	}
	if check := r.dialect.checkPassword; check != nil && newPassword != "" {
		if err := check(r, newPassword); err != nil {
			return err
		}
	}
	if limit := r.faults.MaxSessions; limit > 0 && a.usage.Sessions >= limit {
		a.usage.SessionRefusals++
		return refuse(cmp.Or(r.faults.SessionLimitCode, 2502), "The account may have %d sessions", limit)
	}
	c.session.services = services
	if newPassword != "" {
		a.setPassword(newPassword)
		r.journal.add(entry{Account: &a.Account})
	}
	if r.reportPasswordAge(c, a) {
		a.usage.FailedLogins++
		c.reply.code, c.reply.reason = 2200, "The password has expired"
		return nil
	}
	c.session.account = a
	a.usage.Logins++
	a.usage.Sessions++
	a.usage.PeakSessions = max(a.usage.PeakSessions, a.usage.Sessions)
	if r.dialect.welcome != nil {
		r.dialect.welcome(r, c)
	}
	return nil
}

func (r *Registry) negotiate(login *node) ([]string, error) {
	if login.text("options", "version") != "1.0" {
		return nil, refuse(2100, "The only version is 1.0")
	}
	if login.text("options", "lang") != "en" {
		return nil, refuse(2102, "The only language is en")
	}
	objects := login.child("svcs").texts("objURI")
	services := slices.Concat(objects, login.child("svcs", "svcExtension").texts("extURI"))
	for i, uri := range services {
		switch {
		case r.dialect.mode == ModeIETF && r.offered.has(uri):
		case i < len(objects) && slices.Contains(r.offered.objects, uri):
		case i >= len(objects) && slices.Contains(r.offered.extensions, uri):
		case i < len(objects):
			return nil, refuse(2307, "%s is not offered", uri)
		default:
			return nil, refuse(2103, "%s is not offered", uri)
		}
	}
	return services, nil
}

func (r *Registry) loginPassword(c *command, element string, services []string) (string, error) {
	password := c.verb.text(element)
	if password != loginSecurityMarker {
		if longest := cmp.Or(r.policy.MaxPassword, 16); utf8.RuneCountInString(password) > longest {
			return "", refuse(2001, "<%s> holds %d characters at most; use login security", element, longest)
		}
		return password, nil
	}
	password = c.extensions.childIn(NSLoginSecurity, "loginSec").text(element)
	if password == "" || !slices.Contains(services, NSLoginSecurity) {
		return "", refuse(2003, "<%s> refers to the login security extension, which does not supply it", element)
	}
	return password, nil
}

func (r *Registry) authenticate(id, password string) (*account, error) {
	a := r.accounts[id]
	switch {
	case a == nil:
	case r.faults.LockAfter > 0 && a.wrongPasswords >= r.faults.LockAfter:
		a.usage.FailedLogins++
		return nil, refuse(2200, "The account is locked")
	case a.Password != password:
		a.usage.FailedLogins++
		a.wrongPasswords++
	default:
		a.wrongPasswords = 0
		return a, nil
	}
	return nil, refuse(2200, "Wrong client id or password")
}

// reportPasswordAge adds the RFC 8807 event for an old password, and tells whether it has expired.
func (r *Registry) reportPasswordAge(c *command, a *account) (expired bool) {
	if a.PasswordExpires.IsZero() || a.PasswordExpires.Sub(r.now) > passwordWarning {
		return false
	}
	level, text := "warning", "The password expires soon"
	expired = !r.now.Before(a.PasswordExpires)
	if expired {
		level, text = "error", "The password has expired"
	}
	c.extend(r.fragment("loginSec", NSLoginSecurity, "loginSecData", func(w *writer) {
		w.leaf("event", text, "type", "password", "level", level, "exDate", r.policy.formatTime(a.PasswordExpires))
	}))
	return expired
}

// extend adds an extension to the reply, if the client logged in with it.
func (c *command) extend(f fragment) {
	if c.session.uses(f.Namespace) {
		c.reply.extensions = append(c.reply.extensions, f)
	}
}
