package importfile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// claim is how sure it is what a column means. Only the surest counts.
type claim int

const (
	unclaimed claim = iota
	looseClaim
	exactClaim
	handClaim
)

// readHeader reads a row as if it were the header.
func readHeader(row record, words vocabulary, mappings []Mapping) (layout, error) {
	found := layout{header: row.cells, firstLine: row.line + 1, width: len(row.cells), convincing: true}
	var claims [columnCount]claim
	var candidates [columnCount][]int
	settled := map[int]bool{}
	for position, heading := range row.cells {
		c, sure := words.meaning(heading)
		if i := slices.IndexFunc(mappings, func(m Mapping) bool { return m.matches(position, heading) }); i >= 0 {
			c, sure, settled[position] = mappings[i].meaning, handClaim, true
		}
		switch {
		case c == ignoredColumn || sure == unclaimed:
		case sure > claims[c]:
			claims[c], candidates[c] = sure, []int{position}
		case sure == claims[c]:
			candidates[c] = append(candidates[c], position)
		}
	}
	// A name in two parts counts unless the whole name is at least as sure.
	if claims[tldColumn] == unclaimed || claims[labelColumn] <= claims[nameColumn] {
		candidates[labelColumn] = nil
	} else {
		candidates[nameColumn] = nil
	}
	// The two ways to state the choice are one meaning.
	if plain, negated := claims[autoRenewColumn], claims[doNotRenewColumn]; plain > negated {
		candidates[doNotRenewColumn] = nil
	} else if negated > plain {
		candidates[autoRenewColumn] = nil
	} else {
		candidates[autoRenewColumn] = append(candidates[autoRenewColumn], candidates[doNotRenewColumn]...)
	}

	var failure error
	for c, positions := range candidates {
		found.positions[c] = absent
		if len(positions) > 0 {
			found.positions[c], settled[positions[0]] = positions[0], true
			found.known++
		}
		if len(positions) > 1 && c != int(tldColumn) {
			failure = fmt.Errorf("the columns %.80q and %.80q mean the same; leave one out, as with %s",
				row.cells[positions[0]], row.cells[positions[1]], flagFor(found.nameOf(positions[1]), "ignore"))
		}
	}
	failure = cmp.Or(checkMappings(mappings, row.cells), failure)

	_, renews := words[autoRenewColumn]
	var ignored []string
	for position, heading := range row.cells {
		if settled[position] {
			continue
		}
		if renews && looksLikeRenewalChoice(heading) {
			failure = cmp.Or(failure, found.unclearChoice(position))
		}
		if renews && !found.hasChoice() {
			found.unread = append(found.unread, position)
		}
		if heading != "" {
			ignored = append(ignored, heading)
		}
	}
	if ignored != nil {
		found.notes = []string{fmt.Sprintf("ignored the columns %.80q", ignored)}
	}
	return found, failure
}

// nameOf returns what --column can call a column: its heading, or else its number.
func (l *layout) nameOf(position int) string {
	if position < len(l.header) {
		heading := l.header[position]
		same := func(other string) bool { return foldWord(other) == foldWord(heading) }
		if heading != "" && len(heading) <= 80 && !slices.ContainsFunc(l.header[:position], same) && !slices.ContainsFunc(l.header[position+1:], same) {
			return heading
		}
	}
	return strconv.Itoa(position + 1)
}
