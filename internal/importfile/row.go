package importfile

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

// rowReader turns records into entries, for one pass over a list.
type rowReader struct {
	*List
	dates        dateReader
	notedCharset bool
	foundUnread  bool
}

func newRowReader(list *List) *rowReader { return &rowReader{List: list, dates: newDateReader(list)} }

func (r *rowReader) read(row record) (entry registrar.PortfolioEntry, err error) {
	if r.layout.isBare() {
		return r.readBare(row)
	}
	entry.Line = row.line
	if len(row.cells) > len(r.layout.header) && !r.layout.numbered {
		return entry, fmt.Errorf("the row has %d cells and the header %d; name every column, and quote a cell that holds the separator",
			len(row.cells), len(r.layout.header))
	}
	name, err := r.layout.name(row)
	if err != nil {
		return entry, err
	}
	if entry.Name, err = r.readName(row, name); err != nil {
		return entry, err
	}
	registry, err := r.settleRegistry(entry.Name, r.layout.cell(row, registryColumn))
	if err != nil {
		return entry, err
	}
	entry.Registry = registry.Name
	if entry.AutoRenew, err = r.layout.readChoice(row); err != nil {
		return entry, err
	}
	if err := r.layout.checkUnread(row); err != nil && r.foundUnread {
		return entry, errReported
	} else if err != nil {
		r.foundUnread = true
		return entry, err
	}
	if r.options.Type == registrar.Network {
		if entry.Range, err = r.readRange(row); err != nil {
			return entry, err
		}
	}
	if cell := r.layout.cell(row, expiresColumn); !isBlank(cell) {
		entry.ExpiresAt, err = r.dates.read(cell, row.line, registry.TimeZone)
	}
	return entry, err
}

func (r *rowReader) readBare(row record) (entry registrar.PortfolioEntry, err error) {
	cells := filled(row.cells)
	name := withoutRemark(cells[0])
	if len(cells) > 1 && name == cells[0] && !strings.HasPrefix(cells[1], "#") {
		return entry, errors.New("the line holds more than a name; put one name on each line, or head each column")
	}
	if name, err = r.readName(row, name); err != nil {
		return entry, err
	}
	registry, err := r.settleRegistry(name, "")
	if err != nil {
		return entry, err
	}
	return registrar.PortfolioEntry{Line: row.line, Registry: registry.Name, Name: name}, nil
}

func (r *rowReader) readName(row record, cell string) (string, error) {
	if row.guessed && utf8.RuneCountInString(cell) != len(cell) {
		if otherCodePage.MatchString(cell) {
			return "", fmt.Errorf("%.300q seems to be neither UTF-8 nor Windows-1252; name the file's encoding with --encoding", cell)
		}
		if !r.notedCharset {
			r.notedCharset = true
			r.note(fmt.Sprintf("line %d is not UTF-8, and was read as Windows-1252: %.300q (--encoding names another)", row.line, cell))
		}
	}
	return parseName(cell, r.options.Type)
}

func (r *rowReader) settleRegistry(name, cell string) (*config.Registry, error) {
	cfg, given := r.options.Config, registrar.Registry(cell)
	if _, exact := cfg.Registries[given]; exact {
		return cfg.Registry(given)
	}
	for candidate, registry := range cfg.Registries {
		if strings.EqualFold(string(candidate), cell) {
			return registry, nil
		}
	}
	if isBlank(cell) {
		given = r.options.Registry
	}
	return cfg.RegistryFor(registrar.Ref{Type: r.options.Type, Name: name}, given)
}

func (r *rowReader) readRange(row record) (registrar.Range, error) {
	text := r.layout.cell(row, rangeColumn)
	if text == "" {
		text = r.layout.cell(row, firstAddressColumn) + "-" + r.layout.cell(row, lastAddressColumn)
	}
	if text == "-" {
		return registrar.Range{}, errors.New("the network has no range")
	}
	return registrar.ParseRange(strings.ReplaceAll(text, "–", "-"))
}
