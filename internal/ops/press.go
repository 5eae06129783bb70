package ops

import (
	"context"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Press does what a Slack button stands for. An action is named "area.verb".
func (o *Operator) Press(ctx context.Context, press registrar.Press) error {
	switch area, _, _ := strings.Cut(string(press.Action), "."); area {
	case "case":
		return o.pressCase(ctx, press)
	case "transfer":
		return o.pressTransfer(ctx, press)
	}
	return unknownButton(press)
}

func unknownButton(press registrar.Press) error {
	return failf(ErrInvalid, "this version of eppflow does not know the button %q", press.Action)
}
