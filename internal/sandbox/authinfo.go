package sandbox

import (
	"crypto/rand"
	"unicode/utf8"
)

// checkAuthInfo applies the policy to the code that a create or an update sets.
func (p *Policy) checkAuthInfo(c *command) error {
	if p.MaxAuthInfo == 0 && !p.NoContactAuthInfo {
		return nil
	}
	var code string
	if verb := c.kind.verb(); verb == "create" || verb == "update" {
		code = c.settings().text("authInfo", "pw")
	}
	switch {
	case p.NoContactAuthInfo && c.objectType == TypeContact && code != "":
		return refuse(2306, "A contact has no authInfo at this registry")
	case p.MaxAuthInfo > 0 && utf8.RuneCountInString(code) > p.MaxAuthInfo:
		return refuse(2306, "An authInfo has %d characters at most", p.MaxAuthInfo)
	}
	return nil
}

// newCode makes a code as a registry issues it.
func newCode() string {
	text := rand.Text()
	return text[:4] + "-" + text[4:8] + "-" + text[8:12] + "-" + text[12:16]
}

func replaceCode(_ *Registry, o Object) { o.common().AuthInfo = newCode() }

// onlyIssuedCodes ignores the code in a create, where the schema demands one, and refuses one in an update.
func onlyIssuedCodes(c *command, d *Domain) error {
	if c.kind == "domain:create" {
		d.AuthInfo = ""
	} else if c.body.text("chg", "authInfo", "pw") != "" {
		return refuse(2306, "Only the registry issues a transfer code")
	}
	return nil
}
