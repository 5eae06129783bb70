package interpret_test

import (
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile/catalog"
)

// The tests of masking, bounds and spelling must hold for every dialect too.
func init() { interpret.AllDialects = catalog.Dialects }
