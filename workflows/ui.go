package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// These functions set what the Temporal UI shows of a workflow.

// stage is a step of a lifecycle, and the value of the Stage search attribute.
type stage string

// maxSearchBytes keeps the Object attribute under the server's 2 KiB limit.
const maxSearchBytes = 1500

// index makes the workflow findable by its registry and by as many of its
// objects' names as fit.
func index(ctx workflow.Context, registry registrar.Registry, objects ...string) {
	updates := []temporal.SearchAttributeUpdate{
		temporal.NewSearchAttributeKeyKeyword(registrar.SearchRegistry).ValueSet(string(registry)),
	}
	size := 0
	for i, name := range objects {
		size += len(name) + len(`"",`)
		if size > maxSearchBytes {
			objects = objects[:i]
			break
		}
	}
	if len(objects) > 0 {
		updates = append(updates, temporal.NewSearchAttributeKeyKeywordList(registrar.SearchObject).ValueSet(objects))
	}
	upsert(ctx, updates...)
}

// show tells the operator the workflow's status. Details is Markdown: it
// says what the workflow waits for and until when, with all outside text escaped.
func show(ctx workflow.Context, current stage, details string) {
	workflow.SetCurrentDetails(ctx, details)
	key := temporal.NewSearchAttributeKeyKeyword(registrar.SearchStage)
	if shown, _ := workflow.GetTypedSearchAttributes(ctx).GetKeyword(key); shown != string(current) {
		upsert(ctx, key.ValueSet(string(current)))
	}
}

func upsert(ctx workflow.Context, updates ...temporal.SearchAttributeUpdate) {
	// The attributes only help searching, so the workflow goes on without them.
	if err := workflow.UpsertTypedSearchAttributes(ctx, updates...); err != nil {
		workflow.GetLogger(ctx).Warn("cannot set search attributes", "error", err)
	}
}

// when formats a time for the UI.
func when(t time.Time) string {
	return fmt.Sprintf("%s UTC", t.UTC().Format("Mon 2 Jan 2006 15:04"))
}
