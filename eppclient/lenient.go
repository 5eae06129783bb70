package eppclient

import "strings"

// parseLeniently reads a frame whose only faults are in its texts: forbidden
// characters, a bare & or <, or a secret that was not escaped. It returns nil
// after any other fault, since part of the document could then be missing.
func parseLeniently(frame []byte) *Element {
	src, _ := decodeFrame(frame) // its faults are those of characters, and it has repaired them
	p := parser{scanner: scanner{src: src, lenient: true}}
	if root, err := p.run(false); err == nil {
		return root
	}
	return nil
}

// unescapedSecret consumes the content of a secret element that has just
// begun, if that is a text in which a < could be taken for markup.
func (s *scanner) unescapedSecret(tag string) string {
	const longestSecret = 512
	local := tag[strings.IndexByte(tag, ':')+1:]
	if !holdsSecret(local) {
		return ""
	}
	text, _, closed := strings.Cut(s.src[s.pos:min(s.pos+longestSecret, len(s.src))], "</"+tag+">")
	trimmed := trimSpace(text)
	hasChildren := local != "pw" && (strings.Contains(text, "pw>") || strings.HasPrefix(trimmed, "<") && strings.HasSuffix(trimmed, ">"))
	endsAnother := strings.Contains(text, "<"+tag)
	if !closed || hasChildren || endsAnother || strings.Contains(text, "<![CDATA[") {
		return ""
	}
	s.pos += len(text)
	return s.unescape(text)
}
