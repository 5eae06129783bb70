// Package apitest calls the HTTP API from tests, and checks every exchange against the
// OpenAPI document.
package apitest

import (
	"maps"
	"slices"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/eppflow/eppflow/internal/api"
)

// Document loads the OpenAPI document, made strict: where callers are told to
// expect new members, a test fails on one that is not described.
func Document(t testing.TB) *openapi3.T {
	t.Helper()
	document, err := openapi3.NewLoader().LoadFromData([]byte(api.Document))
	if err == nil {
		err = document.Validate(t.Context())
	}
	if err != nil {
		t.Fatalf("openapi.yaml: %v", err)
	}
	for _, schema := range document.Components.Schemas {
		seal(schema.Value)
	}
	return document
}

// seal folds the schemas that an object extends into it, as a closed one cannot be extended.
func seal(schema *openapi3.Schema) {
	if !schema.Type.Is(openapi3.TypeObject) {
		return
	}
	for _, base := range schema.AllOf {
		seal(base.Value)
		own := schema.Properties
		schema.Properties = maps.Clone(base.Value.Properties)
		maps.Copy(schema.Properties, own)
		schema.Required = slices.Concat(schema.Required, base.Value.Required)
	}
	schema.AllOf, schema.AdditionalProperties.Has = nil, new(false)
}

// Operations returns a document's operations by their pattern, such as "GET /v1/status".
func Operations(document *openapi3.T) map[string]*openapi3.Operation {
	operations := map[string]*openapi3.Operation{}
	for path, item := range document.Paths.Map() {
		for method, operation := range item.Operations() {
			operations[method+" "+path] = operation
		}
	}
	return operations
}
