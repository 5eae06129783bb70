package activities_test

import (
	"strings"
	"testing"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/testsuite"

	"github.com/eppflow/eppflow/activities"
	"github.com/eppflow/eppflow/internal/config"
)

// released lists the names that running workflows may have scheduled. Only ever add to it.
const released = `
	ReviewCase AcknowledgeCase RemindOfCase SettleLocks
	ReviewTransfer AdvanceTransfer DecideTransfer TellOfTransfer
	ReadAction AdvanceAction EscalateAction AbandonAction
	ReadRenewal AdvanceRenewal EscalateRenewal CancelRenewal PublishExpiryNotices OpenRenewalRun WorkOnRenewalRun FinishRenewalRun
	ReadWish SyncWish OpenSyncRun WorkOnSyncRun FinishSyncRun WatchWishes
	OpenAudit WorkOnAudit AbandonAudit`

// namingRegistry notes the names of the activities that Temporal has accepted.
type namingRegistry struct {
	*testsuite.TestWorkflowEnvironment
	names map[string]bool
}

func (r namingRegistry) RegisterActivityWithOptions(a any, options activity.RegisterOptions) {
	r.TestWorkflowEnvironment.RegisterActivityWithOptions(a, options)
	r.names[options.Name] = true
}

func TestReleasedNamesStayRegistered(t *testing.T) {
	registry := namingRegistry{new(testsuite.WorkflowTestSuite).NewTestWorkflowEnvironment(), map[string]bool{}}
	activities.Register(registry, &config.Config{}, nil, nil)
	for name := range strings.FieldsSeq(released) {
		if !registry.names[name] {
			t.Errorf("%s is no longer registered", name)
		}
	}
}
