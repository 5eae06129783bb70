package action

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Hindrance says why a legal hold forbids an action, or returns "" if none does.
func Hindrance(ctx context.Context, s *store.Store, action registrar.Action) (string, error) {
	defiance := action.Defies()
	if defiance == "" {
		return "", nil
	}
	if action.Object.Type == registrar.Contact && action.RenamesHolder() {
		switch domain, err := s.HeldDomainOf(ctx, action.Registry, action.Object.Name); {
		case err == nil:
			return fmt.Sprintf("%s is the registrant of %s, which is under a legal hold, so its name, organization and email cannot be changed",
				action.Object, domain.Name), nil
		case !errors.Is(err, store.ErrNotFound):
			return "", err
		}
	}
	holds, err := s.HoldsByName(ctx, action.Registry, action.Object)
	if err != nil || len(holds) == 0 {
		return "", err
	}
	return fmt.Sprintf("%s is under a legal hold (%s), so %s", action.Object, holds[0], defiance), nil
}
