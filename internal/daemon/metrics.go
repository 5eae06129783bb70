package daemon

import "go.temporal.io/sdk/client"

func (d *daemon) temporalMetrics() client.MetricsHandler { return nil }
