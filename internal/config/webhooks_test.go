package config

import (
	"strings"
	"testing"
)

func TestWebhookEventsMustMatchAType(t *testing.T) {
	_, err := Parse([]byte(`webhooks: {shop: {events: ["domain.*", "domain.change", "host.changed"]}}`), t.TempDir())
	if err == nil || strings.Count(err.Error(), "no event has") != 1 || !strings.Contains(err.Error(), `events[2]: no event has the type "domain.change"`) {
		t.Errorf("got %v", err)
	}
}
