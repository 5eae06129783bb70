package temporalutil

import (
	"context"
	"sync"
	"time"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/converter"
	"go.temporal.io/sdk/interceptor"
)

// Heartbeats keeps every activity that has a heartbeat timeout alive while its
// worker is, however long it waits for a session. It repeats the activity's own
// last heartbeat, so progress is not erased.
type Heartbeats struct {
	interceptor.WorkerInterceptorBase
}

// InterceptActivity implements [interceptor.WorkerInterceptor].
func (*Heartbeats) InterceptActivity(_ context.Context, next interceptor.ActivityInboundInterceptor) interceptor.ActivityInboundInterceptor {
	return &heartbeating{ActivityInboundInterceptorBase: interceptor.ActivityInboundInterceptorBase{Next: next}}
}

type heartbeating struct {
	interceptor.ActivityInboundInterceptorBase
	pulse pulse
}

func (h *heartbeating) Init(outbound interceptor.ActivityOutboundInterceptor) error {
	h.pulse.Next = outbound
	return h.Next.Init(&h.pulse)
}

func (h *heartbeating) ExecuteActivity(ctx context.Context, in *interceptor.ExecuteActivityInput) (any, error) {
	if timeout := activity.GetInfo(ctx).HeartbeatTimeout; timeout > 0 {
		var earlier converter.RawValue
		if activity.HasHeartbeatDetails(ctx) && activity.GetHeartbeatDetails(ctx, &earlier) == nil {
			h.pulse.last = []any{earlier}
		}
		done := make(chan struct{})
		var beating sync.WaitGroup
		beating.Go(func() { h.pulse.repeat(ctx, timeout/4, done) })
		defer beating.Wait()
		defer close(done)
	}
	return h.Next.ExecuteActivity(ctx, in)
}

type pulse struct {
	interceptor.ActivityOutboundInterceptorBase
	mu   sync.Mutex
	last []any
}

func (p *pulse) RecordHeartbeat(ctx context.Context, details ...any) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.last = details
	p.Next.RecordHeartbeat(ctx, details...)
}

func (p *pulse) repeat(ctx context.Context, interval time.Duration, done <-chan struct{}) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		select {
		case <-done:
			return
		case <-ticker.C:
			p.mu.Lock()
			p.Next.RecordHeartbeat(ctx, p.last...)
			p.mu.Unlock()
		}
	}
}
