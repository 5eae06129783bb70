package secret

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
)

// KeyIDSize is the length of the key id that every sealed value starts with.
const KeyIDSize = 8

const keySize = 32

// The ways in which [Keyring.Open] fails.
var (
	ErrUnknownKey = errors.New("sealed with a key that is neither secret_key nor one of previous_secret_keys")
	ErrDamaged    = errors.New("the sealed value is damaged")
)

type keyID [KeyIDSize]byte

// Keyring seals with its current key and opens with any of its keys, using
// AES-256-GCM. A sealed value is the key's id, a nonce and the ciphertext. A
// Keyring is safe for concurrent use.
type Keyring struct {
	current keyID
	ciphers map[keyID]cipher.AEAD
}

// GenerateKey returns a new random key, in base64.
func GenerateKey() Text {
	key := make([]byte, keySize)
	_, _ = rand.Read(key) // never fails
	return Text(base64.StdEncoding.EncodeToString(key))
}

// NewKeyring makes a keyring from keys of 32 bytes in base64.
func NewKeyring(current Text, previous ...Text) (*Keyring, error) {
	id, aead, err := newCipher(current)
	if err != nil {
		return nil, err
	}
	ring := &Keyring{current: id, ciphers: map[keyID]cipher.AEAD{id: aead}}
	for i, key := range previous {
		if id, aead, err = newCipher(key); err != nil {
			return nil, fmt.Errorf("previous key %d: %w", i+1, err)
		}
		ring.ciphers[id] = aead
	}
	return ring, nil
}

func newCipher(encoded Text) (keyID, cipher.AEAD, error) {
	standard := strings.NewReplacer("-", "+", "_", "/").Replace(strings.TrimSpace(encoded.Reveal()))
	key, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(standard, "="))
	if err != nil {
		return keyID{}, nil, errors.New("the key is not base64")
	}
	if len(key) != keySize {
		return keyID{}, nil, fmt.Errorf("the key is %d bytes long and must be %d", len(key), keySize)
	}
	block, err := aes.NewCipher(key)
	if err != nil {
		return keyID{}, nil, err
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	sum := sha256.Sum256(append([]byte("eppflow key id\x00"), key...))
	return keyID(sum[:KeyIDSize]), aead, err
}

// CurrentID returns the prefix of all that the current key seals. A stored
// value that starts differently is still under an old key.
func (k *Keyring) CurrentID() []byte {
	id := k.current
	return id[:]
}

// Has reports whether the key with this id is in the keyring.
func (k *Keyring) Has(id []byte) bool { return len(id) == KeyIDSize && k.ciphers[keyID(id)] != nil }

// Seal encrypts plain with the current key.
func (k *Keyring) Seal(plain []byte) []byte {
	return k.ciphers[k.current].Seal(k.CurrentID(), nil, plain, k.current[:])
}

// Open decrypts what [Keyring.Seal] returned.
func (k *Keyring) Open(sealed []byte) ([]byte, error) {
	if len(sealed) < KeyIDSize {
		return nil, ErrDamaged
	}
	id := keyID(sealed[:KeyIDSize])
	aead, ok := k.ciphers[id]
	if !ok {
		return nil, fmt.Errorf("%w (key id %x)", ErrUnknownKey, id)
	}
	plain, err := aead.Open(nil, nil, sealed[KeyIDSize:], id[:])
	if err != nil {
		return nil, ErrDamaged
	}
	return plain, nil
}
