package nicat

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }

func TestPollBeyondTheSamples(t *testing.T) {
	dialecttest.Check(t, ReadPoll, polltest.Frame("", `<resData><message xmlns="http://www.nic.at/xsd/at-ext-message-1.0" type="domain-transferred-away">`+
		`<data><entry name="domain">a.at</entry></data></message></resData>`),
		"notice domain/a.at domain-transferred-away topic=transfer refresh")
}
