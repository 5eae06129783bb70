package doctor

import (
	"database/sql"
	"net/netip"
	"net/url"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/operatorservice/v1"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestEachFaultIsNamedWithItsRemedy(t *testing.T) {
	faults := func(f sandbox.Faults) func(*rig) { return func(r *rig) { r.must(r.registry.SetFaults(f)) } }
	slackSays := func(method, code string) func(*rig) {
		return func(r *rig) { r.slack.Fail(slacktest.Fault{Method: method, Error: code}) }
	}
	for name, test := range map[string]struct {
		spoil  func(*rig)
		check  Check
		result Result
		says   string
	}{
		"database down": {func(r *rig) { r.editDatabaseURL(func(u *url.URL) { u.Host = r.refusing() }) }, Database, Failed, "PostgreSQL is running"},
		"no such database": {
			func(r *rig) { r.editDatabaseURL(func(u *url.URL) { u.Path += "_typo" }) }, Database, Failed, "database name",
		},
		"standby": {
			func(r *rig) {
				r.editDatabaseURL(func(u *url.URL) { u.RawQuery += "&default_transaction_read_only=on" })
			}, Database, Failed, "primary",
		},
		"lazy commits": {
			func(r *rig) { r.editDatabaseURL(func(u *url.URL) { u.RawQuery += "&synchronous_commit=off" }) }, Database, Warning, "fsync",
		},
		"not migrated": {func(r *rig) { r.config.Database.URL = secret.Text(testenv.EmptyDatabase(r.t)) }, Schema, Failed, "→ run `eppflow migrate`"},
		"newer schema": {
			func(r *rig) { r.sql(`INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, true)`) }, Schema, Failed, "→ upgrade eppflow",
		},
		"lost key": {func(r *rig) { r.sealWith(secret.GenerateKey()) }, SecretKey, Failed, "previous_secret_keys"},
		"webhook secret": {
			func(r *rig) {
				r.config.Webhooks = map[string]*config.Webhook{"shop": {URL: secret.Text(r.slack.URL), Secret: "not base64!"}}
			},
			Webhook, Failed, "webhooks.shop",
		},

		"Temporal down":        {func(r *rig) { r.config.Temporal.Address = r.refusing() }, Temporal, Failed, "Temporal is running"},
		"no such namespace":    {func(r *rig) { r.config.Temporal.Namespace += "-typo" }, Temporal, Failed, "namespace create"},
		"attributes missing":   {func(*rig) {}, SearchAttributes, Warning, registrar.SearchObject},
		"attribute of another": {(*rig).takeAttribute, SearchAttributes, Failed, "→ give eppflow a namespace of its own"},

		"no Slack":        {func(r *rig) { r.config.Slack.Token = "" }, SlackToken, Warning, "only to the log"},
		"Slack down":      {func(r *rig) { r.config.Slack.APIURL = "http://" + r.refusing() }, SlackToken, Failed, "slack.api_url"},
		"wrong token":     {func(r *rig) { r.config.Slack.Token = "xoxb-wrong" }, SlackToken, Failed, "→ set slack.token"},
		"wrong channel":   {func(r *rig) { r.config.Slack.Channels.Legal = "C0NONE" }, SlackChannel, Failed, "→ give the channel's id"},
		"not invited":     {slackSays("conversations.info", "not_in_channel"), SlackChannel, Failed, "→ invite"},
		"archived":        {slackSays("conversations.info", "is_archived"), SlackChannel, Failed, "→ unarchive"},
		"may not look":    {slackSays("conversations.info", "missing_scope"), SlackChannel, Warning, "channels:read"},
		"no allowed user": {func(r *rig) { r.config.Slack.SigningSecret = "s" }, SlackButtons, Warning, "allowed_users"},

		"port closed":    {func(r *rig) { r.account.Address = r.refusing() }, TCP, Failed, "firewall"},
		"not TLS":        {faults(sandbox.Faults{Refusal: "go away, please", RefuseBeforeTLS: true}), TLS, Failed, "did not answer in TLS"},
		"unknown CA":     {func(r *rig) { r.account.TLS.CAFile = sandboxtest.Start(r.t).CAFile }, TLS, Failed, "CA file"},
		"wrong name":     {func(r *rig) { r.account.TLS.ServerName = "epp.other.test" }, TLS, Failed, "host name"},
		"no greeting":    {faults(sandbox.Faults{Refusal: "too many connections"}), Greeting, Failed, "too many sessions"},
		"not allowed in": {faults(sandbox.Faults{AllowFrom: []netip.Addr{netip.MustParseAddr("192.0.2.1")}}), TLS, Failed, "allow-list"},
		"certificate demanded": {func(r *rig) {
			faults(sandbox.Faults{RequireClientCert: true})(r)
			r.account.TLS.CertFile, r.account.TLS.KeyFile = "", ""
		}, Greeting, Failed, "client certificate"},
		"certificate missing": {func(r *rig) { r.account.TLS.CertFile += ".gone" }, Certificate, Failed, "registries.example.tls"},
		"certificate expired": {func(r *rig) { r.issue(-time.Hour, clientAuth) }, Certificate, Failed, "expired on"},
		"certificate ending":  {func(r *rig) { r.issue(48*time.Hour, clientAuth) }, Certificate, Warning, "expires on"},
		"server certificate":  {func(r *rig) { r.issue(9000*time.Hour, serverAuth) }, Certificate, Warning, "lacks the clientAuth"},
		"wrong password":      {func(r *rig) { r.account.Password = "wrong-password" }, Login, Failed, "2200"},
		"no change poll": {
			func(r *rig) {
				r.must(r.registry.SetPolicy(sandbox.Policy{Withheld: []string{eppclient.NamespaceChangePoll}}))
			},
			ChangePoll, Warning, "RFC 8590",
		},
		"clock off":     {func(r *rig) { r.must(r.registry.Advance(4 * time.Minute)) }, Clock, Warning, "ahead of ours"},
		"clock far off": {func(r *rig) { r.must(r.registry.Advance(time.Hour)) }, Clock, Failed, "NTP"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			test.spoil(r)
			report := r.run()
			r.want(report, test.check, test.result, test.says)
			if failures := report.Count(Failed); report.OK != (test.result == Warning) || failures > 1 && test.check != SlackChannel {
				t.Errorf("ok is %t, and %d checks failed: %+v", report.OK, failures, report.Findings)
			}
		})
	}
}

func TestSilentServicesAreGivenUpAndTheRestIsChecked(t *testing.T) {
	r := newRig(t)
	r.options.Timeout = 2 * time.Second
	r.editDatabaseURL(func(u *url.URL) { u.Host = r.mute() })
	r.config.Temporal.Address, r.config.Slack.APIURL, r.account.Address = r.mute(), "http://"+r.mute(), r.mute()
	report := r.run()
	for _, check := range []Check{Database, Temporal, SlackToken, TLS} {
		r.want(report, check, Failed, "")
	}
	r.want(report, Login, Skipped, "needs tls")
}

func TestSoundInstallationPassesAndNothingChanges(t *testing.T) {
	r := newRig(t)
	settings := r.config.Temporal
	r.must(temporalutil.RegisterAttributes(t.Context(), temporaltest.Dial(t, settings.Address, settings.Namespace), settings.Namespace))
	r.sealWith(r.config.SecretKey)
	r.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	r.must(r.registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs1"}, "shop.example"))
	r.storeDomain("shop.example")
	before := r.dump()

	for _, finding := range r.run().Findings {
		// The tests' PostgreSQL need not sync to disk.
		if finding.Result != Passed && (finding.Check != Database || finding.Result != Warning) {
			t.Errorf("%+v", finding)
		}
	}
	ledger := r.registry.Ledger()
	var sent []sandbox.Kind
	for _, command := range ledger.Commands {
		sent = append(sent, command.Kind)
	}
	if diff := cmp.Diff([]sandbox.Kind{"login", "domain:check", "domain:info", "logout"}, sent); diff != "" {
		t.Errorf("commands (-want +got):\n%s", diff)
	}
	if message := ledger.Messages[0]; message.Deliveries != 0 || !message.Acked.IsZero() {
		t.Errorf("the queue was touched: %+v", message)
	}
	if posted := r.slack.Messages(""); len(posted) > 0 {
		t.Errorf("posted %v", posted)
	}

	// A worker would record an outage and raise an alert for these.
	r.issue(48*time.Hour, clientAuth)
	r.account.Address = r.refusing()
	r.want(r.run(), TCP, Failed, "")
	if diff := cmp.Diff(before, r.dump()); diff != "" {
		t.Errorf("the database changed (-before +after):\n%s", diff)
	}
}

func TestBrokenConfigListsEveryProblem(t *testing.T) {
	_, err := config.Parse([]byte("databse: {}\nsecret_key: short\n"), t.TempDir())
	r, report := &rig{t: t}, BrokenConfig(err)
	r.want(report, Config, Failed, "line 1")
	r.want(report, Config, Failed, "line 2: secret_key")
	r.want(report, Database, Skipped, "needs config")
}

func (r *rig) editDatabaseURL(edit func(*url.URL)) {
	u, err := url.Parse(r.config.Database.URL.Reveal())
	r.must(err)
	edit(u)
	r.config.Database.URL = secret.Text(u.String())
}

func (r *rig) takeAttribute() {
	settings := r.config.Temporal
	_, err := temporaltest.Dial(r.t, settings.Address, settings.Namespace).OperatorService().AddSearchAttributes(r.t.Context(),
		&operatorservice.AddSearchAttributesRequest{
			Namespace: settings.Namespace, SearchAttributes: temporalutil.Attributes{registrar.SearchStage: enums.INDEXED_VALUE_TYPE_INT},
		})
	r.must(err)
}

func (r *rig) store() *store.Store { return storetest.Open(r.t, r.config.Database.URL.Reveal()) }

func (r *rig) sealWith(key secret.Text) {
	keys, err := secret.NewKeyring(key)
	r.must(err)
	_, err = r.store().InsertArrival(r.t.Context(), "example", keys.Seal([]byte("frame")))
	r.must(err)
}

func (r *rig) connect() *sql.DB {
	db, err := sql.Open("postgres", r.config.Database.URL.Reveal())
	r.must(err)
	r.t.Cleanup(func() { _ = db.Close() })
	return db
}

func (r *rig) sql(statement string) {
	_, err := r.connect().ExecContext(r.t.Context(), statement)
	r.must(err)
}

// dump returns every row of every table but the unlogged ones, which pace and share sessions.
func (r *rig) dump() (rows string) {
	r.must(r.connect().QueryRowContext(r.t.Context(), `
		SELECT string_agg(table_to_xml(oid::regclass, true, true, '')::text, '' ORDER BY relname)
		FROM pg_class WHERE relkind = 'r' AND relpersistence = 'p' AND relnamespace = 'public'::regnamespace`).Scan(&rows))
	return rows
}
