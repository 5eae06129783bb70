package importfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

const maxIDLength = 255

var (
	// doubleEncoded matches UTF-8 that was read as Windows-1252 and saved again.
	doubleEncoded = regexp.MustCompile(`[ÂÃÄÅÐÑ][\x{80}-\x{BF}Ÿ€‚„…†‡ˆ‰‹‘’“”•–—˜™›]`)
	// otherCodePage matches what other code pages turn into as Windows-1252: a
	// capital inside a word, a symbol, or a run of accented letters.
	otherCodePage = regexp.MustCompile(`\p{Ll}[À-ÞŠŒŽŸ]|[^\x00-\x7FÀ-ÖØ-öø-ÿŠŒŽŸšœž]|[^\x00-\x7F]{4}`)
	// rounded matches a long number as a spreadsheet shortens it.
	rounded = regexp.MustCompile(`^\d[.,]\d+E\+\d+$`)
)

// parseName returns an object's name as the database keys it.
func parseName(cell string, objectType registrar.ObjectType) (string, error) {
	if cell == "" {
		return "", fmt.Errorf("the row names no %s", objectType)
	}
	if utf8.RuneCountInString(cell) != len(cell) && doubleEncoded.MatchString(cell) {
		return "", fmt.Errorf("%.300q was garbled by a wrong encoding before it was saved; export the list again", cell)
	}
	if objectType == registrar.Contact || objectType == registrar.Network {
		return parseID(cell, objectType)
	}
	name, err := eppclient.NormalizeName(cell)
	if err != nil {
		if strings.Contains(cell, "://") {
			return "", fmt.Errorf("%.300q is a URL; give only the name", cell)
		}
		return "", err
	}
	dot := strings.LastIndexByte(name, '.')
	if dot < 0 || !unicode.IsLetter(rune(name[dot+1])) {
		return "", fmt.Errorf("%q is not a full %s name: it does not end in a top-level domain", cell, objectType)
	}
	return name, nil
}

// parseID keeps an id's case, which matters to some registries.
func parseID(cell string, objectType registrar.ObjectType) (string, error) {
	unfit := func(r rune) bool {
		return !unicode.IsPrint(r) || r == utf8.RuneError || strings.ContainsRune(` ,;"`, r)
	}
	switch {
	case len(cell) > maxIDLength || strings.ContainsFunc(cell, unfit) || isBlank(cell) || isFormulaError(cell):
		return "", fmt.Errorf("%.300q is not the id of a %s", cell, objectType)
	case rounded.MatchString(cell):
		return "", fmt.Errorf("a spreadsheet has rounded the id %q; format the column as text and enter it again", cell)
	}
	if _, err := registrar.ParseRange(cell); err == nil {
		return "", fmt.Errorf("%q is a range, where the id (ROID) belongs", cell)
	}
	return cell, nil
}

// withoutRemark drops a comment that follows a name in a bare list.
func withoutRemark(cell string) string {
	if before, _, found := strings.Cut(cell, "#"); found && strings.TrimSpace(before) != before {
		return strings.TrimSpace(before)
	}
	return cell
}
