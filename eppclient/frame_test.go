package eppclient

import (
	"bytes"
	"errors"
	"io"
	"testing"
	"testing/iotest"
)

func TestFramingProperties(t *testing.T) {
	random := seeded()
	for range 200 {
		var bodies [][]byte
		var stream []byte
		for range 1 + random.IntN(4) {
			body := randomBytes(random, 1+random.IntN(600))
			bodies = append(bodies, body)
			stream = append(stream, must(sealFrame(append(make([]byte, headerSize), body...)))...)
		}
		// However the stream is cut, it yields its whole frames and never part of one.
		left := random.IntN(len(stream) + 1)
		r := iotest.OneByteReader(bytes.NewReader(stream[:left]))
		for _, want := range bodies {
			size := len(want) + headerSize
			got, err := readFrame(r, size)
			if left < size {
				if got != nil || errors.Is(err, io.EOF) != (left == 0) || err == nil {
					t.Fatalf("%d of %d bytes gave %d, %v", left, size, len(got), err)
				}
				break
			}
			left -= size
			if err != nil || !bytes.Equal(got, want) {
				t.Fatalf("a frame of %d bytes gave %d, %v", size, len(got), err)
			}
		}
	}
}

func TestImpossibleFrameLengths(t *testing.T) {
	for header, want := range map[string]int64{"\x00\x00\x00\x00": 0, "\x00\x00\x00\x04": 4, "\x00\x00\x00\x65": 101, "\xff\xff\xff\xff": 1<<32 - 1} {
		_, err := readFrame(bytes.NewReader([]byte(header)), 100)
		if sizeErr, ok := errors.AsType[*FrameSizeError](err); !ok || sizeErr.Size != want {
			t.Errorf("%q: %v", header, err)
		}
	}
}

func FuzzReadFrame(f *testing.F) {
	f.Add(framed("<a/>"))
	f.Add([]byte("Access denied\r\n"))
	f.Fuzz(func(t *testing.T, stream []byte) {
		const limit = 64
		body, err := readFrame(bytes.NewReader(stream), limit)
		if err == nil && (len(body)+headerSize > limit || !bytes.HasPrefix(stream, framed(string(body)))) {
			t.Errorf("read %q from %q", body, stream)
		}
	})
}
