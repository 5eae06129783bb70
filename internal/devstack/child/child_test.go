package child_test

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// parentVariable turns the test binary into a parent that waits to be killed.
const parentVariable = "EPPFLOW_TEST_BE_PARENT"

func TestMain(m *testing.M) {
	if os.Getenv(parentVariable) == "" {
		m.Run()
		return
	}
	dir, _, err := child.TempDir("", "eppflow-test-child-")
	if err != nil {
		panic(err)
	}
	sleeper := exec.Command("sleep", "600")
	sleeper.Stdout = os.Stdout
	if _, err := child.Start(sleeper, syscall.SIGTERM); err != nil {
		panic(err)
	}
	fmt.Println(dir)
	_, _ = io.Copy(io.Discard, os.Stdin)
}

// startTalking starts cmd through start and returns its first line and the rest of its output.
func startTalking(t *testing.T, cmd *exec.Cmd, start func() error) (string, io.Reader) {
	t.Helper()
	read, write, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = read.Close() })
	cmd.Stdout = write
	if err := start(); err != nil {
		t.Fatal(err)
	}
	_ = write.Close()
	_ = read.SetReadDeadline(time.Now().Add(time.Minute))
	output := bufio.NewReader(read)
	line, err := output.ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(line), output
}

func TestNothingOutlivesAKilledParent(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	parent := exec.Command(os.Args[0])
	parent.Env = append(os.Environ(), parentVariable+"=1")
	if _, err := parent.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	dir, output := startTalking(t, parent, parent.Start)
	if _, err := os.Stat(dir); err != nil {
		t.Fatal(err)
	}

	_ = parent.Process.Kill()
	_ = parent.Wait()

	// The child holds the pipe open for as long as it lives.
	if _, err := io.ReadAll(output); err != nil {
		t.Errorf("the child lives on: %v", err)
	}
	testenv.Eventually(t, "the folder to go", func() bool {
		_, err := os.Stat(dir)
		return os.IsNotExist(err)
	})
}

func TestStopKillsAStubbornChild(t *testing.T) {
	cmd := exec.Command("sh", "-c", "trap '' TERM; echo deaf; sleep 600")
	var process *child.Process
	_, output := startTalking(t, cmd, func() (err error) {
		process, err = child.Start(cmd, syscall.SIGKILL)
		return err
	})

	if err := process.Stop(syscall.SIGTERM, 10*time.Millisecond); err == nil {
		t.Error("Stop did not report that it had to kill")
	}
	if _, err := io.ReadAll(output); err != nil {
		t.Errorf("the child's own child lives on: %v", err)
	}
	if err := process.Stop(syscall.SIGTERM, time.Minute); err != nil {
		t.Errorf("stopping twice: %v", err)
	}
}
