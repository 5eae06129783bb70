// Package eppclient is a client for the Extensible Provisioning Protocol
// (RFC 5730) over TLS (RFC 5734) or HTTPS.
//
// [Dial] opens a [Session], which has a typed method for each command on
// domains, hosts, contacts and IP networks, and reads the poll queue. Every
// call takes a context, and input that the schemas forbid is refused before
// anything is sent.
//
// A [Dialect] adapts those commands to a registry that departs from the RFCs.
// [Session.Query] and [Session.Transform] send commands that have no type here.
//
// When a command fails, [OutcomeOf] says whether the registry refused it,
// never saw it, or may have carried it out. The package never repeats a
// command by itself.
//
// Replies are read by namespace, never by prefix, into a tree of [Element]
// values. [ParseXML] and the Decode functions work without a session, for
// frames that were stored earlier.
package eppclient
