package daemon

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

func TestProbeReusesAnAnswerForAWhile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		asked := 0
		p := &probe[int]{reuse: time.Minute, ask: func(context.Context) (int, error) { asked++; return asked, nil }}
		for i, want := range []int{1, 1, 2} {
			if got, err := p.get(); got != want || err != nil {
				t.Errorf("answer %d is %d, %v; want %d", i, got, err, want)
			}
			time.Sleep(40 * time.Second)
		}
	})
}

func TestProbeOutlastsAServiceThatHangs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var asked atomic.Int32
		thaw := make(chan struct{})
		ping := reachability(0, func(context.Context) error { asked.Add(1); <-thaw; return nil })
		var callers sync.WaitGroup
		for range 20 {
			callers.Go(func() {
				if err := ping(); !errors.Is(err, errNoAnswer) {
					t.Errorf("while the service hangs: %v", err)
				}
			})
		}
		callers.Wait()
		if asked.Load() != 1 {
			t.Errorf("%d questions are out, want 1", asked.Load())
		}
		close(thaw)
		if err := ping(); err != nil {
			t.Errorf("once the service answers: %v", err)
		}
	})
}
