package eppclient

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
)

// DefaultMaxFrameSize is the largest frame that a session reads unless its [Config] says otherwise.
const DefaultMaxFrameSize = 4 << 20

// headerSize is that of the length, which counts itself (RFC 5734, section 4).
const headerSize = 4

// FrameSizeError reports a frame whose declared length is impossible or above
// the limit. The session is closed. A new one whose MaxFrameSize is at least
// Size can read an oversized frame.
type FrameSizeError struct {
	Size  int64 // as declared, in bytes, the header included
	Limit int
}

func (e *FrameSizeError) Error() string {
	if e.Size <= headerSize {
		return fmt.Sprintf("the server declared an impossible frame length of %d bytes", e.Size)
	}
	text := fmt.Sprintf("the server declared a frame of %d bytes, above the limit of %d", e.Size, e.Limit)
	if header := binary.BigEndian.AppendUint32(nil, uint32(e.Size)); isPlainText(header) {
		text += fmt.Sprintf(" (that length reads as %q: the server probably sent plain text, not EPP)", header)
	}
	return text
}

func isPlainText(header []byte) bool {
	for _, b := range header {
		if (b < ' ' || b > '~') && !isSpace(rune(b)) {
			return false
		}
	}
	return true
}

// readFrame returns the XML of the next frame.
func readFrame(r io.Reader, limit int) ([]byte, error) {
	var header [headerSize]byte
	if _, err := io.ReadFull(r, header[:]); err != nil {
		return nil, err
	}
	size := int64(binary.BigEndian.Uint32(header[:]))
	if size <= headerSize || size > int64(limit) {
		return nil, &FrameSizeError{Size: size, Limit: limit}
	}
	body := make([]byte, size-headerSize)
	if n, err := io.ReadFull(r, body); err != nil {
		if errors.Is(err, io.EOF) {
			err = io.ErrUnexpectedEOF
		}
		return nil, fmt.Errorf("got %d of a frame's %d bytes: %w", n+headerSize, size, err)
	}
	return body, nil
}

// sealFrame writes a frame's length into the header that was left free for it.
func sealFrame(frame []byte) ([]byte, error) {
	size := uint64(len(frame))
	if size > math.MaxUint32 {
		return nil, errors.New("the command is too large for a frame")
	}
	binary.BigEndian.PutUint32(frame, uint32(size))
	return frame, nil
}
