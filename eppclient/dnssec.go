package eppclient

import (
	"encoding/base64"
	"encoding/hex"
	"math"
	"strings"
	"time"
)

// namespaceSecDNS10 is RFC 4310, whose replies have the same form and are still sent.
const namespaceSecDNS10 = "urn:ietf:params:xml:ns:secDNS-1.0"

// DNSSEC is a domain's delegation signer data (RFC 5910). A registry takes
// either DS records or keys, never both.
type DNSSEC struct {
	MaxSignatureLife time.Duration // 0 leaves it to the registry
	DS               []DS
	Keys             []DNSKey
}

// DS is a delegation signer record.
type DS struct {
	KeyTag     uint16
	Algorithm  uint8
	DigestType uint8
	Digest     string  // hexadecimal; upper-case in replies
	Key        *DNSKey // optional: the key that it was made from
}

// DNSKey is a public key.
type DNSKey struct {
	Flags     uint16
	Protocol  uint8
	Algorithm uint8
	PublicKey string // base64
}

// DNSSECUpdate describes changes to a domain's DNSSEC data. The registry removes before it adds.
type DNSSECUpdate struct {
	RemoveAll           bool
	RemoveDS, AddDS     []DS
	RemoveKeys, AddKeys []DNSKey
	MaxSignatureLife    time.Duration
	Urgent              bool
}

func (d *decoder) dnssec(e *Element) DNSSEC {
	return DNSSEC{
		MaxSignatureLife: time.Duration(unsigned[uint32](d, e.Get("maxSigLife"))) * time.Second,
		DS:               distinctBy(each(e.GetAll("dsData"), d.ds), DS.flat),
		Keys:             distinct(each(e.GetAll("keyData"), d.dnsKey)),
	}
}

// flatDS is a DS that == compares by its key's value.
type flatDS struct {
	ds  DS
	key DNSKey
}

func (ds DS) flat() flatDS {
	flat := flatDS{ds: ds}
	if ds.Key != nil {
		flat.ds.Key, flat.key = nil, *ds.Key
	}
	return flat
}

func (d *decoder) ds(e *Element) DS {
	ds := DS{
		KeyTag:     unsigned[uint16](d, e.Get("keyTag")),
		Algorithm:  unsigned[uint8](d, e.Get("alg")),
		DigestType: unsigned[uint8](d, e.Get("digestType")),
		Digest:     strings.ToUpper(withoutSpace(e.Get("digest").Value())),
	}
	if key := e.Get("keyData"); key != nil {
		ds.Key = new(d.dnsKey(key))
	}
	return ds
}

func (d *decoder) dnsKey(e *Element) DNSKey {
	return DNSKey{
		Flags:     unsigned[uint16](d, e.Get("flags")),
		Protocol:  unsigned[uint8](d, e.Get("protocol")),
		Algorithm: unsigned[uint8](d, e.Get("alg")),
		PublicKey: withoutSpace(e.Get("pubKey").Value()),
	}
}

// withoutSpace undoes the wrapping that zone files and registries give long values.
func withoutSpace(s string) string { return strings.Join(strings.Fields(s), "") }

func (c *command) createDNSSEC(data DNSSEC) {
	if len(data.DS)+len(data.Keys) == 0 {
		if data.MaxSignatureLife != 0 {
			c.refuse("DNSSEC.MaxSignatureLife", "needs DS records or keys")
		}
		return
	}
	create := c.extend(NamespaceSecDNS, "create")
	create.maxSignatureLife(data.MaxSignatureLife)
	create.signers("DNSSEC.", data.DS, data.Keys)
}

func (c *command) updateDNSSEC(u DNSSECUpdate) {
	if len(u.RemoveDS)+len(u.AddDS) > 0 && len(u.RemoveKeys)+len(u.AddKeys) > 0 {
		// The schema allows this, but RFC 5910, section 4, does not.
		field := "DNSSEC.AddKeys"
		if len(u.AddKeys) == 0 {
			field = "DNSSEC.RemoveKeys"
		}
		c.refuse(field, "cannot be combined with DS records; to change from one form to the other, use RemoveAll")
	}
	update := c.newNode(NamespaceSecDNS, "update")
	update.optional("rem", func(n node) {
		n.signers("DNSSEC.Remove", u.RemoveDS, u.RemoveKeys)
		if !u.RemoveAll {
			return
		}
		if len(n.element.Children) > 0 {
			c.refuse("DNSSEC.RemoveAll", "cannot be combined with RemoveDS or RemoveKeys")
		}
		n.text("all", "true")
	})
	update.optional("add", func(n node) { n.signers("DNSSEC.Add", u.AddDS, u.AddKeys) })
	update.optional("chg", func(n node) { n.maxSignatureLife(u.MaxSignatureLife) })
	if u.Urgent {
		update.attr("urgent", "true")
	}
	if len(update.element.Children) > 0 {
		c.extensions = append(c.extensions, update.element)
	}
}

func (n node) maxSignatureLife(life time.Duration) {
	if life == 0 {
		return
	}
	seconds := int64(life / time.Second)
	if seconds < 1 || seconds > math.MaxInt32 {
		n.refuse("DNSSEC.MaxSignatureLife", "%v is not from one second to 68 years", life)
	}
	n.number("maxSigLife", seconds)
}

func (n node) signers(fieldPrefix string, records []DS, keys []DNSKey) {
	if len(records) > 0 && len(keys) > 0 {
		n.refuse(fieldPrefix+"Keys", "cannot be combined with DS records")
	}
	for i, ds := range records {
		n.ds(indexed(fieldPrefix+"DS", i), ds)
	}
	for i, key := range keys {
		n.dnsKey(indexed(fieldPrefix+"Keys", i), key)
	}
}

func (n node) ds(field string, ds DS) {
	digest := withoutSpace(ds.Digest)
	if raw, err := hex.DecodeString(digest); err != nil || len(raw) == 0 {
		n.refuse(field+".Digest", "is empty or not hexadecimal")
	}
	data := n.add("dsData")
	data.number("keyTag", int64(ds.KeyTag))
	data.number("alg", int64(ds.Algorithm))
	data.number("digestType", int64(ds.DigestType))
	data.text("digest", digest)
	if ds.Key != nil {
		data.dnsKey(field+".Key", *ds.Key)
	}
}

func (n node) dnsKey(field string, key DNSKey) {
	publicKey := withoutSpace(key.PublicKey)
	if raw, err := base64.StdEncoding.Strict().DecodeString(publicKey); err != nil || len(raw) == 0 {
		n.refuse(field+".PublicKey", "is empty or not base64")
	}
	data := n.add("keyData")
	data.number("flags", int64(key.Flags))
	data.number("protocol", int64(key.Protocol))
	data.number("alg", int64(key.Algorithm))
	data.text("pubKey", publicKey)
}
