package eppclient

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// decodeFrame returns a frame as UTF-8 that holds only characters XML allows.
// After an error the text is still the best reading there is.
func decodeFrame(frame []byte) (string, error) {
	enc, body, encErr := detectEncoding(frame)
	if enc != nil {
		decoded, err := enc.NewDecoder().Bytes(body)
		if err != nil {
			encErr = fmt.Errorf("undecodable text: %w", err)
		} else {
			body = decoded
		}
	}
	// Some servers send the terminator of a C string with the frame.
	text := string(bytes.TrimRight(body, "\x00"))
	if strings.Contains(text, "\r") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	if isXMLText(text) {
		return text, encErr
	}
	if encErr == nil {
		encErr = errors.New("invalid UTF-8 or a character that XML forbids")
	}
	return repairText(text), encErr
}

// detectEncoding follows appendix F of XML 1.0. A nil encoding means UTF-8.
func detectEncoding(frame []byte) (encoding.Encoding, []byte, error) {
	switch string(frame[:min(2, len(frame))]) {
	case "\xff\xfe", "<\x00":
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), frame, nil
	case "\xfe\xff", "\x00<":
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), frame, nil
	}
	if body, ok := bytes.CutPrefix(frame, []byte("\xef\xbb\xbf")); ok {
		return nil, body, nil
	}
	label := declaredEncoding(frame)
	if label == "" || strings.EqualFold(label, "utf-8") {
		return nil, frame, nil
	}
	enc, name := charset.Lookup(label)
	switch {
	case enc == nil || name == "replacement":
		return nil, frame, fmt.Errorf("unknown encoding %q", label)
	case strings.HasPrefix(name, "utf-"):
		// The declaration was readable as ASCII, so the frame is not UTF-16 whatever it says.
		return nil, frame, nil
	}
	return enc, frame, nil
}

func declaredEncoding(frame []byte) string {
	const longestDeclaration = 256
	head := bytes.TrimLeftFunc(frame[:min(longestDeclaration, len(frame))], isSpace)
	if !bytes.HasPrefix(head, []byte("<?xml")) {
		return ""
	}
	head, _, _ = bytes.Cut(head, []byte(">"))
	_, value, _ := bytes.Cut(head, []byte("encoding"))
	value = bytes.TrimLeft(value, "= \t\r\n")
	if len(value) == 0 {
		return ""
	}
	label, _, _ := bytes.Cut(value[1:], value[:1])
	return string(label)
}

func isXMLChar(r rune) bool {
	return r >= 0x20 && r <= 0xD7FF || isSpace(r) || r >= 0xE000 && r <= 0xFFFD || r >= 0x10000 && r <= utf8.MaxRune
}

func isXMLText(s string) bool {
	for s != "" {
		if len(s) >= 8 && isPlainASCII(binary.LittleEndian.Uint64([]byte(s[:8]))) {
			s = s[8:]
			continue
		}
		r, size := utf8.DecodeRuneInString(s)
		if !isXMLChar(r) || r == utf8.RuneError && size == 1 {
			return false
		}
		s = s[size:]
	}
	return true
}

// isPlainASCII reports whether eight bytes all lie between 0x20 and 0x7F.
// Subtracting 0x20 sets the top bit of one that is below, and one above has it set.
func isPlainASCII(eight uint64) bool {
	const eachByte = 0x0101010101010101
	return (eight|(eight-0x20*eachByte))&(0x80*eachByte) == 0
}

// repairText reads bytes that are not UTF-8 as Windows-1252, which is what
// undeclared text usually is, and replaces forbidden characters with U+FFFD.
func repairText(s string) string {
	var b strings.Builder
	b.Grow(len(s))
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(s[0])
		}
		if !isXMLChar(r) {
			r = utf8.RuneError
		}
		b.WriteRune(r)
		s = s[size:]
	}
	return b.String()
}
