package registrar

import "slices"

// Greeting is what a registry's server says of itself, as far as a profile needs it.
type Greeting struct {
	ServerID   string   `json:"server_id"`
	Objects    []string `json:"objects"`
	Extensions []string `json:"extensions"`
}

// Services returns the URIs of the objects and the extensions.
func (g Greeting) Services() []string { return slices.Concat(g.Objects, g.Extensions) }

// Offers reports whether the server offers an object or an extension.
func (g Greeting) Offers(uri string) bool {
	return slices.Contains(g.Objects, uri) || slices.Contains(g.Extensions, uri)
}

// Fields are values of a registry's own, by the names that its profile gives them.
type Fields map[string]string
