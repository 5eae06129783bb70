package poll

import (
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

type metrics struct {
	messages, failures           *prometheus.CounterVec
	depth, lastPoll, lastMessage *prometheus.GaugeVec
}

func newMetrics(registerer prometheus.Registerer) *metrics {
	auto := promauto.With(registerer)
	gauge := func(name, help string) *prometheus.GaugeVec {
		return auto.NewGaugeVec(prometheus.GaugeOpts{Name: name, Help: help + " Only the account's poller has it."}, []string{"registry"})
	}
	return &metrics{
		messages: auto.NewCounterVec(prometheus.CounterOpts{
			Name: "eppflow_poll_messages_total", Help: "Poll messages stored, by delivery: new or repeated.",
		}, []string{"registry", "delivery"}),
		failures: auto.NewCounterVec(prometheus.CounterOpts{
			Name: "eppflow_poll_failures_total", Help: "Times that polling failed and backed off.",
		}, []string{"registry"}),
		depth:       gauge("eppflow_poll_queue_depth", "Messages in the registry's queue at the last poll."),
		lastPoll:    gauge("eppflow_poll_last_success_timestamp_seconds", "When the queue was last read."),
		lastMessage: gauge("eppflow_poll_last_message_timestamp_seconds", "When the last new message came."),
	}
}

// queueMetrics are the metrics of one account.
type queueMetrics struct {
	all                       *metrics
	registry                  string
	fresh, repeated, failures prometheus.Counter
}

func (m *metrics) of(registry registrar.Registry) queueMetrics {
	name := string(registry)
	return queueMetrics{
		all: m, registry: name, failures: m.failures.WithLabelValues(name),
		fresh: m.messages.WithLabelValues(name, "new"), repeated: m.messages.WithLabelValues(name, "repeated"),
	}
}

func (m queueMetrics) show(status store.RegistryStatus) {
	m.all.depth.WithLabelValues(m.registry).Set(float64(status.QueueCount))
	m.showTime(m.all.lastPoll, status.LastPollAt)
	m.showTime(m.all.lastMessage, status.LastMessageAt)
}

func (m queueMetrics) showTime(gauge *prometheus.GaugeVec, t time.Time) {
	if !t.IsZero() {
		gauge.WithLabelValues(m.registry).Set(float64(t.Unix()))
	}
}

// hide removes the gauges, which would go stale beside those of the next poller.
func (m queueMetrics) hide() {
	for _, gauge := range []*prometheus.GaugeVec{m.all.depth, m.all.lastPoll, m.all.lastMessage} {
		gauge.DeleteLabelValues(m.registry)
	}
}
