package config

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding/unicode"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

const (
	testKey = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8="
	// base takes lines 1 and 2.
	base = "database: {url: postgres://db/eppflow}\nsecret_key: " + testKey + "\n"
	// withRegistry takes lines 1 to 7, and can be continued inside the registry.
	withRegistry = base + "registries:\n  example:\n    address: epp.example\n    client_id: ClientX\n    password: hunter2\n"
)

func mustParse(t *testing.T, text string) *Config {
	t.Helper()
	cfg, err := Parse([]byte(text), "/etc/eppflow")
	if err != nil {
		t.Fatal(err)
	}
	return cfg
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func expect[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateComparable(new(time.Location))); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestDefaults(t *testing.T) {
	cfg := mustParse(t, withRegistry+"    renewal:\n    time_zone: Asia/Tokyo\nslack:\n")
	example := cfg.Registries["example"]
	expect(t, "task queue", cfg.Temporal.TaskQueue, "eppflow")
	expect(t, "listen", cfg.HTTP.Listen, "127.0.0.1:8480")
	expect(t, "Slack", cfg.Slack.Enabled(), false)
	expect(t, "account", example.Account(), registrar.Account{Registry: "example", Sponsor: "ClientX", Zone: example.TimeZone})
	expect(t, "address", example.Address, "epp.example:700")
	expect(t, "sessions", example.Sessions, 1)
	expect(t, "outgoing transfers", example.Transfers.Outgoing, OutgoingManual)
	expect(t, "renewal of the undecided", example.Renewal.DefaultAutoRenew, nil)
	expect(t, "zone of the schedule", example.Renewal.TimeZone.String(), "Asia/Tokyo")
	if strings.Contains(fmt.Sprintf("%+v %+v", cfg, example), "hunter2") {
		t.Error("printing the configuration shows the password")
	}
}

func TestValues(t *testing.T) {
	example := mustParse(t, withRegistry+`    tlds: [.CO.uk, рф]
    sponsor_id: 0042
    pipelining: yes
    poll_interval: 1d12h
    source_address: 192.0.2.7
    tls: {ca_file: ca.pem, cert_file: /run/both.pem}
    renewal: {schedule: off, default_auto_renew: false, max_price: 12.50}
`).Registries["example"]
	expect(t, "tlds", example.TLDs, []string{"co.uk", "xn--p1ai"})
	expect(t, "sponsor", example.SponsorID, "0042")
	expect(t, "pipelining", example.Pipelining, true)
	expect(t, "poll interval", example.PollInterval, 36*time.Hour)
	expect(t, "source address", example.SourceAddress.String(), "192.0.2.7")
	expect(t, "TLS", example.TLS, TLS{CAFile: "/etc/eppflow/ca.pem", CertFile: "/run/both.pem", KeyFile: "/run/both.pem"})
	expect(t, "schedule", example.Renewal.Schedule, "")
	expect(t, "default_auto_renew", example.Renewal.DefaultAutoRenew, new(false))
	expect(t, "max_price", example.Renewal.MaxPrice, "12.50")
}

func TestVariablesStayText(t *testing.T) {
	const awkward = "a\"b: {c}, #d\nsessions: 9 ${OTHER} $${"
	t.Setenv("PASSWORD", awkward)
	t.Setenv("SESSIONS", "3")
	example := mustParse(t, base+`# ${UNSET} in a comment
registries:
  example: {address: "epp:70${SESSIONS}", client_id: a$b$${C}, password: ${PASSWORD}, sessions: ${SESSIONS}}
`).Registries["example"]
	expect(t, "password", example.Password.Reveal(), awkward)
	expect(t, "sessions", example.Sessions, 3)
	expect(t, "address", example.Address, "epp:703")
	expect(t, "client id", example.ClientID, "a$b${C}")
}

func TestRegistriesShareSettingsThroughAnchors(t *testing.T) {
	cfg := mustParse(t, base+`registries:
  one: &shared {address: epp.example, client_id: A, password: p, sessions: 2}
  two: {client_id: B, <<: *shared}
  three: &itself {client_id: C, <<: [*itself, *shared]}
`)
	expect(t, "own key", cfg.Registries["two"].Account(), registrar.Account{Registry: "two", Sponsor: "B", Zone: time.UTC})
	expect(t, "merged key", cfg.Registries["three"].Sessions, 2)
}

func TestSecretsFromFiles(t *testing.T) {
	dir, oldKey := t.TempDir(), secret.GenerateKey()
	for name, content := range map[string]string{
		"url": "postgres://db/x\n", "key": testKey, "old": oldKey.Reveal() + "\n", "password": "\ufeff two words \r\n",
		FileName: `{database: {url_file: url}, secret_key_file: key, previous_secret_keys_file: old,
  registries: {example: {address: epp, client_id: A, password_file: password}}}`,
	} {
		writeFile(t, filepath.Join(dir, name), content)
	}
	cfg, err := Load(filepath.Join(dir, FileName))
	if err != nil {
		t.Fatal(err)
	}
	expect(t, "URL", cfg.Database.URL.Reveal(), "postgres://db/x")
	expect(t, "password", cfg.Registries["example"].Password.Reveal(), " two words ")
	oldRing, _ := secret.NewKeyring(oldKey)
	if _, err := cfg.Keyring().Open(oldRing.Seal(nil)); err != nil {
		t.Error(err)
	}
}

func TestEncodings(t *testing.T) {
	text := withRegistry + "    sponsor_id: Zoë\n"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	for name, variant := range map[string]string{
		"BOM":                "\ufeff" + text,
		"CRLF":               strings.ReplaceAll(text, "\n", "\r\n"),
		"UTF-16":             utf16(unicode.LittleEndian, unicode.UseBOM),
		"unmarked UTF-16 BE": utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"Latin-1 comment":    "# caf\xe9\n" + text,
		"document markers":   "---\n" + text + "---\n",
	} {
		expect(t, name, mustParse(t, variant).Registries["example"].SponsorID, "Zoë")
	}
}

func TestProblemsComeTogetherAndInOrder(t *testing.T) {
	path := filepath.Join(t.TempDir(), FileName)
	writeFile(t, path, withRegistry+"    sesions: 2\n    poll_interval: 30\n  other: {address: epp, password: \"${UNSET_PASSWORD}\"}\n")
	_, err := Load(path)
	invalid, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	expect(t, "error", invalid.Error(), path+` has 4 problems:
  line 8: registries.example.sesions: unknown key; did you mean "sessions"?
  line 9: registries.example.poll_interval: must be a duration with a unit, such as 30s, 5m, 12h or 7d
  line 10: registries.other.client_id: is required
  line 10: registries.other.password: the environment variable UNSET_PASSWORD is not set`)
}

func TestMistakes(t *testing.T) {
	withPassword := func(password string) string { return strings.Replace(withRegistry, "hunter2", password, 1) }
	for _, test := range []struct{ text, want string }{
		{"", "the file has no settings"},
		{"hunter2", "must hold keys"},
		{"secret_key: " + testKey, "database.url: is required"},
		{"database: {url: \"postgres://u:hunter2%zz@db\"}", "line 1: database.url: is not a valid URL"},
		{"database: postgres://u:hunter2@db", "line 1: database: must hold keys"},
		{"secret_key: hunter2", "line 1: secret_key: the key is 5 bytes long"},
		{base + "previous_secret_keys: [hunter2]", "line 3: previous_secret_keys[1]: the key is"},
		{base + "---\nlog: {}", "line 3: a second YAML document"},
		{base + "log:\n\tlevel: info", "indent with spaces"},
		{base + "log:\n  level:\u00a0info", "line 4: this line has a no-break space"},
		{base + "log: {level: loud}", "line 3: log.level:"},
		{base + "retention: {messages: 6m}", "must be at least 1d"},
		{base + "slack: {token: hunter2}", "line 3: slack.channels: needs a channel"},
		{base + "slack: {token:hunter2}", "line 3: slack.?: unknown key without a value"},
		{base + "slack: {channels: {legal: C1}}", "slack.token: is required"},
		{base + "webhooks: {shop: {url: hunter2, secret: hunter2}}", "webhooks.shop.url: must be a URL"},
		{base + "http: {api: {tokens: {shop: {token: hunter2}}}}", "at least 16 characters"},
		{base + "legal: {patterns: [{kind: court, pattern: 'a|'}]}", "legal.patterns[1].pattern: matches empty text"},
		{base + "legal: {holidays: [25.12.2027]}", "must be a date"},
		{base + "registries: [example]", "must hold named entries"},
		{strings.Replace(withRegistry, "example:", "a/b:", 1), "line 4: registries.a/b: a name is"},
		{withPassword("*hunter2"), "line 7: a value that starts with *"},
		{withPassword("!hunter2"), "line 7: registries.example.password: put text that starts with ! or &"},
		{withPassword("&hunter2"), "line 7: registries.example.password: put text that starts with ! or &"},
		{withPassword("[hunter2]"), "line 7: registries.example.password: must be a single value"},
		{withPassword("${hunter2"), "line 7: registries.example.password: ${ must be followed"},
		{withPassword("hunter2\xe9"), "line 7 is not UTF-8"},
		{withPassword(`""`), "password: must not be empty"},
		{strings.Replace(withRegistry, "password:", "password_file:", 1), "line 7: registries.example.password: cannot read its file"},
		{withRegistry + "    password: hunter2", "line 8: registries.example.password: is already set on line 7"},
		{withRegistry + "    password_file: p", "either password or password_file"},
		{withRegistry + "    client_id_file: p", "unknown key"},
		{withRegistry + "    sessions: 0", "line 8: registries.example.sessions: must be more than 0"},
		{withRegistry + "    sessions: 1.5", "must be a whole number"},
		{withRegistry + "    commands_per_second: NaN", "must be a number"},
		{withRegistry + "    keep_alive: -5s", "must not be negative"},
		{withRegistry + "    keep_alive: 999999999d", "less than 100 years"},
		{withRegistry + "    time_zone: Mars/Olympus", "must be a time zone"},
		{withRegistry + "    tlds: ['a b']", "tlds[1]:"},
		{withRegistry + "    tls: {key_file: k}", "needs cert_file"},
		{withRegistry + "    transfers: {outgoing: reject}", "must be one of: manual, approve"},
		{withRegistry + "    audit: {schedule: nightly}", "cron expression"},
		{withRegistry + "    renewal: {lead_time: 400d}", "between 1d and 364d"},
	} {
		_, err := Parse([]byte(test.text), t.TempDir())
		if err == nil || !strings.Contains(err.Error(), test.want) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s\ngave: %v\nwant: %s, without the secret", test.text, err, test.want)
		}
	}
}
