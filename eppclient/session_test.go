package eppclient

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"
)

func deleteOne(ctx context.Context, s *Session) error { return errOf(s.DeleteDomain(ctx, "a.example")) }

func wantEnded(t *testing.T, s *Session) {
	t.Helper()
	err := deleteOne(t.Context(), s)
	if s.Usable() || !errors.Is(err, ErrClosed) {
		t.Fatalf("the session goes on: %v", err)
	}
	wantOutcome(t, err, OutcomeNotSent)
}

func TestEveryResultCodeIsATypedError(t *testing.T) {
	for code := range codeMeanings {
		s := connect(t, reply(code, ""))
		err := deleteOne(t.Context(), s)
		if code < 2000 {
			wantOutcome(t, err, OutcomeSucceeded)
		} else {
			wantOutcome(t, fmt.Errorf("wrapped: %w", err), OutcomeRefused)
			if !errors.Is(err, code) || errors.Is(err, code+1) || CodeOf(err) != code {
				t.Errorf("%d gave %v", code, err)
			}
		}
		if code == 1500 || code == 2002 || code >= 2500 {
			wantEnded(t, s)
		} else if !s.Usable() {
			t.Errorf("%d ended the session", code)
		}
	}
}

func TestCodesAreThoseOfTheRFC(t *testing.T) {
	listed := 0
	for line := range strings.Lines(sharedFile(t, "xsd/epp-1.0.xsd")) {
		var code Code
		if _, err := fmt.Sscanf(strings.TrimSpace(line), `<enumeration value="%d"/>`, &code); err == nil {
			listed++
			if codeMeanings[code] == "" {
				t.Errorf("%d is missing", code)
			}
		}
	}
	if listed != len(codeMeanings) {
		t.Errorf("the schema lists %d codes, and we %d", listed, len(codeMeanings))
	}
}

func TestRefusalKeepsEverything(t *testing.T) {
	xml := strings.Replace(reply(CodeParameterPolicy, `<extension><why xmlns="urn:example" rule="7">Locked for&#10;60 days&#x9b;</why></extension>`), "</result>",
		`</result><result code="2005"><msg>Second</msg><extValue><value><name>x</name></value><reason>Too short</reason></extValue></result>`, 1)
	err := deleteOne(t.Context(), connect(t, xml))
	const want = "domain delete refused: 2306 Text; 2005 Second [name x: Too short]; why: Locked for 60 days  rule=7"
	if err.Error() != want || !errors.Is(err, CodeParameterSyntax) {
		t.Errorf("got %q", err)
	}
}

func TestLostReplyLeavesTheOutcomeUnknown(t *testing.T) {
	for name, test := range map[string]struct {
		then func(p *peer, cancel func())
		want error
	}{
		"timeout":      {func(p *peer, _ func()) { p.awaitClose() }, context.DeadlineExceeded},
		"cancel":       {func(p *peer, cancel func()) { cancel(); p.awaitClose() }, context.Canceled},
		"hang-up":      {func(*peer, func()) {}, nil},
		"half a frame": {func(p *peer, _ func()) { _, _ = p.Write(framed(reply(CodeOK, ""))[:40]) }, nil},
		"wrong clTRID": {func(p *peer, _ func()) { p.send(reply(CodeOK, "")); p.awaitClose() }, ErrBadReply},
		"greeting":     {func(p *peer, _ func()) { p.send(usualGreeting()); p.awaitClose() }, ErrBadReply},
	} {
		t.Run(name, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			config := serve(t, func(p *peer) {
				p.send(usualGreeting())
				p.next()
				test.then(p, cancel)
			})
			if name == "timeout" {
				config.CommandTimeout = 200 * time.Millisecond
			}
			s := dial(t, config)
			err := errOf(s.DeleteDomain(ctx, "a.example", WithClTRID("order-17")))
			wantOutcome(t, err, OutcomeUnknown)
			wantText(t, err.Error(), "order-17")
			if test.want != nil && !errors.Is(err, test.want) {
				t.Errorf("got %v, want %v", err, test.want)
			}
			wantEnded(t, s)
		})
	}
}

func TestIdleSessionNoticesItsEnd(t *testing.T) {
	for _, farewell := range []string{"", reply(CodeCommandFailedClosing, "")} {
		s := dial(t, serve(t, func(p *peer) {
			p.send(usualGreeting())
			if farewell != "" {
				p.send(farewell)
				p.awaitClose()
			}
		}))
		await(t, s.ended)
		wantEnded(t, s)
	}
}

func TestCommandThatIsHeldBackLeavesTheSessionUsable(t *testing.T) {
	config, received := recording(t, usualGreeting())
	var verdict error
	config.BeforeCommand = func(context.Context) error { return verdict }
	s := dial(t, config)

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	wantOutcome(t, deleteOne(cancelled, s), OutcomeNotSent)

	verdict = errors.New("over the rate limit")
	for _, err := range []error{
		deleteOne(t.Context(), s), errOf(s.Hello(t.Context())), errOf(s.Poll(t.Context())),
		errOf(s.Login(t.Context(), Credentials{ClientID: "abc", Password: NewSecret("hunter22")})),
	} {
		if !errors.Is(err, verdict) || OutcomeOf(err) != OutcomeNotSent {
			t.Errorf("got %v", err)
		}
	}
	verdict = nil
	if err := deleteOne(t.Context(), s); err != nil || len(received) != 1 {
		t.Errorf("%v; the server got %d commands", err, len(received))
	}
}

func TestConcurrentCommandsGetTheirOwnReplies(t *testing.T) {
	config, _ := recording(t, usualGreeting())
	s := dial(t, config)
	var callers sync.WaitGroup
	for i := range 50 {
		callers.Go(func() {
			id := fmt.Sprint("caller-", i)
			if r, err := s.DeleteHost(t.Context(), "ns.example", WithClTRID(id)); err != nil || r.ClTRID != id {
				t.Errorf("%s got %v, %v", id, r, err)
			}
		})
	}
	callers.Wait()
}

// The scripted server drops a frame that takes two reads or whose length is not in bytes.
func TestLongFrameLeavesInOnePiece(t *testing.T) {
	hold := DomainValues{Statuses: []Status{{Value: "clientHold", Reason: strings.Repeat("é", 4000)}}}
	_, err := connect(t, reply(CodeOK, "")).UpdateDomain(t.Context(), DomainUpdate{Name: "a.example", Add: hold})
	wantOutcome(t, err, OutcomeSucceeded)
}

func TestHelloAndLogout(t *testing.T) {
	s := connect(t, greetingOffering([]string{NamespaceNetwork}), reply(CodeOK, ""))
	if !s.Offers(NamespaceSecDNS) || s.Offers(NamespaceNetwork) {
		t.Errorf("first greeting: %+v", s.Greeting())
	}
	if _, err := s.Hello(t.Context()); err != nil || !s.Offers(NamespaceNetwork) {
		t.Errorf("second greeting: %+v, %v", s.Greeting(), err)
	}
	wantOutcome(t, s.Logout(t.Context()), OutcomeSucceeded)
	wantEnded(t, s)

	s = connect(t, reply(CodeCommandFailedClosing, ""))
	wantOutcome(t, errOf(s.Hello(t.Context())), OutcomeRefused)
	wantEnded(t, s)
}
