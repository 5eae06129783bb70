package eppclient

import (
	"crypto/rand"
	"crypto/subtle"
	"fmt"
	"io"
	"log/slog"
	"strings"
)

const mask = "********"

// Secret is a password or an authInfo. It prints masked through fmt, slog and
// JSON; only [Secret.Reveal] gives its value. The zero Secret is empty.
type Secret struct {
	// A pointer, because fmt reads unexported fields without calling their methods.
	value *string
}

// NewSecret returns a Secret that holds value.
func NewSecret(value string) Secret {
	if value == "" {
		return Secret{}
	}
	return Secret{&value}
}

// Reveal returns the value in clear.
func (s Secret) Reveal() string {
	if s.value == nil {
		return ""
	}
	return *s.value
}

// IsZero reports whether s is empty.
func (s Secret) IsZero() bool { return s.value == nil }

// Equal reports whether both hold the same value.
func (s Secret) Equal(other Secret) bool {
	return subtle.ConstantTimeCompare([]byte(s.Reveal()), []byte(other.Reveal())) == 1
}

// String returns a mask, or "" for an empty Secret.
func (s Secret) String() string {
	if s.IsZero() {
		return ""
	}
	return mask
}

// Format prints the mask for every verb.
func (s Secret) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, s.String()) }

// LogValue returns the mask.
func (s Secret) LogValue() slog.Value { return slog.StringValue(s.String()) }

// MarshalText returns the mask.
func (s Secret) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// GenerateAuthInfo returns a random authInfo with more than the 128 bits of
// entropy that RFC 9154, section 4.1, asks for. Its 24 characters include an
// upper-case letter, a lower-case letter, a digit and a symbol, as registries
// often demand, and none that is easily mistaken for another.
func GenerateAuthInfo() Secret { return randomAuthInfo(24) }

// GenerateAuthInfoOfLength is [GenerateAuthInfo] for a registry that limits the
// length, which may be from 6 to 255. Each character adds about 6 bits, so
// fewer than 22 fall short of RFC 9154.
func GenerateAuthInfoOfLength(length int) (Secret, error) {
	const shortest = 6
	if length < shortest || length > longestIssued {
		return Secret{}, &FieldError{"length", fmt.Sprintf("%d is not from %d to %d", length, shortest, longestIssued)}
	}
	return randomAuthInfo(length), nil
}

func randomAuthInfo(length int) Secret {
	classes := [...]string{"ABCDEFGHJKLMNPQRSTUVWXYZ", "abcdefghijkmnopqrstuvwxyz", "23456789", "!#%*+-_"}
	alphabet := strings.Join(classes[:], "") // 64 characters divide a byte evenly
	for {
		code := make([]byte, length)
		_, _ = rand.Read(code) // documented never to fail
		for i, b := range code {
			code[i] = alphabet[int(b)%len(alphabet)]
		}
		complete := true
		for _, class := range classes {
			complete = complete && strings.ContainsAny(string(code), class)
		}
		if complete {
			return NewSecret(string(code))
		}
	}
}

// holdsSecret reports whether elements of this name, in any namespace, carry secrets.
func holdsSecret(local string) bool {
	switch strings.ToLower(local) {
	case "pw", "newpw", "password", "authinfo", "authcode", "authorizationcode", "allocationtoken", "legaldocument":
		return true
	}
	return false
}

// masked returns a copy of e without the content of secret elements, and
// without the given secrets wherever else they appear.
func masked(e *Element, secrets []Secret) *Element {
	return maskedCopy(e, false, func(text string) string { return scrubbed(text, secrets) })
}

func scrubbed(text string, secrets []Secret) string {
	for _, secret := range secrets {
		text = strings.ReplaceAll(text, secret.Reveal(), mask)
	}
	return text
}

func maskedCopy(e *Element, inSecret bool, scrub func(string) string) *Element {
	if e == nil {
		return nil
	}
	inSecret = inSecret || holdsSecret(e.Name.Local)
	hide := func(text string) string {
		if inSecret && trimSpace(text) != "" {
			return mask
		}
		return scrub(text)
	}
	clone := &Element{Name: e.Name, Text: hide(e.Text), textAtEnd: hide(e.textAtEnd)}
	for _, attr := range e.Attr {
		switch {
		case holdsSecret(attr.Name.Local):
			attr.Value = mask
		case attr.Name.Local != "code": // a numeric secret must not hide a result code
			attr.Value = scrub(attr.Value)
		}
		clone.Attr = append(clone.Attr, attr)
	}
	for _, child := range e.Children {
		c := maskedCopy(child, inSecret, scrub)
		c.textBefore = hide(child.textBefore)
		clone.Children = append(clone.Children, c)
	}
	return clone
}
