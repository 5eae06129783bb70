package daemon

import (
	"context"
	"crypto/x509"
	"encoding/pem"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"

	"github.com/eppflow/eppflow/internal/registrar"
)

// registerMetrics adds the metrics that belong to the whole process.
func (d *daemon) registerMetrics() {
	d.metrics.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}), d.databaseGauges())
	auto := promauto.With(d.metrics)
	auto.NewGauge(prometheus.GaugeOpts{
		Name: "eppflow_build_info", Help: "Always 1. The labels say what runs.",
		ConstLabels: prometheus.Labels{
			"version": d.Version, "go_version": runtime.Version(), "roles": strings.Join(registrar.Texts(slices.Sorted(slices.Values(d.Roles))), ","),
		},
	}).Set(1)

	pingTemporal := reachability(gaugeReuse, func(ctx context.Context) error {
		_, err := d.temporal.CheckHealth(ctx, nil)
		return err
	})
	auto.NewGaugeFunc(prometheus.GaugeOpts{Name: "eppflow_temporal_up", Help: "1 if Temporal answers this process, 0 if not."},
		func() float64 { return oneIfNil(pingTemporal()) })

	if !d.has(RolePoll) && !d.has(RoleCommands) {
		return // such a process need not have the certificates
	}
	for name, registry := range d.config.Registries {
		if file := registry.TLS.CertFile; file != "" && slices.Contains(d.Registries, name) {
			auto.NewGaugeFunc(prometheus.GaugeOpts{
				Name: "eppflow_certificate_expiry_timestamp_seconds", Help: "When the client certificate expires; 0 if it cannot be read.",
				ConstLabels: prometheus.Labels{"registry": string(name)},
			}, func() float64 { return certificateExpiry(file) })
		}
	}
}

// certificateExpiry reads the file each time, as a login does, so that a renewal shows at once.
func certificateExpiry(file string) float64 {
	data, err := os.ReadFile(file)
	if err != nil {
		return 0
	}
	for block, rest := pem.Decode(data); block != nil; block, rest = pem.Decode(rest) {
		if certificate, err := x509.ParseCertificate(block.Bytes); err == nil {
			return float64(certificate.NotAfter.Unix())
		}
	}
	return 0
}

func oneIfNil(err error) float64 {
	if err != nil {
		return 0
	}
	return 1
}
