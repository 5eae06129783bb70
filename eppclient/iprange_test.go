package eppclient

import (
	"math/rand/v2"
	"net/netip"
	"testing"
)

// seeded makes the property tests repeatable.
func seeded() *rand.Rand { return rand.New(rand.NewPCG(5730, 5734)) }

func randomBytes(random *rand.Rand, n int) []byte {
	b := make([]byte, n)
	for i := range b {
		b[i] = byte(random.UintN(256))
	}
	return b
}

func TestRangeProperties(t *testing.T) {
	random := seeded()
	for range 2000 {
		size := []int{4, 16}[random.IntN(2)]
		a, _ := netip.AddrFromSlice(randomBytes(random, size))
		b, _ := netip.AddrFromSlice(randomBytes(random, size))
		if b.Less(a) {
			a, b = b, a
		}
		r := IPRange{a, b}
		if parsed, err := ParseIPRange(r.String()); err != nil || parsed != r {
			t.Fatalf("%v came back from text as %v, %v", r, parsed, err)
		}
		c, check := objectCommand(NamespaceNetwork, "check", nil)
		check.ipRange("Range", r)
		sent := must(ParseXML(must(encodeFrame(c.request(false).Root))[headerSize:])).Find(NamespaceNetwork, "ipRange")
		if got := new(decoder).ipRange(sent); c.err != nil || got != r {
			t.Fatalf("%v came back from XML as %v, %v", r, got, c.err)
		}

		prefix := netip.PrefixFrom(a, random.IntN(a.BitLen()+1)).Masked()
		block := PrefixRange(prefix)
		if !prefix.Contains(block.Start) || !prefix.Contains(block.End) || prefix.Contains(block.Start.Prev()) || prefix.Contains(block.End.Next()) {
			t.Fatalf("%v is not %v", block, prefix)
		}
		if block.Contains(r) != prefix.Contains(b) {
			t.Fatalf("%v contains %v: %v", block, r, block.Contains(r))
		}
	}
}

func TestBadRanges(t *testing.T) {
	for input, cause := range map[string]string{
		"192.0.2.9-192.0.2.1":   "ends before it starts",
		"192.0.2.1-2001:db8::1": "mixes IPv4 and IPv6",
		"192.0.2.1/24":          "starts at 192.0.2.0",
		"2001:db8::%a-::1":      "zone",
		"192.0.2.1":             "FIRST-LAST",
		"192.0.2.1-x":           "unable to parse",
	} {
		_, err := ParseIPRange(input)
		if err == nil {
			t.Fatalf("%s was accepted", input)
		}
		wantText(t, err.Error(), cause)
	}
	if span("::/0").Contains(span("192.0.2.0/24")) || span("0.0.0.0/0").Contains(IPRange{}) {
		t.Error("a range contains one of another family")
	}
}
