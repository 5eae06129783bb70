package temporalutil

import (
	"context"
	"fmt"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/operatorservice/v1"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Attributes maps search attributes to their types.
type Attributes map[string]enums.IndexedValueType

// MissingAttributes returns the search attributes that the workflows set and the
// namespace lacks. A workflow that sets such an attribute cannot make progress.
func MissingAttributes(ctx context.Context, c client.Client, namespace string) (Attributes, error) {
	known, err := c.OperatorService().ListSearchAttributes(ctx, &operatorservice.ListSearchAttributesRequest{Namespace: namespace})
	if err != nil {
		return nil, fmt.Errorf("list search attributes: %w", err)
	}
	wanted := Attributes{
		registrar.SearchRegistry: enums.INDEXED_VALUE_TYPE_KEYWORD,
		registrar.SearchObject:   enums.INDEXED_VALUE_TYPE_KEYWORD_LIST,
		registrar.SearchCaseType: enums.INDEXED_VALUE_TYPE_KEYWORD,
		registrar.SearchStage:    enums.INDEXED_VALUE_TYPE_KEYWORD,
	}
	for name, kind := range known.GetCustomAttributes() {
		if want, ours := wanted[name]; ours && want != kind {
			return nil, fmt.Errorf("search attribute %s is a %s, and eppflow needs a %s: give eppflow a namespace of its own", name, kind, want)
		}
		delete(wanted, name)
	}
	return wanted, nil
}

// RegisterAttributes adds the search attributes that the namespace lacks.
func RegisterAttributes(ctx context.Context, c client.Client, namespace string) error {
	missing, err := MissingAttributes(ctx, c, namespace)
	if err != nil || len(missing) == 0 {
		return err
	}
	_, err = c.OperatorService().AddSearchAttributes(ctx, &operatorservice.AddSearchAttributesRequest{Namespace: namespace, SearchAttributes: missing})
	if err != nil {
		return fmt.Errorf("add search attributes: %w", err)
	}
	return nil
}
