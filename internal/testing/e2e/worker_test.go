package e2e

import (
	"bytes"
	"context"
	"io"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.temporal.io/sdk/temporal"

	"github.com/eppflow/eppflow/internal/cli"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// worker is a running "eppflow run".
type worker struct {
	mu  sync.Mutex
	log bytes.Buffer
	// stop ends the worker and waits for it: in order if it runs in this process,
	// and with SIGKILL if it is a process of its own.
	stop func()
	// process is nil for a worker in this process.
	process *exec.Cmd
}

func (w *worker) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.log.Write(p)
}

func (w *worker) logged() string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.log.String()
}

func (w *worker) awaitLog(t *testing.T, text string) {
	t.Helper()
	testenv.Eventually(t, "the worker to log "+text, func() bool { return strings.Contains(w.logged(), text) })
}

// startWorker runs a worker in this process, and waits until it is ready.
func (s *stack) startWorker(args ...string) *worker {
	s.t.Helper()
	w := s.launchWorker(args...)
	w.awaitLog(s.t, "eppflow is ready")
	return w
}

// launchWorker does not wait, for a worker that cannot become ready.
func (s *stack) launchWorker(args ...string) *worker {
	w := &worker{}
	ctx, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() {
		output := io.MultiWriter(w, testenv.Output(s.t))
		if code := cli.Main(ctx, append([]string{"run", "--config", s.configPath}, args...), cli.Streams{Out: output, Err: output}); code != 0 {
			s.t.Errorf("the worker exited with %d", code)
		}
	})
	w.stop = func() { cancel(); running.Wait() }
	s.t.Cleanup(w.stop)
	return w
}

// spawnWorker runs the built binary, and waits until it is ready.
func (s *stack) spawnWorker(args ...string) *worker {
	s.t.Helper()
	w := &worker{process: exec.Command(testenv.Binary(s.t, "eppflow"), append([]string{"run", "--config", s.configPath}, args...)...)}
	w.process.Stderr = io.MultiWriter(w, testenv.Output(s.t))
	s.must(w.process.Start())
	w.stop = sync.OnceFunc(func() { _, _ = w.process.Process.Kill(), w.process.Wait() })
	s.t.Cleanup(w.stop)
	w.awaitLog(s.t, "eppflow is ready")
	return w
}

// awaitStage waits until a workflow's Stage attribute has the value.
func (s *stack) awaitStage(workflowID, stage string) {
	s.t.Helper()
	testenv.Eventually(s.t, workflowID+" to reach the stage "+stage, func() bool {
		description, err := s.temporal.DescribeWorkflow(s.t.Context(), workflowID, "")
		if err != nil {
			return false
		}
		current, _ := description.TypedSearchAttributes.GetKeyword(temporal.NewSearchAttributeKeyKeyword(registrar.SearchStage))
		return current == stage
	})
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
