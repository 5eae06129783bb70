package daemon

import (
	"io"
	"net/http"
	"time"
)

// liveness says only that the process answers. Every duty survives an outage by
// itself, so a restart would fix nothing and cost a login.
func liveness(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "ok\n") }

// readiness checks only the database: without Temporal or a registry, a
// worker still polls the others, alerts, and answers from the database.
func (d *daemon) readiness() http.HandlerFunc {
	pingDatabase := reachability(time.Second, d.store.Ping)
	return func(w http.ResponseWriter, r *http.Request) {
		switch {
		case pingDatabase() != nil:
			// The cause names hosts and users, and this caller is anonymous.
			http.Error(w, "the database does not answer", http.StatusServiceUnavailable)
		case !d.prepared.Load():
			stillStarting(w, r)
		default:
			liveness(w, r)
		}
	}
}

func stillStarting(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Retry-After", "5")
	http.Error(w, "eppflow is starting", http.StatusServiceUnavailable)
}
