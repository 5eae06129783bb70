package eppclient

import (
	"context"
	"crypto/tls"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const queued = `<msgQ count="3" id="5-2011"><msg>News</msg></msgQ>`

func TestPollReturnsEverySampleAsReceived(t *testing.T) {
	idPattern := regexp.MustCompile(`msgQ[^>]*\sid=["']([^"']*)`)
	names := slices.Concat(sharedFiles(t, "samples/poll/*/*.xml"), sharedFiles(t, "samples/made/*.xml"))
	for _, name := range names {
		frame := sharedFile(t, name)
		if !strings.Contains(frame, "msgQ") {
			continue
		}
		var id string
		if match := idPattern.FindStringSubmatch(frame); match != nil {
			id = match[1]
		}
		m, err := connect(t, frame).Poll(t.Context())
		if err != nil || m == nil || m.ID != id || string(m.Raw) != frame {
			t.Errorf("%s: got %v, %v; want id %q", name, m, err, id)
		}
	}
}

func TestNoMessageBlocksTheQueue(t *testing.T) {
	usual := reply(CodeAckToDequeue, queued)
	for name, test := range map[string]struct {
		frame, id string
		broken    bool
	}{
		"code 1000":           {reply(CodeOK, queued), "5-2011", false},
		"code 1300":           {reply(CodeNoMessages, queued), "5-2011", false},
		"only an id":          {reply(CodeOK, `<msgQ id=" 7 "/>`), "7", false},
		"no id":               {reply(CodeAckToDequeue, `<msgQ count="1"><msg>News</msg></msgQ>`), "", false},
		"no msgQ":             {reply(CodeAckToDequeue, ""), "", false},
		"foreign envelope":    {strings.ReplaceAll(usual, NamespaceEPP, "urn:other"), "5-2011", false},
		"another's clTRID":    {strings.ReplaceAll(usual, "$ID", "long-ago"), "5-2011", false},
		"no result code":      {strings.ReplaceAll(usual, "1301", "x"), "5-2011", false},
		"bare ampersand":      {strings.ReplaceAll(usual, "News", "R & D"), "5-2011", true},
		"cut short":           {usual[:strings.Index(usual, "News")], "5-2011", true},
		"unclosed result":     {strings.ReplaceAll(usual, "</result>", ""), "5-2011", true},
		"unclosed comment":    {strings.ReplaceAll(usual, "Text", "<!--"), "5-2011", true},
		"junk first":          {"<br/>Warning" + usual, "5-2011", true},
		"deep before the id":  {strings.ReplaceAll(usual, "Text", nested(100_000)), "5-2011", true},
		"crowd before the id": {strings.ReplaceAll(usual, "Text", strings.Repeat("<a/>", maxNodes)), "5-2011", true},
		"not XML":             {"oops", "", true},
	} {
		s := connect(t, test.frame, reply(CodeOK, ""))
		m, err := s.Poll(t.Context())
		if err != nil || m == nil || m.ID != test.id || (m.ParseError != nil) != test.broken {
			t.Errorf("%s: got %v, %v", name, m, err)
		}
		if _, err := s.Ack(t.Context(), "1"); err != nil {
			t.Errorf("%s: then %v", name, err)
		}
	}
}

func TestEmptyQueue(t *testing.T) {
	for _, frame := range []string{
		reply(CodeNoMessages, ""), reply(CodeOK, ""), reply(CodeOK, `<msgQ count="0" id="0"/>`), reply(CodeNoMessages, `<msgQ count="1" id="4"/>`),
	} {
		if m, err := connect(t, frame).Poll(t.Context()); m != nil || err != nil {
			t.Errorf("%s gave %v, %v", frame, m, err)
		}
	}
	wantOutcome(t, errOf(connect(t, reply(CodeCommandFailed, queued)).Poll(t.Context())), OutcomeRefused)
}

func TestRepeatedReplyIsNotAMessage(t *testing.T) {
	s := dial(t, serve(t, func(p *peer) {
		p.send(usualGreeting())
		p.next()
		stale := *p
		p.answer(reply(CodeAckToDequeue, queued))
		p.next()
		stale.answer(reply(CodeAckToDequeue, queued))
		p.awaitClose()
	}))
	must(s.Poll(t.Context()))
	wantOutcome(t, errOf(s.Poll(t.Context())), OutcomeUnknown)
}

func TestOversizedMessageNeedsAHigherLimit(t *testing.T) {
	frame := strings.ReplaceAll(reply(CodeAckToDequeue, queued), "News", strings.Repeat("x", DefaultMaxFrameSize))
	config := serve(t, replying(strings.ReplaceAll(frame, "$ID", "abc")))
	s := dial(t, config)
	_, err := s.Poll(t.Context())
	tooLarge, ok := errors.AsType[*FrameSizeError](err)
	if !ok || tooLarge.Size != int64(len(frame)+headerSize) || s.Usable() {
		t.Fatalf("got %v", err)
	}
	config.MaxFrameSize = int(tooLarge.Size)
	if m := must(dial(t, config).Poll(t.Context())); m.ID != "5-2011" || m.Count != 3 {
		t.Errorf("got %v", m)
	}
}

func TestPublishedAcksSucceed(t *testing.T) {
	for _, name := range append(sharedFiles(t, "samples/acks/*.xml"), "samples/made/ack-error-undeclared-prefix.xml", "samples/responses/eurid/eppproxy-1300.xml") {
		want := CodeOK
		if strings.Contains(name, "error") {
			want = CodeObjectDoesNotExist
		} else if strings.Contains(name, "1300") {
			want = CodeNoMessages
		}
		s := connect(t, echoing(sharedFile(t, name)))
		if r, err := s.Ack(t.Context(), "78"); err != nil || r.Code != want || r.SvTRID == "" || !s.Usable() {
			t.Errorf("%s: got %v, %v", name, r, err)
		}
	}
}

func TestAckAndPollWritesBothBeforeReading(t *testing.T) {
	for _, test := range []struct {
		ack, poll     Code
		acked, hasOne bool
		want          Code
	}{
		{CodeOK, CodeAckToDequeue, true, true, 0},
		{CodeObjectDoesNotExist, CodeAckToDequeue, true, true, 0},
		{CodeCommandFailed, CodeAckToDequeue, false, false, CodeCommandFailed},
		{CodeOK, CodeAuthorizationError, true, false, CodeAuthorizationError},
	} {
		config := serve(t, func(p *peer) {
			p.send(usualGreeting())
			p.next()
			ack := *p
			p.next()
			ack.answer(reply(test.ack, `<msgQ count="3" id="not-this"/>`))
			p.answer(reply(test.poll, queued))
			p.next()
			p.answer(reply(CodeOK, ""))
		})
		calls := 0
		config.BeforeCommand = func(context.Context) error { calls++; return nil }
		s := dial(t, config)
		next, acked, err := s.AckAndPoll(t.Context(), "4-2011")
		if acked != test.acked || CodeOf(err) != test.want || (next != nil && next.ID == "5-2011") != test.hasOne || calls != 2 {
			t.Errorf("%+v: got %v, %v, %v after %d calls of the hook", test, next, acked, err, calls)
		}
		wantOutcome(t, deleteOne(t.Context(), s), OutcomeSucceeded)
	}
}

func TestAckAndPollReportsTheAckWhenThePollIsHeldBack(t *testing.T) {
	config, _ := recording(t, usualGreeting())
	verdicts := []error{nil, errors.New("over the rate limit"), nil}
	config.BeforeCommand = func(context.Context) (err error) {
		err, verdicts = verdicts[0], verdicts[1:]
		return err
	}
	s := dial(t, config)
	if _, acked, err := s.AckAndPoll(t.Context(), "1"); !acked || OutcomeOf(err) != OutcomeNotSent {
		t.Errorf("got %v, %v", acked, err)
	}
	wantOutcome(t, deleteOne(t.Context(), s), OutcomeSucceeded)
}

func TestAckDoesNotWaitForThePollsTurn(t *testing.T) {
	config, frames := recording(t, usualGreeting())
	calls := 0
	config.BeforeCommand = func(context.Context) error {
		calls++
		if calls == 2 {
			wantText(t, string(await(t, frames)), `op="ack"`)
		}
		return nil
	}
	if _, acked, err := dial(t, config).AckAndPoll(t.Context(), "1"); !acked || err != nil {
		t.Errorf("got %v, %v", acked, err)
	}
	wantText(t, string(await(t, frames)), `op="req"`)
}

// BenchmarkPoll includes a server that does no more than write ready frames.
func BenchmarkPoll(b *testing.B) {
	message := framed(serverExamples(b, "rfc8590")[0])
	acked := framed(strings.ReplaceAll(reply(CodeOK, `<msgQ count="9" id="201"/>`), "$ID", ""))
	run := func(name string, commands int, replies []byte, exchange func(*Session) error) {
		b.Run(name, func(b *testing.B) {
			config, stop := listen(&tls.Config{}, func(p *peer) {
				p.send(usualGreeting())
				for read := 1; errOf(readFrame(p, DefaultMaxFrameSize)) == nil; read++ {
					if read%commands == 0 {
						_, _ = p.Write(replies)
					}
				}
			})
			defer stop()
			config.BeforeCommand = func(context.Context) error { return nil }
			s := must(Dial(b.Context(), config))
			b.ReportAllocs()
			for b.Loop() {
				if err := exchange(s); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	run("alone", 1, message, func(s *Session) error { return errOf(s.Poll(b.Context())) })
	run("after an ack", 2, append(acked, message...), func(s *Session) error {
		_, _, err := s.AckAndPoll(b.Context(), "201")
		return err
	})
}
