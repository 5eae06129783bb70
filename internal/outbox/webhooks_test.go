package outbox

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
	"github.com/eppflow/eppflow/notifier"
)

// receiver records the id of every request to an endpoint.
type receiver struct {
	mu  sync.Mutex
	ids []string
}

func (r *receiver) received() []string {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.ids)
}

// addEndpoint adds an endpoint that answers its nth request with status(n).
func (r *rig) addEndpoint(name string, status func(n int) int, types ...registrar.NotificationType) *receiver {
	got := &receiver{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		_, _ = io.Copy(io.Discard, request.Body)
		got.mu.Lock()
		got.ids = append(got.ids, request.Header.Get("Webhook-Id"))
		n := len(got.ids)
		got.mu.Unlock()
		w.WriteHeader(status(n))
	}))
	r.t.Cleanup(server.Close)
	webhook, err := notifier.NewWebhook(destination.WebhookOptions{URL: server.URL, Secret: "whsec_c2VjcmV0"})
	r.must(err)
	r.Endpoints = append(r.Endpoints, Endpoint{Name: name, Webhook: webhook, Types: types})
	return got
}

func accept(int) int { return http.StatusNoContent }

func (r *rig) publish(count int, kind registrar.NotificationType) {
	var notifications []registrar.Notification
	for i := range count {
		notifications = append(notifications, registrar.Notification{Key: fmt.Sprint(kind, i), Type: kind})
	}
	r.must(r.Store.Publish(r.t.Context(), notifications...))
}

func (r *rig) awaitWebhooks(endpoint string, state store.WebhookState, count int) []store.WebhookDelivery {
	r.t.Helper()
	var deliveries []store.WebhookDelivery
	testenv.Eventually(r.t, fmt.Sprintf("%d %s webhooks for %s", count, state, endpoint), func() bool {
		var err error
		deliveries, err = r.Store.WebhookDeliveries(r.t.Context(), store.WebhookFilter{Endpoint: endpoint, State: state}, 0)
		r.must(err)
		return len(deliveries) == count
	})
	return deliveries
}

func TestEndpointsGetTheirTypesOnceDespiteADeadOne(t *testing.T) {
	r := newRig(t)
	r.addEndpoint("dead", func(int) int { <-t.Context().Done(); return http.StatusBadGateway })
	all, cases := r.addEndpoint("all", accept), r.addEndpoint("cases", accept, "case.*", "domain_changed")
	r.publish(50, "domain.changed")
	r.publish(3, "case.opened")
	r.raise(legalAlert("Court"))
	r.start()
	r.start()

	r.awaitWebhooks("all", store.WebhookDelivered, 53)
	r.awaitWebhooks("cases", store.WebhookDelivered, 3)
	r.slack.Await(legal, "Court")
	if len(all.received()) != 53 || len(cases.received()) != 3 {
		t.Errorf("%d and %d requests, want 53 and 3", len(all.received()), len(cases.received()))
	}
	if got := r.backlog("dead"); got.Pending != 53 {
		t.Errorf("backlog = %+v, want 53 pending", got)
	}
}

func TestRetriesAndRedeliveryKeepTheID(t *testing.T) {
	r := newRig(t)
	shop := r.addEndpoint("shop", func(n int) int { return []int{500, 404, 200}[min(n-1, 2)] })
	r.publish(1, "domain.changed")
	r.start()
	id := r.awaitWebhooks("shop", store.WebhookDelivered, 1)[0].WebhookID

	if count, err := r.Store.RedeliverWebhooks(t.Context(), store.WebhookFilter{WebhookID: id}); err != nil || count != 1 {
		t.Fatalf("RedeliverWebhooks() = %d, %v", count, err)
	}
	r.awaitWebhooks("shop", store.WebhookDelivered, 1)
	if got := shop.received(); !slices.Equal(got, []string{id, id, id, id}) {
		t.Errorf("ids = %q, want %q four times", got, id)
	}
}

func TestWebhookGivenUpAlertsAndCanBeRedelivered(t *testing.T) {
	r, ctx := newRig(t), t.Context()
	r.addEndpoint("shop", func(n int) int { return []int{500, 200}[min(n-1, 1)] })
	r.publish(1, "domain.changed")
	r.must(r.Store.SetWebhookEndpoints(ctx, map[string][]registrar.NotificationType{"shop": nil}))
	_, err := r.Store.FanOutNotifications(ctx)
	r.must(err)
	delivery := r.awaitWebhooks("shop", store.WebhookPending, 1)[0]
	for range webhookAttempts - 1 {
		r.must(r.Store.FailWebhook(ctx, delivery, errors.New("down"), time.Millisecond))
	}
	r.start()
	r.slack.Await(operations, "Webhook shop", "HTTP 500")
	if got := r.backlog("shop"); got.Failed != 1 || got.Pending != 0 {
		t.Errorf("backlog = %+v, want one failed", got)
	}

	prune := func(want int) {
		t.Helper()
		_, err := r.Store.PruneOutbox(ctx, time.Now().Add(time.Hour))
		r.must(err)
		if left, err := r.Store.Notifications(ctx, 0); err != nil || len(left) != want {
			t.Fatalf("pruning left %d notifications, %v; want %d", len(left), err, want)
		}
	}
	prune(1)
	_, err = r.Store.RedeliverWebhooks(ctx, store.WebhookFilter{Endpoint: "shop", State: store.WebhookFailed})
	r.must(err)
	r.awaitWebhooks("shop", store.WebhookDelivered, 1)
	prune(0)
}

func TestNewEndpointCatchesUpByRedelivery(t *testing.T) {
	r := newRig(t)
	r.addEndpoint("old", accept)
	r.publish(2, "domain.changed")
	stop := r.start()
	r.awaitWebhooks("old", store.WebhookDelivered, 2)
	stop()

	r.Endpoints = nil
	r.addEndpoint("new", accept)
	r.start()
	testenv.Eventually(t, "the change of endpoints", func() bool { return r.backlog("old") == store.Backlog{} })
	if count, err := r.Store.RedeliverWebhooks(t.Context(), store.WebhookFilter{}); err != nil || count != 2 {
		t.Fatalf("RedeliverWebhooks() = %d, %v", count, err)
	}
	r.awaitWebhooks("new", store.WebhookDelivered, 2)
}
