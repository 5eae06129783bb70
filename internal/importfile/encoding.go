package importfile

import (
	"bytes"
	"errors"
	"fmt"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// detectEncoding goes by the byte order mark, the given name, or the zero bytes
// of UTF-16. It returns nil for the rest: UTF-8, or else Windows-1252.
func detectEncoding(start []byte, name string) (encoding.Encoding, error) {
	startsWith := func(mark string) bool { return bytes.HasPrefix(start, []byte(mark)) }
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case startsWith("\xff\xfe\x00\x00"), startsWith("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM), nil
	case startsWith("\xff\xfe"), startsWith("\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM), nil
	case startsWith("\xef\xbb\xbf"):
		return nil, nil
	case name != "":
		named, err := htmlindex.Get(name)
		if err != nil {
			return nil, fmt.Errorf("unknown encoding %q; try a name such as windows-1250, macintosh or shift_jis", name)
		}
		return named, nil
	case zeros[1] > len(start)/8 && zeros[1] > 8*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), nil
	case zeros[0] > len(start)/8 && zeros[0] > 8*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil
	case startsWith("%PDF"), startsWith(`{\rtf`), bytes.Contains(bytes.TrimRight(start, "\x00"), []byte{0, 0}):
		return nil, errors.New("this is neither plain text nor an .xlsx workbook; save it as CSV")
	}
	return nil, nil
}
