package eppclient

import (
	"errors"
	"strings"
	"testing"
)

func TestCustomCommandsValidate(t *testing.T) {
	config, received := recording(t, usualGreeting())
	s, ctx := dial(t, config), t.Context()

	release := NewElement("http://www.nominet.org.uk/epp/xml/std-release-1.0", "release")
	release.Add("domainName", "a.co.uk")
	release.Add("registrarTag", "OTHER")
	wantEqual(t, must(s.Transform(ctx, VerbUpdate, release, WithClTRID("order-1"))).ClTRID, "order-1")
	wantValid(t, "xsd/nominet/all.xsd", <-received)

	const fred = "http://www.nic.cz/xml/epp/fred-1.5"
	credit := NewElement(fred, "extcommand", NewElement(fred, "creditInfo"))
	must(s.Query(ctx, VerbExtensionQuery, credit, WithClTRID("order-2")))
	frame := <-received
	wantEqual(t, must(ParseXML(frame)).Get("extension").Child(fred, "extcommand").Get("clTRID").Value(), "order-2")
	wantEqual(t, len(credit.Children), 1)
	wantValid(t, "xsd/fred/all.xsd", frame)
}

func TestQueryRefusesTransforms(t *testing.T) {
	config, received := recording(t, usualGreeting())
	s, ctx, object := dial(t, config), t.Context(), NewElement("urn:own", "thing")
	for _, verb := range []Verb{
		VerbCreate, VerbDelete, VerbRenew, VerbUpdate, VerbExtensionTransform,
		TransferRequest.Verb(), TransferApprove.Verb(), TransferReject.Verb(), TransferCancel.Verb(),
	} {
		wantRefusal(t, errOf(s.Query(ctx, verb, object)), "verb")
		wantEqual(t, len(received), 0)
		must(s.Transform(ctx, verb, object))
		<-received
	}
	must(s.Query(ctx, TransferQuery.Verb(), object))
	wantEqual(t, outline(must(ParseXML(<-received))), "epp(command(transfer(@op=query thing())))")

	wantRefusal(t, errOf(s.Transform(ctx, "logout", object)), "verb")
	wantRefusal(t, errOf(s.Transform(ctx, VerbExtensionTransform, object, WithExtension(object))), "Extension")
	for _, bad := range []*Element{nil, NewElement("", "a"), NewElement("urn:own", "a><b"), NewElement("urn:own", "a").SetAttribute("b", "\x00")} {
		wantRefusal(t, errOf(s.Query(ctx, VerbInfo, bad)), "object")
	}
}

func TestCustomQueryFailsOnACutReplyAndMasksSecrets(t *testing.T) {
	cut, _, _ := strings.Cut(reply(CodeOK, resData("urn:own", "infData", "<a/><b/>")), "<b/>")
	s := connect(t, cut, cut, strings.Replace(reply(CodeParameterSyntax, ""), "Text", password, 1))
	object := NewElement("urn:own", "thing")
	object.Add("authInfo", password)
	wantEqual(t, errors.Is(errOf(s.Query(t.Context(), VerbInfo, object)), ErrBadReply), true)
	must(s.Transform(t.Context(), VerbUpdate, object))
	_, err := s.Transform(t.Context(), VerbUpdate, object)
	wantEqual(t, err.Error(), "urn:own update refused: 2005 ********")
}
