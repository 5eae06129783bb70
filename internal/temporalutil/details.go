package temporalutil

import "github.com/eppflow/eppflow/internal/registrar"

// staticDetails is what the UI shows beside a workflow's current details. Its most
// prominent button cancels the workflow, and people can mistake that for a decision.
var staticDetails = map[registrar.WorkflowType]string{
	registrar.CaseWorkflow: "To acknowledge, choose *More Actions*, then *Send an Update*.\n\n" +
		"**Request Cancellation does not close the case** or end its hold. Use `eppflow case close`.",
	registrar.TransferOutWorkflow: "To approve or reject, choose *More Actions*, then *Send an Update*.\n\n" +
		"**Request Cancellation does not reject the transfer.** It only stops this workflow until a worker starts it again.",
	registrar.TransferInWorkflow: "To withdraw the request, choose *More Actions*, then *Send an Update*.\n\n" +
		"**Request Cancellation does not withdraw it.** It only stops this workflow until a worker starts it again.",
}
