package nominet

import (
	"os"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestPublicInfoReplyIsRead(t *testing.T) {
	frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/nominet/ext/m247-1000-domain-infdata.xml"))
	if err != nil {
		t.Fatal(err)
	}
	reply, err := eppclient.ParseResponse(frame, time.UTC)
	if err != nil {
		t.Fatal(err)
	}
	domain, err := eppclient.DecodeDomain(reply.Data.Children[0], reply.Extension, time.UTC)
	if err != nil {
		t.Fatal(err)
	}
	snapshot := interpret.Domain(domain)
	testenv.Want(t, "error", readInfo(t.Context(), nil, registrar.Ref{Type: registrar.Domain}, reply, &snapshot), nil)
	testenv.Want(t, "complete", snapshot.Complete(), true)
	testenv.Want(t, "expiry", snapshot.ExpiresAt, time.Date(2014, 9, 13, 0, 9, 32, 0, time.UTC))
	testenv.Want(t, "name servers", snapshot.NameServers, []string{"ns1.ophelia-testing.co.uk"})
	testenv.Want(t, "fields", snapshot.Fields, registrar.Fields{"reg-status": "Registered until expiry date.", "first-bill": "th", "recur-bill": "th"})
	testenv.Want(t, "warnings", warningsIn(reply), []string{"truncated-field domain:crID"})
}
