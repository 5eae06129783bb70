package cli

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
)

// maxDecodeSize is far above any frame, and keeps a wrong file out of memory.
const maxDecodeSize = 64 << 20

func decodeCommand(a *app) *cobra.Command {
	var zone string
	cmd := &cobra.Command{
		Use:   "decode FILE",
		Short: "Explain one poll reply",
		Long: `Explain one poll reply, from FILE or from standard input if that is "-".

It needs no configuration. With --config or --registry, it uses that
configuration's legal patterns and that registry's time zone.`,
		Example: "  eppflow decode message.xml\n  eppflow messages show 201 --frame | eppflow decode - --json",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			options, err := a.decodeOptions(zone)
			if err != nil {
				return err
			}
			frame, err := a.readFrame(args[0])
			if err != nil {
				return err
			}
			delivery, err := interpret.Decode(frame, options)
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			return report(a, delivery.Message, describeMessage)
		},
	}
	cmd.Flags().StringVar(&zone, "time-zone", "", "the `ZONE` of dates that have none, such as Europe/Prague (default UTC)")
	return cmd
}

func (a *app) decodeOptions(zone string) (options interpret.Options, err error) {
	options.Dialects = catalog.Dialects
	if a.configPath != "" || a.registry != "" {
		cfg, err := a.config()
		if err != nil {
			return options, err
		}
		options.Classifier = cfg.Classifier()
	}
	if a.registry != "" {
		registry, err := a.loaded.Registry(a.registry)
		if err != nil {
			return options, usageError{err}
		}
		options.Zone = registry.TimeZone
	}
	if zone != "" {
		if options.Zone, err = time.LoadLocation(zone); err != nil {
			return options, usagef("--time-zone: %w", err)
		}
	}
	return options, nil
}

// open opens a file that was named as an argument, where "-" is standard input.
func (a *app) open(name string) (io.ReadCloser, error) {
	if name == "-" {
		return io.NopCloser(a.In), nil
	}
	return os.Open(name)
}

func (a *app) readFrame(name string) ([]byte, error) {
	file, err := a.open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	frame, err := io.ReadAll(io.LimitReader(file, maxDecodeSize+1))
	if len(frame) > maxDecodeSize {
		return nil, fmt.Errorf("%s is over %d MiB, too large to be one poll reply", name, maxDecodeSize>>20)
	}
	return frame, err
}

func describeMessage(p *page, message registrar.Message) {
	p.field("id", message.ID)
	p.field("queued", registrar.TimeText(message.QueuedAt))
	p.field("text", message.Text)
	p.field("problem", message.Problem)
	for _, event := range message.Events {
		p.linef("")
		describeEvent(p, event)
	}
	if len(message.Fields) > 0 {
		p.linef("")
		p.linef("other fields")
		for _, field := range message.Fields {
			p.row("  "+field.Name, field.Value)
		}
	}
}

func describeEvent(p *page, event registrar.Event) {
	p.linef("%s", eventHeadline(event))
	p.field("  at", registrar.TimeText(event.At))
	p.field("  topic", event.Topic)
	p.field("  who", event.Who)
	p.field("  why", event.Reason)
	if c := event.Case; c != nil {
		p.field("  case", strings.Join(strings.Fields(string(c.Type)+" "+c.Name+" "+c.ID), " "))
	}
	if event.Legal != "" {
		p.field("  legal", fmt.Sprintf("%s: %s", event.Legal, event.LegalRule))
	}
	if t := event.Transfer; t != nil {
		p.field("  requested", strings.TrimSpace(t.RequestedBy+" "+registrar.TimeText(t.RequestedAt)))
		p.field("  action", strings.TrimSpace(t.ActionBy+" "+registrar.TimeText(t.ActionAt)))
	}
	if v := event.PendingAction; v != nil {
		p.field("  approved", strconv.FormatBool(v.Approved))
		p.field("  transaction", v.ClientTRID, v.ServerTRID)
	}
	if b := event.Balance; b != nil {
		p.field("  available", b.Available)
		p.field("  threshold", b.Threshold)
		p.field("  credit limit", b.CreditLimit)
		p.field("  currency", b.Currency)
	}
	if m := event.Maintenance; m != nil {
		p.field("  from", registrar.TimeText(m.Start))
		p.field("  until", registrar.TimeText(m.End))
		p.field("  description", m.Description)
	}
	p.field("  state", string(event.Side))
	if event.Snapshot != nil {
		describeSnapshot(p, "  ", *event.Snapshot)
	}
}

func eventHeadline(event registrar.Event) string {
	if event.Object.IsZero() {
		return event.Action()
	}
	return event.Action() + ": " + event.Object.String()
}
