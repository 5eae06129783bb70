package daemon

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/eppflow/eppflow/internal/api"
)

// writeTimeout ends an answer that its caller does not read. It counts from the
// request's headers, so it includes reading the body and doing the work.
const writeTimeout = 3 * time.Minute

// listen starts the HTTP server. Health and metrics answer at once, even before
// the database does; d.routes only once the process is prepared. The server
// runs until ctx ends or stop is called, and stop waits for requests in progress.
func (d *daemon) listen(ctx context.Context) (stop func(), err error) {
	errorLog := slog.NewLogLogger(d.Logger.Handler(), slog.LevelWarn)
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", liveness)
	mux.Handle("GET /readyz", d.readiness())
	mux.Handle("GET /metrics", promhttp.HandlerFor(d.metrics, promhttp.HandlerOpts{ErrorLog: errorLog, ErrorHandling: promhttp.ContinueOnError}))
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		switch {
		case d.prepared.Load():
			d.routes.ServeHTTP(w, r)
		case strings.HasPrefix(r.URL.Path, api.Prefix):
			api.Starting(w, r)
		default:
			stillStarting(w, r)
		}
	})

	listener, err := net.Listen("tcp", d.config.HTTP.Listen)
	if err != nil {
		return nil, fmt.Errorf("http.listen: %w", err)
	}
	server := &http.Server{
		Handler: mux, ErrorLog: errorLog,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, WriteTimeout: d.writeTimeout, IdleTimeout: 2 * time.Minute,
	}
	go func() {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			d.Logger.ErrorContext(ctx, "the HTTP server has stopped", "error", err)
		}
	}()
	stop = sync.OnceFunc(func() {
		graceCtx, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopGrace)
		defer cancel()
		if server.Shutdown(graceCtx) != nil {
			_ = server.Close()
		}
	})
	context.AfterFunc(ctx, stop)
	return stop, nil
}
