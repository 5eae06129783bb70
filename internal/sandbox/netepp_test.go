package sandbox_test

import (
	"net"
	"os/exec"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

// Net::EPP is a client that we did not write.
func TestNetEPP(t *testing.T) {
	sandboxtest.Need(t, "Net::EPP (libnet-epp-perl)", exec.CommandContext(t.Context(), "perl", "-MNet::EPP::Simple", "-e1").Run())
	w := start(t)
	host, port, err := net.SplitHostPort(w.Addr())
	w.Must(err)
	perl := exec.CommandContext(t.Context(), "perl", "testdata/netepp.pl", host, port, w.CAFile, x, passwords[x], y, passwords[y])
	out, err := perl.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	equal(t, string(out), "created perl.example for ClientX\nClientX polled pending\nClientY polled clientApproved\nnow with ClientY\n")
	equal(t, []int{w.Usage(x).Acked, w.Usage(y).Acked}, []int{1, 1})
}
