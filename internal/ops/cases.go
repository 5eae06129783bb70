package ops

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

func (o *Operator) pressCase(_ context.Context, press registrar.Press) error {
	return unknownButton(press)
}
