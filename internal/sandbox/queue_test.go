package sandbox_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func TestAckVariants(t *testing.T) {
	for style, want := range map[sandbox.Ack]struct {
		first, last int
		part        string
	}{
		sandbox.AckNamesAcked: {1000, 1000, `<msgQ count="1" id="1"/>`},
		sandbox.AckNamesNext:  {1000, 1000, `<msgQ count="1" id="2"/>`},
		sandbox.AckLast1300:   {1000, 1300, `<msgQ count="1" id="2"/>`},
		sandbox.AckBare:       {1000, 1000, `!msgQ`},
		sandbox.AckGone:       {2303, 2303, `<value><epp:poll msgID="1"/></value>`},
	} {
		w := startWith(t, sandbox.Policy{Ack: style})
		w.quirky = style == sandbox.AckGone
		w.Must(w.Notify(x, "one <&>"))
		w.Must(w.Notify(x, "two"))
		c := w.login(x)
		c.want(1301, pollReq, `count="2" id="1"`, "one &lt;&amp;&gt;")
		c.want(2303, ack("2"))
		c.want(want.first, ack("1"), want.part)
		c.want(want.last, ack("2"))
		c.want(1300, pollReq)
		equal(t, w.Ledger().Messages[0], sandbox.MessageRecord{Account: x, ID: "1", Text: "one <&>", Queued: epoch, Deliveries: 1, Acked: epoch})
	}
}

func TestSameHeadReturns(t *testing.T) {
	w := startWith(t, sandbox.Policy{Ack: sandbox.AckIgnored})
	w.Must(w.Notify(x, "again"))
	c := w.login(x)
	c.next(`id="1"`)
	c.next(`id="1"`)
}

func TestNewestFirstStillTakesTheAckOfAnOvertakenMessage(t *testing.T) {
	w := startWith(t, sandbox.Policy{NewestFirst: true})
	w.Must(w.Notify(x, "first"))
	w.Must(w.Notify(x, "second"))
	c := w.login(x)
	c.want(1301, pollReq, "second")
	w.Must(w.Notify(x, "third"))
	c.want(1000, ack("2"))
	c.next("third")
	c.next("first")
}

func TestMessageQuirks(t *testing.T) {
	for _, tt := range []struct {
		policy sandbox.Policy
		want   []string
	}{
		{sandbox.Policy{Poll1000: true, NoQueueDate: true, NoQueueText: true}, []string{`code="1000"`, `id="1"></msgQ>`}},
		{sandbox.Policy{MessageIDs: sandbox.IDsDashed}, []string{`id="1-2030"`}},
		{sandbox.Policy{MessageIDs: sandbox.IDsUUID}, []string{`-4000-8000-000000000001"`}},
		{sandbox.Policy{MessageIDs: sandbox.IDsAbsent}, []string{`<msgQ count="1">`}},
		{sandbox.Policy{Copies: 3}, []string{`count="3"`}},
		{sandbox.Policy{PollingOff: true}, []string{`code="1300"`}},
		{sandbox.Policy{Payload: sandbox.PayloadExtValue}, []string{"<extValue><value><domain:trnData", "!resData"}},
		{sandbox.Policy{Payload: sandbox.PayloadElements}, []string{"<msg><domain:trnData", "!resData"}},
		{sandbox.Policy{Payload: sandbox.PayloadCDATA}, []string{"<msg><![CDATA[<domain:trnData", "]]></msg>"}},
		{sandbox.Policy{Payload: sandbox.PayloadJSON}, []string{"<msg>{&#34;domain&#34;:&#34;a.example", "!trnData"}},
		{sandbox.Policy{Payload: sandbox.PayloadText}, []string{"Transfer requested. a.example", "!trnData"}},
		{sandbox.Policy{UTCOffset: 2 * time.Hour}, []string{">2030-01-16T00:30:00.000+02:00<"}},
		{sandbox.Policy{UTCOffset: 2 * time.Hour, Dates: sandbox.DatesCompact}, []string{">2030-01-16T00:30:00+0200<"}},
		{sandbox.Policy{Dates: sandbox.DatesZoneless}, []string{">2030-01-15T22:30:00<"}},
		{sandbox.Policy{Dates: sandbox.DatesDayOnly}, []string{">2030-01-15<"}},
		{sandbox.Policy{Padded: true, UpperCase: true}, []string{">\n    A.EXAMPLE\n    <"}},
	} {
		w := startWith(t, tt.policy)
		w.quirky = true
		w.SeedDomains(x, "a.example")
		w.Must(w.RequestTransfer(sandbox.DomainRef("a.example"), y))
		contains(t, w.login(x).do(pollReq), tt.want...)
	}
}

func TestUnreadMessagesAreDropped(t *testing.T) {
	w := startWith(t, sandbox.Policy{Retention: 21 * day})
	w.Must(w.Notify(x, "stale"))
	w.Must(w.Advance(21 * day))
	w.Must(w.Notify(x, "fresh"))
	w.login(x).next("fresh")
	equal(t, w.Ledger().Messages[0].Dropped, true)
}

func TestRawFrames(t *testing.T) {
	w := start(t)
	w.quirky = true
	w.Must(w.Enqueue(x,
		sandbox.Raw{Frame: []byte("<broken \xe9"), ID: "7"}, sandbox.Raw{Frame: []byte("same id"), ID: "7"},
		sandbox.Raw{Frame: []byte("no id")}, sandbox.Raw{Frame: []byte("stuck"), Stuck: true}))
	c := w.login(x)
	equal(t, c.do(pollReq), "<broken \xe9")
	c.want(1000, ack("7"))
	equal(t, c.do(pollReq), "same id")
	c.want(1000, ack("7"))
	equal(t, []string{c.do(pollReq), c.do(pollReq), c.do(pollReq)}, []string{"no id", "stuck", "stuck"})
	fails(t, w.Enqueue(x, sandbox.Raw{}), "empty")
}

func TestRecordedFrameChangesOnlyItsClTRID(t *testing.T) {
	const frame = `<e:msgQ count='1' id='5&amp;6'/><paTRID><clTRID>OLD</clTRID></paTRID><e:trID> <e:clTRID>%s</e:clTRID></e:trID>`
	for _, encode := range []func(string) string{
		func(s string) string { return "\xe9" + s },
		func(s string) string { return "\xff\xfe" + strings.Join(strings.Split(s, ""), "\x00") + "\x00" },
		func(s string) string { return "\x00" + strings.Join(strings.Split(s, ""), "\x00") },
	} {
		w := start(t)
		w.quirky = true
		w.Must(w.Enqueue(x, sandbox.Recorded([]byte(encode(fmt.Sprintf(frame, "ABC-12345"))))))
		c := w.login(x)
		equal(t, c.do(pollReq), encode(fmt.Sprintf(frame, "TR-2")))
		c.want(1000, ack("5&amp;6"))
	}
}

func TestNotices(t *testing.T) {
	w := start(t)
	c := w.login(x)
	event := sandbox.Maintenance{ID: "m-1", Start: epoch.Add(day), End: epoch.Add(2 * day), Description: "Database"}
	w.Must(w.Announce(event))
	c.next("pollType>create<", "reason>planned<")
	c.want(1000, cmd("m:info", "<m:list/>"), "id>m-1<")
	c.want(1000, cmd("m:info", el("m:id", "m-1")), "Database", "!pollType")
	event.PollType = "delete"
	w.Must(w.Announce(event))
	c.next("pollType>delete<", "upDate")
	c.want(2303, cmd("m:info", el("m:id", "m-1")))

	w.Must(w.SetBalance(x, 1234))
	w.Must(w.LowBalance(x, 5000))
	c.next("Low Account Balance", "availableCredit>12.34<")
}
