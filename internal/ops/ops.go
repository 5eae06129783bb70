// Package ops is what an operator can do, written once for the command line,
// the HTTP API and Slack's buttons.
package ops

import (
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Operator carries out operators' requests.
type Operator struct {
	config   *config.Config
	store    *store.Store
	ingester *ingest.Ingester
	temporal client.Client
	pools    *sessions.Set // nil outside a worker
}

// New returns an operator. The Temporal client is used only by the requests
// that need it.
func New(cfg *config.Config, s *store.Store, temporal client.Client) *Operator {
	return &Operator{config: cfg, store: s, ingester: ingest.New(s, cfg.Keyring(), cfg.Classifier()), temporal: temporal}
}

// convertAll applies convert to each row. The result is never nil, so it is a JSON array.
func convertAll[Row, Result any](rows []Row, convert func(Row) Result) []Result {
	results := make([]Result, len(rows))
	for i, row := range rows {
		results[i] = convert(row)
	}
	return results
}
