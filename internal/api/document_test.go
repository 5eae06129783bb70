package api_test

import (
	"encoding"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/api"
	"github.com/eppflow/eppflow/internal/api/apitest"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Exchanges show only the members that a test happens to fill. This compares the
// types, so that renaming a field of the model cannot change the API unnoticed.
func TestRoutesAndTheirTypesAreAsDocumented(t *testing.T) {
	t.Parallel()
	operations, routes := apitest.Operations(apitest.Document(t)), api.Routes()
	wantSame(t, "routes", slices.Collect(maps.Keys(operations)), slices.Collect(maps.Keys(routes)))
	for pattern, operation := range operations {
		route := routes[pattern]
		var parameters []string
		for _, parameter := range operation.Parameters {
			if parameter.Value.In == openapi3.ParameterInQuery {
				parameters = append(parameters, parameter.Value.Name)
			}
		}
		wantSame(t, pattern+": parameters", parameters, route.Parameters)

		if (operation.RequestBody != nil) != (route.Body != nil) {
			t.Errorf("%s: only one of the document and the code has a body", pattern)
		} else if route.Body != nil {
			shape{t: t}.compare(pattern+": body", operation.RequestBody.Value.Content.Get("application/json").Schema.Value, route.Body)
		}
		for status, response := range operation.Responses.Map() {
			if content := response.Value.Content.Get("application/json"); content != nil {
				shape{t: t, reply: true}.compare(pattern+": "+status, content.Schema.Value, route.Reply)
			}
		}
	}
}

func TestEnumerationsAreAsDocumented(t *testing.T) {
	t.Parallel()
	schemas := apitest.Document(t).Components.Schemas
	for schema, values := range map[*openapi3.SchemaRef][]string{
		schemas["ObjectType"]:                                  registrar.Texts(registrar.ObjectTypes()),
		schemas["ActionState"]:                                 registrar.Texts(registrar.ActionStates()),
		schemas["RenewalState"]:                                registrar.Texts(registrar.RenewalStates()),
		schemas["RejectionRequest"].Value.Properties["reason"]: strings.Split(registrar.RejectionNames(), ", "),
	} {
		var documented []string
		for _, value := range schema.Value.Enum {
			documented = append(documented, fmt.Sprint(value))
		}
		wantSame(t, "values", documented, values)
	}
}

func wantSame(t *testing.T, what string, documented, coded []string) {
	t.Helper()
	if diff := cmp.Diff(slices.Sorted(slices.Values(documented)), slices.Sorted(slices.Values(coded))); diff != "" {
		t.Errorf("%s (-document +code):\n%s", what, diff)
	}
}

// shape compares a schema with the Go type behind it.
type shape struct {
	t     *testing.T
	reply bool
}

func (s shape) compare(where string, schema *openapi3.Schema, goType reflect.Type) {
	if len(schema.AllOf) == 1 { // a reference with a description of its own
		schema = schema.AllOf[0].Value
	}
	if goType.Kind() == reflect.Pointer {
		goType = goType.Elem()
	}
	switch kind := jsonType(goType); {
	case goType == reflect.TypeFor[json.RawMessage]():
	case !schema.Type.Is(kind):
		s.t.Errorf("%s is %v in the document and %s in the code", where, schema.Type.Slice(), kind)
	case kind == openapi3.TypeArray:
		s.compare(where+"[]", schema.Items.Value, goType.Elem())
	case goType.Kind() == reflect.Map:
		s.compare(where+".*", schema.AdditionalProperties.Schema.Value, goType.Elem())
	case kind == openapi3.TypeObject:
		s.compareMembers(where, schema, members(goType))
	}
}

func (s shape) compareMembers(where string, schema *openapi3.Schema, fields map[string]reflect.StructField) {
	if !s.reply {
		delete(fields, "idempotency_key") // refused in a body
	}
	wantSame(s.t, where, slices.Collect(maps.Keys(schema.Properties)), slices.Collect(maps.Keys(fields)))
	for name, field := range fields {
		if s.reply && slices.Contains(schema.Required, name) && strings.Contains(field.Tag.Get("json"), ",omit") {
			s.t.Errorf("%s.%s is required, and the code may leave it out", where, name)
		}
		if property := schema.Properties[name]; property != nil {
			s.compare(where+"."+name, property.Value, field.Type)
		}
	}
}

// members returns a struct's fields by their JSON name. The shallowest of a name wins.
func members(goType reflect.Type) map[string]reflect.StructField {
	own, all := map[string]reflect.StructField{}, map[string]reflect.StructField{}
	for field := range goType.Fields() {
		switch name, _, _ := strings.Cut(field.Tag.Get("json"), ","); {
		case field.Anonymous && name == "":
			maps.Copy(all, members(field.Type))
		case field.IsExported() && name != "-":
			own[name] = field
		}
	}
	maps.Copy(all, own)
	return all
}

func jsonType(goType reflect.Type) string {
	switch kind := goType.Kind(); {
	case kind == reflect.String, goType == reflect.TypeFor[[]byte](), goType.Implements(reflect.TypeFor[encoding.TextMarshaler]()):
		return openapi3.TypeString
	case kind == reflect.Bool:
		return openapi3.TypeBoolean
	case kind == reflect.Float64:
		return openapi3.TypeNumber
	case kind == reflect.Slice:
		return openapi3.TypeArray
	case kind == reflect.Struct, kind == reflect.Map:
		return openapi3.TypeObject
	}
	return openapi3.TypeInteger
}
