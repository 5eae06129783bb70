package sandbox

import (
	"strings"
	"unicode/utf8"
)

// ObjectType is a kind of object.
type ObjectType string

// The kinds of object.
const (
	TypeDomain  ObjectType = "domain"
	TypeHost    ObjectType = "host"
	TypeContact ObjectType = "contact"
	TypeNetwork ObjectType = "network"
	TypeNSSet   ObjectType = "nsset"
	TypeKeySet  ObjectType = "keyset"
	TypeASN     ObjectType = "asn"
)

// isNumber reports whether it is an internet number resource, which has no authInfo.
func (t ObjectType) isNumber() bool { return t == TypeNetwork || t == TypeASN }

// typeBalance is the subject of a balance query, which is not an object.
const typeBalance ObjectType = "balance"

// Ref names an object: a domain or host by name, a contact or a set by id, a network by ROID, an ASN by number.
type Ref struct {
	Type ObjectType
	Name string
}

// DomainRef names a domain.
func DomainRef(name string) Ref { return Ref{TypeDomain, strings.ToLower(name)} }

// HostRef names a host.
func HostRef(name string) Ref { return Ref{TypeHost, strings.ToLower(name)} }

// ContactRef names a contact.
func ContactRef(id string) Ref { return Ref{TypeContact, id} }

// NetworkRef names an IP network.
func NetworkRef(roid string) Ref { return Ref{TypeNetwork, roid} }

// String writes the type and the name.
func (r Ref) String() string { return string(r.Type) + " " + r.Name }

// Operation is what was done to an object, in the words of RFC 8590.
type Operation string

// The operations of RFC 8590.
const (
	OpCreate     Operation = "create"
	OpDelete     Operation = "delete"
	OpRenew      Operation = "renew"
	OpTransfer   Operation = "transfer"
	OpUpdate     Operation = "update"
	OpRestore    Operation = "restore"
	OpAutoRenew  Operation = "autoRenew"
	OpAutoDelete Operation = "autoDelete"
	OpAutoPurge  Operation = "autoPurge"
	OpCustom     Operation = "custom"
)

func validID(id string, longest int) bool {
	n := utf8.RuneCountInString(id)
	return n >= 3 && n <= longest
}
