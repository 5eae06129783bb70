package chaos

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"

	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// delivery is one request to the webhook.
type delivery struct{ ID, Registry, Name, Type string }

// receiver is a webhook that handles every request, but reports a failure for
// one new event in ten.
type receiver struct {
	url string

	mu         sync.Mutex
	deliveries []delivery
	known      map[string]bool // by id
	events     map[string]int  // by registry
}

func newReceiver(t *testing.T) *receiver {
	r := &receiver{known: map[string]bool{}, events: map[string]int{}}
	server := httptest.NewServer(r)
	t.Cleanup(server.Close)
	r.url = server.URL
	return r
}

func (r *receiver) settings() rigtest.Settings {
	return rigtest.Settings{"webhooks": rigtest.Settings{"billing": rigtest.Settings{
		"url": r.url, "secret": secret.GenerateKey().Reveal(), "events": []string{"renewal.renewed", "transfer.completed", "transfer.rejected"},
	}}}
}

func (r *receiver) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	var event struct {
		Type string
		Data struct {
			Registry string
			Object   struct{ Name string }
		}
	}
	if err := json.NewDecoder(request.Body).Decode(&event); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest) // its sender was killed
		return
	}
	id := request.Header.Get("webhook-id")
	r.mu.Lock()
	defer r.mu.Unlock()
	r.deliveries = append(r.deliveries, delivery{ID: id, Registry: event.Data.Registry, Name: event.Data.Object.Name, Type: event.Type})
	if registry := event.Data.Registry; !r.known[id] {
		if r.events[registry]%10 == 0 {
			w.WriteHeader(http.StatusInternalServerError)
		}
		r.known[id] = true
		r.events[registry]++
	}
}

func (r *receiver) deliveriesFor(registry string) []delivery {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(r.deliveries), func(d delivery) bool { return d.Registry != registry })
}

// events drops repeated deliveries by their id, as a receiver must.
func (e evidence) events() (events []outcomeRow) {
	handled := map[string]bool{}
	for _, d := range e.Deliveries {
		if !handled[d.ID] {
			handled[d.ID], events = true, append(events, outcomeRow{Name: d.Name, State: d.Type})
		}
	}
	return events
}

func wrongEvents(e evidence) []string {
	p := e.Plan
	wanted := slices.Concat(ended("renewal.renewed", p.Due), ended("transfer.completed", p.Arriving, p.Leaving), ended("transfer.rejected", p.Denied, p.Held))
	breaches := onceEach("announced", wanted, outcomes(e.events()))
	if len(e.Deliveries) == len(e.events()) {
		breaches = append(breaches, "no delivery was repeated, so the receiver's failures have not struck")
	}
	return breaches
}
