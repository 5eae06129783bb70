package sandbox

import (
	"cmp"
	"context"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// kernelAlarm is a timerfd. On Linux the runtime's timers wait in whole milliseconds, which would
// add up to one to every round trip.
type kernelAlarm struct {
	file *os.File
	raw  syscall.RawConn
}

func newAlarm(ctx context.Context) alarm {
	fd, err := unix.TimerfdCreate(unix.CLOCK_MONOTONIC, unix.TFD_NONBLOCK|unix.TFD_CLOEXEC)
	if err != nil {
		return runtimeAlarm{ctx}
	}
	file := os.NewFile(uintptr(fd), "timerfd")
	raw, _ := file.SyscallConn() // It fails only for a nil file.
	context.AfterFunc(ctx, func() { _ = file.Close() })
	return kernelAlarm{file, raw}
}

func (a kernelAlarm) sleepUntil(due time.Time) (err error) {
	// Read calls this again whenever the timer has rung. Setting the timer clears the last ring.
	closed := a.raw.Read(func(fd uintptr) (done bool) {
		wait := time.Until(due)
		if wait > 0 {
			err = unix.TimerfdSettime(int(fd), 0, &unix.ItimerSpec{Value: unix.NsecToTimespec(int64(wait))}, nil)
		}
		return wait <= 0 || err != nil
	})
	return cmp.Or(closed, err)
}
