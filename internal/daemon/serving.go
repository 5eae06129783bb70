package daemon

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/notifier"
)

// serving prepares the HTTP server, and Socket Mode where it is configured.
func (d *daemon) serving() ([]duty, error) {
	var duties []duty
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(d.metrics, promhttp.HandlerOpts{}))
	if slack := Slack(d.config); slack != nil && d.has(RoleAPI) {
		buttons := slack.Buttons(notifier.ButtonOptions{
			SigningSecret: d.config.Slack.SigningSecret.Reveal(), AppToken: d.config.Slack.AppToken.Reveal(),
			AllowedUsers: d.config.Slack.AllowedUsers, OnPress: ops.New(d.config, d.store, d.temporal).Press, Logger: d.Logger,
		})
		mux.Handle("POST /slack/buttons", buttons)
		if d.config.Slack.AppToken != "" {
			duties = append(duties, buttons.RunSocketMode)
		}
	}

	listener, err := net.Listen("tcp", d.config.HTTP.Listen)
	if err != nil {
		return nil, fmt.Errorf("http.listen: %w", err)
	}
	server := &http.Server{Handler: mux, ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, IdleTimeout: 2 * time.Minute}
	return append(duties, func(ctx context.Context) {
		go func() {
			if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
				d.Logger.ErrorContext(ctx, "the HTTP server has stopped", "error", err)
			}
		}()
		<-ctx.Done()
		graceCtx, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopGrace)
		defer cancel()
		_ = server.Shutdown(graceCtx)
	}), nil
}
