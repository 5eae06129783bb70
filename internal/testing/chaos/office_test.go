package chaos

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// office plays the people and systems around eppflow. They work in the background,
// and repeat a command that fails, as a billing system would.
type office struct {
	t      *testing.T
	rig    *rigtest.Rig
	desks  chan struct{} // bounds the commands that run at once
	chores sync.WaitGroup
}

func newOffice(t *testing.T, rig *rigtest.Rig) *office {
	o := &office{t: t, rig: rig, desks: make(chan struct{}, 8)}
	t.Cleanup(o.awaitDone)
	return o
}

// start begins a chore, whose failure is the test's.
func (o *office) start(chore func() error) {
	o.chores.Go(func() {
		if err := chore(); err != nil && o.t.Context().Err() == nil {
			o.t.Error(err)
		}
	})
}

func (o *office) awaitDone() { o.chores.Wait() }

// run runs an eppflow command for one registry.
func (o *office) run(r *registry, stdin string, args ...string) error {
	o.desks <- struct{}{}
	defer func() { <-o.desks }()
	var output strings.Builder
	cmd := o.rig.Command(append([]string{"--registry", r.name}, args...)...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &output, &output
	err := cmd.Start()
	if err == nil {
		defer time.AfterFunc(patience, func() { _ = cmd.Process.Kill() }).Stop()
		err = cmd.Wait()
	}
	if err != nil {
		return fmt.Errorf("eppflow %s: %w\n%s", strings.Join(args, " "), err, &output)
	}
	return nil
}

// insist runs a command until it succeeds.
func (o *office) insist(r *registry, stdin string, args ...string) error {
	return o.retry(time.Second, func() error { return o.run(r, stdin, args...) })
}

// requestTransfer asks for a domain until the request is on record. The command's
// exit code does not tell, as it also fails for a transfer that has been denied.
func (o *office) requestTransfer(r *registry, domain string) error {
	return o.retry(time.Second, func() error {
		err := o.run(r, sandboxtest.AuthInfo, "transfer", "request", domain, "--idempotency-key", domain)
		if err != nil && o.run(r, "", "transfer", "show", domain) == nil {
			return nil
		}
		return err
	})
}

// sweep turns auto_renew on for some domains, and starts a sweep that has them.
// Meanwhile a person orders the renewal of one.
func (o *office) sweep(r *registry, due []string) error {
	if err := o.insist(r, "domain,auto_renew\n"+strings.Join(due, ",yes\n")+",yes\n", "import", "-"); err != nil {
		return err
	}
	raced := due[len(due)-1]
	o.start(func() error { return o.insist(r, "", "renew", raced, "--idempotency-key", raced) })

	// The command would only join a sweep that is under way, whose list is older than the import.
	imported := time.Now()
	return o.retry(time.Second, func() error {
		var begun, busy bool
		err := o.rig.DB.QueryRow(`
			SELECT count(*) FILTER (WHERE started_at > $2) > 0, count(*) FILTER (WHERE finished_at IS NULL) > 0
			FROM renewal_runs WHERE registry = $1`, r.name, imported).Scan(&begun, &busy)
		if err != nil || begun {
			return err
		}
		if !busy {
			err = o.run(r, "", "renew", "--due")
		}
		return cmp.Or(err, fmt.Errorf("no sweep at %s has begun since %s", r.name, imported))
	})
}

// retry returns the last error if try never succeeds.
func (o *office) retry(pause time.Duration, try func() error) error {
	ctx, cancel := context.WithTimeout(o.t.Context(), 2*patience)
	defer cancel()
	for {
		err := try()
		if err == nil {
			return nil
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(pause):
		}
	}
}
