package sandbox_test

import (
	"bufio"
	"fmt"
	"io"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

func keptIn(dir string) sandboxtest.Option {
	return func(c *sandbox.Config) { c.CertDir, c.StateFile = dir, filepath.Join(dir, "state.jsonl") }
}

func TestStateSurvivesRestarts(t *testing.T) {
	dir := t.TempDir()
	w := start(t, keptIn(dir), sandboxtest.WithPolicy(sandbox.Policy{Review: []sandbox.Kind{"renew"}}))
	w.SeedDomains(x, "a.example", "b.example", "gone.example")
	w.Must(w.Seed(&sandbox.Network{Range: sandbox.MustRange("2001:db8::", "2001:db8::ff"), Common: sandbox.Common{Sponsor: x}}))
	w.Must(w.Legal(sandbox.CourtPurge, sandbox.Cause{}, "gone.example"))
	w.Must(w.Enqueue(y, sandbox.Raw{Frame: []byte("\xff\x00"), ID: "raw"}))
	w.Must(w.RequestTransfer(sandbox.DomainRef("a.example"), y))
	w.Must(w.SetBalance(x, 5000))
	c := w.login(x)
	c.next("gone.example")
	c.want(1001, renew("b.example", "2031-01-15", 1))
	w.Must(w.Advance(day))
	domains, hosts, contacts, networks, trust := w.Domains(), w.Hosts(), w.Contacts(), w.Networks(), w.ClientTLS()

	for range 2 { // From the journal, then from its compacted form.
		w.Must(w.Close())
		w = start(t, keptIn(dir))
		equal(t, []any{w.Domains(), w.Hosts(), w.Contacts(), w.Networks(), w.Now()}, []any{domains, hosts, contacts, networks, epoch.Add(day)})
		equal(t, w.greets(trust), true)
	}
	w.Must(w.Decide(sandbox.DomainRef("b.example"), true))
	w.Must(w.Advance(4 * day))
	c = w.login(x)
	c.next("trStatus>pending<", `id="3"`)
	c.next(`paResult="1"`, `id="4"`)
	c.next("serverApproved")
	account, _ := w.Account(x)
	equal(t, account.Balance, 4000)
	w.quirky = true
	equal(t, w.login(y).do(pollReq), "\xff\x00")
}

func TestTornAndDamagedStateFiles(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "state.jsonl")
	w := start(t, keptIn(dir))
	w.SeedDomains(x, "kept.example", "torn.example")
	w.Must(w.Close())
	saved, err := os.ReadFile(path)
	w.Must(err)

	w.Must(os.WriteFile(path, saved[:len(saved)-10], 0o600))
	w = start(t, keptIn(dir))
	equal(t, len(w.Domains()), 1)
	w.Must(w.Close())

	for _, damaged := range []string{string(saved) + "garbage\n", "some other file"} {
		w.Must(os.WriteFile(path, []byte(damaged), 0o600))
		_, err = sandbox.Start(sandbox.Config{StateFile: path})
		fails(t, err, "is damaged")
		after, err := os.ReadFile(path)
		w.Must(err)
		equal(t, string(after), damaged)
	}
}

func TestStateSurvivesKill(t *testing.T) {
	const variable = "SANDBOX_TEST_CHILD_DIR"
	if dir := os.Getenv(variable); dir != "" {
		fmt.Println(httptest.NewServer(start(t, keptIn(dir)).ControlHandler("token")).URL)
		_, _ = io.Copy(io.Discard, os.Stdin) // Until killed, or orphaned.
		return
	}
	dir := t.TempDir()
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestStateSurvivesKill$")
	child.Env = append(os.Environ(), variable+"="+dir, "TMPDIR="+t.TempDir())
	must := start(t).Must
	_, err := child.StdinPipe()
	must(err)
	out, err := child.StdoutPipe()
	must(err)
	must(child.Start())
	url, err := bufio.NewReader(out).ReadString('\n')
	must(err)

	remote := sandbox.Client{URL: strings.TrimSpace(url), Token: "token"}
	must(remote.Seed(t.Context(), &sandbox.Domain{Name: "a.example", Common: sandbox.Common{Sponsor: x}}))
	must(remote.Legal(t.Context(), sandbox.CourtHold, sandbox.Cause{}, "a.example"))
	must(child.Process.Kill())
	fails(t, child.Wait(), "killed")

	w := start(t, keptIn(dir))
	equal(t, w.domain("a.example").Has("serverHold"), true)
	equal(t, w.Usage(x).Waiting, 2)
}
