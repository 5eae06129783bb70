package legaltext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/publicsuffix"
	"golang.org/x/text/unicode/norm"
)

// plainLetters drops accents and invisible characters, and gives hyphens,
// apostrophes and ligatures their ASCII form. It keeps case.
func plainLetters(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	var plain strings.Builder
	plain.Grow(len(text))
	text = norm.NFKD.String(text)
	for i, r := range text {
		switch {
		case r < utf8.RuneSelf:
			plain.WriteRune(r)
		case r == 'ß' || r == 'ẞ':
			plain.WriteString("ss")
		case r == '’' || r == '‘' || r == 'ʼ':
			plain.WriteByte('\'')
		case r == '\u00ad':
			if next, _ := utf8.DecodeRuneInString(text[i+utf8.RuneLen(r):]); unicode.IsSpace(next) {
				plain.WriteByte('-')
			}
		case r == '−' || unicode.Is(unicode.Pd, r):
			plain.WriteByte('-')
		case !unicode.In(r, unicode.Mn, unicode.Cf):
			plain.WriteRune(r)
		}
	}
	return plain.String()
}

// addressMark stands in for an address, so that its neighbours stay apart.
const addressMark = "\ufffc"

// withoutAddresses replaces domain names, e-mail addresses, URLs and the
// object's name, which anyone may choose, with addressMark.
func withoutAddresses(text, objectName string) string {
	var kept strings.Builder
	copied := 0
	for start := 0; start < len(text); {
		end := start + leadingLength(text[start:], isAddressRune)
		run := strings.TrimRight(text[start:end], ".-")
		if run != "" && (strings.HasPrefix(text[end:], "://") || isAddress(run) || strings.EqualFold(run, objectName)) {
			if strings.HasPrefix(text[end:], "/") || strings.HasPrefix(text[end:], "://") {
				end += leadingLength(text[end:], func(r rune) bool { return !unicode.IsSpace(r) })
			} else {
				end = start + len(run)
			}
			kept.WriteString(text[copied:start])
			kept.WriteString(addressMark)
			copied = end
		}
		start = max(end, start+1)
	}
	if copied == 0 {
		return text
	}
	return kept.String() + text[copied:]
}

// leadingLength is the length in bytes of the run of matching runes at the start of text.
func leadingLength(text string, belongs func(rune) bool) int {
	for i, r := range text {
		if !belongs(r) {
			return i
		}
	}
	return len(text)
}

func isAddressRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '.' || r == '-' || r == '_' || r == '@' || r == '+'
}

// isAddress tells a name from "U.R.S", "No.12" and "order.Please".
func isAddress(run string) bool {
	if strings.IndexByte(run, '@') > 0 {
		return true
	}
	dot := strings.LastIndexByte(run, '.')
	if dot <= 0 || strings.Contains(run, "..") {
		return false
	}
	last := run[dot+1:]
	if leadingLength(last, unicode.IsLetter) < 2 {
		return false
	}
	if !isCapitalised(last) {
		return true
	}
	last, _, _ = strings.Cut(strings.ToLower(last), "-")
	_, delegated := publicsuffix.PublicSuffix(last)
	return delegated || slices.Contains([]string{"example", "test", "invalid", "tld"}, last)
}

func isCapitalised(word string) bool {
	return len(word) > 1 && unicode.IsUpper(rune(word[0])) && unicode.IsLower(rune(word[1]))
}

// wordGap is how strongly punctuation separates a word from the one before it.
type wordGap uint8

const (
	gapSpace wordGap = iota
	gapClause
	gapSentence
)

// textWord is a run of letters, a run of digits or an addressMark.
type textWord struct {
	written, lower string
	gap            wordGap
	roles          wordRole // of the terms that cover it
}

func (w textWord) isNumber() bool { return w.lower[0] >= '0' && w.lower[0] <= '9' }

// words splits text. It joins words that are broken across lines, and separates those
// that are run together.
func (l *lexicon) words(text string) []textWord {
	words := make([]textWord, 0, len(text)/5+1)
	for previous := ""; ; {
		between, written, rest := nextWord(text)
		if written == "" {
			return words
		}
		written, text = l.joinBroken(written, rest)
		first := len(words)
		words = l.appendParts(words, written)
		words[first].gap = gapAfter(previous, between)
		previous = written
	}
}

func nextWord(text string) (between, word, rest string) {
	start := leadingLength(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '\ufffc' })
	between, text = text[:start], text[start:]
	end := leadingLength(text, unicode.IsLetter)
	if end == 0 {
		end = leadingLength(text, unicode.IsDigit)
	}
	if strings.HasPrefix(text, addressMark) {
		end = len(addressMark)
	}
	return between, text[:end], text[end:]
}

func gapAfter(previous, between string) wordGap {
	const longestAbbreviation = 4 // "Trib."
	switch {
	case between == " ":
		return gapSpace
	case strings.ContainsAny(between, "!;"), strings.Contains(between, ".") && len(previous) > longestAbbreviation:
		return gapSentence
	case strings.ContainsAny(between, ".,:?()[]|="), strings.Contains(between, " -"):
		return gapClause
	}
	return gapSpace
}

// joinBroken joins word with what follows, as in "U.D.R.P." and "injunc-\ntion".
func (l *lexicon) joinBroken(word, rest string) (mended, after string) {
	joined, remaining := word, rest
	mended, after = word, rest
	const mostPieces = 5
	for range mostPieces {
		if len(word) > 1 && strings.HasPrefix(remaining, " ") {
			break
		}
		between, next, tail := nextWord(remaining)
		mark := strings.TrimSpace(between)
		spelled := len(word) == 1 && len(next) == 1 && (mark == "." || mark == "")
		broken := mark == "-" || mark == "" && strings.Contains(between, "\n")
		if next == "" || !spelled && !broken {
			break
		}
		joined, remaining = joined+next, tail
		whole, stem := l.knows(strings.ToLower(joined))
		firstWhole, firstStem := l.knows(strings.ToLower(mended))
		if whole || stem && !firstWhole && !firstStem {
			mended, after = joined, remaining
		}
	}
	return mended, after
}

// appendParts appends a word, or the parts of "COURTORDER" and "ursLockV".
func (l *lexicon) appendParts(words []textWord, written string) []textWord {
	lower := strings.ToLower(written)
	whole, stem := l.knows(lower)
	if !whole && len(lower) == len(written) {
		lengths := l.compoundLengths(lower, mostCompoundParts)
		if lengths != nil && stem {
			if _, kept := l.knows(lower[:lengths[0]]); !kept {
				lengths = nil // the split would cut the stem
			}
		}
		if lengths == nil {
			lengths = humpLengths(written)
		}
		if lengths == nil && !stem {
			lengths = l.modifierLength(lower)
		}
		for _, n := range lengths {
			words = append(words, textWord{written: written[:n], lower: lower[:n]})
			written, lower = written[n:], lower[n:]
		}
	}
	return append(words, textWord{written: written, lower: lower})
}

// humpLengths returns the length of each part of a camelCase word but the
// last. Erratic capitals, as in "cOuRt", are not humps.
func humpLengths(word string) []int {
	var lengths []int
	start := 0
	for i := 1; i < len(word); i++ {
		if 'A' <= word[i] && word[i] <= 'Z' && (unicode.IsLower(rune(word[i-1])) || isCapitalised(word[i:])) {
			lengths, start = append(lengths, i-start), i
		}
	}
	if 3*(len(lengths)+1) > len(word) {
		return nil
	}
	return lengths
}
