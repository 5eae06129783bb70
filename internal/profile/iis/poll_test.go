package iis

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }

func TestPollBeyondTheSamples(t *testing.T) {
	const (
		space = "urn:se:iis:xml:epp:iis-1.2"
		info  = `<infData xmlns="urn:ietf:params:xml:ns:domain-1.0"><name>shop.example</name><roid>D1-EX</roid><status s="ok"/><clID>us</clID></infData>`
	)
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space, "updateNotify", info),
		"change domain/shop.example update after [ok]")
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space, "createNotify", info),
		"change domain/shop.example create after [ok]")
}
