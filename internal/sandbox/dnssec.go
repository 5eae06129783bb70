package sandbox

import (
	"cmp"
	"encoding/base64"
	"encoding/hex"
	"strconv"
	"strings"
)

// DS is a delegation signer record (RFC 5910).
type DS struct {
	KeyTag, Algorithm, DigestType int
	Digest                        string // hexadecimal
}

// Key is a DNSKEY record (RFC 5910).
type Key struct {
	Flags, Protocol, Algorithm int
	PublicKey                  string // base64
}

func (d *Delegation) updateDNSSEC(update *node) error {
	rem := update.child("rem")
	if all := rem.text("all"); all == "true" || all == "1" {
		d.DS, d.Keys = nil, nil
	}
	return cmp.Or(d.amendDNSSEC(rem, update.child("add")), d.amendDNSSEC(nil, update.child("chg")))
}

func (d *Delegation) amendDNSSEC(rem, add *node) error {
	var f fields
	if add.child("maxSigLife") != nil {
		d.MaxSigLife = f.number(add, "maxSigLife", 31)
	}
	oldDS, oldKeys := f.dnssec(rem)
	newDS, newKeys := f.dnssec(add)
	if err := cmp.Or(f.err, amend(&d.DS, "DS", oldDS, newDS), amend(&d.Keys, "key", oldKeys, newKeys)); err != nil {
		return err
	}
	if len(d.DS) > 0 && len(d.Keys) > 0 {
		return refuse(2306, "A domain has either DS data or key data")
	}
	return nil
}

// fields reads values and remembers the first bad one.
type fields struct{ err error }

func (f *fields) require(ok bool, name string) {
	if !ok && f.err == nil {
		f.err = refuse(2005, "<%s> is missing or not valid", name)
	}
}

func (f *fields) number(parent *node, name string, bits int) int {
	n, err := strconv.ParseUint(parent.text(name), 10, bits)
	f.require(err == nil, name)
	return int(n)
}

func (f *fields) dnssec(parent *node) (records []DS, keys []Key) {
	for _, n := range parent.all("dsData") {
		digest := strings.ToUpper(n.text("digest"))
		_, err := hex.DecodeString(digest)
		f.require(err == nil && digest != "", "digest")
		records = append(records, DS{f.number(n, "keyTag", 16), f.number(n, "alg", 8), f.number(n, "digestType", 8), digest})
	}
	return records, f.keys(parent.all("keyData"))
}

func (f *fields) keys(nodes []*node) (keys []Key) {
	for _, n := range nodes {
		key := strings.Join(strings.Fields(n.text("pubKey")), "")
		_, err := base64.StdEncoding.DecodeString(key)
		f.require(err == nil && key != "", "pubKey")
		keys = append(keys, Key{f.number(n, "flags", 16), f.number(n, "protocol", 8), f.number(n, "alg", 8), key})
	}
	return keys
}

func (d *Delegation) writeDNSSEC(w *writer) {
	if d.MaxSigLife > 0 {
		w.number("maxSigLife", d.MaxSigLife)
	}
	for _, ds := range d.DS {
		w.start("dsData")
		ds.write(w)
		w.end()
	}
	w.keys("keyData", d.Keys)
}

func (ds DS) write(w *writer) {
	w.number("keyTag", ds.KeyTag)
	w.number("alg", ds.Algorithm)
	w.number("digestType", ds.DigestType)
	w.leaf("digest", ds.Digest)
}

func (w *writer) keys(element string, keys []Key) {
	for _, key := range keys {
		w.start(element)
		w.number("flags", key.Flags)
		w.number("protocol", key.Protocol)
		w.number("alg", key.Algorithm)
		w.leaf("pubKey", key.PublicKey)
		w.end()
	}
}

func (w *writer) number(name string, n int) { w.leaf(name, strconv.Itoa(n)) }
