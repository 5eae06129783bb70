package temporalutil

import (
	"fmt"
	"maps"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"go.temporal.io/sdk/client"
)

const sdkMetricHelp = "Reported by the Temporal SDK."

// latencyBuckets span a call to the server and a workflow that waits for days.
var latencyBuckets = []float64{.005, .025, .1, .25, 1, 2.5, 10, 60, 600, 3600, 86400}

// NewMetrics returns a handler that shows the SDK's metrics to Prometheus.
// Counters end in _total, and timers are histograms that end in _seconds.
func NewMetrics(registerer prometheus.Registerer) client.MetricsHandler {
	all := &sdkSeries{}
	registerer.MustRegister(all)
	return sdkMetrics{all: all}
}

// sdkSeries holds one collector for each series. Vectors would not do: they fix
// a metric's labels, and the SDK varies them from one call to the next.
type sdkSeries struct{ byKey sync.Map }

// Describe names nothing, which is how a collector is allowed varying labels.
func (*sdkSeries) Describe(chan<- *prometheus.Desc) {}

func (s *sdkSeries) Collect(metrics chan<- prometheus.Metric) {
	for _, series := range s.byKey.Range {
		series.(prometheus.Collector).Collect(metrics)
	}
}

type sdkMetrics struct {
	all    *sdkSeries
	labels prometheus.Labels
}

func (m sdkMetrics) WithTags(tags map[string]string) client.MetricsHandler {
	labels := prometheus.Labels{}
	maps.Copy(labels, m.labels)
	for tag, value := range tags {
		labels[plainName(tag)] = strings.ToValidUTF8(value, "?")
	}
	// To Prometheus an empty label is no label, and a scrape may not repeat a series.
	maps.DeleteFunc(labels, func(_, value string) bool { return value == "" })
	return sdkMetrics{all: m.all, labels: labels}
}

func (m sdkMetrics) Counter(name string) client.MetricsCounter {
	return sdkCounter{seriesOf(m, name+"_total", func(name string) prometheus.Counter {
		return prometheus.NewCounter(prometheus.CounterOpts{Name: name, Help: sdkMetricHelp, ConstLabels: m.labels})
	})}
}

func (m sdkMetrics) Gauge(name string) client.MetricsGauge {
	return sdkGauge{seriesOf(m, name, func(name string) prometheus.Gauge {
		return prometheus.NewGauge(prometheus.GaugeOpts{Name: name, Help: sdkMetricHelp, ConstLabels: m.labels})
	})}
}

func (m sdkMetrics) Timer(name string) client.MetricsTimer {
	return sdkTimer{seriesOf(m, name+"_seconds", func(name string) prometheus.Histogram {
		return prometheus.NewHistogram(prometheus.HistogramOpts{Name: name, Help: sdkMetricHelp, ConstLabels: m.labels, Buckets: latencyBuckets})
	})}
}

// seriesOf returns the series with the handler's labels, creating it on first use.
func seriesOf[S prometheus.Collector](m sdkMetrics, name string, create func(name string) S) S {
	name = plainName(name)
	key := fmt.Sprintf("%T %s %q", create, name, m.labels) // fmt sorts a map
	series, known := m.all.byKey.Load(key)
	if !known {
		series, _ = m.all.byKey.LoadOrStore(key, create(name))
	}
	return series.(S)
}

var notInNames = regexp.MustCompile(`[^a-zA-Z0-9_]`)

func plainName(name string) string { return notInNames.ReplaceAllString(name, "_") }

type (
	sdkCounter struct{ counter prometheus.Counter }
	sdkGauge   struct{ gauge prometheus.Gauge }
	sdkTimer   struct{ histogram prometheus.Histogram }
)

func (c sdkCounter) Inc(by int64)         { c.counter.Add(float64(max(by, 0))) }
func (g sdkGauge) Update(value float64)   { g.gauge.Set(value) }
func (t sdkTimer) Record(d time.Duration) { t.histogram.Observe(d.Seconds()) }
