package interpret

import (
	"math/bits"
	"strings"
	"unicode/utf8"
)

// wordFinder looks for several words at once, in any case, in one pass over a text.
type wordFinder struct {
	words []string
	// Bit i is set for the bytes that may be the first and the second of words[i].
	first, second [256]uint64
}

// newWordFinder takes up to 64 words of two or more letters from a to z.
func newWordFinder(words ...string) *wordFinder {
	f := &wordFinder{words: words}
	for i, word := range words {
		for _, form := range [...]string{word, strings.ToUpper(word)} {
			f.first[form[0]] |= 1 << i
			f.second[form[1]] |= 1 << i
		}
	}
	return f
}

func (f *wordFinder) foundIn(text string) bool {
	if !isASCII(text) {
		text = strings.ToLower(text) // the Kelvin sign becomes a k
	}
	for at := range len(text) - 1 {
		for candidates := f.first[text[at]] & f.second[text[at+1]]; candidates != 0; candidates &= candidates - 1 {
			word := f.words[bits.TrailingZeros64(candidates)]
			if rest := text[at:]; len(rest) >= len(word) && strings.EqualFold(rest[:len(word)], word) {
				return true
			}
		}
	}
	return false
}

func isASCII(text string) bool {
	for _, c := range []byte(text) {
		if c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
