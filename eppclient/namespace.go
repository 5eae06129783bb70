package eppclient

// The XML namespaces of EPP, its object mappings and the extensions that this package knows.
const (
	NamespaceEPP             = "urn:ietf:params:xml:ns:epp-1.0"                          // RFC 5730
	NamespaceDomain          = "urn:ietf:params:xml:ns:domain-1.0"                       // RFC 5731
	NamespaceHost            = "urn:ietf:params:xml:ns:host-1.0"                         // RFC 5732
	NamespaceContact         = "urn:ietf:params:xml:ns:contact-1.0"                      // RFC 5733
	NamespaceNetwork         = "urn:ietf:params:xml:ns:ipnetwork-1.0"                    // draft-neves-epp-ipnetwork
	NamespaceRGP             = "urn:ietf:params:xml:ns:rgp-1.0"                          // RFC 3915
	NamespaceSecDNS          = "urn:ietf:params:xml:ns:secDNS-1.1"                       // RFC 5910
	NamespaceChangePoll      = "urn:ietf:params:xml:ns:changePoll-1.0"                   // RFC 8590
	NamespaceFee             = "urn:ietf:params:xml:ns:epp:fee-1.0"                      // RFC 8748
	NamespaceLoginSec        = "urn:ietf:params:xml:ns:epp:loginSec-1.0"                 // RFC 8807
	NamespaceUnhandled       = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0"     // RFC 9038
	NamespaceSecureAuthInfo  = "urn:ietf:params:xml:ns:epp:secure-authinfo-transfer-1.0" // RFC 9154
	NamespaceMaintenance     = "urn:ietf:params:xml:ns:epp:maintenance-1.0"              // RFC 9167
	NamespaceLaunch          = "urn:ietf:params:xml:ns:launch-1.0"                       // RFC 8334
	NamespaceAllocationToken = "urn:ietf:params:xml:ns:allocationToken-1.0"              // RFC 8495
	NamespaceCharge          = "http://www.unitedtld.com/epp/charge-1.0"                 // prices, where no fee extension is offered
)

// AnyNamespace matches every namespace in the search methods of [Element].
const AnyNamespace = "*"
