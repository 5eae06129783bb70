// Package secret keeps passwords and codes out of output, and seals those that
// must be stored.
package secret

import (
	"fmt"
	"io"
	"log/slog"
)

// Mask stands in for a secret wherever one would be shown.
const Mask = "[secret]"

// Text is a string that shows as [Mask] through fmt, slog, JSON, YAML and XML.
// An empty Text shows as nothing, so that "not set" stays visible.
//
// Package fmt cannot call methods on unexported fields: keep a Text in an
// exported one, or do not print the struct.
type Text string

// Reveal returns the secret itself.
func (t Text) Reveal() string { return string(t) }

func (t Text) String() string {
	if t == "" {
		return ""
	}
	return Mask
}

// Format implements [fmt.Formatter], which covers verbs such as %#v and %d too.
func (t Text) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, t.String()) }

// LogValue implements [slog.LogValuer].
func (t Text) LogValue() slog.Value { return slog.StringValue(t.String()) }

// MarshalText implements [encoding.TextMarshaler].
func (t Text) MarshalText() ([]byte, error) { return []byte(t.String()), nil }
