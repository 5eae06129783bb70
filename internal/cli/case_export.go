package cli

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func exportCaseCommand(a *app) *cobra.Command {
	var dir string
	cmd := &cobra.Command{
		Use:   "export REFERENCE",
		Short: "Write a case's timeline and original frames, for counsel",
		Long: `Write a case's timeline and original frames, for counsel.

It prints one Markdown document: the timeline with the state before and after each
step, other changes during the case, and every frame with its SHA-256. With --dir
it creates a folder with that document, the same data as JSON, and an exact copy
of each frame. A secret in a frame stays masked, and the export says so.`,
		Example: "  eppflow case export urs123 > urs123.md\n  eppflow case export urs123 --dir urs123",
		Args:    cobra.ExactArgs(1),
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			id, err := a.findCase(ctx, operator, args[0])
			if err != nil {
				return err
			}
			export, err := operator.ExportCase(ctx, id)
			if err != nil {
				return err
			}
			if dir != "" {
				if err := writeCaseFolder(dir, export); err != nil {
					return err
				}
				a.notef("Wrote the timeline and %d frames to %s.", len(export.Frames), dir)
			}
			switch {
			case a.json:
				return newEncoder(a.Out).Encode(export)
			case dir == "":
				_, err = a.Out.Write(caseDocument(export))
			}
			return err
		}),
	}
	cmd.Flags().StringVar(&dir, "dir", "", "write into this new `FOLDER`")
	return cmd
}

func writeCaseFolder(dir string, export ops.CaseExport) error {
	var data bytes.Buffer
	if err := newEncoder(&data).Encode(export); err != nil {
		return err
	}
	files := map[string][]byte{"timeline.md": caseDocument(export), "timeline.json": data.Bytes()}
	for _, frame := range export.Frames {
		if frame.Frame != nil {
			files[fmt.Sprintf("message-%d.xml", frame.Number)] = frame.Frame
		}
	}
	// A folder that exists may hold an earlier export, which is evidence too.
	if err := os.Mkdir(dir, 0o700); err != nil {
		return err
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
			return err
		}
	}
	return nil
}

// document is Markdown under construction.
type document struct{ bytes.Buffer }

func (d *document) paragraphf(format string, args ...any) { fmt.Fprintf(d, format+"\n\n", args...) }

func (d *document) list(fields ...registrar.Field) {
	for _, field := range registrar.Present(fields...) {
		fmt.Fprintf(d, "- **%s:** %s\n", markdown.Text(field.Name), markdown.Text(field.Value))
	}
	d.WriteString("\n")
}

func (d *document) code(text string) {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	d.paragraphf("%sxml\n%s\n%[1]s", fence, printableLines(strings.TrimSpace(text)))
}

func caseDocument(export ops.CaseExport) []byte {
	d := &document{}
	d.paragraphf("# %s", markdown.Text(export.Title()))
	d.list(
		registrar.Field{Name: "Registry account", Value: string(export.Registry)},
		registrar.Field{Name: "Opened", Value: byWhom(export.OpenedAt, export.OpenedBy)},
		registrar.Field{Name: "Closed", Value: byWhom(export.ClosedAt, export.ClosedBy)},
		registrar.Field{Name: "Exported", Value: registrar.TimeText(export.ExportedAt)},
	)
	d.paragraphf("## Objects")
	var parts []registrar.Field
	for _, part := range export.Parts {
		parts = append(parts, registrar.Field{Name: part.Object.String(), Value: part.Stage.Words()})
	}
	d.list(parts...)
	d.paragraphf("## Timeline")
	for _, entry := range export.Timeline {
		d.entry(entry)
	}
	if len(export.OtherChanges) > 0 {
		d.paragraphf("## Other changes during the case")
	}
	for _, other := range export.OtherChanges {
		d.entry(registrar.CaseEntry{
			At: other.At, Object: other.Object, Source: other.Source, Action: other.Action, Who: other.Who, Reason: other.Reason, Changes: other.Changes,
		})
	}
	if len(export.Frames) > 0 {
		d.paragraphf("## Messages")
	}
	for _, frame := range export.Frames {
		d.frame(frame)
	}
	return d.Bytes()
}

func (d *document) entry(entry registrar.CaseEntry) {
	d.paragraphf("### %s: %s", registrar.TimeText(entry.At), markdown.Text(entrySummary(entry)))
	fields := []registrar.Field{
		{Name: "Source", Value: string(entry.Source)}, {Name: "Rule", Value: entry.Rule},
		{Name: "Messages", Value: strings.Join(registrar.Texts(entry.Messages), ", ")},
	}
	for _, change := range entry.Changes {
		fields = append(fields, registrar.Field{Name: "Changed", Value: change.String()})
	}
	d.list(fields...)
	d.state("Before", entry.Before)
	d.state("After", entry.After)
}

func (d *document) state(label string, snapshot *registrar.Snapshot) {
	if snapshot == nil {
		return
	}
	d.paragraphf("%s:", label)
	var fields []registrar.Field
	for _, value := range registrar.Diff(registrar.Snapshot{}, *snapshot) {
		fields = append(fields, registrar.Field{Name: value.Field, Value: value.To + strings.Join(value.Added, ", ")})
	}
	d.list(fields...)
}

func (d *document) frame(frame ops.CaseFrame) {
	d.paragraphf("### Message %d", frame.Number)
	if frame.Frame == nil {
		d.paragraphf("Retention removed this frame before it was known to be part of a case.")
		return
	}
	d.list(
		registrar.Field{Name: "The registry's id", Value: frame.ID},
		registrar.Field{Name: "Received", Value: registrar.TimeText(frame.ReceivedAt)},
		registrar.Field{Name: "SHA-256", Value: frame.SHA256},
	)
	if frame.Masked {
		d.paragraphf("A secret in this frame is masked. The hash is that of the masked frame.")
	}
	d.code(eppclient.FrameText(frame.Frame))
}
