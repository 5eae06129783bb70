package rigtest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"

	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Worker is an "eppflow run" process.
type Worker struct {
	*child.Process
	// Address is where it serves HTTP.
	Address string

	rig *Rig
	log string
}

// LaunchWorker starts a worker, and does not wait for it to become ready.
func (r *Rig) LaunchWorker() *Worker {
	r.t.Helper()
	dir := r.t.TempDir()
	w := &Worker{rig: r, Address: FreeAddress(r.t), log: filepath.Join(dir, "worker.log")}
	config := filepath.Join(dir, "eppflow.yaml")
	r.settings.With(Settings{"http": Settings{"listen": w.Address}}).Write(r.t, config)

	log, err := os.Create(w.log)
	r.Must(err)
	defer log.Close()
	cmd := exec.Command(testenv.Binary(r.t, "eppflow"), "run", "--config", config)
	cmd.Stdout, cmd.Stderr = log, log
	w.Process, err = child.Start(cmd, syscall.SIGKILL)
	r.Must(err)
	r.t.Cleanup(func() { r.Must(w.Stop(syscall.SIGKILL, time.Minute)) })
	return w
}

// StartWorker starts a worker, and waits until it is ready.
func (r *Rig) StartWorker() *Worker {
	r.t.Helper()
	w := r.LaunchWorker()
	testenv.Eventually(r.t, "the worker to be ready", func() bool {
		select {
		case <-w.Done():
			r.t.Fatalf("the worker exited: %v\n%s", w.Wait(), w.Log())
		default:
		}
		return bytes.Contains(w.Log(), []byte("eppflow is ready"))
	})
	return w
}

// Log returns what the worker has logged.
func (w *Worker) Log() []byte {
	w.rig.t.Helper()
	log, err := os.ReadFile(w.log)
	w.rig.Must(err)
	return log
}

// Shutdown stops the worker in order.
func (w *Worker) Shutdown() {
	w.rig.t.Helper()
	w.rig.Must(w.Stop(syscall.SIGTERM, time.Minute))
	if err := w.Wait(); err != nil {
		w.rig.t.Fatalf("the worker exited: %v\n%s", err, w.Log())
	}
}
