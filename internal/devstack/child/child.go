// Package child runs processes, and keeps folders, that never outlive this
// process, even when it panics or is killed with SIGKILL.
package child

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"syscall"
	"time"
)

// Process is a running child.
type Process struct {
	cmd  *exec.Cmd
	done chan struct{}
	err  error
}

// Start starts cmd in a process group of its own, so that Ctrl-C reaches only
// the parent, which can then stop things in order. If the parent dies first,
// the child receives orphanSignal.
func Start(cmd *exec.Cmd, orphanSignal syscall.Signal) (*Process, error) {
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{}
	}
	cmd.SysProcAttr.Setpgid = true
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	dismiss, err := afterExit(`kill "-$1" "$2"`, strconv.Itoa(int(orphanSignal)), strconv.Itoa(cmd.Process.Pid))
	if err != nil {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		return nil, err
	}
	p := &Process{cmd: cmd, done: make(chan struct{})}
	go func() {
		p.err = cmd.Wait()
		dismiss()
		close(p.done)
	}()
	return p, nil
}

// PID returns the process id.
func (p *Process) PID() int { return p.cmd.Process.Pid }

// Done is closed once the process has exited.
func (p *Process) Done() <-chan struct{} { return p.done }

// Wait waits for the process to exit and returns what exec.Cmd.Wait did.
func (p *Process) Wait() error {
	<-p.done
	return p.err
}

// Stop sends a signal and waits for the process to exit, killing its process
// group if that takes longer than timeout. A process that has already exited
// is not an error.
func (p *Process) Stop(signal syscall.Signal, timeout time.Duration) error {
	if err := p.cmd.Process.Signal(signal); err != nil && !errors.Is(err, os.ErrProcessDone) {
		return err
	}
	select {
	case <-p.done:
		return nil
	case <-time.After(timeout):
		_ = syscall.Kill(-p.PID(), syscall.SIGKILL)
		<-p.done
		return fmt.Errorf("%s did not stop within %s and was killed", p.cmd.Path, timeout)
	}
}

// TempDir creates a temporary folder that is removed by remove or, failing
// that, shortly after this process dies. Its arguments are those of [os.MkdirTemp].
func TempDir(parent, pattern string) (dir string, remove func() error, err error) {
	dir, err = os.MkdirTemp(parent, pattern)
	if err != nil {
		return "", nil, err
	}
	// The pause lets orphaned children stop writing there.
	dismiss, err := afterExit(`sleep 2; rm -rf -- "$1"`, dir)
	if err != nil {
		return "", nil, errors.Join(err, os.Remove(dir))
	}
	return dir, func() error {
		defer dismiss()
		return os.RemoveAll(dir)
	}, nil
}

// RemoveAtExit arranges for a file to be removed by remove or, failing that,
// when this process dies.
func RemoveAtExit(path string) (remove func() error, err error) {
	dismiss, err := afterExit(`rm -f -- "$1"`, path)
	if err != nil {
		return nil, err
	}
	return func() error {
		defer dismiss()
		return os.RemoveAll(path)
	}, nil
}

// afterExit leaves a shell waiting on a pipe that only this process can write
// to. The kernel closes the pipe however this process ends, and the shell then
// runs script. Unlike Linux's parent-death signal, this also works on macOS.
func afterExit(script string, args ...string) (dismiss func(), err error) {
	guard := exec.Command("/bin/sh", append([]string{"-c", "read -r _; " + script, "eppflow-guard"}, args...)...)
	guard.Env = []string{"PATH=/usr/bin:/bin:" + os.Getenv("PATH")}
	guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if _, err := guard.StdinPipe(); err != nil {
		return nil, err
	}
	if err := guard.Start(); err != nil {
		return nil, fmt.Errorf("start the clean-up guard: %w", err)
	}
	return func() {
		_ = guard.Process.Kill()
		_ = guard.Wait()
	}, nil
}
