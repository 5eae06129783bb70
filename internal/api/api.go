// Package api is the HTTP API. It reads requests, hands them to package ops, and
// writes what comes back. openapi.yaml is the contract, and the tests check the
// code against it.
package api

import (
	"context"
	_ "embed"
	"log/slog"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ops"
)

// Prefix is where the API is mounted.
const Prefix = "/v1/"

// Document is the API's OpenAPI description.
//
//go:embed openapi.yaml
var Document string

// requestTimeout is below the minute after which most proxies give up, so that
// the caller gets our error and not the proxy's.
const requestTimeout = 50 * time.Second

// Options say where the API reports on itself.
type Options struct {
	Logger *slog.Logger
	// Metrics may be nil.
	Metrics prometheus.Registerer
}

type server struct {
	config   *config.Config
	ops      *ops.Operator
	tokens   tokens
	log      *slog.Logger
	requests *prometheus.CounterVec
}

// New returns the handler for everything under [Prefix].
func New(cfg *config.Config, operator *ops.Operator, options Options) http.Handler {
	s := &server{
		config: cfg, ops: operator, tokens: newTokens(cfg.HTTP.API), log: options.Logger,
		requests: promauto.With(options.Metrics).NewCounterVec(prometheus.CounterOpts{
			Name: "eppflow_api_requests_total", Help: "API requests answered, by route and HTTP status.",
		}, []string{"route", "status"}),
	}
	mux := http.NewServeMux()
	methods := map[string][]string{}
	for _, route := range s.routes() {
		mux.Handle(route.pattern, s.handler(route))
		method, path, _ := strings.Cut(route.pattern, " ")
		methods[path] = append(methods[path], method)
		if method == http.MethodGet {
			methods[path] = append(methods[path], http.MethodHead)
		}
	}
	// The mux's own answers would be plain text, and open to anyone.
	for path, allowed := range methods {
		mux.Handle(path, s.handler(route{handle: wrongMethod(allowed)}))
	}
	mux.Handle("/", s.handler(route{handle: noSuchRoute}))
	return mux
}

func (s *server) handler(route route) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		began := time.Now()
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		r.Body = http.MaxBytesReader(w, r.Body, maxBody)
		c := &call{ctx: ctx, request: r, writer: w}

		err := s.admit(c, route)
		if err == nil {
			err = route.handle(c)
		}
		var fault error
		if err != nil {
			var told *problem
			told, fault = explain(ctx, err)
			c.fail(told)
		}
		s.record(c, route, time.Since(began), fault)
	}
}

// admit checks all that does not depend on the body.
func (s *server) admit(c *call, route route) error {
	token, err := s.tokens.authenticate(c)
	if err != nil {
		return err
	}
	c.actor = token.actor
	if route.pattern == "" {
		return nil
	}
	if route.writes() && token.access != config.ReadWrite {
		return problemf(http.StatusForbidden, "the token of %s is read-only", token.actor)
	}
	if !clean(c.request.URL.Path) {
		return invalidf("the path %s", unclean)
	}
	if c.query, err = parseQuery(c.request.URL.RawQuery, route.parameters, s.config); err != nil {
		return err
	}
	c.id, err = pathNumber(c.request)
	return err
}

// record logs no header, query or body, and no path but that of a route: any of
// them could hold a secret.
func (s *server) record(c *call, route route, took time.Duration, fault error) {
	name, path := "none", ""
	if route.pattern != "" {
		name, path = route.pattern, c.request.URL.EscapedPath()
	}
	s.requests.WithLabelValues(name, strconv.Itoa(c.status)).Inc()

	log := s.log.With("route", name, "path", path, "status", c.status, "actor", c.actor, "remote", c.request.RemoteAddr, "took", took)
	switch {
	case fault != nil && c.request.Context().Err() == nil:
		log.ErrorContext(c.ctx, "an API request failed", "error", fault)
	case route.writes() || c.status == http.StatusUnauthorized:
		log.InfoContext(c.ctx, "answered an API request")
	default:
		log.DebugContext(c.ctx, "answered an API request")
	}
}

func wrongMethod(allowed []string) func(*call) error {
	allow := strings.Join(slices.Sorted(slices.Values(allowed)), ", ")
	return func(c *call) error {
		c.writer.Header().Set("Allow", allow)
		return problemf(http.StatusMethodNotAllowed, "this path takes only %s", allow)
	}
}

func noSuchRoute(*call) error {
	return problemf(http.StatusNotFound, "there is no such route: %sopenapi.yaml lists them", Prefix)
}

func serveDocument(c *call) error {
	c.send(http.StatusOK, "application/yaml", []byte(Document))
	return nil
}
