package activityapi

import (
	"context"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"
)

// Activity is the name of an activity that takes an In and returns an Out.
type Activity[In, Out any] string

// Register gives a worker the activity's implementation.
func (a Activity[In, Out]) Register(r worker.ActivityRegistry, fn func(context.Context, In) (Out, error)) {
	r.RegisterActivityWithOptions(fn, activity.RegisterOptions{Name: string(a)})
}

// Run runs the activity with the options in ctx, and waits for its result.
func (a Activity[In, Out]) Run(ctx workflow.Context, in In) (Out, error) {
	return a.Start(ctx, in).Get(ctx)
}

// Start is Run without the wait.
func (a Activity[In, Out]) Start(ctx workflow.Context, in In) Future[Out] {
	return Future[Out]{workflow.ExecuteActivity(ctx, string(a), in)}
}

// Activity2 is an Activity with two arguments. Give a new activity one struct
// instead, because a struct can gain fields.
type Activity2[In1, In2, Out any] string

// Register gives a worker the activity's implementation.
func (a Activity2[In1, In2, Out]) Register(r worker.ActivityRegistry, fn func(context.Context, In1, In2) (Out, error)) {
	r.RegisterActivityWithOptions(fn, activity.RegisterOptions{Name: string(a)})
}

// Run runs the activity with the options in ctx, and waits for its result.
func (a Activity2[In1, In2, Out]) Run(ctx workflow.Context, in1 In1, in2 In2) (Out, error) {
	return Future[Out]{workflow.ExecuteActivity(ctx, string(a), in1, in2)}.Get(ctx)
}

// VoidActivity is an Activity that has no result.
type VoidActivity[In any] string

// Register gives a worker the activity's implementation.
func (a VoidActivity[In]) Register(r worker.ActivityRegistry, fn func(context.Context, In) error) {
	r.RegisterActivityWithOptions(fn, activity.RegisterOptions{Name: string(a)})
}

// Run runs the activity with the options in ctx, and waits for it to end.
func (a VoidActivity[In]) Run(ctx workflow.Context, in In) error {
	return workflow.ExecuteActivity(ctx, string(a), in).Get(ctx, nil)
}

// Future is the result of an activity that has been started.
type Future[Out any] struct{ future workflow.Future }

// IsReady reports whether Get would return at once.
func (f Future[Out]) IsReady() bool { return f.future.IsReady() }

// Get waits for the result. It decodes into a new value, so a field that the JSON
// omits is zero.
func (f Future[Out]) Get(ctx workflow.Context) (Out, error) {
	var out Out
	err := f.future.Get(ctx, &out)
	return out, err
}
