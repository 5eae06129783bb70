package doctor

import (
	"encoding/json"
	"fmt"
	"net"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
	"github.com/eppflow/eppflow/notifier"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// rig is a sound installation, for a test to break.
type rig struct {
	t        *testing.T
	registry *sandboxtest.Server
	slack    *slacktest.Server
	config   *config.Config
	account  *config.Registry
	options  Options
}

func newRig(t *testing.T, options ...sandboxtest.Option) *rig {
	t.Helper()
	t.Parallel()
	r := &rig{t: t, registry: sandboxtest.Start(t, options...), slack: slacktest.New(t), options: Options{Timeout: time.Minute}}
	address, namespace := temporaltest.Namespace(t)
	var err error
	r.config, err = config.Parse(fmt.Appendf(nil, `
database: {url: %q}
secret_key: %s
temporal: {address: %q, namespace: %q}
slack: {token: %s, api_url: %q, channels: {legal: %s, operations: %s}}
registries:
  example: {address: %q, client_id: %s, password: %s, commands_per_second: 1000, tls: {ca_file: %q, cert_file: %q, key_file: %q}}`,
		testenv.Database(t), secret.GenerateKey().Reveal(), address, namespace,
		slacktest.Token, r.slack.URL, slacktest.LegalChannel, slacktest.OperationsChannel,
		r.registry.Addr(), sandboxtest.ClientX, sandboxtest.PasswordX, r.registry.CAFile, r.registry.CertFile, r.registry.KeyFile), t.TempDir())
	r.must(err)
	r.account = r.config.Registries["example"]
	return r
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

// run makes a checkup, and holds its report to what is true of every one.
func (r *rig) run() Report {
	r.t.Helper()
	options, slack := r.options, r.config.Slack
	if slack.Enabled() {
		options.Slack = notifier.NewSlack(destination.SlackOptions{
			Token: slack.Token.Reveal(), APIURL: slack.APIURL, LegalChannel: slack.Channels.Legal, OperationsChannel: slack.Channels.Operations,
		})
	}
	report := Run(r.t.Context(), r.config, options)
	for _, finding := range report.Findings {
		if (finding.Result == Failed || finding.Result == Warning) != (finding.Advice != "") {
			r.t.Errorf("advice belongs to every failure and warning, and to nothing else: %+v", finding)
		}
	}
	text, err := json.Marshal(report)
	r.must(err)
	for _, hidden := range []secret.Text{r.account.Password, slack.Token, r.config.SecretKey, r.config.Database.URL} {
		if hidden != "" && strings.Contains(string(text), hidden.Reveal()) {
			r.t.Errorf("the report holds a secret: %s", text)
		}
	}
	return report
}

func (r *rig) want(report Report, check Check, result Result, says string) {
	r.t.Helper()
	for _, finding := range report.Findings {
		if finding.Check == check && finding.Result == result && strings.Contains(finding.Detail+" → "+finding.Advice, says) {
			return
		}
	}
	r.t.Errorf("%s is not %s with %q in %+v", check, result, says, report.Findings)
}

// mute returns a loopback address that takes connections and never answers.
func (r *rig) mute() string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	r.must(err)
	r.t.Cleanup(func() { _ = listener.Close() })
	return listener.Addr().String()
}

// refusing returns a loopback address that refuses connections. Its port stays
// taken by an outgoing connection, so no other server can come to listen on it.
func (r *rig) refusing() string {
	conn, err := net.Dial("tcp", r.mute())
	r.must(err)
	r.t.Cleanup(func() { _ = conn.Close() })
	return conn.LocalAddr().String()
}
