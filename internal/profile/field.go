package profile

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Use is a command that takes fields.
type Use struct {
	Object registrar.ObjectType
	Verb   Verb
}

// The commands that most fields belong to.
var (
	DomainCreate   = Use{registrar.Domain, Create}
	DomainUpdate   = Use{registrar.Domain, Update}
	DomainDelete   = Use{registrar.Domain, Delete}
	DomainTransfer = Use{registrar.Domain, TransferRequest}
	ContactCreate  = Use{registrar.Contact, Create}
	ContactUpdate  = Use{registrar.Contact, Update}
)

// Use returns which command the transform is.
func (t Transform) Use() Use { return Use{t.Object.Type, t.Verb} }

func (u Use) String() string {
	if u.Verb == TransferRequest {
		return string(u.Object) + " transfer request"
	}
	return string(u.Object) + " " + registrar.ActionKind(u.Verb).Words()
}

// MarshalText spells the command as a person types it.
func (u Use) MarshalText() ([]byte, error) { return []byte(u.String()), nil }

// Field is a value of the registry's own, which a person gives with --field.
type Field struct {
	Name string `json:"name"`
	Help string `json:"help"`
	// Required and Optional are the commands that take it.
	Required []Use `json:"required_on,omitempty"`
	Optional []Use `json:"optional_on,omitempty"`
	// Values, if set, are all that it may be. Pattern, if set, must match it.
	Values  []string       `json:"values,omitempty"`
	Pattern *regexp.Regexp `json:"-"`
	// Secret fields are encrypted and never shown, like an authInfo, and may be long.
	Secret bool `json:"secret,omitzero"`
}

// Booleans are the values of a field or setting that is on or off.
var Booleans = []string{"true", "false"}

// The most bytes that a field may have.
const (
	maxField       = 255
	maxSecretField = 512 << 10
)

// Fields lists the fields that the account takes.
func (s *Setup) Fields() []Field { return slices.Concat(s.Profile.Fields, s.launchFields()) }

// BadField returns the error for a field's value.
func BadField(name, format string, args ...any) error {
	return &eppclient.FieldError{Field: "field " + name, Problem: fmt.Sprintf(format, args...)}
}

func (s *Setup) checkFields(t Transform) error {
	taken := slices.DeleteFunc(slices.Clone(s.Fields()), func(f Field) bool {
		return !slices.Contains(f.Required, t.Use()) && !slices.Contains(f.Optional, t.Use())
	})
	names := registrar.Map(taken, func(f Field) string { return f.Name })
	for _, name := range slices.Sorted(maps.Keys(t.Values.Fields)) {
		if !slices.Contains(names, name) {
			return BadField(name, "the profile %s does not take it in a %s. It takes: %s", s.Profile.Name, t.Use(), cmp.Or(strings.Join(names, ", "), "none"))
		}
	}
	for _, f := range taken {
		switch value, given := t.Values.Fields[f.Name]; {
		case !given && slices.Contains(f.Required, t.Use()):
			return BadField(f.Name, "the registry requires it in a %s: %s", t.Use(), f.Help)
		case !given:
		case value == "":
			return BadField(f.Name, "is empty")
		case len(value) > maxField && !f.Secret:
			return BadField(f.Name, "is longer than %d bytes", maxField)
		case len(value) > maxSecretField:
			return BadField(f.Name, "is longer than %d bytes", maxSecretField)
		case f.Values != nil && !slices.Contains(f.Values, value):
			return BadField(f.Name, "must be one of: %s", strings.Join(f.Values, ", "))
		case f.Pattern != nil && !f.Pattern.MatchString(value):
			return BadField(f.Name, "has the wrong form: %s", f.Help)
		}
	}
	return nil
}
