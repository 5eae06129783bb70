package registrar

import "testing"

func TestStateThatAnEventImplies(t *testing.T) {
	us := Account{Sponsor: "ClientX"}
	ours := &Snapshot{Statuses: Statuses{StatusOK}, Sponsor: "clientx"}
	theirs := &Snapshot{Statuses: Statuses{StatusOK}, Sponsor: "ClientY"}
	for name, test := range map[string]struct {
		event Event
		want  ObjectState
	}{
		"create":                  {Event{Operation: OperationCreate}, Active},
		"delete":                  {Event{Operation: OperationDelete, Snapshot: ours}, Deleted},
		"autoDelete":              {Event{Operation: OperationAutoDelete}, Deleted},
		"purge as before":         {Event{Operation: OperationDelete, Op: OpPurge, Side: Before, Snapshot: ours}, Purged},
		"purge as after":          {Event{Operation: OperationDelete, Op: OpPurge, Side: After, Snapshot: ours}, Purged},
		"autoDelete with purge":   {Event{Operation: OperationAutoDelete, Op: OpPurge}, Purged},
		"autoPurge":               {Event{Operation: OperationAutoPurge, Side: Before}, Purged},
		"restore":                 {Event{Operation: OperationRestore, Op: "report"}, Active},
		"restore requested":       {Event{Operation: OperationRestore, Op: "request"}, ""},
		"renew":                   {Event{Operation: OperationRenew, Snapshot: ours}, Active},
		"update, before":          {Event{Operation: OperationUpdate, Side: Before, Snapshot: ours}, ""},
		"update, strange sponsor": {Event{Operation: OperationUpdate, Snapshot: theirs}, ""},
		"update, pendingDelete":   {Event{Operation: OperationUpdate, Snapshot: &Snapshot{Statuses: Statuses{PendingDelete}}}, Deleted},
		"transfer away":           {Event{Operation: OperationTransfer, Op: "approve", Snapshot: theirs}, TransferredAway},
		"transfer requested":      {Event{Operation: OperationTransfer, Op: "request", Snapshot: ours}, Active},
		"custom named purge":      {Event{Operation: OperationCustom, Op: OpPurge, Snapshot: ours}, Active},
	} {
		test.event.Kind, test.event.Object = KindChange, Ref{Type: Domain, Name: "shop.example"}
		news, ok := us.News(test.event, "")
		if !ok || news.State != test.want {
			t.Errorf("%s: state %q, want %q", name, news.State, test.want)
		}
		if test.event.Side == Before && news.Snapshot != nil {
			t.Errorf("%s: a before snapshot would become the current state", name)
		}
	}
}

func TestTransferDirection(t *testing.T) {
	us := Account{Sponsor: "ClientX"}
	for name, test := range map[string]struct {
		report TransferReport
		held   bool
		want   Direction
	}{
		"we asked":                {TransferReport{RequestedBy: "ClientX", ActionBy: "ClientY"}, false, Incoming},
		"we cancelled":            {TransferReport{RequestedBy: "ClientX", ActionBy: "ClientX"}, false, Incoming},
		"we must act":             {TransferReport{RequestedBy: "ClientY", ActionBy: "ClientX"}, false, Outgoing},
		"the registry acted":      {TransferReport{RequestedBy: "ClientY", ActionBy: "Registry"}, true, Outgoing},
		"between strangers":       {TransferReport{RequestedBy: "ClientY", ActionBy: "ClientZ"}, false, ""},
		"the message itself says": {TransferReport{Direction: Outgoing}, false, Outgoing},
	} {
		if got := us.Direction(test.report, test.held); got != test.want {
			t.Errorf("%s: %q, want %q", name, got, test.want)
		}
	}
}
