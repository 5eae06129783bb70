package daemon

import (
	"context"
	"log/slog"
	"maps"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// gaugeReuse bounds the load that scrapers can put on other services.
const gaugeReuse = 5 * time.Second

// pileGauge shows one kind of backlog. Without a label its key is left out, and
// without a name its age.
type pileGauge struct{ label, count, age, what string }

var pileGauges = map[store.PileKind]pileGauge{
	store.PileAlerts:            {"channel", "eppflow_alerts_undelivered", "eppflow_alerts_oldest_age_seconds", "Alerts that are due and not delivered"},
	store.PileWakes:             {"", "eppflow_wakeups_undelivered", "eppflow_wakeups_oldest_age_seconds", "Workflow wake-ups that Temporal has not taken"},
	store.PileWebhooks:          {"endpoint", "eppflow_webhooks_undelivered", "eppflow_webhooks_oldest_age_seconds", "Webhooks still being tried"},
	store.PileFailedWebhooks:    {"endpoint", "eppflow_webhooks_failed", "", "Webhooks that were given up"},
	store.PileUnappliedMessages: {"registry", "eppflow_messages_unapplied", "eppflow_messages_oldest_age_seconds", "Messages stored and not yet applied"},
	store.PileFailedMessages:    {"registry", "eppflow_messages_failed", "", "Messages that could not be applied"},
	store.PileCases:             {"registry", "eppflow_cases_unacknowledged", "eppflow_cases_oldest_age_seconds", "Legal cases that nobody has acknowledged"},
	store.PileDecisions:         {"registry", "eppflow_transfers_undecided", "eppflow_transfers_oldest_age_seconds", "Transfers away that wait for a decision"},
}

// databaseGauges are the same on every replica. They are absent while the
// database is down, because an old number would look current.
type databaseGauges struct {
	probe[[]prometheus.Metric]
	log *slog.Logger
}

func (d *daemon) databaseGauges() *databaseGauges {
	g := &databaseGauges{log: d.Logger}
	g.reuse, g.ask = gaugeReuse, func(ctx context.Context) ([]prometheus.Metric, error) {
		piles, err := d.store.Piles(ctx, d.config.RegistryNames(), slices.Collect(maps.Keys(d.config.Webhooks)))
		if err != nil {
			return nil, err
		}
		statuses, err := d.store.RegistryStatuses(ctx)
		if err != nil {
			return nil, err
		}
		return append(showPiles(piles), showStatuses(d.config.RegistryNames(), statuses)...), nil
	}
	return g
}

// Describe names nothing, since what there is to show depends on the database.
func (*databaseGauges) Describe(chan<- *prometheus.Desc) {}

func (g *databaseGauges) Collect(metrics chan<- prometheus.Metric) {
	gauges, err := g.get()
	if err != nil {
		g.log.Warn("cannot read the metrics that come from the database", "error", err)
	}
	metrics <- gauge("eppflow_database_up", "1 if this process could read its gauges from the database, 0 if not.", nil, oneIfNil(err))
	for _, metric := range gauges {
		metrics <- metric
	}
}

func showPiles(piles []store.Pile) (metrics []prometheus.Metric) {
	for _, pile := range piles {
		shown, labels := pileGauges[pile.Kind], prometheus.Labels{}
		if shown.label != "" {
			labels[shown.label] = pile.Key
		}
		metrics = append(metrics, gauge(shown.count, shown.what+".", labels, float64(pile.Count)))
		if shown.age != "" {
			metrics = append(metrics, gauge(shown.age, shown.what+": how long the oldest has waited.", labels, pile.OldestSeconds))
		}
	}
	return metrics
}

// showStatuses covers every configured registry, so that one which no replica
// polls does not go unnoticed.
func showStatuses(registries []registrar.Registry, statuses []store.RegistryStatus) (metrics []prometheus.Metric) {
	byName := map[registrar.Registry]store.RegistryStatus{}
	for _, status := range statuses {
		byName[status.Registry] = status
	}
	for _, name := range registries {
		labels, status := prometheus.Labels{"registry": string(name)}, byName[name]
		metrics = append(metrics,
			gauge("eppflow_registry_last_poll_timestamp_seconds", "When any replica last read the queue; 0 if none has.", labels, timestamp(status.LastPollAt)),
			gauge("eppflow_registry_last_message_timestamp_seconds", "When any replica last stored a message; 0 if none has.", labels, timestamp(status.LastMessageAt)),
		)
	}
	return metrics
}

func timestamp(t time.Time) float64 { return float64(max(t.Unix(), 0)) }

func gauge(name, help string, labels prometheus.Labels, value float64) prometheus.Metric {
	return prometheus.MustNewConstMetric(prometheus.NewDesc(name, help, nil, labels), prometheus.GaugeValue, value)
}
