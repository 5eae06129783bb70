package sandbox

// nsCentralNic stands for the registry's own namespaces, of which only the start is confirmed.
const nsCentralNic = "urn:centralnic:params:xml:ns:sandbox-1.0"

var centralNic = dialect{
	mode:       ModeCentralNic,
	objects:    []string{NSDomain, NSHost, NSContact, NSBalance},
	extensions: []string{NSSecDNS, NSGrace, NSChangePoll, NSLaunch, NSAllocationToken, nsCentralNic, FeeVersion("0.5").Namespace()},
	unbuilt:    []string{nsCentralNic},
	commands:   map[Kind]handler{KindBalance: verisignBalance},
}
