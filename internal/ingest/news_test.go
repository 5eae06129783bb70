package ingest

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestStateThatAnEventImplies(t *testing.T) {
	us := registrar.Account{Sponsor: "ClientX"}
	ours := &registrar.Snapshot{Statuses: registrar.Statuses{registrar.StatusOK}, Sponsor: "clientx"}
	theirs := &registrar.Snapshot{Statuses: registrar.Statuses{registrar.StatusOK}, Sponsor: "ClientY"}
	for name, test := range map[string]struct {
		event registrar.Event
		want  registrar.ObjectState
	}{
		"create":                  {registrar.Event{Operation: registrar.OperationCreate}, registrar.Active},
		"delete":                  {registrar.Event{Operation: registrar.OperationDelete, Snapshot: ours}, registrar.Deleted},
		"autoDelete":              {registrar.Event{Operation: registrar.OperationAutoDelete}, registrar.Deleted},
		"purge as before":         {registrar.Event{Operation: registrar.OperationDelete, Op: registrar.OpPurge, Side: registrar.Before, Snapshot: ours}, registrar.Purged},
		"purge as after":          {registrar.Event{Operation: registrar.OperationDelete, Op: registrar.OpPurge, Side: registrar.After, Snapshot: ours}, registrar.Purged},
		"autoDelete with purge":   {registrar.Event{Operation: registrar.OperationAutoDelete, Op: registrar.OpPurge}, registrar.Purged},
		"autoPurge":               {registrar.Event{Operation: registrar.OperationAutoPurge, Side: registrar.Before}, registrar.Purged},
		"restore":                 {registrar.Event{Operation: registrar.OperationRestore, Op: "report"}, registrar.Active},
		"restore requested":       {registrar.Event{Operation: registrar.OperationRestore, Op: "request"}, ""},
		"renew":                   {registrar.Event{Operation: registrar.OperationRenew, Snapshot: ours}, registrar.Active},
		"update, before":          {registrar.Event{Operation: registrar.OperationUpdate, Side: registrar.Before, Snapshot: ours}, ""},
		"update, strange sponsor": {registrar.Event{Operation: registrar.OperationUpdate, Snapshot: theirs}, ""},
		"update, pendingDelete":   {registrar.Event{Operation: registrar.OperationUpdate, Snapshot: &registrar.Snapshot{Statuses: registrar.Statuses{registrar.PendingDelete}}}, registrar.Deleted},
		"transfer away":           {registrar.Event{Operation: registrar.OperationTransfer, Op: "approve", Snapshot: theirs}, registrar.TransferredAway},
		"transfer requested":      {registrar.Event{Operation: registrar.OperationTransfer, Op: "request", Snapshot: ours}, registrar.Active},
		"custom named purge":      {registrar.Event{Operation: registrar.OperationCustom, Op: registrar.OpPurge, Snapshot: ours}, registrar.Active},
	} {
		test.event.Kind, test.event.Object = registrar.KindChange, registrar.Ref{Type: registrar.Domain, Name: "shop.example"}
		news, ok := NewsOf(us, test.event, "")
		if !ok || news.State != test.want {
			t.Errorf("%s: state %q, want %q", name, news.State, test.want)
		}
		if test.event.Side == registrar.Before && news.Snapshot != nil {
			t.Errorf("%s: a before snapshot would become the current state", name)
		}
	}
}
