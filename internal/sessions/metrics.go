package sessions

import (
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

type metrics struct {
	sent, results  *prometheus.CounterVec
	latency, waits *prometheus.HistogramVec
	open, reached  *prometheus.GaugeVec
}

func newMetrics(registerer prometheus.Registerer) *metrics {
	auto := promauto.With(registerer)
	buckets := []float64{.005, .025, .1, .25, 1, 2.5, 10, 60}
	return &metrics{
		sent: auto.NewCounterVec(prometheus.CounterOpts{
			Name: "eppflow_commands_sent_total", Help: "EPP frames sent, login, hello and poll included.",
		}, []string{"registry"}),
		results: auto.NewCounterVec(prometheus.CounterOpts{
			Name: "eppflow_command_results_total", Help: "Results of the last command of each use of a session: ok, a result code, or error.",
		}, []string{"registry", "result"}),
		latency: auto.NewHistogramVec(prometheus.HistogramOpts{
			Name: "eppflow_command_duration_seconds", Help: "Time to the reply, for the last command of each use of a session.", Buckets: buckets,
		}, []string{"registry"}),
		waits: auto.NewHistogramVec(prometheus.HistogramOpts{
			Name: "eppflow_session_wait_seconds", Help: "Time spent waiting for a session.", Buckets: buckets,
		}, []string{"registry", "priority"}),
		open: auto.NewGaugeVec(prometheus.GaugeOpts{
			Name: "eppflow_sessions_open", Help: "EPP sessions that this process has open.",
		}, []string{"registry"}),
		reached: auto.NewGaugeVec(prometheus.GaugeOpts{
			Name: "eppflow_registry_up", Help: "1 if this process's last attempt to log in worked, 0 if not; absent before the first.",
		}, []string{"registry"}),
	}
}

// poolMetrics are the metrics of one account.
type poolMetrics struct {
	all      *metrics
	registry string
	sent     prometheus.Counter
	open     prometheus.Gauge
}

func (m *metrics) of(registry registrar.Registry) poolMetrics {
	name := string(registry)
	return poolMetrics{all: m, registry: name, sent: m.sent.WithLabelValues(name), open: m.open.WithLabelValues(name)}
}

func (m poolMetrics) up(reachable bool) {
	value := 0.0
	if reachable {
		value = 1
	}
	m.all.reached.WithLabelValues(m.registry).Set(value)
}

func (m poolMetrics) waited(priority Priority, wait time.Duration) {
	m.all.waits.WithLabelValues(m.registry, priority.String()).Observe(wait.Seconds())
}

func (m poolMetrics) answered(err error, latency time.Duration) {
	result := "ok"
	if code := eppclient.CodeOf(err); code != 0 {
		result = strconv.Itoa(int(code))
	} else if err != nil {
		result = "error"
	}
	m.all.results.WithLabelValues(m.registry, result).Inc()
	m.all.latency.WithLabelValues(m.registry).Observe(latency.Seconds())
}
