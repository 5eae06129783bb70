// Package temporalutil connects to Temporal and prepares a namespace for eppflow.
package temporalutil

import (
	"fmt"
	"log/slog"
	"net/url"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/contrib/envconfig"
	"go.temporal.io/sdk/log"
	"google.golang.org/grpc"

	"github.com/eppflow/eppflow/internal/config"
)

// NewClient returns a client that connects when it is first used, so that what
// does not need Temporal goes on while it is down. Metrics may be nil.
func NewClient(cfg config.Temporal, logger *slog.Logger, metrics client.MetricsHandler) (client.Client, error) {
	profile := envconfig.ClientConfigProfile{Address: cfg.Address, Namespace: cfg.Namespace, APIKey: cfg.APIKey.Reveal()}
	if cfg.TLS != nil {
		profile.TLS = &envconfig.ClientConfigTLS{
			ServerCACertPath: cfg.TLS.CAFile, ClientCertPath: cfg.TLS.CertFile, ClientKeyPath: cfg.TLS.KeyFile, ServerName: cfg.TLS.ServerName,
		}
	}
	options, err := profile.ToClientOptions(envconfig.ToClientOptionsRequest{})
	if err != nil {
		return nil, fmt.Errorf("temporal.tls: %w", err)
	}
	options.Logger = log.NewStructuredLogger(logger)
	options.MetricsHandler = metrics
	options.ConnectionOptions.DialOptions = append(options.ConnectionOptions.DialOptions, grpc.WithChainUnaryInterceptor(healthOfNamespace(cfg.Namespace)))
	c, err := client.NewLazyClient(options)
	if err != nil {
		return nil, fmt.Errorf("temporal: %w", err)
	}
	return c, nil
}

// Link returns the address of a workflow's latest run in the Temporal UI.
func Link(cfg config.Temporal, workflowID string) string {
	return cfg.UIURL + "/namespaces/" + url.PathEscape(cfg.Namespace) + "/workflows/" + url.PathEscape(workflowID)
}
