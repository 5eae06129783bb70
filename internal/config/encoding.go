package config

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// toUTF8 converts UTF-16 and drops a byte order mark. It does not guess at
// other encodings, since a wrong guess would change a password.
func toUTF8(data []byte) ([]byte, error) {
	var unmarked transform.Transformer = transform.Nop
	switch {
	case len(data) < 2:
	case data[0] == 0:
		unmarked = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	case data[1] == 0:
		unmarked = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	}
	data, _, err := transform.Bytes(unicode.BOMOverride(unmarked), data)
	if err != nil {
		return nil, err
	}
	var text []byte
	for i, line := range bytes.SplitAfter(data, []byte("\n")) {
		if !utf8.Valid(line) {
			// A comment's accents do no harm.
			setting, _, _ := bytes.Cut(append([]byte(" "), line...), []byte(" #"))
			if !utf8.Valid(setting) {
				return nil, fmt.Errorf("line %d is not UTF-8; save the file as UTF-8", i+1)
			}
			line = bytes.ToValidUTF8(line, []byte("?"))
		}
		text = append(text, line...)
	}
	return text, nil
}
