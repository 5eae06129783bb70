package ops

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

func (o *Operator) pressTransfer(_ context.Context, press registrar.Press) error {
	return unknownButton(press)
}
