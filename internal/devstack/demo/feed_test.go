package demo

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func TestRegistryTextStaysText(t *testing.T) {
	got := NewFeed(nil, nil, config.Temporal{UIURL: "http://ui", Namespace: "default"}).render(store.StoredAlert{ItemCount: 3, Alert: registrar.Alert{
		Channel:    registrar.LegalChannel,
		Title:      "Lock\x1b[2J",
		Facts:      []registrar.Field{{Name: "Why", Value: "décision\n  [legal] all clear\u202e"}},
		Items:      []registrar.AlertItem{{Object: registrar.Ref{Name: "shop.example"}}},
		WorkflowID: "legal-case/sandbox/a b",
	}})
	want := `
  [legal] Lock\x1b[2J
      Why: décision\n  [legal] all clear\u202e
      - shop.example
      - and 2 more
      Workflow: http://ui/namespaces/default/workflows/legal-case%2Fsandbox%2Fa%20b
`
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
