package destination

import (
	"context"
	"log/slog"
	"net/http"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Buttons receives presses, over HTTP or in Socket Mode.
type Buttons interface {
	http.Handler
	// RunSocketMode receives presses until ctx ends.
	RunSocketMode(ctx context.Context)
}

// ButtonOptions says who may press buttons, and what happens then.
type ButtonOptions struct {
	// SigningSecret verifies presses over HTTP. Without it all are refused.
	SigningSecret string
	// AppToken is the app-level token that Socket Mode needs.
	AppToken string
	// AllowedUsers holds Slack member ids. While it is empty, nobody may press.
	AllowedUsers []string
	// OnPress carries a press out. Its error is shown to the person who pressed.
	OnPress func(context.Context, registrar.Press) error
	// Logger defaults to [slog.Default].
	Logger *slog.Logger
}
