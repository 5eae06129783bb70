package verisign

import (
	"testing"

	"github.com/eppflow/eppflow/internal/interpret/dialecttest"
)

func TestPollSamples(t *testing.T) { dialecttest.CheckSamples(t, "testdata/poll.txt", ReadPoll) }
