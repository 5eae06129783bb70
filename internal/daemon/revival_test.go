package daemon

import (
	"database/sql"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestEmptyTemporalIsFilledAgain(t *testing.T) {
	// To a worker that started long ago, a new namespace is one that lost its data.
	address, namespace := temporaltest.Namespace(t)
	temporal, url := temporaltest.Dial(t, address, namespace), testenv.Database(t)
	d := scheduler(t, temporal, nil, "example")
	d.config.Temporal.Namespace, d.store, d.revivalInterval = namespace, storetest.Open(t, url), 200*time.Millisecond
	db, err := sql.Open("postgres", url)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	if _, err := db.Exec(`INSERT INTO cases (registry, kind, reference, opened_by) VALUES ('example', 'court', 'c1', 'test')`); err != nil {
		t.Fatal(err)
	}
	duties, err := d.revival()
	if err != nil {
		t.Fatal(err)
	}
	defer runDuty(t, duties[0])()
	testenv.Eventually(t, "the search attributes", func() bool {
		missing, err := temporalutil.MissingAttributes(t.Context(), temporal, namespace)
		return err == nil && len(missing) == 0
	})
	testenv.Eventually(t, "the schedule", func() bool {
		_, err := temporal.ScheduleClient().GetHandle(t.Context(), "renewal/example").Describe(t.Context())
		return err == nil
	})
	testenv.Eventually(t, "the case's workflow", func() bool {
		_, err := temporal.DescribeWorkflowExecution(t.Context(), "legal-case/example/c1", "")
		return err == nil
	})
}
