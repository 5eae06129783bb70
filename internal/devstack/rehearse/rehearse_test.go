package rehearse_test

import (
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/devstack/demo"
	"github.com/eppflow/eppflow/internal/devstack/rehearse"
	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

// stage is a seeded registry with its control server.
type stage struct {
	*sandboxtest.Server
	control sandbox.Client
}

func newStage(t *testing.T) stage {
	registry := sandboxtest.Start(t)
	registry.Must(demo.Seed(registry.Registry))
	server := httptest.NewServer(registry.ControlHandler("token"))
	t.Cleanup(server.Close)
	return stage{registry, sandbox.Client{URL: server.URL, Token: "token"}}
}

// run runs command lines that semicolons separate, and returns the last one's output.
func (s stage) run(script string) (string, error) {
	var output strings.Builder
	for line := range strings.SplitSeq(script, ";") {
		root := &cobra.Command{SilenceUsage: true, SilenceErrors: true}
		rehearse.AddCommands(root, func() (sandbox.Client, error) { return s.control, nil })
		output.Reset()
		root.SetOut(&output)
		root.SetArgs(strings.Fields(line))
		if err := root.Execute(); err != nil {
			return output.String(), err
		}
	}
	return output.String(), nil
}

func (s stage) waiting() int { return s.Status().Usage[workspace.OurAccount].Waiting }

// describe returns a domain's sponsor, statuses and name servers.
func (s stage) describe(name string) string {
	domain, ok := s.Domain(name)
	if !ok {
		return "absent"
	}
	return fmt.Sprint(domain.Sponsor, domain.Statuses, domain.NameServers)
}

func TestIncidents(t *testing.T) {
	const untouched = "ClientX[ok] [ns1.hosting.example ns2.hosting.example]"
	recorded := filepath.Join(t.TempDir(), "reply.xml")
	if err := os.WriteFile(recorded, []byte(`<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1301"/><msgQ count="1" id="7"/></response></epp>`), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, tc := range []struct {
		script, domain, want string
		messages             int
	}{
		{"urs-lock BLOG.example", "blog.example", "serverUpdateProhibited", 2},
		{"urs-suspend blog.example", "blog.example", "ns1.urs-provider.test", 2},
		{"urs-suspend blog.example; urs-rollback blog.example", "blog.example", untouched, 4},
		{"udrp-lock blog.example news.example", "news.example", "serverTransferProhibited", 4},
		{"udrp-lock blog.example; udrp-release blog.example", "blog.example", untouched, 4},
		{"court-hold blog.example --silent", "blog.example", "serverHold", 0},
		{"court-hold blog.example; court-release blog.example", "blog.example", untouched, 4},
		{"court-purge blog.example", "blog.example", "absent", 1},
		{"purge domain blog.example", "blog.example", "absent", 1},
		{"seed bücher.example", "xn--bcher-kva.example", untouched, 1},
		{"seed theirs.example --rival", "theirs.example", "ClientY", 0},
		{"change domain blog.example --add-status serverHold --ns ns.other.test", "blog.example", "[serverHold] [ns.other.test]", 2},
		{"change host ns1.hosting.example --rename a.hosting.example --address 2001:db8::1", "blog.example", "a.hosting.example", 2},
		{"transfer request blog.example", "blog.example", "pendingTransfer", 1},
		{"transfer request blog.example; transfer cancel blog.example", "blog.example", untouched, 2},
		{"transfer request blog.example; advance 6d", "blog.example", "ClientY", 2},
		{"low-balance; maintenance --in 2d; notify hello; enqueue " + recorded, "blog.example", untouched, 4},
		{"misbehave --change-poll draft01 --copies 3; urs-lock blog.example", "blog.example", "serverUpdateProhibited", 3},
	} {
		t.Run(strings.TrimSuffix(tc.script, recorded), func(t *testing.T) {
			s := newStage(t)
			_, err := s.run(tc.script)
			s.Must(err)
			if got := s.describe(tc.domain); !strings.Contains(got, tc.want) || s.waiting() != tc.messages {
				t.Errorf("%s is %s, with %d messages; want %s, with %d", tc.domain, got, s.waiting(), tc.want, tc.messages)
			}
		})
	}
}

func TestMistakesChangeNothing(t *testing.T) {
	s := newStage(t)
	for script, want := range map[string]string{
		"urs-lock blog.example absent.example":        "absent.example",
		"seed new.example blog.example":               "blog.example exists already",
		"seed bad..example":                           "not a valid domain name",
		"change zone blog.example --ns a.test":        `"zone" is not one of`,
		"change domain blog.example":                  "say what to change",
		"change host ns1.hosting.example --address 1": "not an IP address",
		"transfer approve blog.example":               "no pending transfer",
		"decide domain blog.example":                  "blog.example",
		"advance soon":                                "not a duration",
		"advance 999999999d":                          "not a duration",
		"enqueue absent.xml":                          "no such file",
		"misbehave":                                   "say how",
		"misbehave --ack rudely":                      "rudely",
		"fail renew":                                  "say how",
		"fail renovate --cut after":                   "matches no command",
	} {
		output, err := s.run(script)
		if err == nil || !strings.Contains(err.Error(), want) || output != "" || s.waiting() != 0 {
			t.Errorf("%s: printed %q, queued %d and returned %v; want only an error with %q", script, output, s.waiting(), err, want)
		}
	}
}

func TestMisbehaveAndBehave(t *testing.T) {
	s := newStage(t)
	_, err := s.run("misbehave --down --latency 20ms --ack gone --review domain:create; fail renew --cut after; disconnect")
	s.Must(err)
	if f, p := s.Faults(), s.Policy(); f.Refusal == "" || f.Latency != 20*time.Millisecond || p.Ack != sandbox.AckGone || len(p.Review) != 1 {
		t.Errorf("after misbehave: %+v, %+v", f, p)
	}
	_, err = s.run("behave")
	s.Must(err)
	if f, p := s.Faults(), s.Policy(); f.Refusal != "" || f.Latency != 0 || p.Ack != "" || len(p.Review) != 0 {
		t.Errorf("after behave: %+v, %+v", f, p)
	}
}

func TestStatus(t *testing.T) {
	s := newStage(t)
	for script, want := range map[string]string{
		"status":                "Domains           6\n",
		"status --json":         `"reviews": []`,
		"urs-lock blog.example": "in case urs-blog.example.",
	} {
		if output, _ := s.run(script); !strings.Contains(output, want) {
			t.Errorf("%s printed %q, want %q in it", script, output, want)
		}
	}
}
