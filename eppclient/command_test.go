package eppclient

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func span(s string) IPRange { return must(ParseIPRange(s)) }

func addrs(list ...string) (parsed []netip.Addr) {
	for _, s := range list {
		parsed = append(parsed, netip.MustParseAddr(s))
	}
	return parsed
}

// sendEveryCommand uses every command and every field. It returns nothing:
// the tests look at the frames, and a command that was refused leaves none.
func sendEveryCommand(ctx context.Context, s, hostAttr *Session) {
	secret := NewSecret(`a<b&"c'>d`)
	midnight := time.Date(2030, 4, 1, 0, 0, 0, 0, time.FixedZone("", 2*3600))
	key := DNSKey{257, 3, 13, "AQID BA=="}
	ds := DS{12345, 13, 2, "0a1B", &key}

	_, _ = s.Login(ctx, Credentials{ClientID: "ClientX", Password: secret, NewPassword: NewSecret("new-secret")})
	_, _ = s.Poll(ctx)
	_, _ = s.Ack(ctx, `5-2011 <&">`)
	_, _ = s.ListMaintenance(ctx)
	_, _ = s.MaintenanceInfo(ctx, "m-1")

	_, _ = s.CheckDomains(ctx, []string{"Bücher.example", "faß.example."}, WithFeeCheck("EUR",
		FeeCommand{Name: "create", Period: Years(2), Phase: "sunrise", Subphase: "a"}, FeeCommand{Name: "custom", CustomName: "trade"}))
	_, _ = s.DomainInfo(ctx, DomainQuery{Name: "a.example"})
	_, _ = s.DomainInfo(ctx, DomainQuery{"a.example", "sub", secret, "C1-REP"})
	_, _ = s.CreateDomain(ctx, DomainCreate{Name: "a.example"})
	_, _ = s.CreateDomain(ctx, DomainCreate{
		"a.example", Months(18), Nameservers("ns1.bücher.example", "ns2.example"), "holder",
		[]ContactRef{{"admin", "adm"}, {"", "other"}}, secret, DNSSEC{MaxSignatureLife: time.Hour, DS: []DS{ds}},
	}, WithFee("EUR", "5.00", "0.18"))
	glue := []Nameserver{{"ns.a.example", addrs("192.0.2.1", "2001:db8::1")}, {Name: "ns.b.example"}}
	_, _ = hostAttr.CreateDomain(ctx, DomainCreate{Name: "a.example", Nameservers: glue, DNSSEC: DNSSEC{Keys: []DNSKey{key}}})
	_, _ = hostAttr.UpdateDomain(ctx, DomainUpdate{Name: "a.example", Remove: DomainValues{Nameservers: glue[1:]}})
	_, _ = s.UpdateDomain(ctx, DomainUpdate{
		Name:       "a.example",
		Add:        DomainValues{Nameservers("ns3.example"), []ContactRef{{"tech", "new"}}, []Status{{"clientHold", "Impayé", "fr"}}},
		Remove:     DomainValues{Nameservers("ns2.example"), []ContactRef{{"billing", "old"}}, Statuses("clientUpdateProhibited")},
		Registrant: new("holder2"), AuthInfo: secret,
		DNSSEC: DNSSECUpdate{RemoveDS: []DS{ds}, AddDS: []DS{{1, 8, 2, "FF", nil}}, MaxSignatureLife: time.Minute, Urgent: true},
	})
	_, _ = s.UpdateDomain(ctx, DomainUpdate{Name: "a.example", Registrant: new(""), UnsetAuthInfo: true})
	_, _ = s.UpdateDomain(ctx, DomainUpdate{Name: "a.example", DNSSEC: DNSSECUpdate{RemoveAll: true, AddKeys: []DNSKey{key}}})
	_, _ = s.UpdateDomain(ctx, DomainUpdate{Name: "a.example", DNSSEC: DNSSECUpdate{RemoveKeys: []DNSKey{key}}})
	_, _ = s.DeleteDomain(ctx, "a.example")
	_, _ = s.RenewDomain(ctx, DomainRenew{"a.example", midnight, Years(1)}, WithFee("", "5"))
	_, _ = s.TransferDomain(ctx, DomainTransfer{TransferRequest, "a.example", Years(1), secret, "C1-REP"}, WithFee("USD", "5.00"))
	_, _ = s.RestoreDomain(ctx, "a.example", WithFee("USD", "40.00"))
	_, _ = s.ReportRestore(ctx, "a.example", RestoreReport{"was\n<so>", "is", midnight, midnight.Add(time.Hour), "Mistake", []string{"One", "Two"}, "More"})

	_, _ = s.CheckHosts(ctx, []string{"NS1.example", "ns2.example"})
	_, _ = s.HostInfo(ctx, "ns1.example")
	_, _ = s.CreateHost(ctx, HostCreate{"ns1.example", addrs("192.0.2.1", "2001:DB8::1", "::ffff:192.0.2.2")})
	_, _ = s.UpdateHost(ctx, HostUpdate{
		"ns1.example", HostValues{addrs("192.0.2.3"), Statuses("clientDeleteProhibited")},
		HostValues{addrs("2001:db8::1"), Statuses("clientUpdateProhibited")}, "ns9.bücher.example",
	})
	_, _ = s.DeleteHost(ctx, "ns1.example")

	forms := []PostalInfo{
		{PostalInternational, "Hostmaster", "A & B", Address{[]string{"1", "2", "3"}, "Zurich", "ZH", "8000", "ch"}},
		{PostalLocal, "Büro", "", Address{City: "Zürich", CountryCode: "CH"}},
	}
	both := []PostalType{PostalInternational, PostalLocal}
	_, _ = s.CheckContacts(ctx, []string{"one", "two"})
	_, _ = s.ContactInfo(ctx, ContactQuery{"one", secret})
	_, _ = s.CreateContact(ctx, ContactCreate{
		"one", forms, Phone{"+41.445550100", "12"}, Phone{Number: "+41.445550101"}, "a@a.example", secret,
		&Disclose{false, both, both[:1], both[1:], true, true, true},
	})
	_, _ = s.UpdateContact(ctx, ContactUpdate{
		ID: "one", AddStatuses: Statuses("clientDeleteProhibited"), RemoveStatuses: Statuses("clientTransferProhibited"),
		PostalInfo: []PostalChange{{Type: PostalInternational, Organization: new("")}, forms[1].Change()},
		Voice:      &Phone{Number: "+41.445550102"}, Fax: &Phone{}, Email: "b@a.example", AuthInfo: secret,
		Disclose: &Disclose{Allow: true, Email: true},
	})
	_, _ = s.UpdateContact(ctx, ContactUpdate{ID: "one", UnsetAuthInfo: true})
	_, _ = s.DeleteContact(ctx, "one")
	_, _ = s.TransferContact(ctx, ContactTransfer{TransferRequest, "one", secret})

	v4, v6 := span("192.0.2.5-192.0.2.99"), span("2001:db8::/32")
	reverse := []ReverseDNS{{v4, []string{"a.example", "b.example"}}}
	_, _ = s.CheckNetworks(ctx, []IPRange{v4, v6})
	_, _ = s.NetworkInfo(ctx, NetworkRef{v6, "n_1-RIR"})
	_, _ = s.CreateNetwork(ctx, NetworkCreate{v4, "ORG-1", Assignment, 4200000000, []ContactRef{{"abuse", "abu"}}, reverse})
	_, _ = s.UpdateNetwork(ctx, NetworkUpdate{
		"n_1-RIR", NetworkValues{reverse, []ContactRef{{"tech", "new"}}}, NetworkValues{Contacts: []ContactRef{{"admin", "old"}}}, "ORG-2", Allocation,
	})
	_, _ = s.DeleteNetwork(ctx, "n_1-RIR")
	_, _ = s.RenewNetwork(ctx, NetworkRenew{"n_1-RIR", midnight, Years(3)})
	_, _ = s.TransferNetwork(ctx, NetworkTransfer{TransferRequest, "n_1-RIR"})

	for _, op := range []TransferOp{TransferQuery, TransferApprove, TransferReject, TransferCancel} {
		_, _ = s.TransferDomain(ctx, DomainTransfer{Op: op, Name: "a.example"})
		_, _ = s.TransferContact(ctx, ContactTransfer{Op: op, ID: "one"})
		_, _ = s.TransferNetwork(ctx, NetworkTransfer{op, "n_1-RIR"})
	}
	_ = s.Logout(ctx)
	_, _ = hostAttr.Hello(ctx)
}

func everyCommand(t *testing.T) (frames [][]byte) {
	t.Helper()
	config, received := recording(t, greetingOffering([]string{NamespaceDomain, NamespaceHost}, NamespaceSecDNS, NamespaceLoginSec, NamespaceFee))
	s := dial(t, config)
	config.HostAttributes = true
	sendEveryCommand(t.Context(), s, dial(t, config))
	for len(received) > 0 {
		frames = append(frames, <-received)
	}
	return frames
}

// outline writes a command's content compactly, without its namespaces and clTRID.
func outline(e *Element) string {
	var parts []string
	for _, attr := range e.Attr {
		parts = append(parts, "@"+attr.Name.Local+"="+attr.Value)
	}
	if e.Text != "" {
		parts = append(parts, fmt.Sprintf("%q", e.Text))
	}
	for _, child := range e.Children {
		if child.Name.Local != "clTRID" {
			parts = append(parts, outline(child))
		}
	}
	return e.Name.Local + "(" + strings.Join(parts, " ") + ")"
}

func TestEveryCommandCarriesItsInput(t *testing.T) {
	var got strings.Builder
	for _, frame := range everyCommand(t) {
		got.WriteString(outline(must(ParseXML(frame)).Children[0]) + "\n")
	}
	compareGolden(t, "testdata/commands.golden", got.String())
}

func TestEveryCommandValidates(t *testing.T) {
	config, received := recording(t, usualGreeting())
	long := NewSecret("a pass phrase of many <words>")
	must(dial(t, config).Login(t.Context(), Credentials{"ClientX", long, long, "test 1.0"}))

	wantValid(t, "xsd/all.xsd", append(everyCommand(t), <-received)...)
}

func wantValid(t *testing.T, schema string, frames ...[]byte) {
	t.Helper()
	args := []string{"--nonet", "--noout", "--schema", sharedPath(t, schema)}
	dir := t.TempDir()
	for i, frame := range frames {
		path := filepath.Join(dir, fmt.Sprintf("%d.xml", i+1))
		if err := os.WriteFile(path, frame, 0o600); err != nil {
			t.Fatal(err)
		}
		args = append(args, path)
	}
	out, err := exec.CommandContext(t.Context(), testenv.Tool(t, "xmllint"), args...).CombinedOutput()
	if err != nil || strings.Count(string(out), " validates\n") != len(frames) {
		t.Fatalf("xmllint: %v\n%s", err, out)
	}
}

func TestNetworkCommandsMatchAnotherClient(t *testing.T) {
	config, received := recording(t, usualGreeting())
	s, ctx := dial(t, config), t.Context()
	const roid = "b_123456-LACNIC"
	for verb, send := range map[string]func() error{
		"check": func() error { return errOf(s.CheckNetworks(ctx, []IPRange{span("192.168.0.0/24")})) },
		"info":  func() error { return errOf(s.NetworkInfo(ctx, NetworkRef{span("192.168.0.0/20"), roid})) },
		"create": func() error {
			return errOf(s.CreateNetwork(ctx, NetworkCreate{
				span("192.168.16.0/20"), "BR-ABC-LACNIC", Assignment, 0, []ContactRef{{"admin", "ABC123"}},
				[]ReverseDNS{{span("192.168.16.0/23"), []string{"a.example.com", "b.example.com"}}},
			}))
		},
		"update": func() error {
			add := NetworkValues{Contacts: []ContactRef{{"admin", "AAA1"}}}
			return errOf(s.UpdateNetwork(ctx, NetworkUpdate{roid, add, NetworkValues{}, "BR-DEF-LACNIC", Assignment}))
		},
		"delete":   func() error { return errOf(s.DeleteNetwork(ctx, roid)) },
		"transfer": func() error { return errOf(s.TransferNetwork(ctx, NetworkTransfer{TransferRequest, "b_12345-LACNIC"})) },
	} {
		theirs := must(ParseXML([]byte(sharedFile(t, "samples/ipnetwork/libepp-"+verb+"-command.xml")))).Get("command")
		theirs.Find(NamespaceNetwork, verb).Attr = nil // xsi:schemaLocation
		if err := send(); OutcomeOf(err) == OutcomeNotSent {
			t.Fatal(err)
		}
		if diff := cmp.Diff(outline(theirs), outline(must(ParseXML(<-received)).Get("command"))); diff != "" {
			t.Errorf("%s (-theirs +ours):\n%s", verb, diff)
		}
	}
}

func TestBadInputIsRefusedBeforeSending(t *testing.T) {
	config, received := recording(t, greetingOffering([]string{NamespaceDomain}))
	s, ctx := dial(t, config), t.Context()
	const name = "a.example"
	v4 := span("192.0.2.0/24")
	login := func(id, password string) error {
		return errOf(s.Login(ctx, Credentials{ClientID: id, Password: NewSecret(password)}))
	}
	create := func(d DomainCreate) error { d.Name = name; return errOf(s.CreateDomain(ctx, d)) }
	change := func(u DomainUpdate) error { u.Name = name; return errOf(s.UpdateDomain(ctx, u)) }
	contact := func(u ContactUpdate) error { u.ID = "one"; return errOf(s.UpdateContact(ctx, u)) }
	address := func(a Address) error {
		return contact(ContactUpdate{PostalInfo: []PostalChange{{Type: PostalInternational, Address: &a}}})
	}
	network := func(u NetworkUpdate) error { u.ROID = "n-R"; return errOf(s.UpdateNetwork(ctx, u)) }

	for i, test := range []struct {
		field string
		err   error
	}{
		{"ClientID", login("ab", "hunter22")},
		{"Password", login("abc", "hunt")},
		{"Password", login("abc", "hunter22 ")},
		{"Password", login("abc", strings.Repeat("hunter22", 32))},
		{"Password", login("abc", loginSecMarker)},
		{"ClTRID", errOf(s.Poll(ctx, WithClTRID(strings.Repeat("x", 65))))},
		{"Extension", errOf(s.Poll(ctx, WithExtension("no namespace")))},
		{"Extension", errOf(s.Poll(ctx, WithExtension(nil)))},
		{"id", errOf(s.Ack(ctx, ""))},
		{"names", errOf(s.CheckDomains(ctx, nil))},
		{"names[1]", errOf(s.CheckHosts(ctx, []string{name, "a..example"}))},
		{"commands[0].CustomName", errOf(s.CheckDomains(ctx, []string{name}, WithFeeCheck("", FeeCommand{Name: "custom"})))},
		{"WithFee", errOf(s.DeleteDomain(ctx, name, WithFee("USD", "1")))},
		{"currency", errOf(s.RestoreDomain(ctx, name, WithFee("usd", "1")))},
		{"amounts[0]", errOf(s.RestoreDomain(ctx, name, WithFee("USD", "-1")))},
		{"DataBefore", errOf(s.ReportRestore(ctx, name, RestoreReport{}))},
		{"Hosts", errOf(s.DomainInfo(ctx, DomainQuery{Name: name, Hosts: "some"}))},
		{"AuthInfoROID", errOf(s.DomainInfo(ctx, DomainQuery{Name: name, AuthInfoROID: "C-R"}))},
		{"Period", create(DomainCreate{Period: Years(0)})},
		{"Period", create(DomainCreate{Period: Months(100)})},
		{"Period.Unit", create(DomainCreate{Period: Period{Value: 1}})},
		{"Registrant", create(DomainCreate{Registrant: strings.Repeat("x", 256)})},
		{"Contacts[0].Type", create(DomainCreate{Contacts: []ContactRef{{"abuse", "one"}}})},
		{"AuthInfo", create(DomainCreate{AuthInfo: NewSecret("hunter22\x00")})},
		{"Nameservers[0].Addresses", create(DomainCreate{Nameservers: []Nameserver{{name, addrs("192.0.2.1")}}})},
		{"DNSSEC.DS[0].Digest", create(DomainCreate{DNSSEC: DNSSEC{DS: []DS{{Digest: "abc"}}}})},
		{"DNSSEC.Keys", create(DomainCreate{DNSSEC: DNSSEC{DS: []DS{{}}, Keys: []DNSKey{{}}}})},
		{"DNSSEC.AddKeys[0].PublicKey", change(DomainUpdate{DNSSEC: DNSSECUpdate{AddKeys: []DNSKey{{PublicKey: "?"}}}})},
		{"DNSSEC.AddKeys", change(DomainUpdate{DNSSEC: DNSSECUpdate{RemoveDS: []DS{{Digest: "ab"}}, AddKeys: []DNSKey{{PublicKey: "AQ=="}}}})},
		{"DNSSEC.RemoveKeys", change(DomainUpdate{DNSSEC: DNSSECUpdate{AddDS: []DS{{Digest: "ab"}}, RemoveKeys: []DNSKey{{PublicKey: "AQ=="}}}})},
		{"DNSSEC.RemoveAll", change(DomainUpdate{DNSSEC: DNSSECUpdate{RemoveAll: true, RemoveDS: []DS{{Digest: "ab"}}}})},
		{"DNSSEC.MaxSignatureLife", change(DomainUpdate{DNSSEC: DNSSECUpdate{MaxSignatureLife: 60}})},
		{"update", change(DomainUpdate{})},
		{"UnsetAuthInfo", change(DomainUpdate{AuthInfo: NewSecret("hunter22"), UnsetAuthInfo: true})},
		{"Add.Statuses[0]", change(DomainUpdate{Add: DomainValues{Statuses: Statuses("linked")}})},
		{"Add.Statuses[0].Language", change(DomainUpdate{Add: DomainValues{Statuses: []Status{{"ok", "", "e n"}}}})},
		{"Remove.Statuses", change(DomainUpdate{Remove: DomainValues{Statuses: make([]Status, 12)}})},
		{"CurrentExpiry", errOf(s.RenewDomain(ctx, DomainRenew{Name: name, Period: Years(1)}))},
		{"Period", errOf(s.RenewDomain(ctx, DomainRenew{Name: name, CurrentExpiry: time.Now()}))},
		{"Op", errOf(s.TransferDomain(ctx, DomainTransfer{Name: name}))},
		{"Addresses[0]", errOf(s.CreateHost(ctx, HostCreate{name, []netip.Addr{{}}}))},
		{"Addresses[0]", errOf(s.CreateHost(ctx, HostCreate{name, addrs("2001:db8::1%eth0")}))},
		{"NewName", errOf(s.UpdateHost(ctx, HostUpdate{Name: name, NewName: "<x>"}))},
		{"PostalInfo", errOf(s.CreateContact(ctx, ContactCreate{ID: "one"}))},
		{"PostalInfo[1].Type", contact(ContactUpdate{PostalInfo: []PostalChange{{Type: PostalLocal}, {Type: PostalLocal}}})},
		{"PostalInfo[0]", address(Address{City: "Zürich", CountryCode: "CH"})},
		{"PostalInfo[0].Address.Street", address(Address{Street: make([]string, 4)})},
		{"PostalInfo[0].Address.City", address(Address{CountryCode: "CH"})},
		{"PostalInfo[0].Address.CountryCode", address(Address{City: "Bern", CountryCode: "CHE"})},
		{"Voice.Number", contact(ContactUpdate{Voice: &Phone{Number: "555 0100"}})},
		{"Fax.Number", contact(ContactUpdate{Fax: &Phone{Number: "+123.12345678901234"}})},
		{"Email", contact(ContactUpdate{Email: "nobody"})},
		{"Disclose.Name[0]", contact(ContactUpdate{Disclose: &Disclose{Name: []PostalType{"all"}}})},
		{"ranges[0]", errOf(s.CheckNetworks(ctx, []IPRange{{v4.End, v4.Start}}))},
		{"Organization", errOf(s.CreateNetwork(ctx, NetworkCreate{Range: v4}))},
		{"roid", errOf(s.DeleteNetwork(ctx, "a-b-c"))},
		{"AllocationType", network(NetworkUpdate{AllocationType: "gift"})},
		{"Add.ReverseDNS[0].Hosts", network(NetworkUpdate{Add: NetworkValues{ReverseDNS: []ReverseDNS{{Range: v4}}}})},
	} {
		refused, ok := errors.AsType[*FieldError](test.err)
		if !ok || refused.Field != test.field || OutcomeOf(test.err) != OutcomeNotSent || strings.Contains(test.err.Error(), "hunt") {
			t.Errorf("case %d: got %v, want a refusal of %s that quotes no secret", i, test.err, test.field)
		}
	}
	if len(received) > 0 || !s.Usable() {
		t.Errorf("%d commands were sent; usable: %v", len(received), s.Usable())
	}
}

func TestCallersExtensionsAreSent(t *testing.T) {
	type note struct {
		XMLName xml.Name `xml:"urn:example:note note"`
		Text    string   `xml:"text"`
	}
	built := &Element{
		Name: xml.Name{Space: "urn:example:tag", Local: "tag"}, Text: "own",
		Children: []*Element{{Name: xml.Name{Space: NamespaceDomain, Local: "name"}, Text: "a.example"}},
	}
	config, received := recording(t, usualGreeting())
	r := must(dial(t, config).UpdateDomain(t.Context(), DomainUpdate{Name: "a.example"},
		WithExtension(note{Text: "<&>"}), WithExtension(built), WithClTRID("order-17")))

	sent := must(ParseXML(<-received))
	var got note
	if err := sent.Find("urn:example:note", "note").Unmarshal(&got); err != nil || got.Text != "<&>" {
		t.Errorf("the note arrived as %+v, %v", got, err)
	}
	if tag := sent.Find("urn:example:tag", "tag"); tag.Value() != "own" || tag.Child(NamespaceDomain, "name").Value() != "a.example" {
		t.Errorf("the tag arrived as %v", tag)
	}
	if r.ClTRID != "order-17" || r.SvTRID != "SV-1" {
		t.Errorf("response: %v", r)
	}
}

func TestCreateWithoutAuthInfoAndWithAnAssignedID(t *testing.T) {
	config, received := recording(t, usualGreeting())
	s, ctx := dial(t, config), t.Context()
	contact := ContactCreate{ID: "auto", Email: "a@a.example", PostalInfo: []PostalInfo{{PostalLocal, "A", "", Address{City: "B", CountryCode: "DK"}}}}
	must(s.CreateDomain(ctx, DomainCreate{Name: "a.example"}))
	wantText(t, outline(must(ParseXML(<-received))), "authInfo(pw())")
	must(s.CreateDomain(ctx, DomainCreate{Name: "a.example"}, WithoutAuthInfo()))
	must(s.CreateContact(ctx, contact, WithoutAuthInfo()))
	wantEqual(t, strings.Contains(string(<-received)+string(<-received), "authInfo"), false)
	wantRefusal(t, errOf(s.CreateDomain(ctx, DomainCreate{Name: "a.example", AuthInfo: GenerateAuthInfo()}, WithoutAuthInfo())), "AuthInfo")

	s = connect(t, reply(CodeOK, resData(NamespaceContact, "creData", "<id>AB12-DK</id>")))
	wantEqual(t, must(s.CreateContact(ctx, contact)).Name, "AB12-DK")
}
