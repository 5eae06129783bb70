package sandbox

import "unicode/utf8"

// checkAuthInfo applies the policy to the code that a create or an update sets.
func (p *Policy) checkAuthInfo(c *command) error {
	if p.MaxAuthInfo == 0 && !p.NoContactAuthInfo {
		return nil
	}
	code := c.body.text("chg", "authInfo", "pw")
	if c.verb.name.Local == "create" {
		code = c.body.text("authInfo", "pw")
	}
	switch {
	case p.NoContactAuthInfo && c.objectType == TypeContact && code != "":
		return refuse(2306, "A contact has no authInfo at this registry")
	case p.MaxAuthInfo > 0 && utf8.RuneCountInString(code) > p.MaxAuthInfo:
		return refuse(2306, "An authInfo has %d characters at most", p.MaxAuthInfo)
	}
	return nil
}
