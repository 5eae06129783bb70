package centralnic

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }

func TestPollBeyondTheSamples(t *testing.T) {
	dialecttest.Check(t, ReadPoll, polltest.Payload("DOMAIN_RENEWAL_FAILED", "urn:ietf:params:xml:ns:domain-1.0", "renData",
		"<name>a.eu</name><exDate>2030-01-01</exDate>"),
		"notice domain/a.eu topic=renewal urgent refresh")
}
