package sandbox

import "strings"

// NSNeulevel is GoDaddy's extension for Key=Value text.
const NSNeulevel = "urn:ietf:params:xml:ns:neulevel-1.0"

var goDaddy = dialect{
	mode:       ModeGoDaddy,
	objects:    []string{NSDomain, NSHost, NSContact},
	extensions: []string{NSSecDNS, NSGrace, NSChangePoll, NSLaunch, NSAllocationToken, NSNeulevel, FeeVersion("0.23").Namespace()},
	before:     checkKeyValues,
}

func checkKeyValues(_ *Registry, c *command) error {
	for pair := range strings.FieldsSeq(c.extensions.childIn(NSNeulevel, "extension").text("unspec")) {
		if strings.Index(pair, "=") < 1 {
			return refuse(2005, "%q is not written Key=Value", pair)
		}
	}
	return nil
}
