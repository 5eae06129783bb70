package eppclient

import "testing"

func TestNetworksThatShareARange(t *testing.T) {
	const block = `<ipRange version="v6"><startAddress>2001:DB8::5</startAddress><endAddress>2001:db8:0::9</endAddress></ipRange>`
	s := connect(t,
		reply(CodeOK, resData(NamespaceNetwork, "infData", block+
			`<ipRangeInfo><roid>outer-R</roid><asn>4200000000</asn><childNetwork>`+block+`<roid>inner-R</roid></childNetwork></ipRangeInfo>
			<ipRangeInfo><roid>inner-R</roid><exDate>2030-01-01T12:00:00Z</exDate></ipRangeInfo>`)),
		reply(CodeOK, resData(NamespaceNetwork, "infData", block)),
	)
	ref := NetworkRef{Range: span("2001:db8::5-2001:db8::9")}
	const want = "[{Range=2001:db8::5-2001:db8::9 Record={ROID=outer-R} ASN=4200000000 Children=[{Range=2001:db8::5-2001:db8::9 ROID=inner-R}]}, " +
		"{Range=2001:db8::5-2001:db8::9 Record={ROID=inner-R} ExpiresAt=2030-01-01T12:00:00Z}]"
	if got := describe(must(s.NetworkInfo(t.Context(), ref)).Networks); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if result, err := s.NetworkInfo(t.Context(), ref); err == nil {
		t.Errorf("a reply without a network gave %+v", result)
	}
}

func TestNetworkPendingAction(t *testing.T) {
	root := must(ParseXML([]byte(sharedFile(t, "samples/made/ipnetwork-poll-pandata-v4-approved.xml"))))
	const want = "{Range=192.0.2.0-192.0.2.255 Approved=true ClTRID=ABC-11111 SvTRID=11111-XYZ DecidedAt=2024-03-01T09:59:00Z}"
	if got := describe(must(DecodePendingAction(root.Find(NamespaceNetwork, "panData"), nil))); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
