package daemon

import (
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/eppflow/eppflow/internal/store"
)

// liveness says only that the process answers. Every duty survives an outage by
// itself, so a restart would fix nothing and cost a login.
func liveness(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "ok\n") }

// readiness ignores an outage of Temporal or a registry: a worker still polls
// the others, alerts, and answers from the database. Credentials that Temporal
// refuses are no outage, and will not begin to work by themselves.
func (d *daemon) readiness() http.HandlerFunc {
	pingDatabase := reachability(time.Second, d.checkWritable)
	return func(w http.ResponseWriter, r *http.Request) {
		switch err := pingDatabase(); {
		case errors.Is(err, store.ErrReadOnly):
			http.Error(w, "the database is read-only", http.StatusServiceUnavailable)
		case err != nil || d.store.Silent():
			// The cause names hosts and users, and this caller is anonymous.
			http.Error(w, "the database does not answer", http.StatusServiceUnavailable)
		case d.denied.Load():
			http.Error(w, "Temporal refuses this worker's credentials", http.StatusServiceUnavailable)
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
