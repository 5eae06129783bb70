package nominet

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }

func TestPollBeyondTheSamples(t *testing.T) {
	const (
		space  = "http://www.nominet.org.uk/epp/xml/std-notifications-1.3"
		listed = "<registrarTag>THEM</registrarTag><domainListData><domainName>a.uk</domainName></domainListData>"
	)
	dialecttest.Check(t, ReadPoll, polltest.Payload("Domains Rejected Notification", space, "relData", listed),
		"transfer domain/a.uk clientRejected/outgoing to=THEM topic=transfer refresh")
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space, "relData", listed),
		"notice domain/a.uk topic=transfer urgent refresh")
	dialecttest.Check(t, ReadPoll, polltest.Payload("", space, "newData", listed),
		"unknown domain/a.uk refresh")
}
