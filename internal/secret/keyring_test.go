package secret

import (
	"bytes"
	"errors"
	"strings"
	"testing"
)

func newKeyring(t *testing.T, current Text, previous ...Text) *Keyring {
	t.Helper()
	ring, err := NewKeyring(current, previous...)
	if err != nil {
		t.Fatal(err)
	}
	return ring
}

func TestRotation(t *testing.T) {
	oldKey, newKey, plain := GenerateKey(), GenerateKey(), []byte("2fooBAR")
	sealed := newKeyring(t, oldKey).Seal(plain)
	rotated := newKeyring(t, newKey, oldKey)

	if got, err := rotated.Open(sealed); err != nil || !bytes.Equal(got, plain) {
		t.Errorf("Open under a previous key = %q, %v", got, err)
	}
	if bytes.HasPrefix(sealed, rotated.CurrentID()) || !bytes.HasPrefix(rotated.Seal(plain), rotated.CurrentID()) {
		t.Error("the prefix does not tell the old key from the current one")
	}
	if _, err := newKeyring(t, newKey).Open(sealed); !errors.Is(err, ErrUnknownKey) {
		t.Errorf("Open without the old key: %v", err)
	}
}

func TestSealHidesAndAuthenticates(t *testing.T) {
	ring, plain := newKeyring(t, GenerateKey()), []byte("2fooBAR")
	sealed := ring.Seal(plain)
	if bytes.Contains(sealed, plain) || bytes.Equal(sealed, ring.Seal(plain)) {
		t.Error("a sealed value gives its content away")
	}
	for i := range sealed {
		changed := bytes.Clone(sealed)
		changed[i] ^= 1
		if _, err := ring.Open(changed); err == nil {
			t.Errorf("opened with byte %d changed", i)
		}
		if _, err := ring.Open(sealed[:i]); !errors.Is(err, ErrDamaged) {
			t.Errorf("cut to %d bytes: %v", i, err)
		}
	}
}

func TestKeySpellings(t *testing.T) {
	standard := Text(strings.Repeat("+/", 21) + "A=")
	want := newKeyring(t, standard).CurrentID()
	for _, key := range []Text{standard + "\n", Text(strings.Repeat("-_", 21) + "A")} {
		if got := newKeyring(t, key).CurrentID(); !bytes.Equal(got, want) {
			t.Errorf("%q is another key", key.Reveal())
		}
	}
	for key, want := range map[Text]string{"": "is 0 bytes long", "c2hvcnQ=": "is 5 bytes long", "no base64!": "not base64"} {
		if _, err := NewKeyring(standard, key); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("key %q: got %v, want %q", key.Reveal(), err, want)
		}
	}
}
