package demo

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

const (
	recentAlerts = 20
	itemsShown   = 10
)

// Feed prints alerts from the database, as a stand-in for a Slack channel.
type Feed struct {
	store    *store.Store
	out      io.Writer
	temporal config.Temporal
	shown    map[store.AlertID]string
}

// NewFeed returns a feed whose workflow links lead to the UI of temporal.
func NewFeed(db *store.Store, out io.Writer, temporal config.Temporal) *Feed {
	return &Feed{store: db, out: out, temporal: temporal}
}

// Update prints those of the latest alerts that are new or have changed.
func (f *Feed) Update(ctx context.Context) error {
	alerts, err := f.store.Alerts(ctx, store.AlertFilter{Limit: recentAlerts})
	if err != nil {
		return err
	}
	shown := map[store.AlertID]string{}
	for _, alert := range alerts {
		if alert.Delivery == store.AlertPending && alert.Attempts == 0 {
			continue // it may be waiting for the second message of a pair
		}
		shown[alert.ID] = f.render(alert)
		if shown[alert.ID] != f.shown[alert.ID] {
			fmt.Fprint(f.out, shown[alert.ID])
		}
	}
	f.shown = shown
	return nil
}

func (f *Feed) render(alert store.StoredAlert) string {
	var text strings.Builder
	line := func(label, value string) {
		if value != "" {
			fmt.Fprintf(&text, "      %s%s\n", printable(label), printable(value))
		}
	}
	fmt.Fprintf(&text, "\n  [%s] %s\n", printable(string(alert.Channel)), printable(alert.Title))
	line("", alert.Text)
	for _, fact := range alert.Facts {
		line(fact.Name+": ", fact.Value)
	}
	items := alert.Items[:min(len(alert.Items), itemsShown)]
	for _, item := range items {
		line("- ", strings.TrimSpace(item.Object.Name+" "+item.Note))
		for _, change := range item.Changes {
			line("    ", change.String())
		}
	}
	if more := alert.ItemCount - len(items); more > 0 {
		line("- ", fmt.Sprintf("and %d more", more))
	}
	line("What to do: ", alert.Advice)
	line("Outcome: ", alert.Outcome)
	line("Not on Slack: ", alert.LastError)
	if alert.WorkflowID != "" {
		line("Workflow: ", temporalutil.Link(f.temporal, alert.WorkflowID))
	}
	return text.String()
}

// printable escapes what a terminal would take for a command or a new line.
func printable(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return safe.String()
}
