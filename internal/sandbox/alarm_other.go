//go:build !linux

package sandbox

import "context"

func newAlarm(ctx context.Context) alarm { return runtimeAlarm{ctx} }
