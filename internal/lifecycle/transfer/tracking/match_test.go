package tracking

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestTransferDirection(t *testing.T) {
	us := registrar.Account{Sponsor: "ClientX"}
	for name, test := range map[string]struct {
		report registrar.TransferReport
		held   bool
		want   registrar.Direction
	}{
		"we asked":                {registrar.TransferReport{RequestedBy: "ClientX", ActionBy: "ClientY"}, false, registrar.Incoming},
		"we cancelled":            {registrar.TransferReport{RequestedBy: "ClientX", ActionBy: "ClientX"}, false, registrar.Incoming},
		"we must act":             {registrar.TransferReport{RequestedBy: "ClientY", ActionBy: "ClientX"}, false, registrar.Outgoing},
		"the registry acted":      {registrar.TransferReport{RequestedBy: "ClientY", ActionBy: "Registry"}, true, registrar.Outgoing},
		"between strangers":       {registrar.TransferReport{RequestedBy: "ClientY", ActionBy: "ClientZ"}, false, ""},
		"the message itself says": {registrar.TransferReport{Direction: registrar.Outgoing}, false, registrar.Outgoing},
	} {
		if got := Direction(us, test.report, test.held); got != test.want {
			t.Errorf("%s: %q, want %q", name, got, test.want)
		}
	}
}
