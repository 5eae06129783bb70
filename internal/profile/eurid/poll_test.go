package eurid

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }

func TestPollBeyondTheSamples(t *testing.T) {
	dialecttest.Check(t, ReadPoll, polltest.Payload("Seized domain name: a.eu", "http://www.eurid.eu/xml/epp/poll-1.3", "pollData",
		"<context>LEGAL</context><objectType>DOMAIN</objectType><object>a.eu</object><action>SEIZED</action>"),
		"notice domain/a.eu seized legal=court topic=legal urgent refresh")
}
