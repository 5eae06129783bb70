package profile

import (
	"testing"

	"github.com/eppflow/eppflow/eppclient"
)

func TestAmountsAreExact(t *testing.T) {
	total := sum([]eppclient.Fee{{Amount: "0.1"}, {Amount: "0.20"}})
	if total != "0.30" {
		t.Errorf("the sum is %q", total)
	}
	if exceeds(total, "0.1", 3) || !exceeds("0.30000001", "0.1", 3) {
		t.Error("the ceiling is not exact")
	}
	for _, bad := range []eppclient.Amount{"", "-1", "1e3", "1/2", "12,50"} {
		if total := sum([]eppclient.Fee{{Amount: "1"}, {Amount: bad}}); total != "" {
			t.Errorf("%q was added, to give %s", bad, total)
		}
	}
}
