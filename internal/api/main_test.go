package api_test

import (
	"bytes"
	"fmt"
	"log/slog"
	"net/http/httptest"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/api"
	"github.com/eppflow/eppflow/internal/api/apitest"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	shopToken    = "shop-token-0123456789"
	reportsToken = "reports-token-0123456789"
	bothTokens   = `{shop: {token: ` + shopToken + `, access: read-write}, reports: {token: ` + reportsToken + `}}`
)

// site is the API on a database of its own. Temporal and the registry are down;
// internal/testing/e2e has the requests that need them.
type site struct {
	*apitest.Client
	store       *store.Store
	databaseURL string
	database    *testenv.Proxy
	server      *httptest.Server
	log         bytes.Buffer
}

func newSite(t *testing.T, tokens string) *site {
	t.Helper()
	s := &site{}
	s.database, s.databaseURL = testenv.ProxyDatabase(t, testenv.Database(t))
	s.store = storetest.Open(t, s.databaseURL)
	down := testenv.NewProxy(t, s.database.Address())
	down.Cut()
	cfg, err := config.Parse(fmt.Appendf(nil, `
database: {url: %q}
secret_key: %s
temporal: {address: %q}
http: {api: {tokens: %s}}
registries: {example: {address: %[3]q, client_id: ClientX, password: foo-BAR2, tlds: [example]}}
`, s.databaseURL, secret.GenerateKey().Reveal(), down.Address(), tokens), t.TempDir())
	must(t, err)
	temporal, err := temporalutil.NewClient(cfg.Temporal, slog.New(slog.DiscardHandler), nil)
	must(t, err)
	t.Cleanup(temporal.Close)

	logger := slog.New(slog.NewTextHandler(&s.log, &slog.HandlerOptions{Level: slog.LevelDebug}))
	s.server = httptest.NewServer(api.New(cfg, ops.New(cfg, s.store, temporal), api.Options{Logger: logger}))
	t.Cleanup(s.server.Close)
	s.Client = apitest.NewClient(t, s.server.URL, shopToken)
	return s
}

// logged stops the server, so that the log is complete.
func (s *site) logged() string {
	s.server.Close()
	return s.log.String()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
