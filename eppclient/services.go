package eppclient

import "slices"

// services are the URIs of a login. A nil *services means that there was no login yet.
type services struct {
	objects, extensions []string
	unlisted            []string // usable without being named
}

// Announced reports whether the session named an object or extension URI when it logged in.
func (s *Session) Announced(uri string) bool { return s.announced.Load().has(uri) }

func (s *services) has(uri string) bool {
	return s != nil && (slices.Contains(s.objects, uri) || slices.Contains(s.extensions, uri))
}

var knownServices = []string{
	NamespaceDomain, NamespaceHost, NamespaceContact, NamespaceNetwork, NamespaceMaintenance,
	NamespaceRGP, NamespaceSecDNS, NamespaceChangePoll, NamespaceLoginSec,
	NamespaceUnhandled, NamespaceSecureAuthInfo, NamespaceLaunch, NamespaceAllocationToken,
}

// chooseServices picks from the greeting what this package knows and what the caller asked for.
func chooseServices(greeting Greeting, asked, omitted []string) *services {
	allowed := func(uri string) bool { return !slices.Contains(omitted, uri) }
	offered := &services{objects: filter(greeting.Objects, allowed), extensions: filter(greeting.Extensions, allowed)}

	// One fee version: the newest that the caller asked for, or else the newest of all.
	fee := newestFeeVersion(func(uri string) bool { return offered.has(uri) && slices.Contains(asked, uri) })
	if fee == noFees || fee == chargeOnly {
		fee = newestFeeVersion(offered.has)
	}
	wanted := func(uri string) bool {
		if isFeeNamespace(uri) || uri == fee.namespace() {
			return uri == fee.namespace()
		}
		return slices.Contains(knownServices, uri) || slices.Contains(asked, uri)
	}
	chosen := &services{objects: filter(offered.objects, wanted), extensions: filter(offered.extensions, wanted)}
	if len(chosen.objects) == 0 {
		// A login must name an object, and the queue of a registry that has
		// only mappings of its own can still be read.
		chosen.objects = offered.objects
	}
	return chosen
}

func (n node) services(chosen *services) {
	if len(chosen.objects) == 0 {
		n.refuse("Greeting.Objects", "the server offers no object service")
	}
	for _, uri := range chosen.objects {
		n.text("objURI", uri)
	}
	n.optional("svcExtension", func(n node) {
		for _, uri := range chosen.extensions {
			n.text("extURI", uri)
		}
	})
}

// requireService refuses the command if the login left out the extension that it needs.
func (c *command) requireService(field, uri string) {
	c.lastSteps = append(c.lastSteps, func(announced *services) {
		if announced != nil && !announced.has(uri) && !slices.Contains(announced.unlisted, uri) {
			c.refuse(field, "needs %s, which was not announced at login", uri)
		}
	})
}

func filter[T any](values []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(values), func(value T) bool { return !keep(value) })
}
