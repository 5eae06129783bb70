package sandbox

import (
	"cmp"
	"time"
)

// The namespaces of RFC 8334 and RFC 8495.
const (
	NSLaunch          = "urn:ietf:params:xml:ns:launch-1.0"
	NSAllocationToken = "urn:ietf:params:xml:ns:allocationToken-1.0"
)

// checkClaims answers a claims or trademark check, and reports whether the command was one. Such a
// check says nothing about availability.
func (r *Registry) checkClaims(c *command, refs []Ref) bool {
	check := c.extensions.childIn(NSLaunch, "check")
	if check == nil || check.attr("type") == "avail" {
		return false
	}
	c.extend(r.fragment("launch", NSLaunch, "chkData", func(w *writer) {
		w.optional("phase", check.text("phase"))
		for _, ref := range refs {
			key := r.policy.Claims[ref.Name]
			w.start("cd")
			w.leaf("name", ref.Name, "exists", xmlBool(key != ""))
			w.optional("claimKey", key)
			w.end()
		}
	}))
	return true
}

// checkNotice refuses to create a name under a trademark claim unless its holder has seen the notice.
func (r *Registry) checkNotice(c *command) error {
	if r.policy.Claims[c.ref().Name] == "" {
		return nil
	}
	create := c.extensions.childIn(NSLaunch, "create")
	notice := create.child("notice")
	if notice == nil {
		return refuse(2003, "%s is under a trademark claim, so it needs a claims notice", c.ref())
	}
	notAfter, endErr := time.Parse(time.RFC3339, notice.text("notAfter"))
	accepted, acceptedErr := time.Parse(time.RFC3339, notice.text("acceptedDate"))
	switch {
	case endErr != nil || acceptedErr != nil:
		return refuse(2005, "A claims notice needs the times notAfter and acceptedDate")
	case !notAfter.After(r.now):
		return refuse(2306, "The claims notice has expired")
	case accepted.After(r.now):
		return refuse(2306, "The claims notice was accepted in the future")
	}
	return cmp.Or(need(create, "phase"), need(notice, "noticeID"))
}

func (c *command) allocationToken() string {
	return c.extensions.childIn(NSAllocationToken, "allocationToken").text()
}

// lacksToken reports whether a name is kept for a token that the command does not carry.
func (r *Registry) lacksToken(c *command, ref Ref) bool {
	token := r.policy.AllocationTokens[ref.Name]
	return ref.Type == TypeDomain && token != "" && token != c.allocationToken()
}

func (r *Registry) checkToken(c *command) error {
	if r.policy.AllocationTokens[c.ref().Name] != c.allocationToken() {
		return refuse(2201, "The allocation token is missing, or is not the one for %s", c.ref())
	}
	return nil
}
