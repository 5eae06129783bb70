package smoke

import (
	"context"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/operatorservice/v1"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const queue = "smoke"

var stage = temporal.NewSearchAttributeKeyKeyword("Stage")

// awaitAnswer returns the argument of its first "answer" update.
func awaitAnswer(ctx workflow.Context) (string, error) {
	var answer string
	err := workflow.SetUpdateHandler(ctx, "answer", func(ctx workflow.Context, given string) error {
		answer = given
		return workflow.UpsertTypedSearchAttributes(ctx, stage.ValueSet("answered"))
	})
	if err == nil {
		err = workflow.Await(ctx, func() bool { return answer != "" })
	}
	return answer, err
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func bounded(t *testing.T) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	t.Cleanup(cancel)
	return ctx
}

func TestNewNamespaceIsUsableAtOnce(t *testing.T) {
	address, namespace := temporaltest.Namespace(t)
	c, ctx := temporaltest.Dial(t, address, namespace), bounded(t)
	w := worker.New(c, queue, worker.Options{})
	w.RegisterWorkflow(awaitAnswer)
	check(t, w.Start())
	defer w.Stop()

	// A first workflow puts the namespace, still without the attribute, in every cache.
	_, err := c.ExecuteWorkflow(ctx, client.StartWorkflowOptions{TaskQueue: queue}, awaitAnswer)
	check(t, err)
	_, err = c.OperatorService().AddSearchAttributes(ctx, &operatorservice.AddSearchAttributesRequest{
		Namespace:        namespace,
		SearchAttributes: map[string]enums.IndexedValueType{stage.GetName(): stage.GetValueType()},
	})
	check(t, err)
	run, err := c.ExecuteWorkflow(ctx, client.StartWorkflowOptions{
		TaskQueue:             queue,
		StaticSummary:         "Waits for an answer",
		TypedSearchAttributes: temporal.NewSearchAttributes(stage.ValueSet("waiting")),
	}, awaitAnswer)
	check(t, err)

	_, err = c.UpdateWorkflow(ctx, client.UpdateWorkflowOptions{
		WorkflowID: run.GetID(), UpdateName: "answer", Args: []any{"yes"}, WaitForStage: client.WorkflowUpdateStageCompleted,
	})
	check(t, err)
	var answer string
	check(t, run.Get(ctx, &answer))
	description, err := c.DescribeWorkflow(ctx, run.GetID(), "")
	check(t, err)
	summary, err := description.GetStaticSummary()
	check(t, err)
	if answer != "yes" || summary != "Waits for an answer" {
		t.Errorf("got the answer %q and the summary %q", answer, summary)
	}
	testenv.Eventually(t, "the workflow to be found by its attribute", func() bool {
		found, err := c.CountWorkflow(ctx, &workflowservice.CountWorkflowExecutionsRequest{Query: "Stage = 'answered'"})
		check(t, err)
		return found.GetCount() == 1
	})

	schedule, err := c.ScheduleClient().Create(ctx, client.ScheduleOptions{
		ID: "now", TriggerImmediately: true, Action: &client.ScheduleWorkflowAction{Workflow: awaitAnswer, TaskQueue: queue},
	})
	check(t, err)
	testenv.Eventually(t, "the schedule to start a workflow", func() bool {
		described, err := schedule.Describe(ctx)
		return err == nil && described.Info.NumActions == 1
	})
}

func TestWorkflowSurvivesAKilledServer(t *testing.T) {
	server := temporaltest.Private(t)
	c, ctx := temporaltest.Dial(t, server.Address(), "default"), bounded(t)
	run, err := c.ExecuteWorkflow(ctx, client.StartWorkflowOptions{TaskQueue: queue}, awaitAnswer)
	check(t, err)

	check(t, server.Restart())

	description, err := temporaltest.Dial(t, server.Address(), "default").DescribeWorkflow(ctx, run.GetID(), "")
	check(t, err)
	if description.Status != enums.WORKFLOW_EXECUTION_STATUS_RUNNING {
		t.Errorf("after the restart the workflow is %s", description.Status)
	}
}
