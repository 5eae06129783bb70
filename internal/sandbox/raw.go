package sandbox

import (
	"bytes"
	"fmt"
	"html"
	"math"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// Raw is a whole reply to a poll request, sent byte for byte. It need not be XML.
type Raw struct {
	Frame []byte
	// ID is what the ack must carry; ids may repeat. A frame without one leaves the queue when it
	// is read, unless it is Stuck.
	ID    string
	Stuck bool
	// EchoClTRID replaces the content of the frame's <clTRID>, and nothing else, with the request's.
	EchoClTRID bool
}

var (
	queueID = regexp.MustCompile(`<(?:[\w.-]+:)?msgQ\b[^>]*?\sid\s*=\s*(?:"([^"]*)"|'([^']*)')`)
	// The one in <paTRID> comes earlier, and belongs to the message.
	echoedID = regexp.MustCompile(`<(?:[\w.-]+:)?trID>\s*<(?:[\w.-]+:)?clTRID>([^<]*)<`)
)

// Recorded prepares a frame that another registry sent: it finds the id, and echoes the clTRID.
func Recorded(frame []byte) Raw {
	raw := Raw{Frame: frame, EchoClTRID: true}
	text, _ := narrow(frame)
	if m := queueID.FindSubmatch(text); m != nil {
		raw.ID = strings.TrimSpace(html.UnescapeString(string(m[1]) + string(m[2])))
	}
	return raw
}

// Enqueue adds raw frames to an account's queue. It keeps their bytes, so do not change them.
func (r *Registry) Enqueue(account string, frames ...Raw) error {
	return r.step(func() error {
		if _, err := r.account(account); err != nil {
			return err
		}
		if i := slices.IndexFunc(frames, func(f Raw) bool { return len(f.Frame) == 0 || len(f.Frame) > math.MaxInt32 }); i >= 0 {
			return fmt.Errorf("frame %d is empty or above 2 GiB", i+1)
		}
		for _, raw := range frames {
			r.enqueue(message{Account: account, ID: raw.ID, Raw: &raw})
		}
		return nil
	})
}

func (raw *Raw) frameFor(clTRID string) []byte {
	if !raw.EchoClTRID || clTRID == "" {
		return raw.Frame
	}
	text, original := narrow(raw.Frame)
	// Matching only the tail keeps the cost apart from the size of the frame.
	tail := max(0, len(text)-512)
	at := echoedID.FindSubmatchIndex(text[tail:])
	if at == nil {
		tail, at = 0, echoedID.FindSubmatchIndex(text)
		if at == nil {
			return raw.Frame
		}
	}
	var id writer
	id.escape(clTRID)
	frame, err := original.NewEncoder().Bytes(slices.Concat(text[:tail+at[2]], id.Bytes(), text[tail+at[3]:]))
	if err != nil {
		return raw.Frame
	}
	return frame
}

// narrow returns a frame in which markup is ASCII, and the encoding that leads back.
func narrow(frame []byte) ([]byte, encoding.Encoding) {
	var order unicode.Endianness
	switch {
	case bytes.HasPrefix(frame, []byte("\xff\xfe")), bytes.HasPrefix(frame, []byte("<\x00")):
		order = unicode.LittleEndian
	case bytes.HasPrefix(frame, []byte("\xfe\xff")), bytes.HasPrefix(frame, []byte("\x00<")):
		order = unicode.BigEndian
	default:
		return frame, encoding.Nop
	}
	utf16 := unicode.UTF16(order, unicode.IgnoreBOM)
	text, err := utf16.NewDecoder().Bytes(frame)
	if err != nil {
		return frame, encoding.Nop
	}
	return text, utf16
}
