package eppclient_test

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
)

type reply = eppclient.ExampleReply

// connect returns a session with a local server that gives the replies in turn.
func connect(replies ...reply) (session *eppclient.Session, done func()) {
	config, stop := eppclient.StartExampleRegistry(replies...)
	session, err := eppclient.Dial(context.Background(), config)
	if err != nil {
		panic(err)
	}
	return session, stop
}

func Example() {
	// A real Config has the registry's Address, and TLS from LoadTLS.
	config, stop := eppclient.StartExampleRegistry(reply{Code: 1000}, reply{Code: 1000, XML: `<resData>
		<chkData xmlns="urn:ietf:params:xml:ns:domain-1.0"><cd><name avail="1">xn--bcher-kva.example</name></cd></chkData></resData>`})
	defer stop()

	ctx := context.Background()
	session, err := eppclient.Dial(ctx, config)
	if err != nil {
		fmt.Println(err)
		return
	}
	defer func() { _ = session.Close() }()
	if _, err := session.Login(ctx, eppclient.Credentials{ClientID: "ClientX", Password: eppclient.NewSecret("correct-horse")}); err != nil {
		fmt.Println(err)
		return
	}

	result, err := session.CheckDomains(ctx, []string{"Bücher.example"})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, domain := range result.Objects {
		fmt.Println(domain.Name, domain.Available)
	}
	// Output: xn--bcher-kva.example true
}

func ExampleSession_Poll() {
	session, done := connect(reply{Code: 1301, XML: `<msgQ id="41" count="1"><msg>Balance low</msg></msgQ>`}, reply{Code: 1000}, reply{Code: 1300})
	defer done()

	ctx := context.Background()
	for {
		message, err := session.Poll(ctx)
		if err != nil || message == nil {
			fmt.Println("stopped; error:", err)
			return
		}
		// Store message.Raw here: after the ack, the registry forgets it.
		fmt.Println(message.ID, message.Text)
		if _, err := session.Ack(ctx, message.ID); err != nil {
			fmt.Println(err)
			return
		}
	}
	// Output:
	// 41 Balance low
	// stopped; error: <nil>
}

func ExampleOutcomeOf() {
	session, done := connect(reply{Code: 2105})
	defer done()

	_, err := session.RenewDomain(context.Background(), eppclient.DomainRenew{
		Name:          "shop.example",
		CurrentExpiry: time.Date(2030, 4, 1, 0, 0, 0, 0, time.UTC),
		Period:        eppclient.Years(1),
	}, eppclient.WithClTRID("order-17"))

	switch eppclient.OutcomeOf(err) {
	case eppclient.OutcomeSucceeded:
		fmt.Println("renewed")
	case eppclient.OutcomeRefused:
		fmt.Println("refused; not eligible:", errors.Is(err, eppclient.CodeNotEligibleForRenewal))
	case eppclient.OutcomeNotSent:
		fmt.Println("safe to send again")
	case eppclient.OutcomeUnknown:
		fmt.Println("look at the expiry date before sending again")
	}
	// Output: refused; not eligible: true
}

func ExampleSession_UpdateDomain() {
	session, done := connect(reply{Code: 1001})
	defer done()

	code := eppclient.GenerateAuthInfo()
	response, err := session.UpdateDomain(context.Background(), eppclient.DomainUpdate{
		Name:     "shop.example",
		Remove:   eppclient.DomainValues{Statuses: eppclient.Statuses("clientTransferProhibited")},
		AuthInfo: code,
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println("authInfo:", code, "pending:", response.Pending())
	// Output: authInfo: ******** pending: true
}

func ExampleWithExtension() {
	session, done := connect(reply{Code: 1000, XML: `<extension><ticket xmlns="urn:example:desk"><number>17</number></ticket></extension>`})
	defer done()

	type note struct {
		XMLName xml.Name `xml:"urn:example:desk note"`
		Text    string   `xml:",chardata"`
	}
	response, err := session.DeleteDomain(context.Background(), "shop.example", eppclient.WithExtension(note{Text: "Holder's request"}))
	if err != nil {
		fmt.Println(err)
		return
	}
	var ticket struct {
		Number int `xml:"number"`
	}
	err = response.FindExtension("urn:example:desk", "ticket").Unmarshal(&ticket)
	fmt.Println(ticket.Number, err)
	// Output: 17 <nil>
}

func ExampleRecoverXML() {
	root, err := eppclient.RecoverXML([]byte(`<msgQ id="77"><msg>Fees & charges`))
	fmt.Println(root.Attribute("id"), root.Get("msg").Value())
	fmt.Println(err)
	// Output:
	// 77 Fees & charges
	// XML is not well-formed: line 1: a bare & or an unknown entity
}

func ExampleParseIPRange() {
	fmt.Println(eppclient.ParseIPRange("192.0.2.0/25"))
	// Output: 192.0.2.0-192.0.2.127 <nil>
}
