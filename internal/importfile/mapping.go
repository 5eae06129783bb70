package importfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Mapping says by hand what one column means.
type Mapping struct {
	// heading is as the user wrote it. If it is a number, position is that less one.
	heading  string
	position int
	meaning  column
}

// meanings are the words of --column, but for the name's, which is the object's type.
var meanings = [columnCount]string{
	registryColumn: "registry", expiresColumn: "expires", autoRenewColumn: "auto_renew", doNotRenewColumn: "do_not_renew",
	labelColumn: "sld", tldColumn: "tld", rangeColumn: "range", firstAddressColumn: "first_address", lastAddressColumn: "last_address",
}

// ParseMappings reads the values of --column, each of the form HEADING=MEANING.
func ParseMappings(texts []string, objectType registrar.ObjectType) ([]Mapping, error) {
	known := map[string]column{"name": nameColumn, "ignore": ignoredColumn}
	words, offered := vocabularyOf(objectType), []string{nameHeading(objectType)}
	known[offered[0]] = nameColumn
	for c := range columnCount {
		if _, has := words[c]; has && c != nameColumn {
			known[meanings[c]], offered = c, append(offered, meanings[c])
		}
	}
	var mappings []Mapping
	for _, text := range texts {
		at := strings.LastIndexByte(text, '=')
		meaning, ok := known[strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text[at+1:])), "-", "_")]
		heading := strings.TrimSpace(text[:max(at, 0)])
		if !ok || heading == "" {
			return nil, fmt.Errorf("--column %q: write HEADING=MEANING, where the meaning is %s or ignore", text, strings.Join(offered, ", "))
		}
		mapping := Mapping{heading: heading, position: absent, meaning: meaning}
		if number, err := strconv.Atoi(heading); err == nil && number > 0 {
			mapping.position = number - 1
		}
		for _, other := range mappings {
			if strings.EqualFold(other.heading, heading) {
				return nil, fmt.Errorf("--column names %q twice", heading)
			}
			if meaning != ignoredColumn && other.meaning == meaning {
				return nil, fmt.Errorf("--column gives %q and %q the same meaning", other.heading, heading)
			}
		}
		mappings = append(mappings, mapping)
	}
	return mappings, nil
}

func nameHeading(objectType registrar.ObjectType) string {
	if objectType == registrar.Network {
		return "roid"
	}
	return string(objectType)
}

func (m Mapping) matches(position int, heading string) bool {
	if m.position != absent {
		return m.position == position
	}
	return strings.EqualFold(m.heading, heading) || foldWord(heading) != "" && foldWord(m.heading) == foldWord(heading)
}

// checkMappings refuses a mapping that fits no column, since it was meant for one.
func checkMappings(mappings []Mapping, header []string) error {
	for _, m := range mappings {
		found := false
		for position, heading := range header {
			found = found || m.matches(position, heading)
		}
		if !found {
			return fmt.Errorf("--column names %q, but the columns are %.80q", m.heading, header)
		}
	}
	return nil
}

// numberedLayout is the layout of a table that has no header, where the
// mappings number the columns. It is not convincing unless row holds a name.
func numberedLayout(row record, options Options) layout {
	found := layout{firstLine: row.line, width: len(row.cells), numbered: true}
	for c := range columnCount {
		found.positions[c] = absent
		if i := slices.IndexFunc(options.Columns, func(m Mapping) bool { return m.meaning == c }); i >= 0 {
			found.positions[c] = options.Columns[i].position
		}
	}
	name, _ := found.name(row)
	found.convincing = name != "" && looksLikeData(record{cells: []string{name}}, options.Type) &&
		!slices.ContainsFunc(options.Columns, func(m Mapping) bool { return m.position == absent })
	return found
}

// flagFor writes the flag that gives a column a meaning.
func flagFor(heading, meaning string) string {
	return fmt.Sprintf("--column %.100q", heading+"="+meaning)
}
