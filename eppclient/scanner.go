package eppclient

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// scanner reads XML's tokens. It notes the first fault and carries on with
// the likeliest reading, so that strict and forgiving parsing share one path.
type scanner struct {
	src   string
	pos   int
	err   error
	attrs []attribute // reused from tag to tag

	lenient bool // faults inside a text do not count
}

type tag struct {
	name  string
	attrs []attribute
	empty bool
}

type attribute struct{ name, value string }

func (a attribute) declaredPrefix() (string, bool) {
	if a.name == "xmlns" {
		return "", true
	}
	return strings.CutPrefix(a.name, "xmlns:")
}

func (s *scanner) malformed(problem string) {
	if s.err == nil {
		s.err = fmt.Errorf("%w: line %d: %s", ErrMalformedXML, 1+strings.Count(s.src[:s.pos], "\n"), problem)
	}
}

// badText notes a fault that leaves the structure whole.
func (s *scanner) badText(problem string) {
	if !s.lenient {
		s.malformed(problem)
	}
}

func (s *scanner) exceeded(limit int, what string) {
	if s.err == nil {
		s.err = fmt.Errorf("%w: more than %d %s", ErrXMLLimit, limit, what)
	}
}

// skip consumes prefix if it comes next.
func (s *scanner) skip(prefix string) bool {
	found := strings.HasPrefix(s.src[s.pos:], prefix)
	if found {
		s.pos += len(prefix)
	}
	return found
}

func (s *scanner) skipSpace() {
	for s.pos < len(s.src) && isSpace(rune(s.src[s.pos])) {
		s.pos++
	}
}

// until consumes the text up to and including end, and returns it without end.
func (s *scanner) until(end string) string {
	text, _, found := strings.Cut(s.src[s.pos:], end)
	s.pos += len(text)
	if !found {
		s.malformed("the document ends before " + end)
	}
	s.skip(end)
	return text
}

// upTo consumes and returns the text before the first of the given characters.
func (s *scanner) upTo(stops string) string {
	text := s.src[s.pos:]
	if i := strings.IndexAny(text, stops); i >= 0 {
		text = text[:i]
	}
	s.pos += len(text)
	return text
}

func (s *scanner) charData() string { return s.unescape(s.upTo("<")) }

func startsName(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return r == '_' || unicode.IsLetter(r)
}

// inName tells which bytes continue a name.
var inName = func() (table [256]bool) {
	for c := range table {
		letter := c|0x20 >= 'a' && c|0x20 <= 'z' || c >= utf8.RuneSelf
		digitOrColon := c >= '0' && c <= ':'
		table[c] = letter || digitOrColon || c == '-' || c == '_' || c == '.'
	}
	return table
}()

func (s *scanner) name() string {
	rest, length := s.src[s.pos:], 0
	for length < len(rest) && inName[rest[length]] {
		length++
	}
	s.pos += length
	return s.clipName(rest[:length])
}

func (s *scanner) clipName(name string) string {
	if len(name) <= maxNameLength {
		return name
	}
	s.exceeded(maxNameLength, "bytes in a name or a namespace")
	return strings.ToValidUTF8(name[:maxNameLength], "")
}

func (s *scanner) endTag() string {
	name := s.name()
	s.skipSpace()
	if !s.skip(">") {
		s.malformed("an unfinished end tag")
	}
	return name
}

func (s *scanner) startTag() tag {
	s.skip("<")
	name := s.name()
	s.attrs = s.attrs[:0]
	for {
		s.skipSpace()
		switch {
		case s.skip(">"):
			return tag{name: name, attrs: s.attrs}
		case s.skip("/>"):
			return tag{name: name, attrs: s.attrs, empty: true}
		case s.pos == len(s.src) || s.src[s.pos] == '<':
			s.malformed("an unfinished start tag")
			return tag{name: name, attrs: s.attrs}
		case startsName(s.src[s.pos:]):
			s.attribute()
		default:
			s.malformed("a stray character in a tag")
			_, size := utf8.DecodeRuneInString(s.src[s.pos:])
			s.pos += size
		}
	}
}

func (s *scanner) attribute() {
	name := s.name()
	s.skipSpace()
	if !s.skip("=") {
		s.malformed("an attribute without a value")
		return
	}
	s.skipSpace()
	value, complete := s.attributeValue()
	switch {
	case !complete: // half of a message id is worse than none
	case len(s.attrs) == maxAttributes:
		s.exceeded(maxAttributes, "attributes on an element")
	case slices.ContainsFunc(s.attrs, func(a attribute) bool { return a.name == name }):
		s.malformed("a repeated attribute")
	default:
		s.attrs = append(s.attrs, attribute{name, s.unescape(value)})
	}
}

func (s *scanner) attributeValue() (value string, complete bool) {
	for _, quote := range [...]string{`"`, `'`} {
		if s.skip(quote) {
			value = s.upTo(quote)
			if strings.Contains(value, "<") {
				s.malformed("a bare < in an attribute")
			}
			return value, s.skip(quote)
		}
	}
	s.malformed("an attribute value without quotes")
	value = s.upTo(" \t\n/<>")
	return value, s.pos < len(s.src)
}

func (s *scanner) unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	const longestReference = 32
	var b strings.Builder
	for {
		plain, rest, found := strings.Cut(text, "&")
		b.WriteString(plain)
		if !found {
			return b.String()
		}
		name, _, closed := strings.Cut(rest[:min(len(rest), longestReference)], ";")
		if r, known := referencedRune(name); closed && known {
			b.WriteRune(r)
			text = rest[len(name)+1:]
		} else {
			s.badText("a bare & or an unknown entity")
			b.WriteByte('&')
			text = rest
		}
	}
}

func referencedRune(name string) (rune, bool) {
	switch name {
	case "amp":
		return '&', true
	case "lt":
		return '<', true
	case "gt":
		return '>', true
	case "quot":
		return '"', true
	case "apos":
		return '\'', true
	}
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return 0, false
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	return rune(code), err == nil && isXMLChar(rune(code))
}
