package config

import (
	"maps"
	"reflect"
	"slices"
	"strings"
)

// failUnknown reports a key that none of fields has.
func failUnknown(s section, e entry, fields map[string]reflect.Value) {
	keys := slices.Sorted(maps.Keys(fields))
	candidates := slices.Clone(keys)
	for _, key := range keys {
		if holdsSecrets(fields[key].Type()) {
			candidates = append(candidates, key+fileSuffix)
		}
	}
	guess := closest(e.key, candidates)
	switch {
	case guess == "" && isNull(e.value):
		// In {password:x} and {password: x,y} the parser takes the secret for a key.
		s.at("?").foundOn(e.line).fail("unknown key without a value; put a space after each colon, and quotes around a value with a comma")
	case guess == "":
		s.at(e.key).fail("unknown key; the keys here are: %s", strings.Join(keys, ", "))
	case isNull(e.value):
		s.at("?").foundOn(e.line).fail("unknown key without a value; did you mean %q?", guess)
	default:
		s.at(e.key).fail("unknown key; did you mean %q?", guess)
	}
}

// closest returns the candidate that word is probably a typing mistake for, if any.
func closest(word string, candidates []string) string {
	word = strings.ToLower(word)
	best, bestDistance := "", min(len(word)/3, 3)+1
	for _, candidate := range candidates {
		if distance := editDistance(word, candidate); distance < bestDistance {
			best, bestDistance = candidate, distance
		}
	}
	return best
}

// editDistance counts insertions, deletions, replacements and swaps.
func editDistance(a, b string) int {
	rows := make([][]int, len(a)+1)
	for i := range rows {
		rows[i] = make([]int, len(b)+1)
		for j := range rows[i] {
			switch {
			case i == 0 || j == 0:
				rows[i][j] = i + j
			case a[i-1] == b[j-1]:
				rows[i][j] = rows[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				rows[i][j] = 1 + min(rows[i-1][j], rows[i][j-1], rows[i-2][j-2])
			default:
				rows[i][j] = 1 + min(rows[i-1][j], rows[i][j-1], rows[i-1][j-1])
			}
		}
	}
	return rows[len(a)][len(b)]
}
