package fred

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/netip"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// equivalents are the standard statuses that FRED's own stand for in the legal rules.
// The status outzone has none: it also follows from expiry, and from having no name servers.
var equivalents = map[registrar.Status]registrar.Statuses{
	"serverOutzoneManual": {registrar.ServerHold},
	"serverBlocked":       {registrar.ServerDeleteProhibited, registrar.ServerTransferProhibited, registrar.ServerUpdateProhibited},
}

// addOwnParts adds what an infData has in FRED's own form, apart from its sets.
func addOwnParts(infData *eppclient.Element, snapshot *registrar.Snapshot) {
	for _, admin := range interpret.Children(infData, "admin") {
		snapshot.Contacts = append(snapshot.Contacts, registrar.ContactLink{Role: "admin", ID: admin.Text})
	}
	for _, status := range snapshot.Statuses {
		snapshot.Statuses = append(snapshot.Statuses, equivalents[status]...)
	}
}

// readInfo completes a snapshot. A domain takes one more query for each set that it points to.
func readInfo(ctx context.Context, q profile.Querier, ref registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	data := reply.Data.Child(eppclient.AnyNamespace, "infData")
	addOwnParts(data, snapshot)
	if len(snapshot.Statuses) == 0 { // the schema allows none
		snapshot.Statuses = registrar.Statuses{registrar.StatusOK}
	}
	snapshot.Fields = registrar.Fields{}
	for _, name := range []string{fieldNSSet, fieldKeySet, fieldVAT, fieldIdent, fieldNotifyEmail} {
		snapshot.Fields[name] = data.Get(name).Value()
	}
	for _, m := range []mapping{nssets, keysets} {
		id := snapshot.Fields[m.name]
		if ref.Type != registrar.Domain || id == "" {
			continue
		}
		set, err := readSet(ctx, q, m, id)
		if errors.Is(err, eppclient.CodeAuthorizationError) {
			err = errors.New(err.Error()) // or the domain would pass for another registrar's
		}
		if err != nil {
			return fmt.Errorf("read its %s %s: %w", m.name, id, err)
		}
		if m == keysets {
			snapshot.Keys = set.keys
			continue
		}
		snapshot.NameServers, snapshot.Glue = set.names(), set.servers
		maps.DeleteFunc(snapshot.Glue, func(_ string, addresses []netip.Addr) bool { return len(addresses) == 0 })
	}
	*snapshot = interpret.Finished(*snapshot)
	return nil
}

// expect counts what was in the old set as removed, when a domain is pointed to another.
func expect(t profile.Transform, now registrar.Snapshot) registrar.ActionSpec {
	values := t.Values
	if values.Fields[fieldNSSet] != "" {
		values.Remove.NameServers = registrar.Except(t.Before.NameServers, now.NameServers)
	}
	if values.Fields[fieldKeySet] != "" {
		values.Remove.Keys = registrar.Except(t.Before.Keys, now.Keys)
	}
	return values
}
