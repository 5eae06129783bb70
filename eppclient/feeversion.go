package eppclient

import (
	"slices"
	"strings"
)

// feeVersion is a way to write prices. A greater one is preferred.
type feeVersion int

const (
	noFees feeVersion = iota
	chargeOnly
	fee05
	fee06
	fee07
	fee08
	fee09
	fee011
	fee012
	fee021
	fee023
	fee10
)

const feeDraft = "urn:ietf:params:xml:ns:fee-"

var feeNamespaces = [...]string{
	chargeOnly: NamespaceCharge,
	fee05:      feeDraft + "0.5",
	fee06:      feeDraft + "0.6",
	fee07:      feeDraft + "0.7",
	fee08:      feeDraft + "0.8",
	fee09:      feeDraft + "0.9",
	fee011:     feeDraft + "0.11",
	fee012:     feeDraft + "0.12",
	fee021:     feeDraft + "0.21",
	fee023:     feeDraft + "0.23",
	fee10:      NamespaceFee,
}

func (v feeVersion) namespace() string { return feeNamespaces[v] }

// String returns a name such as fee-0.11.
func (v feeVersion) String() string {
	return v.namespace()[strings.LastIndexAny(v.namespace(), ":/")+1:]
}

func isFeeNamespace(uri string) bool { return slices.Contains(feeNamespaces[fee05:], uri) }

func newestFeeVersion(has func(uri string) bool) feeVersion {
	v := fee10
	for v > noFees && !has(v.namespace()) {
		v--
	}
	return v
}

// feeVersion is that of the login. Before one, and so in [Validate], it is the RFC's.
func (s *services) feeVersion() feeVersion {
	if s == nil {
		return fee10
	}
	return newestFeeVersion(s.has)
}

// FeeNamespace returns the URI of the extension in which the session writes
// prices: the newest shared version of the fee extension, or else
// [NamespaceCharge]. It is "" before the login, and if the login named none.
func (s *Session) FeeNamespace() string { return newestFeeVersion(s.Announced).namespace() }
