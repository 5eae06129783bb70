package interpret

import "strings"

// pieceKind says what a stretch of a frame's text is, as far as masking cares.
type pieceKind int

const (
	characters pieceKind = iota
	startTag
	endTag
	section // CDATA, a comment, a processing instruction or a declaration
)

var sectionMarks = [...]struct{ opening, closing string }{
	{"<![CDATA[", "]]>"}, {"<!--", "-->"}, {"<?", "?>"}, {"<!", ">"},
}

// nextPiece returns the start of text, which is never empty, however broken it is.
func nextPiece(text string) (string, pieceKind) {
	if !startsMarkup(text) {
		end := 1
		for end < len(text) && !startsMarkup(text[end:]) {
			end++
		}
		return text[:end], characters
	}
	for _, mark := range sectionMarks {
		if rest, ok := strings.CutPrefix(text, mark.opening); ok {
			_, after, _ := strings.Cut(rest, mark.closing)
			return text[:len(text)-len(after)], section
		}
	}
	if text[1] == '/' {
		return text[:tagLength(text)], endTag
	}
	return text[:tagLength(text)], startTag
}

func startsMarkup(text string) bool {
	if len(text) < 2 || text[0] != '<' {
		return false
	}
	c := text[1]
	return 'a' <= c|0x20 && c|0x20 <= 'z' || c >= 0x80 || strings.IndexByte("_/!?", c) >= 0
}

// tagLength measures up to the closing bracket, or up to the next tag if there is none.
func tagLength(text string) int {
	var quote, previous byte
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '<' && (quote == 0 || strings.HasPrefix(text[i:], "</")):
			return i
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '>':
			return i + 1
		case (c == '"' || c == '\'') && previous == '=':
			quote, previous = c, c
		case c > ' ':
			previous = c
		}
	}
	return len(text)
}

func cutSection(piece string) (opening, content, closing string) {
	for _, mark := range sectionMarks {
		if rest, ok := strings.CutPrefix(piece, mark.opening); ok {
			content = strings.TrimSuffix(rest, mark.closing)
			return mark.opening, content, rest[len(content):]
		}
	}
	return "", piece, ""
}

func tagName(piece string) string {
	name := strings.TrimLeft(piece, "</")
	if end := strings.IndexAny(name, " \t\n/>"); end >= 0 {
		return name[:end]
	}
	return name
}

func localPart(name string) string { return name[strings.LastIndexByte(name, ':')+1:] }
