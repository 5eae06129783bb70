package enginetest

import (
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
)

// StoreCourtOrder stores a court order about a domain at the registry "example" and
// leaves it unapplied, as a poller does that dies after its ack.
func StoreCourtOrder(t testing.TB, inbox *ingest.Ingester, domain string) {
	t.Helper()
	frame := fmt.Appendf(nil, `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1301"/>
		<msgQ count="1" id="order-%s"><msg>%[1]s is suspended by court order</msg></msgQ></response></epp>`, domain)
	if _, err := inbox.Receive(t.Context(), registrar.Account{Registry: "example"}, frame); err != nil {
		t.Fatal(err)
	}
}
