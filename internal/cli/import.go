package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/importfile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

type importReport struct {
	Type registrar.ObjectType `json:"type"`
	store.ImportResult
	Notes []string `json:"notes"`
}

func importCommand(a *app) *cobra.Command {
	var options importfile.Options
	var objectType, dateOrder string
	var columns []string
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Load a portfolio list into the database",
		Long: `Load a portfolio list into the database. FILE is text or .xlsx, or - for standard input.

It holds one name on each line, or a table with the columns domain, expires,
auto_renew and registry, of which only the first is required. Networks need
roid and range. Other systems' headings are understood too, such as "Do not
renew", or SLD and TLD.

--column says what a column means, by its heading or its number. The meanings
are domain (or host, contact, roid), expires, auto_renew, do_not_renew,
registry, sld, tld, range, first_address, last_address and ignore.

Either all rows are loaded or none. A repeat changes nothing, and what a
registry has reported is never overwritten.`,
		Example: `  eppflow import domains.csv
  eppflow import --date-order dmy export.xlsx
  eppflow import --column "Ends=expires" --column "Let go=do_not_renew" export.csv
  eppflow import --type host --registry example - < hosts.txt`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			options.Type = registrar.ObjectType(strings.TrimSuffix(strings.ToLower(objectType), "s"))
			if !slices.Contains(registrar.ObjectTypes(), options.Type) {
				return usagef("--type must be domain, host, contact or network")
			}
			if options.DateOrder, err = importfile.ParseDateOrder(dateOrder); err != nil {
				return usageError{err}
			}
			if options.Columns, err = importfile.ParseMappings(columns, options.Type); err != nil {
				return usageError{err}
			}
			return runImport(cmd.Context(), a, args[0], options)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&objectType, "type", string(registrar.Domain), "the `TYPE` of object listed: domain, host, contact or network")
	flags.StringVar(&dateOrder, "date-order", "", "the `ORDER` of dates such as 03/04/2027: dmy, mdy or ymd")
	flags.StringArrayVar(&columns, "column", nil, "what a column means, as `HEADING=MEANING`; may be repeated")
	flags.StringVar(&options.Encoding, "encoding", "", "the file's character set, by `NAME`, if not Unicode or Windows-1252")
	flags.StringVar(&options.Sheet, "sheet", "", "the `NAME` of the sheet to read, if several hold a list")
	return cmd
}

func runImport(ctx context.Context, a *app, path string, options importfile.Options) error {
	db, err := a.database(ctx)
	if err != nil {
		return err
	}
	file, err := openImportFile(a, path)
	if err != nil {
		return err
	}
	source := filepath.Base(path)
	if path == "-" {
		source = "standard input"
	}

	progress := newImportProgress(a.Err, isTerminal(a.Err))
	options.Config, options.Registry, options.Progress = a.loaded, a.registry, progress.read
	list, err := importfile.Open(file, options)
	if err != nil {
		return importFailure(source, err)
	}
	defer func() { _ = list.Close() }() // only read from
	result, err := db.Import(ctx, store.Import{
		Type: options.Type, Entries: list.Entries(), Progress: progress.written,
		Who: a.actor(), Reason: strings.ToValidUTF8("imported from "+source, "?"),
	})
	progress.clear()
	for _, note := range list.Notes() {
		a.notef("%s: %s", source, note)
	}
	if err != nil {
		return importFailure(source, err)
	}
	return report(a, importReport{Type: options.Type, ImportResult: result, Notes: append([]string{}, list.Notes()...)}, describeImport)
}

// importFailure promises that nothing was loaded only where that is sure: the
// reply to a commit can be lost.
func importFailure(source string, err error) error {
	_, badRows := errors.AsType[*importfile.Problems](err)
	_, conflicts := errors.AsType[*store.ImportConflicts](err)
	if badRows || conflicts {
		return fmt.Errorf("nothing was imported from %s:\n  %s", source, strings.ReplaceAll(err.Error(), "\n", "\n  "))
	}
	return fmt.Errorf("import %s: %w", source, err)
}

// openImportFile opens a list so that it can be read more than once. A pipe is
// copied first, which also keeps a slow writer from holding a transaction open.
func openImportFile(a *app, path string) (*io.SectionReader, error) {
	if path == "-" {
		return spoolImport(a, a.In)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	a.closers = append(a.closers, func() { _ = file.Close() })
	switch info, err := file.Stat(); {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder; name a file in it", path)
	case info.Mode().IsRegular():
		return io.NewSectionReader(file, 0, info.Size()), nil
	}
	return spoolImport(a, file)
}

func spoolImport(a *app, pipe io.Reader) (*io.SectionReader, error) {
	if isTerminal(pipe) {
		a.notef("Paste the list, then press Ctrl-D.")
	}
	file, err := os.CreateTemp("", "eppflow-import-")
	if err != nil {
		return nil, fmt.Errorf("keep a copy of the input (set TMPDIR to a writable folder): %w", err)
	}
	a.closers = append(a.closers, func() { _, _ = file.Close(), os.Remove(file.Name()) })
	size, err := io.Copy(file, pipe)
	if err != nil {
		return nil, fmt.Errorf("keep a copy of the input: %w", err)
	}
	return io.NewSectionReader(file, 0, size), nil
}

func describeImport(p *page, r importReport) {
	p.linef("Imported %ss: %d added, %d updated, %d unchanged.", r.Type, r.Added, r.Updated, r.Unchanged)
	if r.Repeated > 0 {
		p.linef("Rows that repeat an earlier name: %d.", r.Repeated)
	}
	for _, group := range []struct {
		label string
		count int64
		names []string
	}{
		{"Left alone, as the registry says they are deleted or transferred away", r.Gone, r.GoneNames},
		{"Kept the registry's value where the file differs", r.Overruled, r.OverruledNames},
	} {
		if more := group.count - int64(len(group.names)); more > 0 {
			p.linef("%s: %s and %d more.", group.label, strings.Join(group.names, ", "), more)
		} else if group.count > 0 {
			p.linef("%s: %s.", group.label, strings.Join(group.names, ", "))
		}
	}
	if r.Added > 0 {
		p.linef("The next audit fills in the details; 'eppflow audit' starts one now.")
	}
}
