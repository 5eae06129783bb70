package chaos

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"syscall"

	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

const replicas = 3

// What a worker logs.
const (
	logReady   = "eppflow is ready"
	logPolling = "msg=polling "
	logStored  = "stored a message"
	logPanic   = "panic"
)

func (s *site) startWorkers() {
	for range replicas {
		s.workers = append(s.workers, s.launch())
	}
	s.awaitWorkers()
}

func (s *site) awaitWorkers() {
	s.await("the workers to be ready", func() bool { return !slices.Contains(s.logged(logReady), 0) })
}

// launch starts a worker whose log is kept under "go test -artifacts".
func (s *site) launch() *rigtest.Worker {
	w := s.LaunchWorker()
	s.launched++
	kept := filepath.Join(s.t.ArtifactDir(), fmt.Sprintf("worker-%02d.log", s.launched))
	s.t.Cleanup(func() {
		log := w.Log()
		if at := bytes.Index(log, []byte(logPanic)); at >= 0 {
			s.t.Errorf("a worker panicked:\n%.4000s", log[at:])
		}
		s.Must(os.WriteFile(kept, log, 0o600))
	})
	return w
}

// logged counts a text in each worker's log.
func (s *site) logged(text string) []int {
	counts := make([]int, len(s.workers))
	for i, w := range s.workers {
		counts[i] = bytes.Count(w.Log(), []byte(text))
	}
	return counts
}

// nextToLog waits until a worker has logged a text more often than before.
func (s *site) nextToLog(what, text string, before []int) (worker int) {
	s.await(what, func() bool {
		for i, count := range s.logged(text) {
			worker = i
			if count > before[i] {
				return true
			}
		}
		return false
	})
	return worker
}

// signal fails the test if the worker has ended by itself: no outage may cause that.
func (s *site) signal(worker int, signal syscall.Signal) {
	w := s.workers[worker]
	select {
	case <-w.Done():
		log := w.Log()
		s.t.Fatalf("a worker exited by itself: %v\n%s", w.Wait(), log[max(0, len(log)-4000):])
	default:
		s.Must(syscall.Kill(w.PID(), signal))
	}
}

// replace kills workers, all at once, and starts others in their place.
func (s *site) replace(workers ...int) {
	for _, i := range workers {
		s.signal(i, syscall.SIGKILL)
	}
	for _, i := range workers {
		<-s.workers[i].Done()
		s.workers[i] = s.launch()
	}
}

func (s *site) stopWorkers() {
	s.awaitWorkers()
	for i := range s.workers {
		s.signal(i, syscall.SIGTERM)
	}
	for _, w := range s.workers {
		s.await("a worker to stop", func() bool {
			select {
			case <-w.Done():
				return true
			default:
				return false
			}
		})
		s.Must(w.Wait())
	}
}
