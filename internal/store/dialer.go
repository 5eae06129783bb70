package store

import (
	"context"
	"net"
	"time"
)

// deadAfter is how long the database's host may be silent before its connections fail.
const deadAfter = 30 * time.Second

// dialer is a [pq.Dialer] whose connections fail soon after their host has gone,
// as in a failover. A context does not help there: lib/pq only asks the server to
// cancel the query, and goes on waiting for its answer.
type dialer struct{}

func (dialer) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	const probes = 2
	interval := deadAfter / (probes + 1)
	d := net.Dialer{
		KeepAliveConfig: net.KeepAliveConfig{Enable: true, Idle: interval, Interval: interval, Count: probes},
		Control:         limitRetransmission,
	}
	return d.DialContext(ctx, network, address)
}

func (d dialer) Dial(network, address string) (net.Conn, error) {
	return d.DialContext(context.Background(), network, address)
}

func (d dialer) DialTimeout(network, address string, timeout time.Duration) (net.Conn, error) {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	return d.DialContext(ctx, network, address)
}
