package fred

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }

func TestPollBeyondTheSamples(t *testing.T) {
	const (
		space   = "http://www.nic.cz/xml/epp/"
		expired = "<name>a.cz</name><exDate>2026-11-01</exDate>"
	)
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space+"domain-1.5", "expData", expired),
		"notice domain/a.cz expires=2026-11-01 topic=expiry refresh")
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space+"domain-1.5", "dnsOutageData", expired),
		"notice domain/a.cz topic=suspension urgent refresh")
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space+"keyset-1.3", "idleDelData", "<id>K1</id>"),
		"notice topic=deletion")
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space+"nsset-1.2", "updateData", "<newData><infData><id>N1</id></infData></newData>"),
		"notice topic=dns")
}
