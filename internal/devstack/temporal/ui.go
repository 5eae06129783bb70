package temporal

import (
	"context"
	"errors"
	"fmt"
	"net"
	"time"

	uiserver "github.com/temporalio/ui-server/v2/server"
	uiconfig "github.com/temporalio/ui-server/v2/server/config"
	uioptions "github.com/temporalio/ui-server/v2/server/server_options"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
)

// UI is Temporal's web interface.
type UI struct {
	address string
	server  *uiserver.Server
}

// StartUI serves the web UI on a loopback port; 0 picks a free one.
func (s *Server) StartUI(ctx context.Context, port int) (*UI, error) {
	// The UI ends the process if it cannot listen, so look first.
	port, err := loopback.Claim(port)
	if err != nil {
		return nil, fmt.Errorf("start the Temporal UI: %w", err)
	}
	ui := &UI{
		address: loopback.Address(port),
		server: uiserver.NewServer(uioptions.WithConfigProvider(&uiconfig.Config{
			Host:                loopback.Host,
			Port:                port,
			TemporalGRPCAddress: s.address,
			DefaultNamespace:    Namespace,
			EnableUI:            true,
			HideLogs:            true,
			DisableNewsFetch:    true,
			CORS:                uiconfig.CORS{CookieInsecure: true}, // plain HTTP on loopback
		})),
	}
	failed := make(chan error, 1)
	go func() { failed <- ui.server.Start() }()
	for {
		if conn, err := net.Dial("tcp", ui.address); err == nil {
			return ui, conn.Close()
		}
		select {
		case err := <-failed:
			return nil, errors.Join(errors.New("the Temporal UI stopped while starting"), err)
		case <-ctx.Done():
			ui.Stop()
			return nil, ctx.Err()
		case <-time.After(pollInterval):
		}
	}
}

// URL returns the UI's address for a browser.
func (ui *UI) URL() string { return "http://" + ui.address }

// Stop closes the UI.
func (ui *UI) Stop() { ui.server.Stop() }
