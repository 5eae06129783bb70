package eppclient

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

var update = flag.Bool("update", false, "rewrite testdata/*.golden; check each changed value against its source")

// Each published reply is served over TLS to the command that it answers, and
// every value that the caller gets is compared with testdata.

func TestPublishedReplies(t *testing.T) {
	var got strings.Builder
	for _, name := range slices.Concat(sharedFiles(t, "samples/responses/*/*.xml"), sharedFiles(t, "samples/ipnetwork/*-response.xml")) {
		fmt.Fprintf(&got, "%s\n%s\n", name, readThroughSession(t, sharedFile(t, name)))
	}
	compareGolden(t, "testdata/samples.golden", got.String())
}

func TestRFCReplies(t *testing.T) {
	var got strings.Builder
	for _, rfc := range []string{"rfc5730", "rfc5731", "rfc5732", "rfc5733", "rfc3915", "rfc5910", "rfc8748", "rfc8807", "rfc9167"} {
		for i, example := range serverExamples(t, rfc) {
			fmt.Fprintf(&got, "%s, reply %d\n%s\n", rfc, i+1, readThroughSession(t, example))
		}
	}
	compareGolden(t, "testdata/rfcs.golden", got.String())
}

func compareGolden(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(string(must(os.ReadFile(path))), got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", path, diff)
	}
}

func readThroughSession(t *testing.T, xml string) string {
	t.Helper()
	if root, _ := RecoverXML([]byte(xml)); root.Get("greeting") != nil {
		return "\t" + describe(must(connect(t, xml).Hello(t.Context()))) + "\n"
	}
	r := must(ParseResponse([]byte(xml), nil))
	value, err := askFor(t, connect(t, echoing(xml)), r)
	lines := []string{fmt.Sprintf("%d clTRID=%s svTRID=%s", r.Code, r.ClTRID, r.SvTRID)}
	if refusal, ok := errors.AsType[*ResultError](err); ok {
		for _, result := range refusal.Response.Results {
			lines = append(lines, fmt.Sprintf("refused %d %v", result.Code, result.Details))
			wantText(t, err.Error(), result.Message)
		}
	} else if err != nil {
		t.Errorf("reply %s: %v", r.SvTRID, err)
	}
	if r.ParseError != nil {
		lines = append(lines, r.ParseError.Error())
	}
	for _, part := range []any{value, r.FeeQuotes(), r.Charge(), r.SecurityEvents(), r.GracePeriods()} {
		if text := describe(part); text != "" {
			lines = append(lines, text)
		}
	}
	return "\t" + strings.Join(lines, "\n\t") + "\n"
}

// askFor sends the kind of command that r answers.
func askFor(t *testing.T, s *Session, r *Response) (any, error) {
	t.Helper()
	const name = "any.example"
	ctx := t.Context()
	switch {
	case r.Code == CodeNoMessages || r.Code == CodeAckToDequeue:
		return pollAndDecode(t, s)
	case r.data("chkData") != nil:
		return s.CheckDomains(ctx, []string{name})
	case r.data("creData") != nil:
		return s.CreateDomain(ctx, DomainCreate{Name: name})
	case r.data("renData") != nil:
		return s.RenewDomain(ctx, DomainRenew{name, time.Now(), Years(1)})
	case r.data("trnData") != nil:
		return s.TransferDomain(ctx, DomainTransfer{Op: TransferQuery, Name: name})
	case r.data("infData") == nil:
		return nil, errOf(s.DeleteDomain(ctx, name))
	}
	switch space := r.data("infData").Name.Space; {
	case space == NamespaceHost:
		return s.HostInfo(ctx, name)
	case space == NamespaceNetwork:
		return s.NetworkInfo(ctx, NetworkRef{Range: span("192.0.2.0/24")})
	case space == NamespaceMaintenance:
		return s.ListMaintenance(ctx)
	case strings.Contains(space, "contact"):
		return s.ContactInfo(ctx, ContactQuery{ID: "any"})
	}
	return s.DomainInfo(ctx, DomainQuery{Name: name})
}

func pollAndDecode(t *testing.T, s *Session) (any, error) {
	t.Helper()
	m, err := s.Poll(t.Context())
	if m == nil {
		return nil, err
	}
	return []any{
		m, must(DecodeTransfer(m.data("trnData"), nil)), must(DecodePendingAction(m.data("panData"), nil)),
		must(DecodeMaintenance(m.data("infData"), nil)),
	}, nil
}

// describe writes out every field that is not zero.
func describe(value any) string {
	switch v := value.(type) {
	case nil, *Response, *Element:
		return ""
	case Secret:
		return v.Reveal()
	}
	v := reflect.ValueOf(value)
	if v.IsZero() {
		return ""
	}
	if t, ok := value.(time.Time); ok {
		return t.Format(time.RFC3339Nano)
	}
	var parts []string
	_, printable := value.(fmt.Stringer)
	_, isMessage := value.(Message)
	switch {
	case v.Kind() == reflect.Pointer:
		return describe(v.Elem().Interface())
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			if text := describe(v.Index(i).Interface()); text != "" {
				parts = append(parts, text)
			}
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case v.Kind() == reflect.Struct && (!printable || isMessage):
		for field, fieldValue := range v.Fields() {
			if text := describe(fieldValue.Interface()); text != "" {
				parts = append(parts, field.Name+"="+text)
			}
		}
		return "{" + strings.Join(parts, " ") + "}"
	}
	return fmt.Sprint(value)
}

func TestUnreadableRepliesFailQueriesButNotTransforms(t *testing.T) {
	const name = "<name>a.example</name>"
	for cause, xml := range map[string]string{
		"no infData":        reply(CodeOK, ""),
		"has no infData":    reply(CodeOK, resData(NamespaceHost, "infData", "")),
		"not an IP address": reply(CodeOK, resData(NamespaceHost, "infData", name+"<addr>192.0.2</addr>")),
		`"::x" is not`:      reply(CodeOK, resData(NamespaceHost, "infData", name+"<crDate>soon</crDate><addr>::x</addr>")),
		"ends inside":       strings.Split(reply(CodeOK, resData(NamespaceHost, "infData", name+"<addr>")), "<addr>")[0],
	} {
		s := connect(t, xml)
		host, err := s.HostInfo(t.Context(), "a.example")
		if host != nil || !errors.Is(err, ErrBadReply) || !s.Usable() {
			t.Fatalf("%s: got %v, %v; usable: %v", cause, host, err, s.Usable())
		}
		wantText(t, err.Error(), cause)
	}

	s := connect(t, reply(CodeOK, resData(NamespaceDomain, "renData", name+"<exDate>soon</exDate>")), reply(CodeActionPending, ""))
	renewed, err := s.RenewDomain(t.Context(), DomainRenew{"a.example", time.Now(), Years(1)})
	if err != nil || !renewed.ExpiresAt.IsZero() || renewed.Name != "a.example" {
		t.Errorf("a renewal that was paid for gave %+v, %v", renewed, err)
	}
	transfer, err := s.TransferDomain(t.Context(), DomainTransfer{Op: TransferRequest, Name: "a.example"})
	if err != nil || !transfer.Response.Pending() {
		t.Errorf("a bare 1001 gave %+v, %v", transfer, err)
	}
}

func TestDecodeNormalisesAndKeepsWhatIsReadable(t *testing.T) {
	e := must(ParseXML([]byte(`<x:infData xmlns:x="https://registry.example/domain-2"><x:name> BÜCHER.Example. </x:name>
		<name>decoy.example</name><x:status>serverHold</x:status><x:crDate>never</x:crDate><x:upDate>0000-00-00 00:00:00</x:upDate>
		<x:exDate>2030-01-01</x:exDate></x:infData>`)))
	domain, err := DecodeDomain(e, nil, time.FixedZone("", 3600))
	want := "{Name=xn--bcher-kva.example Statuses=[{Value=serverHold}] ExpiresAt=2030-01-01T00:00:00+01:00}"
	if got := describe(domain); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if fmt.Sprint(err) != `<crDate>: "never" is not a date` {
		t.Errorf("error: %v", err)
	}
}

func TestSessionReadsZonelessDatesAndUnhandledExtensions(t *testing.T) {
	xml := strings.Replace(reply(CodeOK, resData(NamespaceDomain, "infData", "<exDate>2030-01-01T00:00:00</exDate>")), "</result>",
		`<extValue><value><infData xmlns="`+NamespaceRGP+`"><rgpStatus s="addPeriod"/></infData></value><reason>r</reason></extValue></result>`, 1)
	config := serve(t, replying(xml))
	config.Location = time.FixedZone("", 9*3600)
	domain := must(dial(t, config).DomainInfo(t.Context(), DomainQuery{Name: "a.example"}))
	if got, want := describe(domain), "{ExpiresAt=2030-01-01T00:00:00+09:00 GracePeriods=[addPeriod]}"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func FuzzReply(f *testing.F) {
	f.Add([]byte(usualGreeting()))
	f.Add([]byte(reply(CodeAckToDequeue, `<msgQ id="1" count="2"><msg>a & b</msg></msgQ>`+resData(NamespaceNetwork, "infData",
		`<ipRange><startAddress>::1</startAddress><endAddress>::2</endAddress></ipRange><ipRangeInfo><asn>1</asn></ipRangeInfo>`))))
	f.Add([]byte(`<epp><response><result code="2306"><extValue><value><x:pw>p</x:pw></value><reason>r</reason></extValue></result>`))
	f.Fuzz(func(t *testing.T, frame []byte) {
		r := readResponse(frame, nil)
		if m, _ := messageOf(r, nil); m != nil && (!isXMLText(m.ID+m.Text) || m.Count < 0) {
			t.Errorf("the message cannot be stored as text: %q %q %d", m.ID, m.Text, m.Count)
		}
		if text := (&ResultError{Response: r}).Error(); strings.ContainsAny(text, "\n\x1b") {
			t.Errorf("control characters in %q", text)
		}
		// The decoders take any element, and must not panic on one.
		_, _, _, _ = r.FeeQuotes(), r.Charge(), r.SecurityEvents(), r.Root.String()
		for e := range r.Root.Descendants() {
			_, _ = DecodeDomain(e, r.Extension, nil)
			_, _ = DecodeHost(e, nil)
			_, _ = DecodeContact(e, nil)
			_, _ = DecodeNetworks(e, nil)
			_, _ = DecodeTransfer(e, nil)
			_, _ = DecodePendingAction(e, nil)
			_, _ = DecodeMaintenance(e, nil)
			decodeGreeting(e, nil)
		}
	})
}
